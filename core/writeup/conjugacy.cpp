#include "core/writeup/conjugacy.h"

#include "core/words/detail/cyclicword.h"

namespace cosetscope::proofs::writing {

std::optional<Word> conjugatorOf(const Word &word, const Word &target)
{
    // Each is stem · cycle · stem⁻¹, with a cycle that is cyclically reduced.
    Word stem = freelyReduced(word);
    Word targetStem = freelyReduced(target);
    Word cycle = detail::withEndsCancelled(stem);
    const Word targetCycle = detail::withEndsCancelled(targetStem);
    const std::size_t size = cycle.size();
    if (size != targetCycle.size())
        return std::nullopt;
    stem.resize((stem.size() - size) / 2);
    targetStem.resize((targetStem.size() - size) / 2);

    const std::vector<std::size_t> borders = borderLengths(targetCycle);
    std::size_t read = 0;
    for (std::size_t matched = 0; matched < size; ++read) {
        if (read == 2 * size)
            return std::nullopt;
        while (matched > 0 && cycle[read % size] != targetCycle[matched])
            matched = borders[matched - 1];
        if (cycle[read % size] == targetCycle[matched])
            ++matched;
    }
    // The cycle is xy, and the target's is yx. Both x⁻¹ and y turn one into the other.
    const auto cut = cycle.begin() + static_cast<std::ptrdiff_t>(read - size);
    Word backwards = productOf(targetStem, inverse(Word(cycle.begin(), cut)), inverse(stem));
    Word forwards = productOf(targetStem, Word(cut, cycle.end()), inverse(stem));
    return forwards.size() < backwards.size() ? std::move(forwards) : std::move(backwards);
}

SharedEnds sharedEndsOf(const Word &one, const Word &other)
{
    const std::size_t most = std::min(one.size(), other.size());
    SharedEnds ends;
    while (ends.prefix < most && one[ends.prefix] == other[ends.prefix])
        ++ends.prefix;
    while (ends.prefix + ends.suffix < most &&
           one[one.size() - 1 - ends.suffix] == other[other.size() - 1 - ends.suffix])
        ++ends.suffix;
    return ends;
}

} // namespace cosetscope::proofs::writing
