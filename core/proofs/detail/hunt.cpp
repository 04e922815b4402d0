#include "core/proofs/detail/hunt.h"

#include "core/group/faithfulaction.h"
#include "core/proofs/detail/bestfirst.h"
#include "core/proofs/detail/fromcosets.h"
#include "core/proofs/detail/quotients.h"

#include <cmath>
#include <utility>

namespace cosetscope::proofs::detail {
namespace {

using Decision = std::optional<std::variant<Draft, Refutation>>;

/// One enumeration. It starts afresh in each round, so that it has the whole memory limit to itself.
struct Attempt {
    Strategy strategy = Strategy::Default;
    std::optional<Generator> subgroup = {};
    bool startsAlongGoals = false;
    /// It gets this many quarters of a round's work. With none, it waits until another attempt is given up.
    std::uint64_t quarters = 0;
    bool isGivenUp = false;
};

class Hunt {
public:
    Hunt(const Task &task, const Claim &claim, Random &random, const Limits &limits)
        : m_task(task), m_claim(claim), m_random(random), m_scheme(schemeFor(task, std::nullopt, limits)),
          m_limits(limits.beside(m_scheme->bytes())), m_smallActions(m_scheme)
    {
        constexpr std::size_t mostSubgroups = 4;
        m_attempts = {{Strategy::Default, {}, true, 4}, {Strategy::Hlt, {}, false, 2}};
        for (std::size_t i = 0; i < std::min(task.presentation.generators.size(), mostSubgroups); ++i)
            m_attempts.push_back({Strategy::Hard, letterOf(i).generator, false, 1});
        m_attempts.push_back({Strategy::Hard, {}, false, 2});
        for (const Strategy strategy : {Strategy::Default, Strategy::Lookahead, Strategy::Felsch})
            m_attempts.push_back({strategy});
    }

    std::variant<Draft, Refutation> run()
    {
        // A quarter of the first round is about a millisecond.
        for (std::uint64_t quarter = 1;; quarter *= 3) {
            constexpr std::int64_t workPerCheck = 200'000;
            WorkBudget work(static_cast<std::int64_t>(quarter) * workPerCheck, m_limits);
            if (std::optional<Refutation> refutation = m_smallActions.refute(m_claim, work))
                return std::move(*refutation);
            if (Decision decision = search(static_cast<std::int64_t>(quarter) * 5 * workPerCheck))
                return std::move(*decision);
            for (Attempt &attempt : m_attempts) {
                if (Decision decision = enumerate(attempt, quarter))
                    return std::move(*decision);
            }
            if (std::all_of(m_attempts.begin(), m_attempts.end(),
                            [](const Attempt &attempt) { return attempt.isGivenUp || attempt.subgroup; }))
                throw Stopped(Stopped::Cause::Memory, m_whyGivenUp);
        }
    }

private:
    Decision search(std::int64_t amount)
    {
        // The work grows as the square of the number of facts.
        const auto facts = static_cast<std::size_t>(std::sqrt(static_cast<double>(amount)) / 4);
        WorkBudget work(amount, m_limits);
        try {
            return searchBestFirst(m_task, {.facts = facts, .weight = 0.02}, m_random, work);
        } catch (const Stopped &) {
            m_limits.deadline.check();
            return std::nullopt;
        }
    }

    Decision enumerate(Attempt &attempt, std::uint64_t quarter)
    {
        if (attempt.isGivenUp || attempt.quarters == 0)
            return std::nullopt;
        try {
            const SharedScheme scheme =
                attempt.subgroup ? schemeFor(m_task, attempt.subgroup, m_limits) : m_scheme;
            Enumeration enumeration = enumerationBy(attempt.strategy, scheme, m_limits);
            const Deadline turn = afterChecks(m_limits.deadline, 10 + 4 * quarter * attempt.quarters);
            if (attempt.startsAlongGoals)
                defineAlongGoals(enumeration, m_task, turn);
            if (runUntilDecided(enumeration, m_task, turn)) {
                giveUp(attempt);
                return conclude(std::move(enumeration));
            }
            if (enumeration.run.status() == Status::AtLimit)
                giveUp(attempt);
        } catch (const Stopped &stopped) {
            m_limits.deadline.check();
            giveUp(attempt);
            if (!attempt.subgroup)
                m_whyGivenUp = std::string("an enumeration settles the claim, but ") + stopped.what();
        }
        m_limits.deadline.check();
        return std::nullopt;
    }

    Decision conclude(Enumeration enumeration)
    {
        const Enumerator &run = enumeration.run;
        if (run.status() == Status::Complete && run.counters().active > 1) {
            const auto closes = [&](const Letters &goal) {
                return endOf(run, Coset::Subgroup, goal) == Coset::Subgroup;
            };
            // Over the trivial subgroup, a word that fixes one coset fixes them all.
            if (!run.scheme().subgroup().empty() ||
                !std::all_of(m_task.goals.begin(), m_task.goals.end(), closes)) {
                Action action = actionOf(run, m_task.presentation.generators.size(),
                                         m_limits.beside(run.table().bytesUsed()));
                if (std::optional<Refutation> refutation =
                        refutationBy(std::move(action), m_claim, m_limits.deadline))
                    return std::move(*refutation);
            }
        }
        return draftFromCosets(m_task, std::move(enumeration), m_limits);
    }

    void giveUp(Attempt &attempt)
    {
        if (std::exchange(attempt.isGivenUp, true) || attempt.subgroup)
            return;
        const auto waiting = std::find_if(m_attempts.begin(), m_attempts.end(),
                                          [](const Attempt &any) { return any.quarters == 0; });
        if (waiting != m_attempts.end())
            waiting->quarters = attempt.quarters;
    }

    const Task &m_task;
    const Claim &m_claim;
    Random &m_random;
    SharedScheme m_scheme;
    Limits m_limits;
    SmallActions m_smallActions;
    std::vector<Attempt> m_attempts;
    std::string m_whyGivenUp = "no enumeration within the limits settles the claim";
};

} // namespace

Deadline afterChecks(const Deadline &deadline, std::uint64_t checks)
{
    return deadline.orWhen(
        [made = std::make_shared<std::atomic<std::uint64_t>>(0), checks] { return ++*made > checks; });
}

std::variant<Draft, Refutation> decide(const Task &task, const Claim &claim, Random &random,
                                       const Limits &limits)
{
    return Hunt(task, claim, random, limits).run();
}

} // namespace cosetscope::proofs::detail
