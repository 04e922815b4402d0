#pragma once

#include "ui/model/framepanel.h"

class QLabel;
class QPushButton;

namespace cosetscope::ui {

class ListView;

/// The reason for the selected entry or dead coset, with links to the entries that it rests on.
class WhyPanel : public FramePanel {
public:
    explicit WhyPanel(Controller &controller);

protected:
    void refresh(const Frame &frame) override;

private:
    void visibilityChanged(bool visible) override;
    void ask();

    QLabel *m_text;
    ListView *m_premises;
    QPushButton *m_back;
    QPushButton *m_goThere;
    /// The links followed from the selection.
    std::vector<FactId> m_trail;
    Step m_askedAt = Step::Start;
};

} // namespace cosetscope::ui
