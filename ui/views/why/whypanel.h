#pragma once

#include "core/driver/whyview.h"
#include "ui/model/framepanel.h"

class QLabel;
class QPushButton;

namespace cosetscope::ui {

class ListView;

/// Asks for the reason for an entry or a dead coset; or, once links have been followed, for a fact.
struct WhyRequest {
    using Answer = WhyView;

    Selection subject;
    FactId fact = FactId::None;

    bool operator==(const WhyRequest &) const = default;
    bool needsDerivation(const Timeline & /*timeline*/) const { return subject.coset != Coset::None; }
    Answer answer(const RequestContext &context) const { return whyOf(context, subject, fact); }
};

/// The reason for the selected entry or dead coset, with links to the entries that it rests on.
class WhyPanel : public FramePanel {
public:
    explicit WhyPanel(Model &model);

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
    bool m_isAsking = false;
    Step m_askedAt = Step::Start;
};

} // namespace cosetscope::ui
