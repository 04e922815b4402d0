#include "core/proofs/detail/quotients.h"

#include "core/group/faithfulaction.h"

#include <numeric>

namespace cosetscope::proofs::detail {
namespace {

std::optional<Refutation> firstDifference(Action action, const Claim &claim, WorkMeter &meter)
{
    for (std::size_t place = 0; place < claim.equations.size(); ++place) {
        const Word &left = claim.equations[place].left.letters;
        const Word &right = claim.equations[place].right.letters;
        for (ActionPoint point = 0; point < action.points(); ++point) {
            meter.add(left.size() + right.size() + 1);
            if (imageUnder(action, point, left) != imageUnder(action, point, right))
                return Refutation{std::move(action), place, point};
        }
    }
    return std::nullopt;
}

/// The action on the smallest blocks that hold point 0 together with the other point, by Atkinson's method.
Action onBlocks(const Action &action, ActionPoint other, WorkMeter &meter)
{
    std::vector<ActionPoint> parent(action.points());
    std::iota(parent.begin(), parent.end(), ActionPoint{0});
    const auto root = [&](ActionPoint point) {
        while (parent[point] != point)
            point = parent[point] = parent[parent[point]];
        return point;
    };
    std::size_t blocks = action.points();
    for (std::vector<std::pair<ActionPoint, ActionPoint>> open{{0, other}}; !open.empty();) {
        const ActionPoint first = root(open.back().first);
        const ActionPoint second = root(open.back().second);
        open.pop_back();
        if (first == second)
            continue;
        parent[std::max(first, second)] = std::min(first, second);
        --blocks;
        meter.add(action.generators());
        for (std::size_t generator = 0; generator < action.generators(); ++generator)
            open.emplace_back(action.image(first, letterOf(generator)),
                              action.image(second, letterOf(generator)));
    }

    std::vector<ActionPoint> blockOf(action.points());
    for (ActionPoint point = 0, next = 0; point < action.points(); ++point)
        blockOf[point] = root(point) == point ? next++ : blockOf[root(point)];
    Action quotient(action.generators(), blocks);
    for (ActionPoint point = 0; point < action.points(); ++point) {
        meter.add(action.generators());
        for (std::size_t generator = 0; generator < action.generators(); ++generator)
            quotient.join(blockOf[point], letterOf(generator),
                          blockOf[action.image(point, letterOf(generator))]);
    }
    return quotient;
}

} // namespace

std::optional<Refutation> refutationBy(Action action, const Claim &claim, const Deadline &deadline)
{
    WorkMeter meter(deadline);
    std::optional<Refutation> best = firstDifference(std::move(action), claim, meter);
    constexpr ActionPoint mostTries = 40;
    for (ActionPoint other = 1; best && other < std::min<std::size_t>(best->action.points(), mostTries);
         ++other) {
        if (std::optional<Refutation> smaller =
                firstDifference(onBlocks(best->action, other, meter), claim, meter)) {
            best = std::move(smaller);
            other = 0;
        }
    }
    return best;
}

std::optional<Refutation> SmallActions::refute(const Claim &claim, cosetscope::detail::WorkBudget &work)
{
    while (!work.isSpent()) {
        if (!m_search || m_search->isDone()) {
            const std::size_t cells = ++m_points * m_scheme->columnCount();
            work.spend(static_cast<std::int64_t>(cells + 1));
            m_search.emplace(*m_scheme, m_points);
        }
        if (std::optional<Action> action = m_search->next(work)) {
            for (const Claim::Equation &equation : claim.equations)
                work.spend(static_cast<std::int64_t>(
                    m_points * (equation.left.letters.size() + equation.right.letters.size())));
            if (std::optional<Refutation> refutation =
                    firstDifference(std::move(*action), claim, work.meter()))
                return refutation;
        }
    }
    return std::nullopt;
}

} // namespace cosetscope::proofs::detail
