#pragma once

#include "core/proofs/detail/draft.h"
#include "core/proofs/detail/gluings.h"
#include "core/results/detail/workbudget.h"
#include "core/search/chance.h"

#include <optional>

namespace cosetscope::proofs::detail {

using cosetscope::detail::WorkBudget;

struct BestFirstSettings {
    /// The search gives up after taking so many facts.
    std::size_t facts = 1000;
    /// What a step of a fact's proof costs, in letters.
    double weight = 0;
    /// A result may be this many letters longer than the longer of its two facts.
    std::size_t growth = GluingIndex::mostLetters;
    /// The relations of an earlier proof are taken sooner, as if they were shorter by `hintBonus` letters.
    const Draft *hints = nullptr;
    double hintBonus = 0;
};

/// Searches forwards from the relators, as a theorem prover's given-clause loop does. It takes the cheapest
/// relation on offer as a fact, and offers whatever that gives when it is glued to each earlier fact. A
/// relation costs its length, plus a weight for each step of its proof, plus a little noise.
std::optional<Draft> searchBestFirst(const Task &task, const BestFirstSettings &settings, Random &random,
                                     WorkBudget &work);

} // namespace cosetscope::proofs::detail
