#include "ui/views/statistics/statisticspanel.h"

#include "ui/kit/listview.h"
#include "ui/kit/text.h"

#include <QVBoxLayout>

namespace cosetscope::ui {
namespace {

QString withShare(const QString &text, double part, double whole)
{
    return part > 0 ? QString("%1 (%2%)").arg(text).arg(qRound(100 * part / whole)) : text;
}

} // namespace

StatisticsPanel::StatisticsPanel(Model &model)
    : FramePanel(model), m_list(new ListView("statistics", "Statistics", {"What", "Value"}))
{
    m_list->setHeaderHidden(true);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->addWidget(m_list);
}

void StatisticsPanel::refresh(const Frame &frame)
{
    const Counters &counters = frame.counters;
    std::vector<ListRow> rows;
    const auto add = [&](const QString &name, const QString &value, const QString &tip) {
        rows.push_back({.texts = {name, value}, .tip = tip});
    };
    const auto definitions = [&](Count count) {
        return withShare(countText(count), static_cast<double>(count),
                         static_cast<double>(counters.total - 1));
    };
    const auto time = [&](Seconds part) {
        return withShare(secondsText(part), part.count(), frame.times.sum().count());
    };

    add("Preferred", definitions(counters.preferred), "Definitions taken from the preferred list");
    add("Standard", definitions(counters.standard),
        "Definitions of the first empty cell, with nothing on the list");
    add("Forced", definitions(counters.forced),
        "Definitions of the first empty cell, because the fill factor ruled the list out");
    add("Other definitions", definitions(counters.applying()),
        "Made while applying a word, filling a row, or by hand");
    add("Longest list", countText(counters.longestList),
        "The most gaps noted between two definitions: the length that would have dropped none of them");
    add("Deductions", countText(counters.deductions), "Entries forced by a scan");
    add("Coincidences", countText(counters.coincidences), "Found by a scan; each may kill many cosets");
    add("Lookaheads", countText(counters.lookaheads), "Complete passes so far");
    add("Compactions", countText(counters.compactions), "Times the live rows were renumbered");
    add("Time defining", time(frame.times.defining),
        "With the deductions and coincidences that followed; up to the furthest step so far");
    add("Time in lookahead", time(frame.times.lookahead),
        "With the coincidences that it found; up to the furthest step so far");
    add("Time compacting", time(frame.times.compaction), "Up to the furthest step so far");
    m_list->setRows(std::move(rows));
}

} // namespace cosetscope::ui
