#pragma once

#include "core/proofs/prove.h"

// The checks that everything passes before it is shown. They share no code with the search.
namespace cosetscope::proofs {

/// The first thing that is wrong with the proof, as a clause, or nothing if it proves the claim.
std::optional<std::string> faultOf(const Proof &proof, const Presentation &presentation, const Claim &claim,
                                   const Deadline &deadline = {});
/// The same for a refutation.
std::optional<std::string> faultOf(const Refutation &refutation, const Presentation &presentation,
                                   const Claim &claim, const Deadline &deadline = {});

} // namespace cosetscope::proofs
