#pragma once

#include "ui/model/framepanel.h"

class QCheckBox;
class QLabel;
class QToolButton;

namespace cosetscope::ui {

class ListView;

/// Switches the analysis on, and lists the plans that it has from the position on show.
class PlansPanel : public FramePanel {
public:
    explicit PlansPanel(Model &model);

    /// Its height, in lines of the window's type.
    double linesWanted() const;

protected:
    void refresh(const Frame &frame) override;

private:
    QString statusOf(const Frame &frame) const;

    QCheckBox *m_switch;
    QLabel *m_coincidence;
    ListView *m_plans;
    QLabel *m_status;
    QToolButton *m_next;
    QToolButton *m_all;
    QToolButton *m_worst;
    QToolButton *m_best;
};

} // namespace cosetscope::ui
