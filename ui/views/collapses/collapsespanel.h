#pragma once

#include "ui/model/framepanel.h"

class QPushButton;

namespace cosetscope::ui {

class ListView;

/// The largest collapses so far. Choosing one goes to the definition that set it off.
class CollapsesPanel : public FramePanel {
public:
    explicit CollapsesPanel(Model &model);

    QWidget &list() const;

protected:
    void refresh(const Frame &frame) override;

private:
    ListView *m_list;
    QPushButton *m_replay;
    std::optional<Collapse> m_chosen;
};

} // namespace cosetscope::ui
