#pragma once

#include "ui/model/framepanel.h"

namespace cosetscope::ui {

class ListView;

/// The pinned runs, which the chart overlays, beside the current one.
class ComparePanel : public FramePanel {
public:
    explicit ComparePanel(Model &model);

protected:
    void refresh(const Frame &frame) override;

private:
    ListView *m_list;
};

} // namespace cosetscope::ui
