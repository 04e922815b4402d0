#include "ui/common/filedialogs.h"

#include <QFileDialog>

namespace cosetscope::ui {

QString askWhereToSave(QWidget *parent, const QString &title, const QString &filters,
                       const QString &suggestion)
{
    QFileDialog dialog(parent, title, suggestion, filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto useSuffixOf = [&](const QString &filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).section(')', 0, 0).trimmed());
    };
    useSuffixOf(filters);
    QObject::connect(&dialog, &QFileDialog::filterSelected, useSuffixOf);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace cosetscope::ui
