#include "core/solve/solve.h"

#include "core/certificates/detail/lines.h"
#include "core/certificates/finiteindex.h"
#include "core/group/cyclicorder.h"
#include "core/group/runorder.h"
#include "core/results/infinite.h"
#include "core/solve/detail/enumeration.h"
#include "core/solve/detail/infinitywatch.h"
#include "core/solve/detail/stages.h"

#include <utility>
#include <variant>

namespace cosetscope {
namespace {

using detail::stopReasonOf;

/// The options in force after the recipe's last move.
const Options &lastOptionsOf(const Recipe &recipe)
{
    const Options *options = &recipe.options;
    for (const TimedMove &timed : recipe.moves) {
        if (const auto *change = std::get_if<move::SetOptions>(&timed.move))
            options = &change->options;
    }
    return *options;
}

/// Takes the recipe out of the problem, without the parts that its approach does not use.
Recipe takeRecipe(Problem &problem)
{
    Recipe recipe = std::move(static_cast<Recipe &>(problem));
    if (problem.approach == Approach::Single && !recipe.moves.empty())
        return recipe;
    if (const SharedScheme last = questionOf(recipe.moves))
        recipe.presentation = last->presentation();
    if (problem.approach == Approach::Subgroups)
        recipe.presentation.subgroup.clear();
    recipe.options.byHand = recipe.options.byHand && problem.approach == Approach::Definitions;
    const bool mayAbbreviate = problem.approach == Approach::Single || problem.approach == Approach::Auto;
    return {std::move(recipe.presentation), recipe.options, {}, recipe.isAbbreviated && mayAbbreviate};
}

class Solver {
public:
    Solver(Problem problem, const Deadline &deadline, const SolveProgress &onProgress)
        : m_problem(std::move(problem)), m_onProgress(onProgress)
    {
        m_answer.recipe = takeRecipe(m_problem);
        const Options &options = lastOptionsOf(m_answer.recipe);
        m_answer.limits = m_problem.limits.mergedWith(options);
        m_limits = m_answer.limits.inForce(deadline);
        m_hasOwnEnd = m_answer.limits.any() || options.byHand || m_problem.approach == Approach::Definitions;
    }

    Answer solve() &&
    {
        // If a limit stops this test, the run finds that limit for itself.
        stopReasonOf(
            [&] { m_answer.abelianProof = proofOfInfiniteIndex(m_answer.presentation(), m_limits); });
        runAndSearch();
        if (m_answer.order)
            m_answer.recipe.presentation.subgroup = m_answer.run.value().scheme().presentation().subgroup;
        if (!m_answer.stop && m_problem.asked != Asked::Run)
            m_answer.stop = stopReasonOf([&] { verify(); });
        if (!m_answer.index)
            m_answer.order.reset();
        else if (isForOrder())
            proveOrder();
        else
            addFiniteEvidence();
        return std::move(m_answer);
    }

private:
    bool isForOrder() const { return m_problem.approach == Approach::Subgroups; }
    bool stopsAtProof() const { return m_problem.stopsIfInfinite || !m_hasOwnEnd; }
    bool wantsCertificate() const { return m_problem.asked == Asked::Certificate; }

    void report(SolveStage stage) const
    {
        if (m_onProgress)
            m_onProgress(stage, m_answer);
    }

    void runAndSearch()
    {
        const bool skipsRun = stopsAtProof() && m_answer.abelianProof;
        // A search whose result is only reported runs beside the run only if there is a core to spare.
        detail::InfinityWatch watch(m_answer.presentation(), m_answer.limits, m_limits.deadline,
                                    stopsAtProof() || wantsCertificate() || m_problem.threads > 1);
        if (m_problem.searchesAtOnce || (wantsCertificate() && m_answer.limits.time))
            watch.hurry();
        const Deadline deadline =
            m_limits.deadline.orWhen([&] { return stopsAtProof() && watch.hasProof(); });
        m_answer.stop = stopReasonOf([&] {
            prepare(deadline);
            if (skipsRun)
                m_answer.run.emplace(m_answer.recipe.prepared, m_answer.recipe.options);
        });
        if (!m_answer.stop && !skipsRun)
            enumerate(deadline);
        if (!m_answer.stop && !skipsRun)
            return;

        // A user who has set a limit is not kept waiting for the search, unless for a certificate.
        if (wantsCertificate() || ((!m_hasOwnEnd || m_problem.searchesAtOnce) && !skipsRun))
            report(SolveStage::Searching);
        else
            watch.stop();
        addInfiniteEvidence(watch.finish());
    }

    /// Abbreviates if that is asked for, prepares the relators, and fits the options to the limits.
    void prepare(const Deadline &deadline)
    {
        report(SolveStage::Preparing);
        Recipe &recipe = m_answer.recipe;
        recipe.prepared = originOf(recipe.lastScheme({deadline, m_limits.memory}));
        if (recipe.moves.empty()) {
            recipe.options.maxCosets = m_answer.limits.rows;
            recipe.options.maxMemory = m_limits.memory;
            recipe.options = withinLimits(recipe.options, *recipe.prepared, m_limits);
        }
        countAbbreviations();
    }

    void countAbbreviations()
    {
        Recipe &recipe = m_answer.recipe;
        const std::size_t names =
            recipe.prepared->presentation().generators.size() - recipe.presentation.generators.size();
        if (recipe.isAbbreviated || names > 0)
            m_answer.abbreviations = names;
        recipe.isAbbreviated = names > 0;
    }

    void enumerate(const Deadline &deadline)
    {
        report(SolveStage::Enumerating);
        const Clock::time_point start = Clock::now();
        m_answer.stop = stopReasonOf([&] {
            detail::enumerate(m_answer, m_problem, deadline, [&] { report(SolveStage::Enumerating); });
        });
        if (!m_answer.stop)
            m_answer.stop = detail::whyUnfinished(m_answer.run.value());
        m_answer.runTime = Clock::now() - start;
        countAbbreviations();
    }

    void addInfiniteEvidence(detail::InfinityWatch::Findings found)
    {
        m_answer.search = std::move(found.search);
        if (!m_answer.isInfinite())
            return;
        if (stopsAtProof())
            m_answer.stop = {StopReason::Kind::Infinite, "the index is infinite"};
        if (wantsCertificate() && found.certificate)
            m_answer.certificate = isForOrder()
                                       ? detail::restatedAsOrder(std::move(*found.certificate),
                                                                 m_answer.presentation(), "infinite", {})
                                       : std::move(found.certificate);
        else if (wantsCertificate())
            m_answer.certificateStop = stopReasonOf([&] { m_limits.deadline.check(); });
    }

    void verify()
    {
        report(SolveStage::Verifying);
        const Recipe &recipe = m_answer.recipe;
        if (recipe.isAbbreviated) {
            const Limits limits = m_answer.limitsBesideRun(m_limits.deadline);
            m_answer.run = m_answer.run.value().restrictedTo(
                makeScheme(recipe.presentation, recipe.options.order, limits), limits);
        }
        detail::verifyIndex(m_answer, m_problem.threads, m_limits.deadline);
    }

    /// Evidence that was not asked for takes at most half of the time left, so that the caller can still
    /// write the results.
    Limits spareLimits() const
    {
        const std::optional<Seconds> &time = m_answer.limits.time;
        return m_answer.limitsBesideRun(time ? m_limits.deadline.orIn((*time - (Clock::now() - m_start)) / 2)
                                             : m_limits.deadline);
    }

    void proveOrder()
    {
        GroupOrder &order = m_answer.order.value();
        report(SolveStage::Proving);
        if (!wantsCertificate() || !canCertifyOrder(m_answer.presentation()))
            return proveIfCheap(order, m_answer.recipe, m_answer.run.value(), spareLimits());
        m_answer.certificateStop = stopReasonOf([&] {
            m_answer.certificate =
                certificateOfOrder(m_answer.recipe, order, m_answer.limitsBesideRun(m_limits.deadline));
            order.isProved = true;
        });
    }

    void addFiniteEvidence()
    {
        const Enumerator &run = m_answer.run.value();
        if (wantsCertificate()) {
            report(SolveStage::Proving);
            m_answer.certificateStop = stopReasonOf([&] {
                m_answer.certificate = certificateOfIndex(m_answer.replayableRecipe(m_limits.deadline),
                                                          m_answer.limitsBesideRun(m_limits.deadline));
                m_answer.isProved = true;
            });
        }
        const Limits spare = spareLimits();
        if (!wantsCertificate() && isWorthProvingUnasked(run.counters().total, run.step())) {
            report(SolveStage::Proving);
            stopReasonOf(
                [&] { m_answer.isProved = provesIndex(m_answer.replayableRecipe(spare.deadline), spare); });
        }
        report(SolveStage::Permutations);
        stopReasonOf([&] {
            m_answer.order = orderFromRun(
                m_answer.replayableRecipe(spare.deadline), run,
                m_problem.approach == Approach::Fastest ? OrderEffort::Hurried : OrderEffort::Unasked, spare);
        });
        if (run.counters().active > mostCosetsForOrder)
            return;
        stopReasonOf([&] {
            const StandardTable table(run, spare);
            const PermutationOrder order = orderOfPermutations(table, spare);
            m_answer.aboutPermutations = describePermutations(table, order, m_answer.order.has_value());
            m_answer.permutationOrder = order;
        });
    }

    /// Its recipe has been moved to the answer.
    Problem m_problem;
    const SolveProgress &m_onProgress;
    Clock::time_point m_start = Clock::now();
    Limits m_limits;
    /// Whether the user has said where the run ends: at a limit, or after moves or definitions by hand.
    bool m_hasOwnEnd = false;
    Answer m_answer;
};

} // namespace

Recipe Answer::replayableRecipe(const Deadline &deadline) const
{
    Recipe replayable = recipe;
    if (definitions) {
        std::optional<Branch> branch = branchOf(*definitions, recipe.prepared, recipe.options, {}, deadline);
        deadline.check();
        replayable.moves = std::move(branch.value().moves);
    }
    return replayable;
}

Limits Answer::limitsBesideRun(const Deadline &deadline) const
{
    return UserLimits{.memory = limits.memory}.inForce(
        deadline, run ? run->table().bytesUsed() + run->scheme().bytes() : 0);
}

Answer solve(Problem problem, const Deadline &deadline, const SolveProgress &onProgress)
{
    return Solver(std::move(problem), deadline, onProgress).solve();
}

} // namespace cosetscope
