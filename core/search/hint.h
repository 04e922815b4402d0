#pragma once

#include "core/history/snapshot.h"

namespace cosetscope {

struct Hint {
    Cell cell;
    /// What the run's total would be if it went on as the search did.
    Count total = 0;
    /// From the start to the end. Given to the next call, it keeps hints from getting worse.
    Sequence plan;
};

/// For a run by hand that waits for a definition and holds no coincidence. Nothing if no way to finish is
/// found before the deadline.
std::optional<Hint> hintFor(const Snapshot &position, const Sequence &lastPlan, const Deadline &deadline);

} // namespace cosetscope
