#pragma once

#include "core/engine/enumerator.h"

// Short forms of the relations that a run finds.
namespace cosetscope {

/// A word that equals this one in G. Letters are cancelled, and wherever more than half of a relator occurs
/// it is replaced by the rest, as in Dehn's algorithm.
Word reducedWord(const Word &word, const Scheme &scheme, WorkMeter &meter);
/// The same for a word that is read round a circle, so the result equals a conjugate of the word.
Word reducedRelation(const Word &word, const Scheme &scheme, WorkMeter &meter);

/// Finds shortest paths in a coherent table, which must outlive it.
class PathFinder {
public:
    static constexpr std::size_t bytesPerRow = 12;

    explicit PathFinder(const Enumerator &run);

    /// A shortest word that leads from one live coset to another. Nothing if they are too far apart to tell.
    std::optional<Word> between(Coset from, Coset to, WorkMeter &meter);

private:
    /// The search goes out from both ends, and each end has a mark that no earlier search has used.
    struct Visit {
        std::uint32_t mark = 0;
        Column arrival{};
    };

    Word pathFrom(Coset end, Coset to) const;

    const Enumerator &m_run;
    std::vector<Visit> m_visits;
    std::uint32_t m_lastMark = 0;
};

} // namespace cosetscope
