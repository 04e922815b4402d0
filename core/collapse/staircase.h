#pragma once

#include "core/collapse/laterelations.h"
#include "core/collapse/remedies.h"

namespace cosetscope {

/// Fills in the stairs and the best lemma of a proof, for a run with this total. `onFound` is called after
/// each addition. Throws Stopped.
void measureStaircase(Staircase &staircase, const TrialRunner &trials, Count total, const LateRelations &late,
                      const std::function<void()> &onFound);

} // namespace cosetscope
