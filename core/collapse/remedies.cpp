#include "core/collapse/remedies.h"

#include "core/collapse/staircase.h"
#include "core/engine/presets.h"
#include "core/proofs/prove.h"

#include <algorithm>

namespace cosetscope {
namespace {

/// The memory that it takes to replay the whole run, and find the spread of its collapse.
std::uint64_t bytesOfReading(const RemedySearch &search)
{
    CollapseOfRun whole = search.run;
    whole.collapse.total = search.total;
    return bytesOfSpread(whole);
}

/// The generators, and then products of two.
std::vector<TrialChange> cyclicSubgroupsOf(const Presentation &presentation)
{
    constexpr std::size_t mostTried = 24;
    std::vector<TrialChange> changes;
    const std::size_t generators = presentation.hasTrivialSubgroup() ? presentation.generators.size() : 0;
    for (std::size_t index = 0; index < std::min(generators, mostTried); ++index)
        changes.push_back({.subgroupGenerator = Word{letterOf(index)}});
    for (std::size_t second = 1; second < generators; ++second) {
        for (std::size_t index = 0; index < 2 * second && changes.size() < mostTried; ++index)
            changes.push_back(
                {.subgroupGenerator = Word{letterOf(index / 2), letterOf(second, index % 2 == 1)}});
    }
    return changes;
}

std::vector<TrialChange> strategiesBeside(const Options &options, bool hasMoves)
{
    std::vector<TrialChange> changes;
    for (const Named<Strategy> &strategy : allStrategyNames) {
        if (const Options other = withStrategy(options, strategy.value);
            hasMoves || !other.choosesLike(options))
            changes.push_back({.options = other});
    }
    return changes;
}

class RemedyFinder {
public:
    RemedyFinder(const RemedySearch &search, const Limits &limits, Remedies &found)
        : m_search(search), m_limits(limits), m_trials(search.run.recipe, limits), m_found(found)
    {
    }

    void run()
    {
        m_found.isShortOfMemory = m_trials.room() < m_search.total / 2;
        // Runs that help greatly are short, so all of those come first.
        for (const Count cut : {100, 10})
            trySubgroupsAndStrategies(m_search.total / cut);
        readRun();
        for (const Count cut : {10, 2}) {
            for (Source &source : m_sources)
                tryRelations(source, m_search.total / cut);
        }
        trySubgroupsAndStrategies(m_search.total - m_search.total / 10 - 1);
        m_found.stage = Remedies::Stage::Proving;
        report();
        climbStaircase();
        m_found.stage = Remedies::Stage::Done;
    }

private:
    /// Relations of one origin: those that have not helped under any bound so far, and the best that have.
    struct Source {
        std::size_t wanted = 1;
        /// The deaths of a collapse come ever closer to the answer, so the first that helps says most.
        bool takesFirst = false;
        std::vector<LateRelation> untried = {};
        std::vector<Remedy> best = {};
    };

    void report() const
    {
        if (m_search.onProgress)
            m_search.onProgress(m_found);
    }

    void keepBest(std::optional<Remedy> &best, const std::vector<TrialChange> &changes, Count mostCosets)
    {
        if (best)
            return; // It was the best under a lower bound.
        for (const TrialChange &change : changes) {
            if (std::optional<MeasuredRun> trial =
                    m_trials.measure(change, best ? best->total() - 1 : mostCosets)) {
                best = Remedy{std::move(*trial), change};
                report();
            }
        }
    }

    void trySubgroupsAndStrategies(Count mostCosets)
    {
        keepBest(m_found.subgroup, cyclicSubgroupsOf(m_trials.scheme().presentation()), mostCosets);
        keepBest(m_found.strategy, strategiesBeside(m_trials.options(), !m_search.run.recipe.moves.empty()),
                 mostCosets);
    }

    void readRun()
    {
        const CollapseOfRun &run = m_search.run;
        if (!m_limits.allows(bytesOfReading(m_search))) {
            m_found.isShortOfMemory = true;
            return;
        }
        const std::optional<Spread> spread = spreadOf(run, m_limits.deadline);
        if (!spread)
            throw Stopped(Stopped::Cause::Cancelled, "it was stopped");
        m_found.unusedRelators = spread->unusedRelators;
        m_late = lateRelationsOf(run, *spread, m_limits.beside(spread->genealogy.bytes()));
        WorkMeter meter(m_limits.deadline);
        auto &[decisive, earlier, table] = m_sources;
        for (const LateRelation &relation : m_late.relations) {
            if (!m_late.isConclusion(relation.word, meter))
                (!relation.cause                      ? table
                 : relation.cause == spread->decisive ? decisive
                                                      : earlier)
                    .untried.push_back(relation);
        }
        report();
    }

    void tryRelations(Source &source, Count mostCosets)
    {
        // A short relation is worth a somewhat larger total.
        const auto cost = [](const Remedy &remedy) {
            return remedy.total() * remedy.change.relators[0].size();
        };
        std::vector<Remedy> &best = source.best;
        if (best.size() == source.wanted)
            return;
        for (LateRelation &relation : std::exchange(source.untried, {})) {
            const TrialChange change{{relation.word}};
            const Count toBeat =
                best.size() == source.wanted ? (cost(best.back()) - 1) / relation.word.size() : mostCosets;
            std::optional<MeasuredRun> trial = m_trials.measure(change, std::min(toBeat, mostCosets));
            if (!trial) {
                source.untried.push_back(std::move(relation));
                continue;
            }
            best.push_back({std::move(*trial), change, relation.cause, relation.death});
            std::stable_sort(best.begin(), best.end(),
                             [&](const Remedy &a, const Remedy &b) { return cost(a) < cost(b); });
            best.resize(std::min(best.size(), source.wanted));
            m_found.relations.clear();
            for (const Source &any : m_sources)
                m_found.relations.insert(m_found.relations.end(), any.best.begin(), any.best.end());
            report();
            if (source.takesFirst)
                return;
        }
    }

    /// That the group is trivial, or that two generators commute, or else the shortest relation that cuts the
    /// total tenfold, or failing that twofold.
    std::optional<proofs::Claim> claimToProve() const
    {
        if (m_late.isTrivial)
            return proofs::Claim::trivialGroup(m_trials.scheme().presentation());
        std::vector<Word> words;
        for (const LateRelation &relation : m_late.relations)
            words.push_back(relation.word);
        std::stable_sort(words.begin(), words.end(),
                         [](const Word &a, const Word &b) { return a.size() < b.size(); });
        words.insert(words.begin(), m_late.commutators.begin(), m_late.commutators.end());
        for (const Count cut : {10, 2}) {
            for (const Word &word : words) {
                if (m_trials.measure({{word}}, m_search.total / cut))
                    return proofs::Claim::equality({word, {}}, {});
            }
        }
        return std::nullopt;
    }

    void climbStaircase()
    {
        constexpr std::size_t longestProof = 1000;
        std::optional<proofs::Claim> claim = claimToProve();
        if (!claim)
            return;
        proofs::Finding finding =
            proofs::prove(m_trials.scheme().presentation(), *claim, {m_search.shortening},
                          {m_limits.deadline.orIn(m_search.proving), m_limits.memory});
        m_limits.deadline.check();
        if (!finding.proof || finding.proof->steps.size() > longestProof)
            return;
        Staircase staircase{std::move(*claim), std::move(*finding.proof)};
        measureStaircase(staircase, m_trials, m_search.total, m_late, [&] {
            m_found.staircase = staircase;
            report();
        });
    }

    const RemedySearch &m_search;
    const Limits &m_limits;
    TrialRunner m_trials;
    Remedies &m_found;
    LateRelations m_late;
    /// The coincidence that mattered, those before it, and the finished table.
    std::array<Source, 3> m_sources{{{1, true}, {1}, {2}}};
};

} // namespace

std::uint64_t bytesOfRemedies(const RemedySearch &search)
{
    constexpr std::uint64_t forProving = 256 << 20;
    return std::max(2 * bytesOfReading(search), forProving);
}

Remedies findRemedies(const RemedySearch &search, const Limits &limits)
{
    Remedies found{search.run.recipe.lastScheme(), search.total};
    try {
        RemedyFinder(search, limits, found).run();
    } catch (const Stopped &stopped) {
        if (stopped.cause() == Stopped::Cause::Memory) {
            found.isShortOfMemory = true;
            found.stage = Remedies::Stage::Done;
        }
    }
    return found;
}

} // namespace cosetscope
