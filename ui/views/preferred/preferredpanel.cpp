#include "ui/views/preferred/preferredpanel.h"

#include "ui/kit/listview.h"
#include "ui/kit/text.h"

#include <QLabel>
#include <QVBoxLayout>

namespace cosetscope::ui {
namespace {

QString fillFactorVerdict(const Frame &frame)
{
    const PreferredView &list = frame.preferred;
    if (frame.options.fillFactor == Options::noFillFactor)
        return "Always allowed: there is no fill factor, so the run may never end.";
    if (list.firstIncomplete == Coset::None)
        return frame.status == Status::Complete ? "Every row is full."
                                                : "Looking for the first incomplete row.";
    return QString("%1: first incomplete row (%2) × fill factor (%3) %4 rows (%5).")
        .arg(list.allowed ? "The list may be used" : "The list must wait", countText(list.firstIncomplete),
             countText(frame.options.fillFactorFor(frame.scheme->columnCount())), list.allowed ? "≥" : "<",
             countText(frame.rowCount));
}

ListRow rowFor(const Scheme &scheme, const QString &turn, Cell cell, Cycle cycle, const QString &state)
{
    const QString origin = qs(describe(scheme, cycle));
    return {.texts = {turn, qs(describe(scheme, cell)), state, origin},
            .faint = state != "open",
            .subject = {cell.coset, cell.column}};
}

} // namespace

PreferredPanel::PreferredPanel(Model &model)
    : FramePanel(model), m_summary(paragraph()),
      m_list(new ListView("preferredList", "Preferred list", {"Turn", "Cell", "State", "From"}))
{
    m_summary->setObjectName("fillFactorVerdict");
    m_summary->setMinimumHeight(3 * fontMetrics().lineSpacing() + 2);
    model.selection.share(*m_list);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 2);
    layout->addWidget(m_summary);
    layout->addWidget(m_list, 1);
}

void PreferredPanel::refresh(const Frame &frame)
{
    const bool inUse = frame.options.usesPreferredList();
    m_summary->setVisible(inUse);
    const QString size = frame.options.preferred == Preferred::ShortestGap
                             ? "One candidate: the shortest gap met."
                         : frame.options.preferred == Preferred::RoundRobin
                             ? QString("%1 in the relators' queues.").arg(countText(frame.preferred.size))
                             : QString("%1 of %2 places taken.")
                                   .arg(countText(frame.preferred.size), countText(frame.options.listLength));
    m_summary->setText(size + '\n' + fillFactorVerdict(frame));
    m_list->setPlaceholder(inUse ? "Gaps of length one are noted here as they are met."
                                 : "This strategy keeps no preferred list.");

    std::vector<ListRow> rows;
    for (const PreferredEntry &entry : frame.preferred.entries) {
        const QString state = entry.rank == 0 ? "stale" : entry.repeat ? "repeat" : "open";
        rows.push_back(rowFor(*frame.scheme, state == "open" ? QString::number(entry.rank) : "", entry.cell,
                              entry.cycle, state));
        rows.back().topic = state == "open" ? Topic::Preferred : Topic::Housekeeping;
    }
    // What the list has lost since the definition before this step.
    for (auto entry = frame.log.rbegin(); entry != frame.log.rend(); ++entry) {
        if (entry->step < frame.step && std::holds_alternative<event::Defined>(entry->event))
            break;
        if (const auto *dropped = std::get_if<event::GapDropped>(&entry->event))
            rows.push_back(rowFor(*frame.scheme, "", dropped->cell, dropped->cycle, "dropped"));
        else if (const auto *stale = std::get_if<event::GapStale>(&entry->event))
            rows.push_back(rowFor(*frame.scheme, "", stale->cell, stale->cycle, "discarded"));
    }
    m_list->setRows(std::move(rows));
}

} // namespace cosetscope::ui
