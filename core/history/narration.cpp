#include "core/history/narration.h"

#include "core/history/detail/cosetname.h"
#include "core/history/question.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <cctype>

namespace cosetscope {
namespace {

using detail::name;

std::string wordOf(const Scheme &scheme, PathId path)
{
    return shortened(formatWord(scheme.word(scheme.source(path).word), scheme.presentation().generators), 32);
}

/// Whether the cycle is told as a row of its word's table, as books tell it.
bool isToldAsRow(const Scheme &scheme, Cycle cycle)
{
    const PathSource &source = scheme.source(cycle.path);
    return scheme.order() == WordOrder::Typed && source.offset == 0 && !source.inverted;
}

std::string capitalised(std::string text)
{
    text.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(text.front())));
    return text;
}

class Narrator {
public:
    explicit Narrator(const Scheme &scheme) : m_scheme(scheme) {}

    Narration operator()(const event::Defined &event) const
    {
        return {Topic::Definition, "Definition: " + equation(event.cell, event.coset), reasonFor(event),
                event.cycle, event.cell};
    }

    Narration operator()(const event::RowReused &event) const
    {
        return {Topic::Dead, "Row " + name(event.coset) + " is reused",
                "The table is full, so the row that has been dead longest takes the new coset."};
    }

    Narration operator()(const event::Deduced &event) const
    {
        if (event.translation)
            return {Topic::Deduction, "Deduction: " + equation(event.cell, event.coset),
                    carried(*event.translation, event.cycle.start) + ".", std::nullopt, event.cell};
        return {
            Topic::Deduction, "Deduction: " + equation(event.cell, event.coset),
            isToldAsRow(m_scheme, event.cycle)
                ? fmt::format("{} closes, so {}.", capitalised(describe(m_scheme, event.cycle)),
                              equation(event.cell, event.coset))
                : fmt::format("{}, and only this one entry was missing on the way.", mustClose(event.cycle)),
            event.cycle, event.cell};
    }

    Narration operator()(const event::CoincidenceFound &event) const
    {
        const std::string headline = fmt::format("Coincidence{}: {} = {}", event.held ? " held" : "",
                                                 name(std::max(event.reached, event.expected)),
                                                 name(std::min(event.reached, event.expected)));
        if (const auto &translation = event.translation) {
            const Cell cell{event.letter > 0 ? event.cycle.start : event.expected,
                            translation->original.column};
            return {Topic::Coincidence, headline,
                    fmt::format("{}, but the table has {}.", carried(*translation, event.cycle.start),
                                equation(cell, event.letter > 0 ? event.reached : translation->image))};
        }
        if (isToldAsRow(m_scheme, event.cycle))
            return {
                Topic::Coincidence, headline,
                fmt::format("One place in {} gets {} from the left and {} from the right, so the two are one "
                            "coset.",
                            describe(m_scheme, event.cycle), name(event.reached), name(event.expected)),
                event.cycle};
        return {Topic::Coincidence, headline,
                fmt::format("{}, but it arrives at {} where it needs {}, so the two are one coset.",
                            mustClose(event.cycle), name(event.reached), name(event.expected)),
                event.cycle};
    }

    Narration operator()(const event::CoincidenceReleased &event) const
    {
        return {
            Topic::Coincidence,
            fmt::format("Merging: {} = {}", name(std::max(event.a, event.b)),
                        name(std::min(event.a, event.b))),
            "This coincidence was held back. Now it is worked off, with every clash that follows from it."};
    }

    Narration operator()(const event::ClashFound &event) const
    {
        return {Topic::Coincidence,
                fmt::format("Clash: {} and {}", equation(event.deadCell, event.deadEntry),
                            equation(event.liveCell, event.liveEntry)),
                "The two rows are one coset, so their entries are too."};
    }

    Narration operator()(const event::CosetDied &event) const
    {
        const std::string fate = fmt::format("{} dies, and its row waits to be emptied into row {}.",
                                             name(event.dead), name(event.survivor));
        if (!event.clash)
            return {Topic::Coincidence,
                    fmt::format("{} gives way to {}", name(event.dead), name(event.survivor)),
                    "The smaller number stays: " + fate};
        if (event.clash->dead == event.clash->survivor)
            return {Topic::Coincidence,
                    fmt::format("It spreads: {} = {}", name(event.dead), name(event.survivor)),
                    fmt::format("The merge gives {} two values; so {}",
                                describe(m_scheme, Cell{event.clash->dead, event.clash->column}), fate)};
        return {Topic::Coincidence,
                fmt::format("It spreads: {} = {}", name(event.dead), name(event.survivor)),
                fmt::format("Since {} = {}, also {} = {}; so {}", name(event.clash->dead),
                            name(event.clash->survivor),
                            describe(m_scheme, Cell{event.clash->dead, event.clash->column}),
                            describe(m_scheme, Cell{event.clash->survivor, event.clash->column}), fate)};
    }

    Narration operator()(const event::EntryMoved &event) const
    {
        return {Topic::Deduction,
                "Inherited: " + equation(event.cell, event.coset),
                fmt::format("It was {} before the merge.",
                            equation({event.fromRow, event.cell.column}, event.fromCoset)),
                {},
                event.cell};
    }

    Narration operator()(const event::RowMerged &event) const
    {
        return {Topic::Dead, fmt::format("Row {} is merged into {}", name(event.dead), name(event.survivor)),
                fmt::format("All that was known of {} is now known of {}, and no entry names {} any more.",
                            name(event.dead), name(event.survivor), name(event.dead))};
    }

    Narration operator()(const event::TotalCollapse &event) const
    {
        return {
            Topic::Coincidence, "Total collapse: " + describeIndex(m_scheme.presentation(), 1),
            fmt::format(
                "Only coset 1 is alive and its row is full, so {} and {} still in the queues are skipped.",
                counted(event.skippedRows, "dead row"), counted(event.skippedDeductions, "deduction"))};
    }

    Narration operator()(const event::GapNoted &event) const
    {
        if (event.length > 1)
            return {Topic::Gap, "Shortest gap so far: " + describe(m_scheme, event.cell),
                    fmt::format(
                        "{} lacks {}, the fewest met since the last definition, so {} is now the candidate.",
                        describe(m_scheme, event.cycle), counted(event.length, "coset"),
                        describe(m_scheme, event.cell)),
                    event.cycle};
        return {
            Topic::Gap, "Gap of length one: " + describe(m_scheme, event.cell),
            fmt::format("{} lacks a single coset, and defining {} would close it, so that cell is offered to "
                        "the preferred list.",
                        describe(m_scheme, event.cycle), describe(m_scheme, event.cell)),
            event.cycle};
    }

    Narration operator()(const event::GapStale &event) const
    {
        return {Topic::Preferred, "Stale: " + describe(m_scheme, event.cell),
                "The cell was filled while it waited on the preferred list."};
    }

    Narration operator()(const event::GapDropped &event) const
    {
        return {Topic::Preferred, "Dropped: " + describe(m_scheme, event.cell),
                "The preferred list was full."};
    }

    Narration operator()(const event::ListCleared &event) const
    {
        return {Topic::Preferred, "Preferred list cleared of " + counted(event.entries, "entry", "entries"),
                "The rows that it names are about to change."};
    }

    Narration operator()(const event::LookaheadStarted &event) const
    {
        return {
            Topic::Housekeeping, "Lookahead starts",
            fmt::format("All {} are taken, so every relator is scanned at every coset still to do, without "
                        "defining, in search of coincidences.",
                        counted(event.rows, "row"))};
    }

    Narration operator()(const event::LookaheadFinished &event) const
    {
        return {Topic::Housekeeping, "Lookahead ends",
                fmt::format("The pass found {} to be redundant{}.", counted(event.freed, "coset"),
                            event.grownTo == 0 ? ""
                                               : "; under a quarter of the table is free, so it grows to " +
                                                     counted(event.grownTo, "row"))};
    }

    Narration operator()(const event::CompactionStarted &event) const
    {
        return {Topic::Housekeeping, "Compaction starts",
                fmt::format("To make room, the live rows slide up over {} and get new numbers.",
                            counted(event.deadRows, "dead row"))};
    }

    Narration operator()(const event::CompactionFinished &event) const
    {
        return {Topic::Housekeeping, "Compaction ends",
                fmt::format("The live cosets are now numbered 1 to {}, in their old order.",
                            grouped(event.rows))};
    }

    Narration operator()(const event::StillWorking & /*event*/) const
    {
        return {Topic::Housekeeping, "Still working",
                "Thousands of rows or entries were dealt with, and nothing new came of them."};
    }

    Narration operator()(const event::OptionsChanged &event) const
    {
        if (event.addedRelators + event.addedGenerators > 0)
            return {Topic::Housekeeping,
                    "A new question: " +
                        describeAddition(m_scheme.presentation(), event.addedRelators, event.addedGenerators),
                    "Every entry stays true, so the table is kept. From here on its rows are cosets for the "
                    "new question."};
        if (!event.handsOver)
            return {Topic::Housekeeping, "New options", "The run goes on from here under the new options."};
        if (event.byHand)
            return {Topic::Housekeeping, "The strategy steps aside",
                    "Once every consequence is drawn, definitions are chosen one at a time."};
        return {Topic::Housekeeping, "The strategy takes over",
                "It first closes at coset 1 whatever it would have closed at the start."};
    }

    Narration operator()(const event::Settled &event) const
    {
        return {Topic::Housekeeping, "Your turn",
                event.held == 0
                    ? "Every consequence is drawn. Click an empty cell to define it."
                    : fmt::format("Merge one of the coincidences held back ({}), or go on defining "
                                  "while a cell is empty.",
                                  grouped(event.held))};
    }

    Narration operator()(const event::LimitReached &event) const
    {
        return {Topic::Housekeeping, "Not finished",
                fmt::format(
                    "The limit of {} is reached and none is dead; the index may be infinite, or only need "
                    "more room.",
                    counted(event.rows, "row"))};
    }

    Narration operator()(const event::Finished &event) const
    {
        return {Topic::Housekeeping, "Finished: " + describeIndex(m_scheme.presentation(), event.index),
                "Every live row is full and every relator closes at every coset, so the live rows are the "
                "cosets."};
    }

private:
    std::string equation(Cell cell, Coset coset) const
    {
        return describe(m_scheme, cell) + " = " + name(coset);
    }

    std::string carried(const event::Translation &translation, Coset start) const
    {
        return fmt::format(
            "The subgroup is trivial, so multiplying on the left by {} maps the table onto itself. "
            "That carries {} to {}",
            m_scheme.columnName(translation.by), equation(translation.original, translation.entry),
            equation({start, translation.original.column}, translation.image));
    }

    std::string mustClose(Cycle cycle) const { return cosetscope::mustClose(m_scheme, cycle); }

    std::string reasonFor(const event::Defined &event) const
    {
        const std::string cell = describe(m_scheme, event.cell);
        const std::string coset = name(event.coset);
        switch (event.choice) {
        case event::Choice::Standard:
            return fmt::format(
                "Nothing more can be deduced, so the first empty cell, {}, gets the new number {}.", cell,
                coset);
        case event::Choice::Preferred:
            return fmt::format("{} is next on the preferred list: the new coset {} goes into the gap in {}.",
                               cell, coset, describe(m_scheme, *event.cycle));
        case event::Choice::Forced:
            return fmt::format(
                "The fill factor rules out the preferred list for now, so the first empty cell, "
                "{}, gets the new number {}.",
                cell, coset);
        case event::Choice::Applying:
            return fmt::format("{}, so the new coset {} is put at the back end of its gap.",
                               mustClose(*event.cycle), coset);
        case event::Choice::Hand:
            return fmt::format("The empty cell {} was chosen, so it gets the new number {}.", cell, coset);
        case event::Choice::InWave:
            return fmt::format(
                "A wave fills the column {} for a block of rows before it scans, so {} gets the "
                "new number {}.",
                m_scheme.columnName(event.cell.column), cell, coset);
        case event::Choice::GapInWave:
            return fmt::format("A wave found a gap of length one at {}, so it gets the new number {}.", cell,
                               coset);
        case event::Choice::NextPlace:
            return fmt::format(
                "Nothing was forced, and the first empty place was in {}. So {} gets the new number {}.",
                describe(m_scheme, *event.cycle), cell, coset);
        case event::Choice::RowFill: break;
        }
        return fmt::format("Every relator closes at {} but {} is still empty, so it gets the new number {}.",
                           name(event.cell.coset), cell, coset);
    }

    const Scheme &m_scheme;
};

} // namespace

Narration narrate(const Scheme &scheme, const Event &event)
{
    return std::visit(Narrator(scheme), event);
}

std::string describe(const Scheme &scheme, Cell cell)
{
    return name(cell.coset) + "·" + scheme.columnName(cell.column);
}

std::string describe(const Scheme &scheme, Cycle cycle)
{
    const std::string word = wordOf(scheme, cycle.path);
    if (!isToldAsRow(scheme, cycle))
        return word + " at " + name(cycle.start);
    return scheme.source(cycle.path).word.kind == WordRef::Kind::Relator
               ? fmt::format("row {} of {}", name(cycle.start), word)
               : fmt::format("the row of {} ∈ H", word);
}

std::string mustClose(const Scheme &scheme, Cycle cycle)
{
    const PathSource &source = scheme.source(cycle.path);
    if (isToldAsRow(scheme, cycle))
        return fmt::format("{} must end at {}", capitalised(describe(scheme, cycle)), name(cycle.start));
    const char *form = source.inverted     ? "Read backwards, the"
                       : source.offset > 0 ? "Once rotated, the"
                                           : "The";
    return fmt::format("{} {} {} must lead from {} back to {}", form,
                       source.word.kind == WordRef::Kind::Relator ? "relator" : "subgroup generator",
                       wordOf(scheme, cycle.path), name(cycle.start), name(cycle.start));
}

std::string describeIndex(const Presentation &presentation, Count index)
{
    return (presentation.hasTrivialSubgroup() ? "order " : "index ") + grouped(index);
}

} // namespace cosetscope
