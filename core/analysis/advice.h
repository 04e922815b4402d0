#pragma once

#include "core/engine/enumerator.h"
#include "core/engine/presets.h"

#include <functional>

// Help for whoever defines by hand.
namespace cosetscope {

/// Gaps of length one of which each fills the others: all would hold the same new coset. Its weight is
/// the number of its cells, which are in the table's order.
using GapClass = std::vector<Cell>;

/// In the order of their first cells. It scans the whole table. Empty in the middle of a coincidence.
std::vector<GapClass> gapClasses(const Enumerator &enumerator);

enum class GapStrategy : std::uint8_t { FirstEmptyCell, FirstGap, FirstHeaviest, LastHeaviest };

inline constexpr auto gapStrategyNames = std::to_array<Named<GapStrategy>>({
    {GapStrategy::FirstHeaviest, "first-heaviest", "First heaviest class"},
    {GapStrategy::LastHeaviest, "last-heaviest", "Last heaviest class"},
    {GapStrategy::FirstGap, "first-gap", "First gap"},
    {GapStrategy::FirstEmptyCell, "first-empty-cell", "First empty cell"},
});

/// Names the next cell to define, given a run that waits for one; nothing when it is done.
using Plan = std::function<std::optional<Cell>(const Enumerator &)>;

/// Where there is no gap, it takes the first empty cell.
Plan planByGaps(GapStrategy strategy);
Plan planToFillRow(Coset coset);
/// Fills the gap from its front end.
Plan planToClose(Cycle cycle);
/// Defines from the nearer end of the gap until there is a coset before the cycle's letter at this position.
Plan planToReach(Cycle cycle, std::size_t position);

/// What defining a cell would bring.
struct Preview {
    /// The run afterwards.
    Enumerator after;
    Count deductions = 0;
    Count deaths = 0;
    /// There were more consequences than a preview works out.
    bool cutShort = false;
};

/// Works on a copy, in which it merges the coincidences that the definition brings and leaves those that were
/// held before. Nothing if the cell cannot be defined, even after taking over.
std::optional<Preview> preview(const Enumerator &enumerator, Cell cell, const Deadline &deadline = {});

struct RankedGaps {
    struct Yield {
        bool finishes = false;
        Count deaths = 0;
        Count deductions = 0;
        bool cutShort = false;
        /// The gaps of length one that the new coset's row then has.
        Count opens = 0;

        auto operator<=>(const Yield &) const = default;
    };

    GapClass gaps;
    /// It is not known if the time ran out first.
    std::optional<Yield> yield = {};
};

/// The heaviest classes, with those that yield most first: the end, then coincidences, then deductions,
/// then new gaps.
std::vector<RankedGaps> rankedGaps(const Enumerator &enumerator, std::size_t most,
                                   const Deadline &deadline = {});

} // namespace cosetscope
