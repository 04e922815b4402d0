#pragma once

#include "ui/kit/text.h"

#include <QComboBox>

// These make and read combo boxes over the engine's lists of named values.
namespace cosetscope::ui {

template <class Names>
QComboBox *choiceBox(const Names &names, const char *objectName, const QString &accessibleName)
{
    auto *box = new QComboBox;
    box->setObjectName(objectName);
    box->setFocusPolicy(Qt::TabFocus); // A click then leaves Space to the transport.
    box->setAccessibleName(accessibleName);
    for (const auto &name : names)
        box->addItem(qs(name.label), static_cast<int>(name.value));
    return box;
}

template <class Value>
Value chosen(const QComboBox *box)
{
    return static_cast<Value>(box->currentData().toInt());
}

template <class Value>
void choose(QComboBox *box, Value value)
{
    box->setCurrentIndex(box->findData(static_cast<int>(value)));
}

} // namespace cosetscope::ui
