#include "core/collapse/needs.h"

#include "core/history/derivation.h"

namespace cosetscope {
namespace {

/// Gathers the definitions behind facts, and plays them as it goes.
class Gatherer {
public:
    Gatherer(const Derivation &derivation, const Spread &spread, const Deadline &deadline)
        : m_derivation(derivation), m_spread(spread), m_deadline(deadline), m_isSeen(derivation.size()),
          m_replay(derivation.enumerator().sharedScheme(), spread.definitions)
    {
        for (std::size_t index = 0; index < derivation.size(); ++index) {
            if (derivation[static_cast<FactId>(index)].kind == Fact::Kind::Defined)
                m_definitions.push_back(static_cast<FactId>(index));
        }
    }

    void need(FactId goal)
    {
        for (m_open.push_back(goal); !m_open.empty();) {
            const FactId fact = m_open.back();
            m_open.pop_back();
            if (fact == FactId::None || m_isSeen[static_cast<std::size_t>(fact)])
                continue;
            m_isSeen[static_cast<std::size_t>(fact)] = true;
            const std::span<const FactId> premises = m_derivation.premises(fact);
            m_open.insert(m_open.end(), premises.begin(), premises.end());
            if (m_derivation[fact].kind != Fact::Kind::Defined)
                continue;
            const auto place = static_cast<std::size_t>(
                std::lower_bound(m_definitions.begin(), m_definitions.end(), fact) - m_definitions.begin());
            m_places.push_back(place);
            m_open.push_back(definitionOf(m_spread.definitions[place].from));
        }
    }

    FactId definitionOf(Serial serial) const
    {
        return serial == Serial::Subgroup ? FactId::None : m_definitions[number(serial) - 2];
    }

    /// Plays the definitions gathered since the last call. False if the deadline comes first.
    bool play()
    {
        std::sort(m_places.begin() + static_cast<std::ptrdiff_t>(m_played), m_places.end());
        for (; m_played < m_places.size() && !m_deadline.hasPassed(); ++m_played)
            m_replay.play(m_places[m_played]);
        return !m_deadline.hasPassed();
    }

    bool proves(const Cause &cause) const
    {
        const Enumerator &run = m_replay.run();
        const auto trace = [&](Serial serial) {
            Coset at = Coset::Subgroup;
            for (const Letter letter : m_spread.wordOf(serial, run.scheme()))
                at = at == Coset::None ? at : run.table().entry({at, run.scheme().column(letter)});
            return at;
        };
        const Coset end = trace(cause.serials[0]);
        return end != Coset::None && end == trace(cause.serials[1]);
    }

    const Replay &replay() const { return m_replay; }
    const std::vector<std::size_t> &places() const { return m_places; }

private:
    const Derivation &m_derivation;
    const Spread &m_spread;
    const Deadline &m_deadline;
    /// The fact of each definition, by its place in the run's sequence.
    std::vector<FactId> m_definitions;
    std::vector<bool> m_isSeen;
    std::vector<FactId> m_open;
    std::vector<std::size_t> m_places;
    std::size_t m_played = 0;
    Replay m_replay;
};

void needWhatIsLeft(Gatherer &gatherer, const Derivation &derivation, Step trigger)
{
    const CosetTable &table = derivation.enumerator().table();
    const bool isFinished = derivation.enumerator().status() == Status::Complete;
    for (Count row = 1; row <= table.rowCount(); ++row) {
        for (std::size_t column = 0; table.isAlive(cosetNumber(row)) && column < table.columnCount();
             ++column) {
            const FactId fact = derivation.reasonFor({cosetNumber(row), columnNumber(column)});
            if (fact != FactId::None && (isFinished || (derivation[fact].kind == Fact::Kind::Inherited &&
                                                        derivation[fact].step > trigger)))
                gatherer.need(fact);
        }
    }
}

[[noreturn]] void failCheck()
{
    throw std::runtime_error("The cosets that it seemed to need did not reproduce it.");
}

} // namespace

std::optional<NeededCosets> neededBy(const CollapseOfRun &run, const Spread &spread, const Deadline &deadline,
                                     const Progress &progress)
{
    Derivation derivation(run.scheme, run.options);
    while (!derivation.advance(run.moves, spread.end, deadline.orIn(Seconds(0.05)))) {
        if (deadline.hasPassed())
            return std::nullopt;
        if (progress)
            progress(static_cast<double>(derivation.enumerator().step()) / static_cast<double>(spread.end));
    }
    Gatherer gatherer(derivation, spread, deadline);
    needWhatIsLeft(gatherer, derivation, run.collapse.trigger);
    if (!gatherer.play())
        return std::nullopt;

    // A cause that is proved already adds nothing. Any other needs the first death that follows it.
    std::size_t death = 0;
    for (const Cause &cause : spread.causes) {
        if (cause.deaths == 0 || gatherer.proves(cause))
            continue;
        while (derivation[static_cast<FactId>(death)].step <= cause.step ||
               derivation[static_cast<FactId>(death)].kind != Fact::Kind::Died)
            ++death;
        gatherer.need(static_cast<FactId>(death));
        for (const Serial serial : cause.serials)
            gatherer.need(gatherer.definitionOf(serial));
        if (!gatherer.play())
            return std::nullopt;
        if (!gatherer.proves(cause))
            failCheck();
    }
    const Enumerator &alone = gatherer.replay().run();
    if (spread.status == Status::Complete &&
        (alone.status() != Status::Complete || alone.counters().active != spread.survivors))
        failCheck();

    NeededCosets needed{{Serial::Subgroup}, gatherer.replay().made()};
    for (const std::size_t place : gatherer.places())
        needed.serials.push_back(static_cast<Serial>(place + 2));
    std::sort(needed.serials.begin(), needed.serials.end());
    return needed;
}

} // namespace cosetscope
