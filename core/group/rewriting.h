#pragma once

#include "core/engine/enumerator.h"
#include "core/group/abelianisation.h"
#include "core/results/grouporder.h"

namespace cosetscope {

/// A presentation of the subgroup H.
struct SubgroupPresentation {
    /// Its generators are h1, h2, … for those of H, or just h, and then any Schreier generators that are
    /// still needed.
    Presentation presentation;
    /// The word in G for which each generator stands.
    std::vector<SpelledWord> meanings;
};

/// Whether H has one generator, of a known order that is small enough to write out as a relator.
bool isPlainlyCyclic(const Presentation &presentation, const std::optional<GroupOrder> &order);
/// The size of the presentation before it is tidied.
Count lettersToRewrite(const Enumerator &run);
/// Rewrites the relators at every coset of a finished run (the Reidemeister-Schreier method), and tidies the
/// result by Tietze moves. A cyclic subgroup needs none of that, if the run has given its order.
SubgroupPresentation presentSubgroup(const Enumerator &run, const Limits &limits,
                                     const std::optional<GroupOrder> &order = {});
/// H/H′, which needs no tidying. Gives nothing if it is too much work.
std::optional<AbelianGroup> abelianisedSubgroup(const Enumerator &run, const Limits &limits);

/// "h1 = a, h2 = ba", in the generators of the presentation of G.
std::string describeMeanings(const SubgroupPresentation &subgroup, const Presentation &group);
/// The text of a .pres file, with the meanings in comments.
std::string writeSubgroupPresentation(const SubgroupPresentation &subgroup, const Presentation &group);

} // namespace cosetscope
