#pragma once

#include "ui/model/framepanel.h"

namespace cosetscope::ui {

class ListView;

/// How the definitions were chosen, and where the time went.
class StatisticsPanel : public FramePanel {
public:
    explicit StatisticsPanel(Model &model);

protected:
    void refresh(const Frame &frame) override;

private:
    ListView *m_list;
};

} // namespace cosetscope::ui
