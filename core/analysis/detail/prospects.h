#pragma once

#include "core/analysis/advice.h"

// What lies a few definitions ahead of a run by hand.
namespace cosetscope::detail {

/// The run as it waits for a definition by hand, or nothing if it is finished. It goes on holding only if it
/// holds something already.
std::optional<Enumerator> takenOver(Enumerator run, const Deadline &deadline);

struct ShortestGaps {
    /// The cosets that each of them lacks; 0 if there is no gap.
    Count length = 0;
    /// The cells at their ends, in the table's order.
    std::vector<Cell> cells;
};

/// It scans the whole table, and finds nothing in the middle of a coincidence.
ShortestGaps shortestGaps(const Enumerator &run);

/// Definitions after which some coset has died: the fewest that a short search finds, or else none. The run
/// must be waiting for a definition. Only the deadline makes the result depend on the machine.
std::vector<Cell> wayToCoincidence(const Enumerator &run, const Deadline &deadline);

} // namespace cosetscope::detail
