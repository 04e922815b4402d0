#pragma once

#include "core/proofs/detail/draft.h"
#include "core/search/chance.h"

namespace cosetscope::proofs::detail {

/// Looks for shorter proofs, and passes on each that is the shortest so far. It returns only if nothing can
/// have fewer steps. At the deadline it throws Stopped.
void shortenProof(Draft first, Random &random, const Limits &limits,
                  const std::function<void(const Draft &)> &onShorter);

} // namespace cosetscope::proofs::detail
