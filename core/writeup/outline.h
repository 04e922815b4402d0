#pragma once

#include "core/proofs/proof.h"
#include "core/words/limits.h"
#include "core/writeup/chain.h"

// Which facts of a proof are stated as lemmas, and in what order.
namespace cosetscope::proofs::writing {

/// The steps that get a chain of their own, as facts, in rising order: the goals, the facts that are used
/// twice, and enough others to keep each chain short. The rest are folded into the one chain that uses them.
/// Throws std::invalid_argument if a step cites a later one.
std::vector<std::size_t> factsToState(std::size_t relators, const Proof &proof,
                                      const std::vector<std::size_t> &goals, WorkMeter &meter);

struct Outline {
    /// The lemmas that the goals rest on, as facts, each after those that it cites.
    std::vector<std::size_t> lemmas;
    /// For each fact, whether it is cited other than once, by the very next chain.
    std::vector<bool> needsNumber;
};

/// There is a chain for each fact, which is empty unless the fact is a lemma.
Outline outlineOf(const std::vector<Chain> &chains, const std::vector<std::size_t> &goals, WorkMeter &meter);

} // namespace cosetscope::proofs::writing
