#include "core/collapse/staircase.h"

#include <algorithm>
#include <cmath>

namespace cosetscope {
namespace {

/// The run with the steps of a proof from `first` to `last` as further relators.
std::optional<Remedy> withLemmas(const proofs::Proof &proof, std::size_t first, std::size_t last,
                                 const TrialRunner &trials, Count mostCosets)
{
    TrialChange change;
    for (std::size_t place = first; place <= last; ++place)
        change.relators.push_back(proof.steps[place].word);
    std::optional<MeasuredRun> trial = trials.measure(change, mostCosets);
    if (!trial)
        return std::nullopt;
    return Remedy{std::move(*trial), std::move(change), {}, 1, last};
}

} // namespace

void measureStaircase(Staircase &staircase, const TrialRunner &trials, Count total, const LateRelations &late,
                      const std::function<void()> &onFound)
{
    constexpr double mostStairs = 5;
    const proofs::Proof &proof = staircase.proof;
    if (proof.steps.empty())
        return;
    const std::optional<Remedy> foot = withLemmas(proof, 0, proof.steps.size() - 1, trials, total / 2);
    if (!foot)
        return;
    const double fall = std::max(
        2.0, std::pow(static_cast<double>(total) / static_cast<double>(foot->total()), 1 / mostStairs));

    WorkMeter meter(trials.deadline());
    std::size_t first = 0;
    for (Count above = total; above > foot->total();) {
        // A further lemma seldom raises the total, so bisection finds about the first that brings it so low.
        const Count most = std::max(static_cast<Count>(static_cast<double>(above) / fall), foot->total());
        Remedy stair = *foot;
        for (std::size_t low = first; low < *stair.lemma;) {
            const std::size_t middle = (low + *stair.lemma) / 2;
            if (std::optional<Remedy> earlier = withLemmas(proof, 0, middle, trials, most))
                stair = std::move(*earlier);
            else
                low = middle + 1;
        }
        first = *stair.lemma + 1;
        above = stair.total();
        stair.isConclusion =
            std::any_of(stair.change.relators.begin(), stair.change.relators.end(), [&](const Word &lemma) {
                return late.isConclusion(lemma, meter) && trials.measure({{lemma}}, total / 10);
            });
        staircase.stairs.push_back(std::move(stair));
        onFound();
        if (staircase.stairs.back().isConclusion)
            break;
    }

    // Late lemmas tend to help most, and each that helps makes the trials of the rest shorter. The last step
    // is the claim itself.
    for (std::size_t place = std::min(first, proof.steps.size() - 1); place-- > 0;) {
        if (late.isConclusion(proof.steps[place].word, meter))
            continue;
        const Count most = staircase.bestLemma ? staircase.bestLemma->total() : total / 2;
        if (std::optional<Remedy> alone = withLemmas(proof, place, place, trials, most)) {
            staircase.bestLemma = std::move(alone);
            onFound();
        }
    }
}

} // namespace cosetscope
