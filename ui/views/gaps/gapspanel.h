#pragma once

#include "ui/model/framepanel.h"

namespace cosetscope::ui {

class ListView;

/// What there is to choose from by hand: the classes of gaps, and the coincidences held back.
class GapsPanel : public FramePanel {
public:
    explicit GapsPanel(Model &model);

protected:
    void refresh(const Frame &frame) override;
    void visibilityChanged(bool visible) override { model().bench.setGapsWanted(this, visible); }
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    ListView *m_held;
    ListView *m_gaps;
};

} // namespace cosetscope::ui
