#pragma once

#include "ui/model/framepanel.h"

namespace cosetscope::ui {

class ListView;

/// The latest events, newest first. Choosing one goes back to it.
class LogPanel : public FramePanel {
public:
    explicit LogPanel(Model &model);

protected:
    void refresh(const Frame &frame) override;

private:
    ListView *m_list;
    std::vector<Step> m_steps; // Each row leads to its step.
};

} // namespace cosetscope::ui
