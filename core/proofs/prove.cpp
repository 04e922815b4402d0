#include "core/proofs/prove.h"

#include "core/proofs/check.h"
#include "core/proofs/detail/hunt.h"
#include "core/proofs/detail/shortener.h"

namespace cosetscope::proofs {
namespace {

template <class Evidence>
Evidence checked(Evidence evidence, const Presentation &presentation, const Claim &claim,
                 const Deadline &deadline)
{
    if (const std::optional<std::string> fault = faultOf(evidence, presentation, claim, deadline))
        throw std::logic_error("what the search for a proof found fails its check: " + *fault);
    return evidence;
}

} // namespace

Finding prove(const Presentation &presentation, const Claim &claim, const Effort &effort,
              const Limits &limits)
{
    Finding finding;
    const detail::Task task(presentation, claim);
    const auto keep = [&](const detail::Draft &draft) {
        const bool hasFewerSteps = !finding.proof || draft.steps() < finding.proof->steps.size();
        finding.proof = checked(draft.proof(limits.deadline), presentation, claim, limits.deadline);
        if (hasFewerSteps && effort.onProof)
            effort.onProof(*finding.proof);
    };
    try {
        Random random(Seed{effort.seed}, 0);
        std::variant<detail::Draft, Refutation> decision = detail::Draft(task);
        if (!std::get<detail::Draft>(decision).reachesGoals())
            decision = detail::decide(task, claim, random, limits);
        if (auto *refutation = std::get_if<Refutation>(&decision)) {
            finding.refutation = checked(std::move(*refutation), presentation, claim, limits.deadline);
            return finding;
        }
        keep(std::get<detail::Draft>(decision));
        Limits forShortening = limits;
        forShortening.deadline = limits.deadline.orIn(effort.shortening);
        detail::shortenProof(std::get<detail::Draft>(std::move(decision)), random, forShortening, keep);
    } catch (const Stopped &stopped) {
        if (!finding.proof)
            finding.whyUnknown = stopped.what();
    }
    return finding;
}

} // namespace cosetscope::proofs
