#pragma once

#include "ui/model/framepanel.h"

class QLabel;

namespace cosetscope::ui {

class ListView;

/// The preferred definition list, what it has lost, and whether the fill factor allows its use.
class PreferredPanel : public FramePanel {
public:
    explicit PreferredPanel(Model &model);

protected:
    void refresh(const Frame &frame) override;

private:
    QLabel *m_summary;
    ListView *m_list;
};

} // namespace cosetscope::ui
