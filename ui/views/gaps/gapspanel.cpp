#include "ui/views/gaps/gapspanel.h"

#include "ui/kit/choicebox.h"
#include "ui/kit/listview.h"

#include <QBoxLayout>
#include <QToolButton>

namespace cosetscope::ui {

GapsPanel::GapsPanel(Model &model)
    : FramePanel(model), m_held(new ListView("heldList", "Coincidences held back", {"Held", "Yields in H"})),
      m_gaps(new ListView("gapList", "Classes of gaps of length one", {"Weight", "Gaps of length one"}))
{
    QComboBox *strategy = choiceBox(gapStrategyNames, "gapStrategy", "Gap strategy");
    strategy->setToolTip("A rule for the next definition. With no gap, each takes the first empty cell");
    strategy->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QToolButton *once = smallButton("gapOnce", "Once", "Make one definition by this rule (Ctrl+G)");
    QToolButton *all = smallButton("gapAll", "To the end",
                                   "Go on by this rule until the table closes; Esc stops (Ctrl+Shift+G)");

    auto *rule = new QHBoxLayout;
    rule->setSpacing(2);
    rule->addWidget(plainLabel("Follow it"), 1);
    rule->addWidget(once);
    rule->addWidget(all);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(3);
    layout->addWidget(m_held, 1);
    layout->addWidget(m_gaps, 1);
    layout->addWidget(strategy);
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
        model.selection.select(m_gaps->rows()[index.row()].subject);
    });
}

void GapsPanel::refresh(const Frame &frame)
{
    constexpr std::size_t mostClasses = 500;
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

    std::vector<GapClass> classes = frame.answers.to<GapsRequest>().value_or(std::vector<GapClass>());
    std::stable_sort(classes.begin(), classes.end(),
                     [](const GapClass &a, const GapClass &b) { return a.size() > b.size(); });
    classes.resize(std::min(classes.size(), mostClasses));
    for (const GapClass &gaps : classes) {
        QStringList cells;
        for (const Cell cell : gaps)
            cells << qs(describe(*frame.scheme, cell));
        rows.push_back({{countText(gaps.size()), cells.join("  ")},
                        Topic::Gap,
                        false,
                        "One new coset fills " + cells.join(", ") + ".\nClick to define it.",
                        {gaps.front().coset, gaps.front().column}});
    }
    m_gaps->setPlaceholder(frame.answers.to<GapsRequest>() ? "No relator lacks just one coset."
                                                           : "The table is too large to list its gaps.");
    m_gaps->setRows(std::move(rows));
}

} // namespace cosetscope::ui
