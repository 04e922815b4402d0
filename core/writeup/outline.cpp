#include "core/writeup/outline.h"

#include <algorithm>

namespace cosetscope::proofs::writing {

std::vector<std::size_t> factsToState(std::size_t relators, const Proof &proof,
                                      const std::vector<std::size_t> &goals, WorkMeter &meter)
{
    constexpr std::size_t comfortableLinks = 6;
    constexpr std::size_t mostLinks = 9;

    /// What a fact brings to the chain that uses it.
    struct Share {
        std::size_t uses = 0;
        bool isStated = false;
        std::size_t links = 1;
        /// Whether one of those links cites a lemma that is used only there. Such a lemma needs no number if
        /// it comes just before the chain, so a chain should cite at most one.
        bool citesLastResult = false;
    };
    std::vector<Share> shares(relators + proof.steps.size());
    for (const std::size_t goal : goals)
        shares[goal].uses += 2;
    for (std::size_t fact = shares.size(); fact-- > relators;) {
        meter.add();
        for (const Citation cited : {proof.steps[fact - relators].left, proof.steps[fact - relators].right}) {
            if (cited.fact >= fact)
                throw std::invalid_argument("a step of the proof cites a later one");
            shares[cited.fact].uses += shares[fact].uses > 0 ? 1U : 0U;
        }
    }

    const auto stateBeforeUse = [](Share &share) {
        if (share.links > 1)
            share = {.uses = 1, .isStated = true, .links = 1, .citesLastResult = true};
    };
    for (std::size_t fact = relators; fact < shares.size(); ++fact) {
        meter.add();
        if (shares[fact].uses == 0)
            continue;
        Share *first = &shares[proof.steps[fact - relators].left.fact];
        Share *second = &shares[proof.steps[fact - relators].right.fact];
        if (std::pair(first->citesLastResult, first->links) <
            std::pair(second->citesLastResult, second->links))
            std::swap(first, second);
        if (first->links + second->links > comfortableLinks)
            stateBeforeUse(*first);
        if (first->links + second->links > mostLinks)
            stateBeforeUse(*second);
        if (shares[fact].uses > 1) {
            shares[fact].isStated = true;
        } else {
            shares[fact].links = first->links + second->links;
            shares[fact].citesLastResult = first->citesLastResult || second->citesLastResult;
        }
    }

    std::vector<std::size_t> facts;
    for (std::size_t fact = relators; fact < shares.size(); ++fact) {
        if (shares[fact].isStated)
            facts.push_back(fact);
    }
    return facts;
}

Outline outlineOf(const std::vector<Chain> &chains, const std::vector<std::size_t> &goals, WorkMeter &meter)
{
    std::vector<bool> isGoal(chains.size());
    for (const std::size_t goal : goals)
        isGoal[goal] = true;
    std::vector<std::size_t> uses(chains.size());
    for (std::size_t fact = chains.size(); fact-- > 0;) {
        meter.add();
        if (!isGoal[fact] && uses[fact] == 0)
            continue;
        for (const std::size_t cited : chains[fact].cited)
            ++uses[cited];
    }

    // Depth first, with the lemmas that are used once left until last, so that one of them comes just before.
    Outline outline{{}, std::vector<bool>(chains.size())};
    std::vector<bool> isPlaced(chains.size());
    const auto isWaiting = [&](std::size_t fact) { return !chains[fact].cited.empty() && !isPlaced[fact]; };
    std::vector<std::size_t> stack = goals;
    std::sort(stack.begin(), stack.end(), std::greater());
    while (!stack.empty()) {
        meter.add();
        const std::size_t fact = stack.back();
        std::optional<std::size_t> next;
        for (const std::size_t cited : chains[fact].cited) {
            if (isWaiting(cited) &&
                (!next || std::pair(uses[cited] == 1, cited) < std::pair(uses[*next] == 1, *next)))
                next = cited;
        }
        if (next) {
            stack.push_back(*next);
            continue;
        }
        stack.pop_back();
        if (!isWaiting(fact))
            continue;
        for (const std::size_t cited : chains[fact].cited) {
            outline.needsNumber[cited] =
                uses[cited] > 1 || outline.lemmas.empty() || outline.lemmas.back() != cited;
        }
        isPlaced[fact] = true;
        outline.lemmas.push_back(fact);
    }
    return outline;
}

} // namespace cosetscope::proofs::writing
