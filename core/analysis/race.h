#pragma once

#include "core/analysis/parallel.h"
#include "core/engine/enumerator.h"

namespace cosetscope {

/// The fixed set of strategies that "auto" races, in the order that breaks ties. The order of words, the
/// kind of reuse and the limits are the given options'.
std::vector<Options> autoRunners(const Presentation &presentation, Options options);

struct RaceProgress {
    /// The total that a runner may reach in this round.
    Count budget = 0;
    /// Cosets defined by all runners together.
    Count spent = 0;
};

struct RaceResult {
    /// The winner's finished run. If none finished, a runner that was stopped, or that reached its limit.
    Enumerator run;
    Count spent = 0;

    bool hasWinner() const { return run.status() == Status::Complete; }
};

/// Runs them all in rounds of growing budgets. In the first round that any finishes, the smallest total
/// wins. Neither the winner nor `spent` depends on the number of threads.
RaceResult race(const SharedScheme &scheme, const std::vector<Options> &runners,
                unsigned threads = coreCount(), const Deadline &deadline = {},
                const std::function<void(const RaceProgress &)> &onRound = {});
/// The same, but it gives up after the first round whose budget is over the total.
std::optional<RaceResult> raceUpTo(Count total, const SharedScheme &scheme,
                                   const std::vector<Options> &runners, unsigned threads = coreCount(),
                                   const Deadline &deadline = {},
                                   const std::function<void(const RaceProgress &)> &onRound = {});

} // namespace cosetscope
