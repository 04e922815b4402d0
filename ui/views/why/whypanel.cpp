#include "ui/views/why/whypanel.h"

#include "ui/kit/listview.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace cosetscope::ui {
namespace {

QString textOf(const Frame &frame)
{
    const WhyView &why = frame.answers.to<WhyRequest>();
    switch (why.state) {
    case WhyView::State::NothingAsked:
    case WhyView::State::NoReason:
        return "Select an entry or a dead coset in the table, to see what forced it.";
    case WhyView::State::Working: return "Replaying the run to find out…";
    case WhyView::State::TooLarge:
        return "The reasons for a run this long do not fit in the memory limit. Raise it, or go to an "
               "earlier step.";
    case WhyView::State::Known: break;
    }
    const Narration narration = explain(*frame.scheme, why.fact);
    return QString("%1, since step %2%3.\n%4")
        .arg(qs(narration.headline), countText(why.fact.step),
             frame.counters.compactions > 0 ? " (in the numbers of that step)" : "", qs(narration.sentence));
}

} // namespace

WhyPanel::WhyPanel(Model &model)
    : FramePanel(model), m_text(paragraph()),
      m_premises(new ListView("premises", "What it rests on", {"Rests on", "From"})),
      m_back(new QPushButton("Back")), m_goThere(new QPushButton("Go to that step"))
{
    m_text->setObjectName("why");
    m_text->setMinimumHeight(4 * fontMetrics().lineSpacing());
    m_back->setObjectName("whyBack");
    m_back->setToolTip("Return along the link that you followed");
    m_goThere->setObjectName("whyGo");
    m_goThere->setToolTip("Travel back to where this was found");
    m_premises->viewport()->setCursor(Qt::PointingHandCursor);
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_back);
    buttons->addWidget(m_goThere);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 4, 2);
    layout->setSpacing(3);
    layout->addWidget(m_text);
    layout->addWidget(m_premises, 1);
    layout->addLayout(buttons);

    connect(&model.selection, &SelectionModel::changed, this, [this] { visibilityChanged(isVisible()); });
    connect(m_premises, &ListView::rowChosen, this, [this, &model](std::size_t row) {
        m_trail.push_back(model.run.frame().answers.to<WhyRequest>().premises.at(row).first);
        ask();
    });
    connect(m_back, &QPushButton::clicked, this, [this] {
        if (!m_trail.empty())
            m_trail.pop_back();
        ask();
    });
    connect(m_goThere, &QPushButton::clicked, this, [&model] {
        model.run.send(&Runner::seek, model.run.frame().answers.to<WhyRequest>().fact.step);
    });
}

void WhyPanel::visibilityChanged(bool visible)
{
    m_trail.clear();
    m_isAsking = visible;
    ask();
}

void WhyPanel::ask()
{
    m_askedAt = model().run.frame().step;
    model().run.request(
        WhyRequest{model().selection.current(), m_trail.empty() ? FactId::None : m_trail.back()}, m_isAsking);
}

void WhyPanel::refresh(const Frame &frame)
{
    if (frame.step != m_askedAt && !m_trail.empty())
        visibilityChanged(true);
    const WhyView &why = frame.answers.to<WhyRequest>();
    m_text->setText(textOf(frame));
    m_back->setEnabled(!m_trail.empty());
    m_goThere->setEnabled(why.state == WhyView::State::Known);
    m_premises->setPlaceholder(why.state == WhyView::State::Known ? "It rests on nothing earlier." : "");
    std::vector<ListRow> rows;
    rows.reserve(why.premises.size());
    for (const auto &[id, fact] : why.premises)
        rows.push_back({{qs(statementOf(*frame.scheme, fact)), qs(groundsOf(*frame.scheme, fact))},
                        explain(*frame.scheme, fact).topic,
                        false,
                        "Click to ask why this holds"});
    m_premises->setRows(std::move(rows));
}

} // namespace cosetscope::ui
