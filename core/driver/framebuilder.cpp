#include "core/driver/framebuilder.h"

#include "core/analysis/gaps.h"
#include "core/driver/stepmarks.h"
#include "core/driver/viewport.h"
#include "core/words/typography.h"

#include <algorithm>

namespace cosetscope::driver {
namespace {

constexpr std::size_t listedEntries = 200;

RowsOfStep rowsOfStep(const Frame &frame, const StepMarks &marks)
{
    RowsOfStep rows;
    // By hand, the table must hold still under the mouse.
    if (frame.status == Status::Waiting && !frame.events.empty()) {
        rows.named = {marksOf(*frame.scheme, std::span(frame.events).first(1)).focus};
    } else if (!frame.events.empty()) {
        rows.named = {marks.focus, marks.partner};
        if (const std::optional<Cycle> cycle = narrate(*frame.scheme, frame.events.back()).cycle) {
            const std::vector<Coset> &cosets = frame.cycle.value().cosets;
            rows.named.insert(cosets[cosets.size() - 1 - frame.scheme->source(cycle->path).offset]);
            rows.passed = {cosets.begin(), cosets.end()};
        }
        if (const auto *died = std::get_if<event::CosetDied>(&frame.events.back());
            died != nullptr && died->clash)
            rows.named.insert({died->clash->dead, died->clash->survivor});
    }
    for (std::set<Coset> *some : {&rows.named, &rows.passed})
        std::erase_if(*some, [&](Coset row) { return row == Coset::None || number(row) > frame.rowCount; });
    return rows;
}

PreferredView viewPreferred(const Enumerator &enumerator, std::map<Cell, std::size_t> &ranks)
{
    constexpr Count longestSearch = 100'000;
    constexpr std::size_t mostRanked = 999;
    const CosetTable &table = enumerator.table();
    const PreferredList &list = enumerator.state().preferred;
    PreferredView view{
        .entries = {}, .size = list.size(), .firstIncomplete = enumerator.firstIncomplete(longestSearch)};
    view.allowed = enumerator.fillFactorAllows(view.firstIncomplete);
    for (const NotedGap &gap : list.entries(mostRanked)) {
        PreferredEntry entry{{table.coset(gap.row), gap.column}, {gap.path, table.coset(gap.start)}};
        if (table.entry(entry.cell) == Coset::None) {
            const auto [place, isNew] = ranks.emplace(entry.cell, ranks.size() + 1);
            entry.rank = place->second;
            entry.repeat = !isNew;
        }
        if (view.entries.size() < listedEntries)
            view.entries.push_back(entry);
    }
    return view;
}

QueuesView viewQueues(const Enumerator &enumerator)
{
    const CosetTable &table = enumerator.table();
    const EngineState &state = enumerator.state();
    QueuesView view;
    view.deductionCount = state.unscannedEntries();
    const auto list = [&](Row row, Column column) {
        const Cell cell{table.coset(row), column};
        if (view.deductions.size() < listedEntries)
            view.deductions.push_back({cell, table.isAlive(row) ? table.entry(cell) : Coset::None});
    };
    for (std::size_t column = 0; column < state.waves.unscanned.size(); ++column) {
        const std::vector<Row> &rows = state.waves.unscanned[column];
        for (const Row row : std::span(rows).first(std::min(rows.size(), listedEntries)))
            list(row, columnNumber(column));
    }
    for (std::size_t index = 0; index < std::min(state.deductions.size(), listedEntries); ++index)
        list(state.deductions[index].row, state.deductions[index].column);
    view.coincidenceCount = state.coincidences.pairCount + state.coincidences.rows.waiting();
    for (std::size_t index = state.coincidences.pairCount; index-- > 0;) {
        const EqualPair &pair = state.coincidences.pairs[index];
        view.coincidences.push_back(
            {table.coset(std::max(pair.a, pair.b)), table.coset(std::min(pair.a, pair.b)), false});
    }
    for (const Coset dead : enumerator.queuedRows(listedEntries))
        view.coincidences.push_back({dead, enumerator.survivor(dead), true});
    return view;
}

std::vector<HeldView> viewHeld(const Moment &now)
{
    std::vector<HeldView> views;
    for (const move::Merge merge : now.enumerator.heldMerges()) {
        std::optional<Word> element = representative(now.enumerator, now.records.genealogy, merge.larger);
        const std::optional<Word> back = representative(now.enumerator, now.records.genealogy, merge.smaller);
        if (element && back)
            append(*element, inverse(*back));
        views.push_back({merge, element && back
                                    ? formatWord(freelyReduced(*element),
                                                 now.enumerator.scheme().presentation().generators)
                                    : "…"});
        if (views.size() == listedEntries)
            break;
    }
    return views;
}

std::vector<Event> eventsOfTurn(const Ring<LogEntry> &log)
{
    std::size_t first = log.size() - 1;
    while (first > 0 && !std::holds_alternative<event::Defined>(log[first].event) &&
           !std::holds_alternative<event::Settled>(log[first - 1].event))
        --first;
    std::vector<Event> events;
    for (; first < log.size(); ++first)
        events.push_back(log[first].event);
    return events;
}

template <class Key, class Value>
std::optional<Value> lookUp(const std::map<Key, Value> &map, const Key &key)
{
    const auto found = map.find(key);
    return found == map.end() ? std::nullopt : std::optional(found->second);
}

/// A long run has no genealogy, and inside a collapse its table may not lead back to coset 1.
std::optional<Word> wordOf(const Timeline &timeline, Coset coset)
{
    const Enumerator &run = timeline.enumerator();
    const auto fromLineage = [&](bool mayTakeLong) {
        const LineageKeeper *keeper = timeline.lineage();
        const Serial serial = keeper != nullptr ? keeper->serialOf(coset, run, mayTakeLong) : Serial::None;
        return serial != Serial::None ? keeper->lineage().wordOf(serial, run.scheme()) : std::nullopt;
    };
    std::optional<Word> word = fromLineage(false);
    if (!word)
        word = representative(run, timeline.now().records.genealogy, coset);
    return word || !run.table().isAlive(coset) ? word : fromLineage(true);
}

RowView viewRow(const Timeline &timeline, Coset coset, const Viewport &viewport, const StepMarks &marks,
                const std::map<Cell, std::size_t> &ranks)
{
    const Enumerator &enumerator = timeline.enumerator();
    const CosetTable &table = enumerator.table();
    RowView row;
    row.coset = coset;
    row.alive = table.isAlive(coset);
    row.survivor = enumerator.survivor(coset);
    row.mark = lookUp(marks.rows, coset);
    if (const std::optional<Word> word = wordOf(timeline, coset))
        row.word = formatWord(*word, enumerator.scheme().presentation().generators);

    const std::size_t end = std::min(number(viewport.firstColumn) + viewport.columns, table.columnCount());
    for (std::size_t column = number(viewport.firstColumn); column < end; ++column) {
        const Cell cell{coset, columnNumber(column)};
        CellView view{table.entry(cell), lookUp(marks.cells, cell), gapAt(enumerator, cell),
                      lookUp(ranks, cell).value_or(0)};
        if (view.entry != Coset::None && !table.isAlive(view.entry))
            view.mark = Topic::Dead;
        row.cells.push_back(view);
    }
    return row;
}

} // namespace

Frame buildFrame(const Timeline &timeline, const Viewport &viewport)
{
    const Moment &now = timeline.now();
    const Enumerator &enumerator = now.enumerator;
    Frame frame;
    frame.scheme = enumerator.sharedScheme();
    frame.options = enumerator.options();
    frame.status = enumerator.status();
    frame.canAdvance = timeline.canAdvance();
    frame.step = timeline.step();
    frame.frontier = timeline.frontier();
    frame.counters = enumerator.counters();
    frame.rowCount = enumerator.table().rowCount();
    frame.rowLimit = enumerator.state().rowLimit;
    frame.bytes = now.bytes() + timeline.historyBytes();

    frame.events = now.records.eventsOf(frame.step);
    if (frame.status == Status::Waiting && !frame.events.empty())
        frame.events = eventsOfTurn(now.records.log);
    if (!frame.events.empty()) {
        if (const std::optional<Cycle> cycle = narrate(*frame.scheme, frame.events.back()).cycle)
            frame.cycle = traceCycle(enumerator, *cycle);
    }
    for (std::size_t index = 0; index < now.records.log.size(); ++index)
        frame.log.push_back(now.records.log[index]);

    std::map<Cell, std::size_t> ranks;
    frame.preferred = viewPreferred(enumerator, ranks);
    frame.queues = viewQueues(enumerator);
    frame.held = viewHeld(now);
    frame.startOptions = timeline.startOptions();
    frame.curve = timeline.curve().thinned(chartSamples);
    frame.peak = timeline.curve().peak();
    frame.collapses = timeline.curve().collapses();
    frame.collapse = now.records.collapse;
    frame.hasMap = timeline.lineage() != nullptr;
    frame.statusAtFrontier = timeline.statusAtFrontier();
    frame.bands = timeline.curve().bands(chartSamples);
    frame.countersAtFrontier = timeline.countersAtFrontier();
    frame.times = timeline.times();

    const StepMarks marks = marksOf(*frame.scheme, frame.events);
    frame.viewport = placed(viewport, rowsOfStep(frame, marks), frame.rowCount);
    for (const Coset coset : frame.viewport.rowsAmong(frame.rowCount))
        frame.rows.push_back(viewRow(timeline, coset, frame.viewport, marks, ranks));
    return frame;
}

} // namespace cosetscope::driver
