#pragma once

#include "core/certificates/action.h"
#include "core/proofs/proof.h"
#include "core/words/limits.h"
#include "core/words/wordcontext.h"

#include <functional>
#include <optional>
#include <string_view>

namespace cosetscope::proofs {

/// Permutations that satisfy every relator, under which the two sides of an equation differ.
struct Refutation {
    Action action;
    /// The equation's place in the claim.
    std::size_t equation = 0;
    /// The two sides send this point to different places.
    ActionPoint point = 0;
};

/// What is known of a claim. At most one of the proof and the refutation is there, and it has been checked.
struct Finding {
    std::optional<Proof> proof;
    std::optional<Refutation> refutation;
    /// If neither is there, the reason, as a clause.
    std::string whyUnknown;
};

struct Effort {
    /// How long to go on shortening once there is a proof. The limits alone bound the hunt for a first
    /// proof.
    Seconds shortening{10};
    std::uint64_t seed = 1;
    /// Is called from the proving thread with the first proof, and then with each shorter one.
    std::function<void(const Proof &)> onProof = {};
};

/// Reads "u = v", "u" for u = 1, or several of them with commas between. Throws InputError.
Claim readClaim(std::string_view text, const Presentation &presentation,
                Commutator commutator = Commutator::InversesFirst);
/// The claim that relations hold which were read as relators are, such as Reading::claims.
Claim claimOf(const std::vector<SpelledWord> &relations, const Presentation &presentation);

/// Proves the claim or refutes it, on the calling thread. The subgroup plays no part. At a limit it returns
/// the shortest proof so far, if any.
Finding prove(const Presentation &presentation, const Claim &claim, const Effort &effort,
              const Limits &limits);

/// Why the claim is false, as sentences: the permutations, and a point at which the two sides differ.
std::string describe(const Refutation &refutation, const Presentation &presentation, const Claim &claim);

} // namespace cosetscope::proofs
