#pragma once

#include "core/proofs/detail/bestfirst.h"

namespace cosetscope::proofs::detail {

struct PolishSettings {
    /// So many consecutive steps are worked on at a time.
    std::size_t window = 300;
    /// A new lemma may be this many letters longer than the longer of the two facts that give it.
    std::size_t growth = 4;
    /// What a letter of a lemma costs, in steps.
    double costOfLetter = 0.01;
    /// The chance that a step is given another derivation although that makes the proof longer.
    double restlessness = 0;
};

/// One pass of local search over a trimmed proof. Its facts are glued to each other in every way. Each step
/// then takes the derivation that leaves the least to prove, directly or through a new lemma. Logic synthesis
/// calls this resubstitution. Ties are broken at random, so repeated passes wander and keep finding more.
Draft polished(const Draft &draft, const PolishSettings &settings, Random &random, WorkBudget &work);

} // namespace cosetscope::proofs::detail
