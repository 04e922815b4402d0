#pragma once

#include "ui/model/framepanel.h"

class QLabel;

namespace cosetscope::ui {

class ListView;

/// The deductions and the coincidences that wait their turn.
class QueuesPanel : public FramePanel {
public:
    explicit QueuesPanel(Model &model);

protected:
    void refresh(const Frame &frame) override;

private:
    QLabel *m_deductionHeading;
    QLabel *m_coincidenceHeading;
    ListView *m_deductions;
    ListView *m_coincidences;
};

} // namespace cosetscope::ui
