#pragma once

#include "core/collapse/spread.h"

namespace cosetscope {

/// A word that a run has shown to equal 1 in G, and that the relators do not reduce to nothing.
struct LateRelation {
    Word word;
    /// Its place among the causes of the collapse. It has none if it was read from the finished table.
    std::optional<std::size_t> cause = {};
    /// Which of that cause's deaths showed it, from 1.
    Count death = 1;
};

/// What a run has shown of the group itself. Over a subgroup that may be nothing, since a coincidence then
/// only puts a word in H.
struct LateRelations {
    SharedScheme scheme;
    bool isTrivial = false;
    bool isAbelian = false;
    /// Those of the decisive cause come first, in the order of their deaths. The table of an abelian group
    /// gives none, since they would restate the answer.
    std::vector<LateRelation> relations = {};
    /// If the group is abelian, the commutators of its generators.
    std::vector<Word> commutators = {};

    /// Whether a relation only restates the answer: the group is abelian, and the relation says that two
    /// generators commute, or is between powers of one or two of them.
    bool isConclusion(const Word &relation, WorkMeter &meter) const;
};

/// Takes relations from the coincidences up to the one that mattered, and from the table if the run has
/// finished. Throws Stopped, though not for lack of memory.
LateRelations lateRelationsOf(const CollapseOfRun &run, const Spread &spread, const Limits &limits);

} // namespace cosetscope
