#include "ui/views/plans/planspanel.h"

#include "core/words/typography.h"
#include "ui/kit/flowlayout.h"
#include "ui/kit/listview.h"
#include "ui/kit/text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QToolButton>

namespace cosetscope::ui {

PlansPanel::PlansPanel(Model &model)
    : FramePanel(model), m_switch(new QCheckBox("Analyse from here")), m_coincidence(paragraph()),
      m_plans(new ListView("planList", "Ways to finish", {"Total", "Next definitions"})),
      m_status(paragraph()),
      m_next(smallButton("planNext", "Define next", "Make the chosen plan's first definition")),
      m_all(smallButton("planAll", "Play it",
                        "Make all of the chosen plan's definitions; Undo takes them back")),
      m_worst(
          smallButton("planWorst", "Costliest moves", "Go back to before the moves that cost most together")),
      m_best(smallButton("planBest", "Open best",
                         "Open the shortest sequence that the analysis has found, as a branch"))
{
    m_switch->setObjectName("analysisBox");
    m_switch->setFont(bold());
    m_switch->setFocusPolicy(Qt::TabFocus);
    m_switch->setToolTip("Search for short ways to finish as you play, and review your moves (Ctrl+K). A "
                         "challenge records that you did");
    m_coincidence->setObjectName("nextCoincidence");
    m_status->setObjectName("planStatus");
    m_plans->setSelectionMode(QAbstractItemView::SingleSelection);
    m_plans->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto *buttons = new FlowLayout;
    for (QToolButton *button : {m_next, m_all, m_worst, m_best})
        buttons->addWidget(button);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 4, 2);
    layout->setSpacing(3);
    layout->addWidget(m_switch);
    layout->addWidget(m_coincidence);
    layout->addWidget(m_plans, 100);
    layout->addWidget(m_status);
    layout->addLayout(buttons);
    layout->addStretch(1);

    Bench &bench = model.bench;
    connect(m_switch, &QCheckBox::clicked, &bench, &Bench::setAnalysing);
    connect(m_plans, &ListView::rowChosen, &bench, &Bench::choose);
    connect(m_next, &QToolButton::clicked, &bench, [&bench] { bench.play(1); });
    connect(m_all, &QToolButton::clicked, &bench, [&bench] { bench.play(SIZE_MAX); });
    connect(m_worst, &QToolButton::clicked, &bench,
            [&bench] { bench.goTo(detail::costliestStretch(bench.findings().review).value().from); });
    connect(m_best, &QToolButton::clicked, &model.document, &Document::openFoundBranch);
    connect(&bench, &Bench::changed, this, &PlansPanel::refreshIfVisible);
}

double PlansPanel::linesWanted() const
{
    return model().bench.isAnalysing() ? 13.5 : model().document.foundTotal() ? 5.6 : 4;
}

QString PlansPanel::statusOf(const Frame &frame) const
{
    const Bench &bench = model().bench;
    const detail::Findings &findings = bench.findings();
    const auto here = std::ranges::find(findings.review, frame.step, &detail::Standing::step);
    if (here != findings.review.end() && here + 1 != findings.review.end() && here[1].total > here->total) {
        const std::vector<TimedMove> &moves = frame.branches[frame.currentBranch]->moves;
        const auto made = std::ranges::find(moves, frame.step, &TimedMove::at);
        if (const auto *define = made == moves.end() ? nullptr : std::get_if<move::Define>(&made->move))
            return QString("You played %1 here, and the best total known went from %2 to %3.")
                .arg(qs(describe(*frame.scheme, define->cell)), countText(here->total),
                     countText(here[1].total));
    }
    if (frame.status == Status::Complete)
        return findings.review.empty() ? "Go back to an earlier step, to look for a shorter way from there."
               : bench.ending().isEmpty() ? "Click a rise of the chart, to see what would have been better. "
                                            "The search goes on, and may level it."
                                          : "Click a rise of the chart, to see what would have been better.";
    if (!bench.ending().isEmpty())
        return "The search has stopped: " + bench.ending() + ".";
    if (findings.ways.empty())
        return {};
    return QString("Each total is exact; the search goes on.") +
           (findings.unused.empty() ? "" : " No plan needs the faded rows.");
}

void PlansPanel::refresh(const Frame &frame)
{
    constexpr std::size_t mostListed = 6;
    const Bench &bench = model().bench;
    const std::vector<detail::Way> &ways = bench.findings().ways;
    m_switch->setChecked(bench.isAnalysing());
    std::optional<Count> distance = bench.definitionsToCoincidence();
    for (const detail::Way &way : ways) {
        if (way.toCoincidence > 0 && (distance.value_or(0) == 0 || way.toCoincidence < distance))
            distance = way.toCoincidence;
    }
    m_coincidence->setText(
        !distance ? (frame.status == Status::Waiting && !frame.options.holds() && !bench.isTooLargeForGaps()
                         ? "Looking for a coincidence…"
                         : " ")
        : *distance == 0 ? "No quick way to a coincidence is known."
        : *distance == 1 ? "One definition can bring a coincidence."
                         : QString("At most %1 definitions to a coincidence.").arg(*distance));

    std::vector<ListRow> rows;
    for (const detail::Way &way : ways) {
        QStringList cells;
        for (const Cell cell : std::span(way.cells).first(std::min(way.cells.size(), mostListed)))
            cells << qs(describe(*frame.scheme, cell));
        rows.push_back(
            {.texts = {countText(way.total), cells.join(", ") + (way.cells.size() > mostListed ? ", …" : "")},
             .tip = qs(counted(way.cells.size(), "more definition")) + " would finish the table."});
    }
    m_plans->setPlaceholder(frame.status == Status::Complete ? "The table is finished."
                            : bench.ending().isEmpty()       ? "Looking for a first way to finish…"
                                                             : "");
    m_plans->setRows(std::move(rows));
    m_plans->setCurrentIndex(m_plans->model()->index(static_cast<int>(bench.chosen()), 0));
    m_status->setText(withFormulasWhole(statusOf(frame)));
    for (QWidget *part : std::initializer_list<QWidget *>{m_plans, m_status, m_next, m_all, m_worst})
        part->setVisible(bench.isAnalysing());
    m_next->setEnabled(!ways.empty());
    m_all->setEnabled(!ways.empty());
    m_worst->setEnabled(detail::costliestStretch(bench.findings().review).has_value());
    const std::optional<Count> found = model().document.foundTotal();
    m_best->setText("Open best: " + countText(found.value_or(0)));
    m_best->setVisible(found.has_value());
}

} // namespace cosetscope::ui
