#include "core/analysis/advice.h"

#include "core/analysis/cycletrace.h"
#include "core/analysis/detail/prospects.h"
#include "core/engine/scan.h"

#include <algorithm>
#include <map>
#include <set>

namespace cosetscope {
namespace {

/// Union-find over cells, in which the earliest cell leads its class.
class Partition {
public:
    void unite(Cell a, Cell b)
    {
        const Cell first = leader(a);
        const Cell second = leader(b);
        m_parents[std::max(first, second)] = std::min(first, second);
    }

    std::vector<GapClass> classes()
    {
        std::map<Cell, GapClass> byLeader;
        for (const auto &entry : m_parents)
            byLeader[leader(entry.first)].push_back(entry.first);
        std::vector<GapClass> all;
        all.reserve(byLeader.size());
        for (auto &entry : byLeader)
            all.push_back(std::move(entry.second));
        return all;
    }

private:
    Cell leader(Cell cell)
    {
        for (m_parents.emplace(cell, cell); m_parents[cell] != cell; cell = m_parents[cell])
            m_parents[cell] = m_parents[m_parents[cell]];
        return cell;
    }

    std::map<Cell, Cell> m_parents;
};

std::optional<Cell> firstHoleOf(const CosetTable &table, Coset coset)
{
    if (!table.isAlive(coset) || table.isComplete(coset))
        return std::nullopt;
    return Cell{coset, columnNumber(table.firstHole(table.row(coset)))};
}

/// A coincidence that is held now, and is none of the earlier ones.
std::optional<move::Merge> newlyHeld(const Enumerator &run, const std::vector<move::Merge> &earlier)
{
    std::set<std::pair<Coset, Coset>> known;
    for (const move::Merge &merge : earlier)
        known.insert(std::minmax({run.survivor(merge.larger), run.survivor(merge.smaller)}));
    for (const move::Merge &merge : run.heldMerges()) {
        if (!known.contains({merge.smaller, merge.larger}))
            return merge;
    }
    return std::nullopt;
}

std::optional<Preview> previewAfterTakingOver(const Enumerator &waiting, Cell cell, const Deadline &deadline)
{
    Preview result{waiting};
    Enumerator &run = result.after;
    const std::vector<move::Merge> heldBefore = waiting.heldMerges();
    try {
        run.make(move::Define{cell});
    } catch (const IllegalMove &) {
        return std::nullopt;
    }
    for (run.run(deadline); run.status() == Status::Waiting; run.run(deadline)) {
        const std::optional<move::Merge> merge = newlyHeld(run, heldBefore);
        if (!merge)
            break;
        run.make(*merge);
    }
    result.deductions = run.counters().deductions - waiting.counters().deductions;
    result.deaths = waiting.counters().active + 1 - run.counters().active;
    result.cutShort = run.status() == Status::Running;
    return result;
}

Count gapsInLastRow(const Enumerator &run)
{
    const CosetTable &table = run.table();
    const Row row = table.row(cosetNumber(table.rowCount()));
    Count gaps = 0;
    for (std::size_t column = 0; column < table.columnCount() && run.isCoherent() && table.isAlive(row);
         ++column) {
        for (const Path &path : run.scheme().rotations(columnNumber(column)))
            gaps += table.at(row, columnNumber(column)) == Row::None &&
                            scan(table, path, row).gap(path) == gapOfLengthOne
                        ? 1
                        : 0;
    }
    return gaps;
}

} // namespace

std::vector<GapClass> gapClasses(const Enumerator &enumerator)
{
    if (!enumerator.isCoherent())
        return {};
    const CosetTable &table = enumerator.table();
    Partition partition;
    const auto look = [&](const Path &path, Row start) {
        if (const Scan ends = scan(table, path, start); ends.gap(path) == gapOfLengthOne)
            partition.unite({table.coset(ends.front), ends.frontColumn(path)},
                            {table.coset(ends.back), ends.backColumn(path)});
    };
    for (Row row = table.first(); row < table.end(); row = table.after(row)) {
        for (std::size_t column = 0; column < table.columnCount() && table.isAlive(row); ++column) {
            if (table.at(row, columnNumber(column)) != Row::None)
                continue;
            for (const Path &path : enumerator.scheme().rotations(columnNumber(column)))
                look(path, row);
        }
    }
    for (const Path &path : enumerator.scheme().subgroup())
        look(path, table.first());
    return partition.classes();
}

Plan planByGaps(GapStrategy strategy)
{
    return [strategy](const Enumerator &run) -> std::optional<Cell> {
        const std::vector<GapClass> classes =
            strategy == GapStrategy::FirstEmptyCell ? std::vector<GapClass>() : gapClasses(run);
        const auto isLighter = [](const GapClass &a, const GapClass &b) { return a.size() < b.size(); };
        if (classes.empty())
            return firstHoleOf(run.table(), run.firstIncomplete(run.table().rowCount()));
        if (strategy == GapStrategy::FirstHeaviest)
            return std::max_element(classes.begin(), classes.end(), isLighter)->front();
        if (strategy == GapStrategy::LastHeaviest)
            return std::max_element(classes.rbegin(), classes.rend(), isLighter)->front();
        return classes.front().front();
    };
}

Plan planToFillRow(Coset coset)
{
    return [coset](const Enumerator &run) {
        return run.table().contains(coset) ? firstHoleOf(run.table(), run.survivor(coset)) : std::nullopt;
    };
}

Plan planToClose(Cycle cycle)
{
    return [cycle](const Enumerator &run) -> std::optional<Cell> {
        if (!run.table().contains(cycle.start))
            return std::nullopt;
        const Path &path = run.scheme().path(cycle.path);
        const Scan ends = scan(run.table(), path, run.table().row(run.survivor(cycle.start)));
        if (ends.gap(path) == 0)
            return std::nullopt;
        return Cell{run.table().coset(ends.front), ends.frontColumn(path)};
    };
}

Plan planToReach(Cycle cycle, std::size_t position)
{
    return [=](const Enumerator &run) -> std::optional<Cell> {
        if (!run.table().contains(cycle.start))
            return std::nullopt;
        return traceCycle(run, {cycle.path, run.survivor(cycle.start)}).cellTowards(run.scheme(), position);
    };
}

std::optional<Preview> preview(const Enumerator &enumerator, Cell cell, const Deadline &deadline)
{
    const std::optional<Enumerator> waiting = detail::takenOver(enumerator, deadline);
    return waiting ? previewAfterTakingOver(*waiting, cell, deadline) : std::nullopt;
}

std::vector<RankedGaps> rankedGaps(const Enumerator &enumerator, std::size_t most, const Deadline &deadline)
{
    std::vector<GapClass> classes = gapClasses(enumerator);
    std::stable_sort(classes.begin(), classes.end(),
                     [](const GapClass &a, const GapClass &b) { return a.size() > b.size(); });
    classes.resize(std::min(classes.size(), most));
    const std::optional<Enumerator> waiting =
        deadline.hasPassed() ? std::nullopt : detail::takenOver(enumerator, deadline);
    std::vector<RankedGaps> ranked;
    for (GapClass &gaps : classes) {
        const std::optional<Preview> seen = waiting && !deadline.hasPassed()
                                                ? previewAfterTakingOver(*waiting, gaps.front(), deadline)
                                                : std::nullopt;
        ranked.push_back({std::move(gaps)});
        if (seen)
            ranked.back().yield = {seen->after.status() == Status::Complete, seen->deaths, seen->deductions,
                                   seen->cutShort, gapsInLastRow(seen->after)};
    }
    std::stable_sort(ranked.begin(), ranked.end(),
                     [](const RankedGaps &a, const RankedGaps &b) { return a.yield > b.yield; });
    return ranked;
}

} // namespace cosetscope
