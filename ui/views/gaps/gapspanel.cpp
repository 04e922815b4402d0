#include "ui/views/gaps/gapspanel.h"

#include "core/words/typography.h"
#include "ui/kit/choicebox.h"
#include "ui/kit/listview.h"

#include <QBoxLayout>
#include <QToolButton>

namespace cosetscope::ui {

namespace {

QString yieldText(const RankedGaps::Yield &yield, Count count)
{
    return count == 0 && !yield.cutShort ? "–" : countText(count) + (yield.cutShort ? "+" : "");
}

ListRow rowOfGaps(const Scheme &scheme, const RankedGaps &ranked, Count length)
{
    QStringList cells;
    for (const Cell cell : ranked.gaps)
        cells << qs(describe(scheme, cell));
    ListRow row{
        {cells.front(), countText(length), "", "", ""},
        Topic::Gap,
        false,
        length == 1
            ? "One new coset fills " + cells.join(", ") + '.'
            : QString("This cell leads into a gap that lacks %1 cosets, and no gap is shorter.").arg(length),
        {ranked.gaps.front().coset, ranked.gaps.front().column}};
    if (const std::optional<RankedGaps::Yield> &yield = ranked.yield) {
        row.texts[2] = yieldText(*yield, yield->deductions);
        row.texts[3] = yieldText(*yield, yield->opens);
        row.texts[4] = yield->finishes ? "the end" : yieldText(*yield, yield->deaths);
        row.topic = yield->deaths > 0 ? Topic::Coincidence : Topic::Gap;
        row.tip += QString("\nThat brings %1%2 and %3%4.")
                       .arg(yield->cutShort ? "at least " : "", qs(counted(yield->deductions, "deduction")),
                            qs(counted(yield->deaths, "coincidence")),
                            yield->finishes ? ", and finishes the table" : "");
    }
    if (ranked.yield && ranked.yield->opens > 0)
        row.tip +=
            QString("\nThe new row then has %1 of length one.").arg(qs(counted(ranked.yield->opens, "gap")));
    row.tip += "\nClick to define it.";
    return row;
}

} // namespace

GapsPanel::GapsPanel(Model &model)
    : FramePanel(model), m_held(new ListView("heldList", "Coincidences held back", {"Held", "Yields in H"})),
      m_gaps(new ListView("gapList", "The shortest gaps", {"Define", "Lacks", "Deduces", "Opens", "Kills"}))
{
    QComboBox *strategy = choiceBox(gapStrategyNames, "gapStrategy", "Gap strategy");
    strategy->setToolTip("A rule for the next definition. With no gap, each takes the first empty cell");
    strategy->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QToolButton *once = smallButton("gapOnce", "Once", "Make one definition by this rule (Ctrl+G)");
    QToolButton *all = smallButton("gapAll", "To the end",
                                   "Go on by this rule until the table closes; Esc stops (Ctrl+Shift+G)");

    auto *rule = new QHBoxLayout;
    rule->setSpacing(2);
    rule->addWidget(strategy, 1);
    rule->addWidget(once);
    rule->addWidget(all);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(3);
    layout->addWidget(m_held, 1);
    layout->addWidget(m_gaps, 1);
    layout->addLayout(rule);

    connect(strategy, &QComboBox::activated, this,
            [strategy, &model] { model.run.send(&Runner::setGapRule, chosen<GapStrategy>(strategy)); });
    connect(once, &QToolButton::clicked, this, [&model] { model.run.send(&Runner::followGapRule, 1); });
    connect(all, &QToolButton::clicked, this,
            [&model] { model.run.send(&Runner::followGapRule, std::nullopt); });
    connect(m_held, &ListView::rowChosen, this, [&model](std::size_t row) {
        model.run.send(&Runner::merge, model.run.frame().held.at(row).merge);
    });
    connect(m_gaps, &ListView::rowChosen, this, [this, &model](std::size_t row) {
        const Selection &first = m_gaps->rows()[row].subject;
        model.run.send(&Runner::define, {first.coset, first.column.value()});
    });
    m_gaps->setMouseTracking(true);
    m_gaps->viewport()->setCursor(Qt::PointingHandCursor);
    m_held->viewport()->setCursor(Qt::PointingHandCursor);
    connect(m_gaps, &QTreeView::entered, this, [this, &model](const QModelIndex &index) {
        const Selection &first = m_gaps->rows()[index.row()].subject;
        model.selection.select(first);
        model.selection.pointAt(Cell{first.coset, first.column.value()});
    });
    connect(m_gaps, &QTreeView::viewportEntered, this, [&model] { model.selection.pointAt(std::nullopt); });
    m_gaps->viewport()->installEventFilter(this);
    connect(&model.bench, &Bench::changed, this, &GapsPanel::refreshIfVisible);
}

bool GapsPanel::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Leave || event->type() == QEvent::MouseButtonRelease)
        model().selection.pointAt(std::nullopt);
    return false;
}

void GapsPanel::refresh(const Frame &frame)
{
    std::vector<ListRow> rows;
    rows.reserve(frame.held.size());
    for (const HeldView &held : frame.held)
        rows.push_back(
            {{countText(held.merge.larger) + " = " + countText(held.merge.smaller), qs(held.element)},
             Topic::Coincidence,
             false,
             qs(held.element) + " lies in the subgroup.\nClick to merge the two cosets.",
             {held.merge.larger}});
    m_held->setVisible(frame.options.holds());
    m_held->setPlaceholder("No coincidence is held.");
    m_held->setRows(std::exchange(rows, {}));

    const std::optional<Bench::Gaps> &gaps = model().bench.gaps();
    const bool areLonger = gaps && gaps->length > 1;
    for (const RankedGaps &ranked : gaps ? std::span(gaps->ranked) : std::span<const RankedGaps>())
        rows.push_back(rowOfGaps(*frame.scheme, ranked, gaps->length));
    for (int column = 1; column < 5; ++column)
        m_gaps->setColumnHidden(column, areLonger != (column == 1));
    m_gaps->setPlaceholder(model().bench.isTooLargeForGaps() ? "The table is too large to list its gaps."
                           : gaps                            ? "No relator has a gap."
                                                             : "Gaps are listed while the run is at rest.");
    m_gaps->setRows(std::move(rows));
}

} // namespace cosetscope::ui
