#include "core/proofs/detail/shortener.h"

#include "core/proofs/detail/fromcosets.h"
#include "core/proofs/detail/hunt.h"
#include "core/proofs/detail/polish.h"
#include "core/search/search.h"

#include <cmath>

namespace cosetscope::proofs::detail {
namespace {

/// Where a proof to be polished comes from.
enum class Origin : std::uint8_t { Best, Hints, Search, Cosets, CosetsOfCyclicSubgroup };

struct Source {
    Origin origin = Origin::Best;
    /// The fewest steps that it has led to.
    std::size_t steps = SIZE_MAX;
    /// In units of about a nanosecond.
    double work = 0;
    /// The work that one try may take. It grows with each try that finds nothing.
    double allowance = 1e7;
};

/// Polishing soon comes to a proof that it cannot improve, and which one depends on where it began. So new
/// proofs are made in several ways and polished, and the ways that have done best get most of the work.
class Shortener {
public:
    Shortener(Draft first, Random &random, const Limits &limits,
              const std::function<void(const Draft &)> &onShorter)
        : m_task(first.task()), m_best(std::move(first)), m_random(random), m_outerLimits(limits),
          m_onShorter(onShorter)
    {
        for (const Origin origin :
             {Origin::Best, Origin::Search, Origin::CosetsOfCyclicSubgroup, Origin::Hints, Origin::Cosets})
            m_sources.push_back({origin});
    }

    void run()
    {
        const Draft given(m_task);
        const auto fewest = static_cast<std::size_t>(std::count_if(
            m_task.goals.begin(), m_task.goals.end(), [&](const Letters &goal) { return !given.has(goal); }));
        while (m_best.steps() > fewest) {
            Source &source = *std::min_element(
                m_sources.begin(), m_sources.end(), [this](const Source &one, const Source &other) {
                    return one.work * handicapOf(one) < other.work * handicapOf(other);
                });
            m_limits = m_outerLimits.beside(4 * m_best.bytes());
            try {
                if (std::optional<Draft> draft = draftFrom(source))
                    polish(std::move(*draft), source);
                else
                    source.allowance *= 2;
            } catch (const Stopped &) {
                m_limits.deadline.check();
                source.work += source.allowance *= 2;
            }
        }
    }

private:
    double handicapOf(const Source &source) const
    {
        constexpr double most = 6;
        if (source.origin == Origin::Best)
            return 1;
        return std::min(most,
                        std::pow(static_cast<double>(source.steps) / static_cast<double>(m_best.steps()), 4));
    }

    std::optional<Draft> draftFrom(Source &source)
    {
        switch (source.origin) {
        case Origin::Best: return m_best;
        case Origin::Hints:
        case Origin::Search: return searched(source);
        case Origin::Cosets: return enumerated(source, std::nullopt);
        case Origin::CosetsOfCyclicSubgroup: break;
        }
        return enumerated(source, letterOf(m_random.below(m_task.presentation.generators.size())).generator);
    }

    std::optional<Draft> searched(Source &source)
    {
        BestFirstSettings settings{.facts = static_cast<std::size_t>(std::sqrt(source.allowance) / 4),
                                   .weight = std::pow(m_random.fraction(), 2) * 20 /
                                             static_cast<double>(m_best.steps())};
        if (source.origin == Origin::Hints) {
            settings.facts += m_best.steps();
            settings.hints = &m_best;
            settings.hintBonus = 2 + 20 * m_random.fraction();
        }
        WorkBudget work(static_cast<std::int64_t>(source.allowance), m_limits);
        std::optional<Draft> draft = searchBestFirst(m_task, settings, m_random, work);
        source.work += 2 * (source.allowance - static_cast<double>(work.left())) + 1e5;
        return draft;
    }

    std::optional<Draft> enumerated(Source &source, std::optional<Generator> subgroup)
    {
        constexpr double workPerCheck = 1e5;
        const SharedScheme scheme = schemeFor(m_task, subgroup, m_limits);
        const auto checks = static_cast<std::uint64_t>(source.allowance / workPerCheck);
        source.work += source.allowance;
        Enumeration enumeration = enumerationBy(Strategy::Default, scheme, m_limits);
        const SearchSettings settings{
            .seed = Seed{m_random.below(UINT64_MAX)}, .threads = 1, .limits = enumeration.options};
        const SearchResult found = shorten(scheme, settings, afterChecks(m_limits.deadline, checks));
        if (!found.best)
            return std::nullopt;
        source.allowance *= 1.2;
        enumeration = enumerationOf(*found.best, scheme, m_limits.deadline);
        source.work += 20 * static_cast<double>(number(enumeration.run.step())) * 50;
        return draftFromCosets(m_task, std::move(enumeration), m_limits);
    }

    /// Polishes until several passes in a row have gained nothing, or the draft falls too slowly to catch up.
    void polish(Draft draft, Source &source)
    {
        constexpr int patience = 12;
        const PolishSettings settings{.growth = m_random.between(2, 8),
                                      .restlessness = 0.05 * m_random.fraction()};
        std::size_t fewest = draft.steps();
        for (int passesLeft = patience; passesLeft-- > 0;) {
            WorkBudget work(0, m_limits);
            draft = polished(draft, settings, m_random, work);
            source.work += 1e4 - static_cast<double>(work.left());
            source.steps = std::min(source.steps, draft.steps());
            if (draft.isShorterThan(m_best)) {
                m_best = draft;
                m_onShorter(m_best);
            }
            if (draft.steps() < fewest && (fewest - draft.steps()) * 30 > draft.steps() - m_best.steps())
                passesLeft = patience;
            fewest = std::min(fewest, draft.steps());
            if (draft.steps() > 4 * m_best.steps() + 1000 ||
                (source.origin == Origin::Best && draft.steps() > 1000))
                return;
        }
    }

    const Task &m_task;
    Draft m_best;
    Random &m_random;
    const Limits &m_outerLimits;
    Limits m_limits;
    const std::function<void(const Draft &)> &m_onShorter;
    std::vector<Source> m_sources;
};

} // namespace

void shortenProof(Draft first, Random &random, const Limits &limits,
                  const std::function<void(const Draft &)> &onShorter)
{
    Shortener(std::move(first), random, limits, onShorter).run();
}

} // namespace cosetscope::proofs::detail
