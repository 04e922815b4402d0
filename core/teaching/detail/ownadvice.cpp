// What a student who works unprompted is told after a mistake, or on asking for a hint.

#include "core/history/detail/cosetname.h"
#include "core/history/narration.h"
#include "core/teaching/detail/ownwork.h"

#include <fmt/format.h>

namespace cosetscope::detail {

Reply OwnWork::againstEntry(const Claim &claim)
{
    const Scheme &scheme = m_paper.scheme();
    const Cell cell{claim.a, *claim.column};
    if (const auto turned = consequenceThatSays({claim.b, claim.column, claim.a}); turned && turned->row) {
        note(Kind::Wrong, claim);
        return {ReplyKind::Wrong,
                fmt::format(
                    "Not {}: in {}, each letter leads from the number on its left to the one on its right.",
                    say(claim), say(*turned->row)),
                turned->row};
    }
    for (const Claim &form : {claim, m_paper.backwards(claim)}) {
        const Cell taken{form.a, *form.column};
        const Coset entry = m_paper.table().entry(taken);
        if (entry == Coset::None)
            continue;
        const std::string conflict = (form == claim ? "" : "Read backwards, that says " + say(form) + ". ") +
                                     "The table has " + say(Claim{form.a, form.column, entry}) + ".";
        // This is how a coincidence most often comes to light.
        if (const std::optional<Consequence> coincidence = consequenceThatSays({entry, {}, form.b}))
            return {ReplyKind::Hint,
                    fmt::format("{} If both are true, what follows for {} and {}? Type that as an equation.",
                                conflict, name(form.b), name(entry)),
                    coincidence->row, taken};
        note(Kind::Wrong, claim);
        return {ReplyKind::Wrong, conflict, {}, taken};
    }

    note(Kind::Wrong, claim);
    for (const Claim &loose : m_paper.looseEntries()) {
        if (amongSurvivors(loose).a == claim.a && loose.column == claim.column)
            return {ReplyKind::Wrong, fmt::format("Not {}: look at what row {} has in that column.",
                                                  name(claim.b), name(loose.a))};
    }
    std::optional<std::pair<std::size_t, Cycle>> nearest;
    for (const Cycle row : m_paper.rows()) {
        const CycleTrace trace = m_paper.trace(row);
        const std::size_t gap = trace.gapEnd - trace.gapBegin;
        if (gap > 0 && (m_paper.cellsIntoGap(trace)[0] == cell || m_paper.cellsIntoGap(trace)[1] == cell) &&
            (!nearest || gap < nearest->first))
            nearest = {gap, row};
    }
    if (nearest && nearest->first == 1)
        return {ReplyKind::Wrong,
                fmt::format("Not {}: follow {} from both ends.", name(claim.b), say(nearest->second)),
                nearest->second};
    const std::string advice =
        fmt::format("To define it, give it the new number {}.", name(m_paper.nextCoset()));
    if (!nearest)
        return {
            ReplyKind::Wrong, fmt::format("No row forces {}. {}", describe(scheme, cell), advice), {}, cell};
    return {ReplyKind::Wrong,
            fmt::format("Nothing forces {} yet: the ends of {} are still {} letters apart. {}",
                        describe(scheme, cell), say(nearest->second), nearest->first, advice),
            nearest->second};
}

Reply OwnWork::againstCoincidence(const Claim &claim)
{
    note(Kind::Wrong, claim);
    const std::string lead = fmt::format("Nothing shows that {}.", say(claim));
    for (const Consequence &consequence : m_paper.consequences()) {
        if (consequence.claim.column)
            continue;
        if (consequence.row)
            return {
                ReplyKind::Wrong,
                fmt::format("{} The ends of {} disagree about other cosets.", lead, say(*consequence.row)),
                consequence.row};
        return {ReplyKind::Wrong,
                fmt::format("{} Compare {} with {}.", lead, say(consequence.loose), say(consequence.rival)),
                {},
                Cell{consequence.rival.a, *consequence.rival.column}};
    }
    return {ReplyKind::Wrong,
            lead + " A coincidence needs a row in which one place gets two numbers, one from each end."};
}

std::optional<Cycle> OwnWork::firstUnwrittenRow() const
{
    for (const Cycle row : m_paper.rows()) {
        for (std::size_t letters = 1; letters < m_paper.scheme().path(row.path).length; ++letters) {
            if (m_record.level == PracticeLevel::BlankTables && writtenAt(row, letters) == Coset::None)
                return row;
        }
    }
    return std::nullopt;
}

std::optional<Reply> OwnWork::whatIsLeft() const
{
    if (!m_paper.looseEntries().empty())
        return Reply{ReplyKind::Wrong, fmt::format("the dead row {} still has entries to hand on.",
                                                   name(m_paper.looseEntries().front().a))};
    if (const std::optional<Cell> hole = m_paper.firstHole())
        return Reply{ReplyKind::Wrong, describe(m_paper.scheme(), *hole) + " is empty.", {}, hole};
    if (const std::optional<Cycle> row = firstUnwrittenRow())
        return Reply{ReplyKind::Wrong, say(*row) + " is not filled in, and it might hide a coincidence.",
                     row};
    if (const std::vector<Consequence> open = m_paper.consequences(); !open.empty())
        return Reply{ReplyKind::Wrong,
                     "check each letter of " + say(open.front().row.value()) + " against the coset table.",
                     open.front().row};
    return std::nullopt;
}

Reply OwnWork::hint()
{
    const std::vector<Consequence> open = m_paper.consequences();
    const std::optional<Cell> hole = m_paper.firstHole();
    const auto given = [&](Reply reply, std::size_t most) {
        if (m_hints < most) {
            ++m_hints;
            note(Kind::Hint, open.empty() ? Claim{Coset::Subgroup, {}, Coset::Subgroup} : open.front().claim);
        }
        return reply;
    };
    if (open.empty() && !hole) {
        const std::optional<Cycle> row = firstUnwrittenRow();
        return given({ReplyKind::Hint,
                      row ? fmt::format("The coset table is full. Check it by filling in {}.", say(*row))
                          : "No cell is empty, and every row closes. Say that the table is complete.",
                      row},
                     1);
    }
    if (open.empty()) {
        const std::string next = name(m_paper.nextCoset());
        for (const Cycle row : m_paper.rows()) {
            const CycleTrace trace = m_paper.trace(row);
            if (trace.gapBegin == trace.gapEnd)
                continue;
            const Cell cell = m_paper.cellsIntoGap(trace)[0];
            return given(
                {ReplyKind::Hint,
                 fmt::format(
                     "Nothing is forced, so make a definition. From the left, {} stops at {}: give that "
                     "cell the new number {}.",
                     say(row), describe(m_paper.scheme(), cell), next),
                 row, cell},
                1);
        }
        return given({ReplyKind::Hint,
                      fmt::format("Nothing is forced. Give the empty cell {} the new number {}.",
                                  describe(m_paper.scheme(), *hole), next),
                      {},
                      hole},
                     1);
    }

    const Consequence &first = open.front();
    if (m_hints >= 2)
        return take(first, Kind::Revealed);
    if (!first.row) {
        const Claim now = amongSurvivors(first.loose);
        return given(
            {ReplyKind::Hint,
             m_hints == 0
                 ? fmt::format(
                       "The dead row {} still says that {}. What does that say of the cosets that survive?",
                       name(first.loose.a), say(first.loose))
             : first.claim.column
                 ? fmt::format("It says that {}. Enter that in the coset table.", say(now))
                 : fmt::format("It says that {}, but the table has {}. Which two cosets are equal?", say(now),
                               say(first.rival))},
            2);
    }
    return given({ReplyKind::Hint,
                  m_hints == 0
                      ? fmt::format("Something is forced. Follow {} from both ends.", say(*first.row))
                  : first.claim.column
                      ? fmt::format("Fill in {} from both ends, with what the coset table has. The ends "
                                    "meet, and so tell you {}.",
                                    say(*first.row),
                                    describe(m_paper.scheme(), Cell{first.claim.a, *first.claim.column}))
                      : "One place of that row gets two numbers, one from each end. They name one coset.",
                  first.row},
                 2);
}

} // namespace cosetscope::detail
