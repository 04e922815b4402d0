#pragma once

#include "ui/common/framepanel.h"

namespace cosetscope::ui {

class ListView;

/// Each definition in order, and what has become of its coset.
class DefinitionsPanel : public FramePanel {
public:
    explicit DefinitionsPanel(Controller &controller);

protected:
    void refresh(const Frame &frame) override;

private:
    void visibilityChanged(bool visible) override { controller().want(&Wants::definitions, visible); }

    ListView *m_list;
};

} // namespace cosetscope::ui
