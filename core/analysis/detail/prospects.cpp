#include "core/analysis/detail/prospects.h"

#include "core/engine/scan.h"

#include <set>

namespace cosetscope::detail {
namespace {

struct Trial {
    Enumerator run;
    std::vector<Cell> cells;
};

/// One cell of each of the heaviest classes, or else the ends of the shortest gaps.
std::vector<Cell> cellsWorthTrying(const Enumerator &run, std::size_t most)
{
    std::vector<GapClass> classes = gapClasses(run);
    // Among equals the latest come first, since they carry on from the last definition.
    std::reverse(classes.begin(), classes.end());
    std::stable_sort(classes.begin(), classes.end(),
                     [](const GapClass &one, const GapClass &other) { return one.size() > other.size(); });
    std::vector<Cell> cells = classes.empty() ? shortestGaps(run).cells : std::vector<Cell>();
    for (const GapClass &gaps : classes)
        cells.push_back(gaps.front());
    cells.resize(std::min(cells.size(), most));
    return cells;
}

/// Keeps, at each depth, so many of the tables that have had the most deductions.
std::vector<Cell> beamSearch(const Enumerator &start, std::size_t width, std::size_t mostDefinitions,
                             const Deadline &deadline)
{
    constexpr std::size_t mostAtFirst = 500;
    std::vector<Trial> beam{{start, {}}};
    for (std::size_t depth = 0; depth < mostDefinitions && !beam.empty(); ++depth) {
        std::vector<Trial> next;
        for (const Trial &trial : beam) {
            for (const Cell cell : cellsWorthTrying(trial.run, depth == 0 ? mostAtFirst : 4 + 2 * width)) {
                if (deadline.hasPassed() || trial.run.table().rowCount() >= trial.run.state().rowLimit)
                    return {};
                Trial longer = trial;
                longer.cells.push_back(cell);
                longer.run.make(move::Define{cell});
                longer.run.run(deadline);
                if (longer.run.counters().coincidences > start.counters().coincidences)
                    return longer.cells;
                if (longer.run.status() != Status::Waiting)
                    continue;
                const auto place = std::find_if(next.begin(), next.end(), [&](const Trial &other) {
                    return other.run.counters().deductions < longer.run.counters().deductions;
                });
                if (static_cast<std::size_t>(place - next.begin()) < width)
                    next.insert(place, std::move(longer));
                if (next.size() > width)
                    next.pop_back();
            }
        }
        beam = std::move(next);
    }
    return {};
}

} // namespace

std::optional<Enumerator> takenOver(Enumerator run, const Deadline &deadline)
{
    if (run.status() == Status::Complete)
        return std::nullopt;
    Options options = run.options();
    options.holdCoincidences = options.holds() && !run.heldMerges().empty();
    options.byHand = true;
    run.make(move::SetOptions{options});
    run.run(deadline);
    return run;
}

ShortestGaps shortestGaps(const Enumerator &run)
{
    const CosetTable &table = run.table();
    std::uint32_t shortest = UINT32_MAX;
    std::set<Cell> cells;
    const auto look = [&](const Path &path, Row start) {
        const Scan ends = scan(table, path, start);
        if (ends.gap(path) < gapOfLengthOne || ends.gap(path) > shortest)
            return;
        if (ends.gap(path) < std::exchange(shortest, ends.gap(path)))
            cells.clear();
        cells.insert({{table.coset(ends.front), ends.frontColumn(path)},
                      {table.coset(ends.back), ends.backColumn(path)}});
    };
    if (!run.isCoherent())
        return {};
    for (Row row = table.first(); row < table.end(); row = table.after(row)) {
        for (std::size_t column = 0; column < table.columnCount() && table.isAlive(row); ++column) {
            for (const Path &path : run.scheme().rotations(columnNumber(column)))
                look(path, row);
        }
    }
    for (const Path &path : run.scheme().subgroup())
        look(path, table.first());
    return {cells.empty() ? 0 : Count{shortest} - 1, {cells.begin(), cells.end()}};
}

std::vector<Cell> wayToCoincidence(const Enumerator &run, const Deadline &deadline)
{
    constexpr std::size_t longestWay = 60;
    std::vector<Cell> best;
    for (const std::size_t width : {1, 3, 8, 20}) {
        if (std::vector<Cell> way =
                beamSearch(run, width, best.empty() ? longestWay : best.size() - 1, deadline);
            !way.empty())
            best = std::move(way);
    }
    return best;
}

} // namespace cosetscope::detail
