#include "core/teaching/detail/ownwork.h"

#include "core/history/detail/cosetname.h"
#include "core/history/narration.h"

#include <fmt/format.h>

namespace cosetscope::detail {
namespace {

bool changesTables(const PracticeNote &note)
{
    constexpr std::array kinds{PracticeNote::Kind::Defined, PracticeNote::Kind::Right,
                               PracticeNote::Kind::Revealed, PracticeNote::Kind::Written};
    return std::count(kinds.begin(), kinds.end(), note.kind) > 0;
}

} // namespace

OwnWork::OwnWork(SharedScheme scheme, const PracticeRecord &record)
    : m_paper(std::move(scheme)), m_record{.level = record.level}
{
    if (const std::string why = whyTooWide(m_paper.scheme().presentation()); !why.empty())
        throw std::runtime_error(why);
    for (std::size_t place = 0; place < record.notes.size(); ++place) {
        if (!replays(record.notes[place]))
            throw std::runtime_error(fmt::format(
                "note {} of the practice record does not follow from those before it", place + 1));
    }
    if (record.finished && sayComplete().kind != ReplyKind::Right)
        throw std::runtime_error("the practice record says that its table is complete, and it is not");
    m_record = record;
}

bool OwnWork::replays(const PracticeNote &note)
{
    if (!changesTables(note))
        return true;
    m_record.notes.clear();
    if (note.kind != Kind::Written) {
        state({note.a, note.column, note.b});
    } else {
        for (const Cycle row : m_paper.rows()) {
            if (note.place && row.start == note.a &&
                m_paper.scheme().source(row.path).word == note.place->word &&
                note.place->letters < m_paper.scheme().path(row.path).length)
                write(row, note.place->letters, note.b);
        }
    }
    if (m_record.notes.size() != 1)
        return false;
    if (note.kind == Kind::Revealed && m_record.notes.front().kind == Kind::Right) {
        m_paper.markAsShown();
        return true;
    }
    return m_record.notes.front().kind == note.kind;
}

void OwnWork::note(Kind kind, const Claim &claim, std::optional<Place> place)
{
    m_record.notes.push_back({kind, claim.a, claim.column, claim.b, place});
}

std::string OwnWork::say(const Claim &claim) const
{
    return describe(m_paper.scheme(), claim);
}

std::string OwnWork::say(Cycle row) const
{
    return describe(m_paper.scheme(), row);
}

Claim OwnWork::amongSurvivors(Claim claim) const
{
    for (Coset *coset : {&claim.a, &claim.b})
        *coset = m_paper.table().survivor(*coset);
    return claim;
}

Coset OwnWork::writtenAt(Cycle row, std::size_t letters) const
{
    const auto found = m_written.find({row.start, {m_paper.scheme().source(row.path).word, letters}});
    return found == m_written.end() ? Coset::None : m_paper.table().survivor(found->second);
}

std::optional<OwnWork::Consequence> OwnWork::consequenceThatSays(const Claim &claim) const
{
    for (const Consequence &consequence : m_paper.consequences()) {
        if (consequence.claim == claim || consequence.claim == m_paper.backwards(claim))
            return consequence;
    }
    return std::nullopt;
}

Reply OwnWork::define(Cell cell)
{
    const Claim claim{cell.coset, cell.column, m_paper.nextCoset()};
    if (const Coset entry = m_paper.table().entry(cell); entry != Coset::None) {
        note(Kind::Wrong, claim);
        return {ReplyKind::Wrong,
                fmt::format("Only an empty cell can get a new number, and the table has {}.",
                            say(Claim{cell.coset, cell.column, entry})),
                {},
                cell};
    }
    if (!m_paper.looseEntries().empty())
        return {ReplyKind::Unreadable,
                "Finish the merge first: an entry of a dead row may belong in that cell."};
    if (number(claim.b) > mostCosetsOnASheet)
        return {ReplyKind::Unreadable, fmt::format("Practice has room for {} cosets.", mostCosetsOnASheet)};
    m_paper.define(cell);
    note(Kind::Defined, claim);
    m_hints = 0;
    return {ReplyKind::Right,
            fmt::format("You have defined {}, and so {}.", say(claim), say(m_paper.backwards(claim)))};
}

Reply OwnWork::take(const Consequence &consequence, Kind kind)
{
    const Claim &claim = consequence.claim;
    const Claim found =
        claim.column ? claim : Claim{std::max(claim.a, claim.b), {}, std::min(claim.a, claim.b)};
    std::string text = kind == Kind::Right ? "Right: " : "The answer: ";
    if (consequence.row)
        text += fmt::format("{} {}, so {}.", say(*consequence.row),
                            claim.column ? "closes" : "has two numbers in one place", say(found));
    else if (claim.column)
        text += fmt::format("{} becomes {}.", say(consequence.loose), say(found));
    else
        text += fmt::format("{} and {} can both hold only if {}.", say(consequence.loose),
                            say(consequence.rival), say(found));
    m_paper.take(consequence);
    if (!claim.column && !m_paper.looseEntries().empty())
        text += fmt::format(" Every {} has left the live rows. Its entries come back as you copy them.",
                            name(found.a));
    if (kind == Kind::Revealed)
        m_paper.markAsShown();
    note(kind, found);
    m_hints = 0;
    return {kind == Kind::Right ? ReplyKind::Right : ReplyKind::Hint, text};
}

Reply OwnWork::state(const Claim &typed)
{
    const CosetTable &table = m_paper.table();
    const Coset next = m_paper.nextCoset();
    if (m_record.finished)
        return {ReplyKind::Unreadable, "The table is complete."};
    const Claim stated = typed.a == next ? m_paper.backwards(typed) : typed;
    if (stated.column && stated.b == next && table.contains(stated.a))
        return define({table.survivor(stated.a), *stated.column});
    if (!table.contains(stated.a) || !table.contains(stated.b))
        return {ReplyKind::Unreadable, fmt::format("There is no coset {} yet. The next new number is {}.",
                                                   name(std::max(stated.a, stated.b)), name(next))};
    const Claim claim = amongSurvivors(stated);
    if (claim.column ? table.entry({claim.a, *claim.column}) == claim.b : claim.a == claim.b)
        return {ReplyKind::Unreadable, "The table has that already."};
    if (const std::optional<Consequence> consequence = consequenceThatSays(claim))
        return take(*consequence, Kind::Right);
    Reply reply = claim.column ? againstEntry(claim) : againstCoincidence(claim);
    if (reply.kind == ReplyKind::Wrong)
        m_record.notes.back() = {Kind::Wrong, stated.a, stated.column, stated.b};
    if (const Coset dead = table.isAlive(stated.a) ? stated.b : stated.a; !table.isAlive(dead))
        reply.text.insert(
            0, fmt::format("{} is dead, and stands for {}. ", name(dead), name(table.survivor(dead))));
    return reply;
}

Reply OwnWork::write(Cycle row, std::size_t letters, Coset coset)
{
    const CosetTable &table = m_paper.table();
    const Place place{m_paper.scheme().source(row.path).word, letters};
    const CycleTrace trace = m_paper.trace(row);
    Reply reply{ReplyKind::Right, {}};
    if (trace.cosets[letters] == Coset::None) {
        const auto [left, right] = m_paper.cellsIntoGap(trace);
        const bool isAtLeft = letters == trace.gapBegin + 1;
        const bool isAtRight = letters + 1 == trace.gapEnd;
        if (!isAtLeft && !isAtRight)
            return {ReplyKind::Unreadable,
                    "Work inwards from the ends of the row: nothing leads to that place yet.", row};
        const bool isForcedFromRight =
            isAtRight && table.contains(coset) &&
            consequenceThatSays({right.coset, right.column, table.survivor(coset)});
        const Cell cell = isAtLeft && !isForcedFromRight ? left : right;
        reply = state({cell.coset, cell.column, coset});
        if (reply.kind != ReplyKind::Right)
            return reply;
    } else if (const Coset given = table.contains(coset) ? table.survivor(coset) : coset;
               given != trace.cosets[letters] && given != m_paper.fromTheRight(row)[letters]) {
        note(Kind::Miswritten, {row.start, {}, coset}, place);
        const Cell cell =
            letters <= trace.gapBegin
                ? Cell{trace.cosets[letters - 1], trace.letters[letters - 1]}
                : Cell{trace.cosets[letters + 1], m_paper.scheme().inverse(trace.letters[letters])};
        return {ReplyKind::Wrong,
                fmt::format("Not {}: in {}, that place is {}, which the coset table has already. Work "
                            "inwards from the {} end of the row.",
                            name(coset), say(row), describe(m_paper.scheme(), cell),
                            letters <= trace.gapBegin ? "left" : "right"),
                row, cell};
    }
    m_written[{row.start, place}] = coset;
    note(Kind::Written, {row.start, {}, coset}, place);
    return reply;
}

Reply OwnWork::sayComplete()
{
    if (std::optional<Reply> left = whatIsLeft()) {
        note(Kind::EarlyEnd, {Coset::Subgroup, {}, Coset::Subgroup});
        left->text.insert(0, "Not yet: ");
        return *left;
    }
    m_paper.finish();
    m_record.finished = true;
    return {ReplyKind::Right, "Right: no cell is empty, and every row ends where it began."};
}

Reply OwnWork::undo()
{
    PracticeRecord record = m_record;
    const auto last = std::find_if(record.notes.rbegin(), record.notes.rend(), changesTables);
    if (last == record.notes.rend() || last->kind == Kind::Revealed || record.finished)
        return {ReplyKind::Hint, "There is nothing to take back."};
    const std::string text = last->place ? fmt::format("The {} that you wrote in row {} is taken back.",
                                                       name(last->b), name(last->a))
                                         : say(Claim{last->a, last->column, last->b}) + " is taken back.";
    record.notes.erase(std::next(last).base());
    *this = OwnWork(m_paper.working().scheme, record);
    return {ReplyKind::Hint, text};
}

} // namespace cosetscope::detail
