#include "core/teaching/detail/working.h"

#include "core/teaching/detail/findings.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope::detail {
namespace {

constexpr std::size_t mostLettersOnASheet = 300;
constexpr std::size_t mostGenerators = 24;

template <class... Wanted>
bool is(const Event &event)
{
    return (std::holds_alternative<Wanted>(event) || ...);
}

/// Finds where a scan's two ends met, just before `letter`, in the word's table. The engine scans rotations
/// of a word and of its inverse, but a table shows the word as it was given.
TablePlace placeOf(const Enumerator &run, Cycle cycle, std::size_t letter)
{
    const PathSource &source = run.scheme().source(cycle.path);
    const Path &path = run.scheme().path(cycle.path);
    const std::size_t length = path.length;
    const std::size_t beginning = (length - source.offset) % length;
    Coset row = cycle.start;
    if (beginning <= letter) {
        for (std::size_t done = 0; done < beginning; ++done)
            row = run.table().entry({row, path.forward[done]});
    } else {
        for (std::size_t done = 0; done < length - beginning; ++done)
            row = run.table().entry({row, path.backward[done]});
    }
    const std::size_t place = (source.offset + letter) % length;
    return {source.word, row, source.inverted ? length - 1 - place : place};
}

/// Takes a run down in writing, a step at a time.
class Scribe {
public:
    Scribe(Timeline timeline, const PracticeRecord &record)
        : m_timeline(std::move(timeline)), m_record(record), m_working(m_timeline.enumerator().sharedScheme())
    {
        m_timeline.keepNoCheckpoints();
        m_working.whyNoTables = whyTooWide(m_working.scheme->presentation());
    }

    const std::string &whyNoTables() const { return m_working.whyNoTables; }
    bool hasMoreUpTo(Step until) const
    {
        return m_timeline.canAdvance() &&
               (m_timeline.step() < until || !m_timeline.enumerator().isCoherent());
    }

    void takeStep()
    {
        m_timeline.advance(m_timeline.step() + 1, Timeline::Detail::Events);
        const Enumerator &run = m_timeline.enumerator();
        std::vector<Event> events = m_timeline.now().records.eventsOf(run.step());
        if (is<event::CosetDied>(events.back())) // Tell the death before its consequences.
            std::rotate(events.begin(), events.end() - 1, events.end());
        for (const Event &event : events)
            write(event);
        if (run.counters().total > mostCosetsOnASheet)
            giveUpTables(
                fmt::format("a sheet has room for {} cosets, and this run defines more", mostCosetsOnASheet));
        if (!m_working.keepsNumbers)
            giveUpTables(
                "this run gives the numbers of dead cosets to others, which a sheet cannot show; raise its "
                "limit, or choose another strategy");
        if (run.state().cursor.phase == Phase::Translating)
            giveUpTables("this run translates, which a sheet cannot show; turn translation off");
        if (run.scheme().origin() != nullptr)
            giveUpTables("this run changes its question, which a sheet cannot show");
    }

    Working finish() &&
    {
        const Enumerator &run = m_timeline.enumerator();
        m_working.scheme = run.sharedScheme();
        m_working.table = run.table();
        m_working.isComplete = run.status() == Status::Complete;
        return std::move(m_working);
    }

private:
    void giveUpTables(std::string why)
    {
        if (m_working.whyNoTables.empty())
            m_working.whyNoTables = std::move(why);
    }

    template <class Found>
    void writeFinding(const Found &found)
    {
        const Enumerator &run = m_timeline.enumerator();
        const Claim claim = normalised(run, findingOf(found, run).value().claim);
        const bool isStudents =
            std::any_of(m_record.notes.begin(), m_record.notes.end(), [&](const PracticeNote &note) {
                return note.kind == PracticeNote::Kind::Right &&
                       normalised(run, {note.a, note.column, note.b}) == claim;
            });
        m_working.lines.push_back({found, m_working.countOf<Found>() + 1,
                                   found.translation ? TablePlace() : placeOf(run, found.cycle, found.letter),
                                   !m_record.isEmpty() && !isStudents});
    }

    void write(const Event &event)
    {
        if (is<event::CoincidenceFound, event::CoincidenceReleased>(event) && whyNoTables().empty())
            m_beforeMerge = std::make_shared<const CosetTable>(m_timeline.enumerator().table());
        if (const auto *died = std::get_if<event::CosetDied>(&event))
            m_working.lastSeen[died->dead] = m_beforeMerge;
        const bool renumbers = is<event::RowReused, event::CompactionFinished>(event);
        m_working.keepsNumbers = m_working.keepsNumbers && !renumbers && !is<event::CompactionStarted>(event);
        const auto *change = std::get_if<event::OptionsChanged>(&event);

        if (const auto *deduced = std::get_if<event::Deduced>(&event))
            writeFinding(*deduced);
        else if (const auto *found = std::get_if<event::CoincidenceFound>(&event))
            writeFinding(*found);
        else if (renumbers || (change != nullptr && change->addedRelators + change->addedGenerators > 0) ||
                 is<event::Defined, event::CoincidenceReleased, event::CosetDied, event::ClashFound,
                    event::EntryMoved>(event))
            m_working.lines.push_back({event});
    }

    Timeline m_timeline;
    const PracticeRecord &m_record;
    Working m_working;
    std::shared_ptr<const CosetTable> m_beforeMerge;
};

} // namespace

CycleTrace Working::rowOf(PathId word, Coset coset) const
{
    const auto dead = lastSeen.find(coset);
    return traceCycle(*scheme, dead == lastSeen.end() ? table : *dead->second, {word, coset});
}

std::vector<Word> Working::definingWords() const
{
    std::vector<Word> words(2);
    for (const Line &line : lines) {
        if (const auto *defined = std::get_if<event::Defined>(&line.event))
            words.emplace_back(Word(words[number(defined->cell.coset)]))
                .push_back(scheme->letter(defined->cell.column));
    }
    return words;
}

std::string whyTooWide(const Presentation &presentation)
{
    std::size_t letters = 0;
    for (const std::vector<SpelledWord> *words : {&presentation.relators, &presentation.subgroup}) {
        for (const SpelledWord &word : *words)
            letters += word.letters.size();
    }
    if (letters > mostLettersOnASheet)
        return fmt::format("a sheet has room for words of {} letters in all, and these have {}",
                           mostLettersOnASheet, letters);
    if (presentation.generators.size() > mostGenerators)
        return fmt::format("a sheet has room for {} generators, and this group has {}", mostGenerators,
                           presentation.generators.size());
    return {};
}

Working workingOf(Timeline timeline, Step until, const PracticeRecord &record)
{
    Scribe scribe(std::move(timeline), record);
    while (scribe.whyNoTables().empty() && scribe.hasMoreUpTo(until))
        scribe.takeStep();
    if (!scribe.whyNoTables().empty())
        throw std::runtime_error(scribe.whyNoTables());
    return std::move(scribe).finish();
}

Working workingOfShortRun(Timeline timeline, const Deadline &deadline)
{
    constexpr Count mostSteps = 3000;
    const PracticeRecord none;
    Scribe scribe(std::move(timeline), none);
    for (Count steps = 0; scribe.hasMoreUpTo(Step::Never); ++steps) {
        deadline.check();
        if (steps == mostSteps)
            throw std::runtime_error(
                fmt::format("a worked solution is for a run of at most {} steps", grouped(mostSteps)));
        scribe.takeStep();
    }
    return std::move(scribe).finish();
}

} // namespace cosetscope::detail
