#pragma once

#include <QWidget>

namespace cosetscope::ui {

/// What each mark in the table means.
class Legend : public QWidget {
public:
    Legend();

    /// Whether it explains the overview strip too.
    void setOverviewShown(bool shown);

private:
    QList<QWidget *> m_overviewKeys;
};

} // namespace cosetscope::ui
