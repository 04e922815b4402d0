#include "core/proofs/check.h"

#include "core/words/detail/cyclicword.h"

#include <fmt/format.h>

namespace cosetscope::proofs {
namespace {

/// Two words are conjugate in the free group just if these are rotations of each other.
Word coreOf(const Word &word)
{
    return cosetscope::detail::withEndsCancelled(freelyReduced(word));
}

} // namespace

std::optional<std::string> faultOf(const Proof &proof, const Presentation &presentation, const Claim &claim,
                                   const Deadline &deadline)
{
    WorkMeter meter(deadline);
    const std::size_t relators = presentation.relators.size();
    for (std::size_t place = 0; place < proof.steps.size(); ++place) {
        const Substitution &step = proof.steps[place];
        if (std::max(step.left.fact, step.right.fact) >= relators + place)
            return fmt::format("step {} cites a fact that does not come before it", place + 1);
        Word product = wordOf(step.left, presentation, proof);
        append(product, inverse(step.by));
        append(product, wordOf(step.right, presentation, proof));
        append(product, step.by);
        meter.add(50 + product.size());
        if (!isRotationOf(coreOf(product), coreOf(step.word)))
            return fmt::format("step {} does not follow from the facts that it cites", place + 1);
    }

    std::vector<Word> open = claim.words();
    std::transform(open.begin(), open.end(), open.begin(), coreOf);
    std::erase(open, Word());
    for (std::size_t fact = relators + proof.steps.size(); fact-- > 0 && !open.empty();) {
        const Word known = coreOf(wordOf({fact}, presentation, proof));
        const Word backwards = inverse(known);
        meter.add(50 + known.size() + open.size());
        std::erase_if(open, [&](const Word &word) {
            return isRotationOf(word, known) || isRotationOf(word, backwards);
        });
    }
    if (!open.empty())
        return "the claim is not among the facts";
    return std::nullopt;
}

std::optional<std::string> faultOf(const Refutation &refutation, const Presentation &presentation,
                                   const Claim &claim, const Deadline &deadline)
{
    const Action &action = refutation.action;
    WorkMeter meter(deadline);
    const auto image = [&](ActionPoint point, const Word &word) {
        meter.add(word.size());
        for (const Letter letter : word)
            point = action.image(point, letter);
        return point;
    };
    for (ActionPoint point = 0; point < action.points(); ++point) {
        for (std::size_t generator = 0; generator < action.generators(); ++generator) {
            if (image(point, {letterOf(generator), letterOf(generator, true)}) != point)
                return "a generator is not a permutation";
        }
        for (const SpelledWord &relator : presentation.relators) {
            if (image(point, relator.letters) != point)
                return "a relator moves a point";
        }
    }
    const Claim::Equation &equation = claim.equations.at(refutation.equation);
    if (image(refutation.point, equation.left.letters) == image(refutation.point, equation.right.letters))
        return "the two sides agree at the point";
    return std::nullopt;
}

} // namespace cosetscope::proofs
