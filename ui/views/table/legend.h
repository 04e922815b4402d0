#pragma once

#include "ui/model/model.h"

#include <QWidget>

namespace cosetscope::ui {

/// What each mark in the table means.
class Legend : public QWidget {
public:
    explicit Legend(Model &model);

    /// Whether it explains the overview strip too.
    void setOverviewShown(bool shown);
    void setBenchShown(bool shown);

private:
    QWidget *m_gapKey = nullptr;
    QList<QWidget *> m_benchKeys;
    QList<QWidget *> m_overviewKeys;
};

} // namespace cosetscope::ui
