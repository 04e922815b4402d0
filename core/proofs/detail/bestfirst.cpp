#include "core/proofs/detail/bestfirst.h"

#include <algorithm>
#include <utility>

namespace cosetscope::proofs::detail {
namespace {

constexpr auto costsMore = [](const auto &one, const auto &other) { return one.cost > other.cost; };

class BestFirstSearch {
public:
    BestFirstSearch(const Task &task, const BestFirstSettings &settings, Random &random, WorkBudget &work)
        : m_task(task), m_settings(settings), m_work(work), m_salt(random.below(UINT64_MAX) | 1U),
          m_index(task.presentation.generators.size())
    {
    }

    std::optional<Draft> run()
    {
        const Draft given(m_task);
        if (m_settings.hints != nullptr) {
            for (const Draft::Line &line : m_settings.hints->lines().subspan(given.firstStep()))
                favour(line.loop, static_cast<float>(m_settings.hintBonus));
        }
        for (const Letters &goal : m_task.goals) {
            if (given.has(goal))
                continue;
            favour(goal, goalBonus);
            m_longestGoal = std::max(m_longestGoal, goal.size());
            ++m_goalsLeft;
        }
        for (const Letters &relator : m_task.relators)
            stateOf(m_index.fingerprintOf(relator)).cost = taken;
        for (const Letters &relator : m_task.relators) {
            if (m_work.isSpent())
                return std::nullopt;
            take(relator, std::nullopt);
        }

        while (m_goalsLeft > 0) {
            if (m_offers.empty() || m_work.isSpent() ||
                m_index.size() >= m_settings.facts + given.firstStep())
                return std::nullopt;
            std::pop_heap(m_offers.begin(), m_offers.end(), costsMore);
            const Offer offer = m_offers.back();
            m_offers.pop_back();
            State &state = stateOf(offer.print);
            if (std::exchange(state.cost, taken) == taken)
                continue;
            m_goalsLeft -= state.bonus == goalBonus ? 1 : 0;
            const auto [left, right] = m_index.factorsOf(offer.overlap);
            take(Canonical(times(left, right)).loop, offer.overlap);
        }
        return draft();
    }

private:
    static constexpr float taken = -1e9F;
    static constexpr float neverOffered = 1e9F;
    static constexpr float goalBonus = 1e4F;

    struct State {
        float cost = neverOffered;
        float bonus = 0;
    };

    struct Offer {
        float cost = 0;
        Overlap overlap;
        Fingerprint print{};
    };

    struct Found {
        Overlap overlap;
        /// The steps of its proof in order, itself last.
        std::vector<LoopId> steps;
        /// The newest fact whose proof has this one in it.
        LoopId markedBy = 0;
        /// The newest fact that this one was glued to, and the size of the proofs of the two together.
        LoopId gluedTo = UINT32_MAX;
        std::uint32_t jointSteps = 0;
    };

    State &stateOf(Fingerprint print) { return m_states.at(print, {}); }
    void favour(const Letters &loop, float bonus) { stateOf(m_index.fingerprintOf(loop)).bonus = bonus; }

    void take(const Letters &loop, const std::optional<Overlap> &overlap)
    {
        const std::uint64_t workBefore = m_index.work();
        const LoopId id = m_index.add(loop);
        Found fact;
        if (overlap) {
            fact.overlap = *overlap;
            std::set_union(m_facts[overlap->first].steps.begin(), m_facts[overlap->first].steps.end(),
                           m_facts[overlap->second].steps.begin(), m_facts[overlap->second].steps.end(),
                           std::back_inserter(fact.steps));
            fact.steps.push_back(id);
        }
        m_stepsHeld += fact.steps.capacity();
        m_facts.push_back(std::move(fact));
        for (const LoopId step : m_facts.back().steps)
            m_facts[step].markedBy = id;

        const double room = m_cutoff + m_settings.hintBonus -
                            m_settings.weight * static_cast<double>(m_facts.back().steps.size() + 1);
        const auto longest = static_cast<std::size_t>(std::clamp<double>(room, 0, GluingIndex::mostLetters));
        m_index.glueNewest(std::max(longest, m_longestGoal), m_settings.growth,
                           [this](const Overlap &found, std::size_t length, Fingerprint print) {
                               consider(found, length, print);
                           });
        m_work.spend(static_cast<std::int64_t>(m_index.work() - workBefore));
        m_work.limits().requireMemory(m_index.bytes() + 3 * m_states.bytes() +
                                          m_offers.capacity() * sizeof(Offer) + m_stepsHeld * sizeof(LoopId),
                                      "the search for a proof");
    }

    void consider(const Overlap &overlap, std::size_t length, Fingerprint print)
    {
        State *state = m_states.find(print);
        const State before = state != nullptr ? *state : State();
        const double bar = std::min<double>(m_cutoff, before.cost - m_settings.weight / 2);
        // The noise is the relation's own, so that one which is found often gains nothing by that.
        const double noise =
            static_cast<double>((static_cast<std::uint64_t>(print) * m_salt) >> 40) * 0x1p-24;
        const double base = static_cast<double>(length) + noise - before.bonus;
        if (base + m_settings.weight * static_cast<double>(m_facts.back().steps.size() + 1) >= bar)
            return;
        const auto cost = static_cast<float>(base + m_settings.weight * (jointSteps(overlap) + 1));
        if (cost >= bar)
            return;
        stateOf(print).cost = cost;
        m_offers.push_back({cost, overlap, print});
        std::push_heap(m_offers.begin(), m_offers.end(), costsMore);
        m_work.spend(100);
        if (m_offers.size() > 4 * m_settings.facts)
            dropDearOffers();
    }

    std::uint32_t jointSteps(const Overlap &overlap)
    {
        Found &other = m_facts[overlap.second];
        if (std::exchange(other.gluedTo, overlap.first) != overlap.first) {
            other.jointSteps = static_cast<std::uint32_t>(m_facts[overlap.first].steps.size());
            for (const LoopId step : other.steps)
                other.jointSteps += m_facts[step].markedBy != overlap.first ? 1U : 0U;
            m_work.spend(std::ssize(other.steps));
        }
        return other.jointSteps;
    }

    /// The search will end before it comes to these, so nothing as dear need be looked for again.
    void dropDearOffers()
    {
        const auto cut = m_offers.begin() + static_cast<std::ptrdiff_t>(2 * m_settings.facts);
        std::nth_element(m_offers.begin(), cut, m_offers.end(),
                         [](const Offer &one, const Offer &other) { return one.cost < other.cost; });
        m_cutoff = cut->cost;
        m_offers.erase(cut, m_offers.end());
        std::make_heap(m_offers.begin(), m_offers.end(), costsMore);
    }

    std::optional<Draft> draft() const
    {
        Draft all(m_task);
        for (std::size_t id = all.firstStep(); id < m_facts.size(); ++id) {
            const auto [left, right] = m_index.factorsOf(m_facts[id].overlap);
            all.multiply(left, right);
        }
        return all.reachesGoals() ? std::optional(all.trimmed(m_work.limits().deadline)) : std::nullopt;
    }

    const Task &m_task;
    const BestFirstSettings &m_settings;
    WorkBudget &m_work;
    std::uint64_t m_salt;
    GluingIndex m_index;
    std::vector<Found> m_facts;
    std::uint64_t m_stepsHeld = 0;
    FingerprintMap<State> m_states;
    /// A heap, with the cheapest on top.
    std::vector<Offer> m_offers;
    double m_cutoff = neverOffered;
    std::size_t m_goalsLeft = 0;
    std::size_t m_longestGoal = 0;
};

} // namespace

std::optional<Draft> searchBestFirst(const Task &task, const BestFirstSettings &settings, Random &random,
                                     WorkBudget &work)
{
    return BestFirstSearch(task, settings, random, work).run();
}

} // namespace cosetscope::proofs::detail
