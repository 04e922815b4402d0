#pragma once

#include "core/group/groupfacts.h"
#include "core/group/rewriting.h"
#include "core/words/wordcontext.h"

#include <set>

// What a run's own table says about the group, in the numbers of that run.
namespace cosetscope {

/// The permutations of the first so many generators. The run must be finished.
GroupFinding findingOnPermutations(const Enumerator &run, std::size_t generators, const Limits &limits);
/// Whether H is normal. The run must be finished, and H not trivial.
GroupFinding findingOnNormality(const Enumerator &run);
/// The presentation of H, if that takes no more than a few seconds; or else that it is left out.
GroupFinding findingOnSubgroup(const Enumerator &run, const std::optional<GroupOrder> &order,
                               const Limits &limits);

struct WordAnswer {
    std::string text;
    /// The entries that lead from coset 1 along the word, and the coset at which they end.
    std::set<Cell> path = {};
    Coset end = Coset::None;
};

/// Answers for a typed word, or an equation such as ab = ba: its order, and where it leads in a run of the
/// group. The run must be coherent, and may be unfinished. Throws InputError.
WordAnswer answerAboutWord(std::string_view text, Commutator commutator, const Presentation &group,
                           const std::optional<GroupOrder> &order, const Enumerator &run,
                           const Limits &limits);

} // namespace cosetscope
