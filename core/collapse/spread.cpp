#include "core/collapse/spread.h"

#include "core/collapse/reduction.h"
#include "core/collapse/trial.h"
#include "core/history/derivation.h"
#include "core/history/detail/replay.h"

#include <algorithm>
#include <numeric>

namespace cosetscope {
namespace {

class CauseFinder : public SilentObserver {
public:
    CauseFinder(const Enumerator &run, Step trigger, Spread &spread)
        : m_run(run), m_trigger(trigger), m_spread(spread),
          m_isUsed(spread.scheme->presentation().relators.size(), true)
    {
        // The square of an involution has no path, and is at work in every entry of its column.
        for (const Path &relator : spread.scheme->relators())
            m_isUsed[spread.scheme->source(relator.id).word.index] = false;
    }

    using SilentObserver::on;

    void on(const event::Defined &event)
    {
        m_isOver = m_run.step() > m_trigger;
        if (m_isOver)
            return;
        m_genealogy.on(event);
        countFact(0);
        if (m_run.step() == m_trigger)
            m_spread.trigger = event;
    }

    void on(const event::Deduced &event) { countScan(event); }
    void on(const event::ClashFound & /*event*/) { countFact(4); }
    void on(const event::EntryMoved & /*event*/) { countFact(3); }
    void on(const event::CompactionStarted & /*event*/) { m_genealogy.renumber(m_run.table()); }

    void on(const event::CoincidenceFound &event)
    {
        countScan(event);
        if (event.held)
            m_held[{event.reached, event.expected}] = event.cycle;
        else
            addCause(event.translation ? std::nullopt : std::optional(event.cycle), event.reached,
                     event.expected);
    }

    void on(const event::CoincidenceReleased &event)
    {
        addCause(m_held.at({event.reached, event.expected}), event.a, event.b);
    }

    void on(const event::CosetDied &event)
    {
        countFact(2);
        if (m_run.step() <= m_trigger)
            return;
        const Count deaths = ++m_spread.causes.back().deaths;
        if (deaths > (m_sample.empty() ? 1 : m_sample.back().number * 5 / 4))
            m_sample.push_back(
                {deaths, {m_genealogy.serialOf(event.dead), m_genealogy.serialOf(event.survivor)}});
    }

    /// Call this once the latest cause has had all its deaths.
    void closeCause()
    {
        const std::vector<Cause> &causes = m_spread.causes;
        if (causes.size() == 1 ||
            (!causes.empty() && causes.back().deaths > causes[m_spread.decisive].deaths)) {
            m_spread.decisive = causes.size() - 1;
            m_spread.laterDeaths = m_sample;
        }
        m_sample.clear();
    }

    bool wantsPause() const { return m_isOver; }
    const std::vector<bool> &relatorsUsed() const { return m_isUsed; }

private:
    void countFact(std::size_t premises)
    {
        m_spread.bytesOfReasons += sizeof(Fact) + premises * sizeof(FactId);
    }

    template <class Finding>
    void countScan(const Finding &event)
    {
        countFact(event.translation ? 3 * m_run.state().translation.latestLoop(m_run.scheme()).word.size() +
                                          sizeof(KnownLoop)
                                    : m_run.scheme().path(event.cycle.path).length + 1);
        if (event.translation)
            return;
        if (const WordRef word = m_run.scheme().source(event.cycle.path).word;
            word.kind == WordRef::Kind::Relator)
            m_isUsed[word.index] = true;
    }

    void addCause(std::optional<Cycle> cycle, Coset one, Coset other)
    {
        if (m_run.step() <= m_trigger)
            return;
        closeCause();
        if (m_genealogy.serialOf(one) < m_genealogy.serialOf(other))
            std::swap(one, other);
        m_spread.causes.push_back(
            {m_run.step(), cycle, {one, other}, {m_genealogy.serialOf(one), m_genealogy.serialOf(other)}});
    }

    const Enumerator &m_run;
    Step m_trigger;
    Spread &m_spread;
    std::vector<bool> m_isUsed;
    Genealogy &m_genealogy = m_spread.genealogy;
    std::map<std::pair<Coset, Coset>, Cycle> m_held;
    std::vector<LaterDeath> m_sample;
    bool m_isOver = false;
};

std::optional<Spread> causesOf(const CollapseOfRun &run, const Deadline &deadline, const Progress &progress)
{
    Spread spread;
    spread.scheme = run.recipe.lastScheme();
    Enumerator replay(originOf(spread.scheme), run.recipe.options);
    CauseFinder finder(replay, run.collapse.trigger, spread);
    detail::replay(replay, run.recipe.moves, finder, run.frontier, deadline, [&] {
        if (progress)
            progress(std::min(
                static_cast<double>(replay.step()) / static_cast<double>(run.collapse.lastDeath), 1.0));
        return true;
    });
    if (deadline.hasPassed())
        return std::nullopt;
    finder.closeCause();
    // The finder pauses only after the definition that follows the collapse, which is one step too far.
    const Count overshoot = finder.wantsPause() ? 1 : 0;
    spread.end = replay.step() - overshoot;
    spread.status = finder.wantsPause() ? Status::Running : replay.status();
    spread.survivors = replay.counters().active - overshoot;
    spread.isTranslated = replay.counters().translated > 0;
    for (std::size_t index = 0; index < finder.relatorsUsed().size(); ++index) {
        if (!finder.relatorsUsed()[index])
            spread.unusedRelators.push_back(index);
    }
    // The lists of facts are copied as they grow, and each cell of the table has a reason.
    spread.bytesOfReasons =
        spread.bytesOfReasons * 3 / 2 +
        run.collapse.total * (2 * CosetTable::bytesPerRow(spread.scheme->columnCount()) + 24);
    return spread;
}

/// The places of the spark and of the deadliest causes after it.
std::vector<std::size_t> chiefCauses(const std::vector<Cause> &causes)
{
    constexpr std::size_t most = 300;
    std::vector<std::size_t> places(causes.size());
    std::iota(places.begin(), places.end(), std::size_t{0});
    if (places.size() > most) {
        std::stable_sort(places.begin() + 1, places.end(),
                         [&](std::size_t a, std::size_t b) { return causes[a].deaths > causes[b].deaths; });
        places.resize(most);
    }
    return places;
}

/// Two cosets that are equal give a word: the path that joined them in the table before the collapse. If H is
/// not trivial, that path must go through coset 1.
void findWords(Spread &spread, const CollapseOfRun &run, const Deadline &deadline)
{
    const Scheme &scheme = *spread.scheme;
    const Enumerator before = replayedTo(run.recipe, run.collapse.trigger, deadline);
    const bool isRelation = scheme.presentation().hasTrivialSubgroup();
    PathFinder paths(before);
    WorkMeter meter(deadline);
    const auto reached = [&](const Word &word) {
        Coset at = Coset::Subgroup;
        for (const Letter letter : word)
            at = before.table().entry({at, scheme.column(letter)});
        return at;
    };
    const auto wordFor = [&](const std::array<Serial, 2> &serials) {
        const Word u = spread.wordOf(serials[0]);
        const Word v = spread.wordOf(serials[1]);
        meter.add(u.size() + v.size());
        Word word;
        if (isRelation)
            word =
                reducedRelation(paths.between(reached(v), reached(u), meter).value_or(Word()), scheme, meter);
        if (!word.empty())
            return word;
        word = paths.between(Coset::Subgroup, reached(u), meter).value_or(u);
        append(word, inverse(paths.between(Coset::Subgroup, reached(v), meter).value_or(v)));
        return isRelation ? reducedRelation(word, scheme, meter) : reducedWord(word, scheme, meter);
    };
    for (const std::size_t place : chiefCauses(spread.causes))
        spread.words[place] = wordFor(spread.causes[place].serials);
    for (LaterDeath &death : spread.laterDeaths)
        death.word = wordFor(death.serials);
}

} // namespace

std::uint64_t bytesOfSpread(const CollapseOfRun &run)
{
    const std::uint64_t bytesOfRow = run.recipe.options.bytesPerRow(run.recipe.lastScheme()->columnCount());
    // The lists of a genealogy grow by doubling.
    return run.collapse.total *
           (bytesOfRow + 2 * sizeof(Definition) + 2 * sizeof(Serial) + PathFinder::bytesPerRow);
}

std::optional<Spread> spreadOf(const CollapseOfRun &run, const Deadline &deadline, const Progress &progress)
try {
    std::optional<Spread> spread = causesOf(run, deadline, progress);
    if (!spread)
        return std::nullopt;
    findWords(*spread, run, deadline);
    return spread;
} catch (const Stopped &) {
    return std::nullopt;
}

} // namespace cosetscope
