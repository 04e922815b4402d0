#pragma once

#include "core/proofs/detail/draft.h"
#include "core/proofs/prove.h"
#include "core/search/chance.h"

#include <variant>

namespace cosetscope::proofs::detail {

/// The deadline, which also passes once it has been looked at so many times. Work looks about once a
/// millisecond, and this ends it at the same place on any machine.
Deadline afterChecks(const Deadline &deadline, std::uint64_t checks);

/// Hunts for any proof or refutation. Small actions, the best-first search and several enumerations take
/// turns, and each round gives them more work. Throws Stopped at the deadline, or once every enumeration has
/// reached a limit.
std::variant<Draft, Refutation> decide(const Task &task, const Claim &claim, Random &random,
                                       const Limits &limits);

} // namespace cosetscope::proofs::detail
