#pragma once

#include "core/engine/enumerator.h"

namespace cosetscope {

/// A scan with every coset that it passes, for drawing. Safe at any step: it stops at a dead coset.
struct CycleTrace {
    std::vector<Column> letters;
    /// One more than letters: cosets[i] stands before letters[i]. None inside the gap.
    std::vector<Coset> cosets;
    /// The letters [gapBegin, gapEnd) have no entry yet.
    std::size_t gapBegin = 0;
    std::size_t gapEnd = 0;
    /// If there is no gap and the ends disagree: what the back end has at cosets[gapBegin].
    Coset rival = Coset::None;

    /// The cell to define next on the way to an empty place, from the nearer end of the gap.
    std::optional<Cell> cellTowards(const Scheme &scheme, std::size_t position) const;
};

CycleTrace traceCycle(const Enumerator &enumerator, Cycle cycle);
CycleTrace traceCycle(const Scheme &scheme, const CosetTable &table, Cycle cycle);

} // namespace cosetscope
