#include "core/proofs/proof.h"

#include "core/words/detail/cyclicword.h"

namespace cosetscope::proofs {

namespace {

Word cyclicallyReduced(const Word &word)
{
    return detail::withEndsCancelled(freelyReduced(word));
}

Word piece(const Word &word, std::size_t start, std::size_t length)
{
    Word letters;
    for (std::size_t i = 0; i < length; ++i)
        letters.push_back(word[(start + i) % word.size()]);
    return letters;
}

} // namespace

Claim Claim::trivialGroup(const Presentation &presentation)
{
    Claim claim{.equations = {}, .isOfTrivialGroup = true};
    for (std::size_t generator = 0; generator < presentation.generators.size(); ++generator)
        claim.equations.push_back({{{letterOf(generator)}, {}}, {}});
    return claim;
}

Claim Claim::equality(SpelledWord left, SpelledWord right)
{
    return {.equations = {{std::move(left), std::move(right)}}};
}

std::vector<Word> Claim::words() const
{
    std::vector<Word> words;
    for (const Equation &equation : equations)
        append(words.emplace_back(equation.left.letters), inverse(equation.right.letters));
    return words;
}

Word wordOf(Citation citation, const Presentation &presentation, const Proof &proof)
{
    const std::size_t relators = presentation.relators.size();
    const Word &word = citation.fact < relators ? presentation.relators[citation.fact].letters
                                                : proof.steps[citation.fact - relators].word;
    return citation.inverted ? inverse(word) : word;
}

std::optional<Gluing> gluingOf(const Substitution &step, const Presentation &presentation, const Proof &proof)
{
    const Word left = cyclicallyReduced(wordOf(step.left, presentation, proof));
    const Word right = cyclicallyReduced(wordOf(step.right, presentation, proof));
    const std::size_t most = std::min(left.size(), right.size());
    std::optional<Gluing> best;
    // The left loop is read forwards from one of its corners, and the right loop backwards.
    for (std::size_t i = 0; i < left.size(); ++i) {
        for (std::size_t j = 0; j < right.size(); ++j) {
            std::size_t length = 0;
            while (length < most && left[(i + length) % left.size()] ==
                                        right[(j + right.size() - 1 - length) % right.size()].inverse())
                ++length;
            if ((best && length <= best->shared.size()) ||
                left.size() + right.size() < step.word.size() + 2 * length)
                continue;
            Gluing gluing{piece(left, i, length), piece(left, i + length, left.size() - length),
                          piece(right, j, right.size() - length)};
            Word outline = gluing.rightRest;
            append(outline, gluing.leftRest);
            if (isRotationOf(cyclicallyReduced(outline), step.word))
                best = std::move(gluing);
        }
    }
    return best;
}

std::vector<bool> relatorsUsed(const Presentation &presentation, const Claim &claim, const Proof &proof)
{
    std::vector<bool> used(presentation.relators.size());
    for (const Substitution &step : proof.steps) {
        for (const Citation citation : {step.left, step.right}) {
            if (citation.fact < used.size())
                used[citation.fact] = true;
        }
    }
    for (const Word &claimed : claim.words()) {
        const Word word = cyclicallyReduced(claimed);
        for (std::size_t i = 0; i < used.size() && !word.empty(); ++i) {
            const Word relator = cyclicallyReduced(presentation.relators[i].letters);
            if (isRotationOf(relator, word) || isRotationOf(inverse(relator), word)) {
                used[i] = true;
                break;
            }
        }
    }
    return used;
}

} // namespace cosetscope::proofs
