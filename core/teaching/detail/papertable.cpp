#include "core/teaching/detail/papertable.h"

namespace cosetscope::detail {

std::vector<Cycle> PaperTable::rows() const
{
    std::vector<Cycle> rows;
    for (const Path &word : scheme().subgroup())
        rows.push_back({word.id, Coset::Subgroup});
    for (Count row = 1; row <= table().rowCount(); ++row) {
        for (const Path &word : scheme().relators()) {
            if (table().isAlive(cosetNumber(row)))
                rows.push_back({word.id, cosetNumber(row)});
        }
    }
    return rows;
}

std::vector<Coset> PaperTable::fromTheRight(Cycle row) const
{
    const Path &word = scheme().path(row.path);
    std::vector<Coset> cosets(word.length + 1);
    cosets.back() = row.start;
    for (std::size_t place = word.length; place > 0 && cosets[place] != Coset::None; --place)
        cosets[place - 1] = table().entry({cosets[place], word.backward[word.length - place]});
    return cosets;
}

void PaperTable::addConsequencesOf(const Claim &loose, std::vector<Consequence> &all) const
{
    const Cell from{table().survivor(loose.a), *loose.column};
    const Cell to{table().survivor(loose.b), scheme().inverse(*loose.column)};
    for (const auto &[cell, wanted] : {std::pair(from, to.coset), {to, from.coset}}) {
        if (const Coset entry = table().entry(cell); entry != Coset::None)
            all.push_back(
                {.claim = {wanted, {}, entry}, .loose = loose, .rival = {cell.coset, cell.column, entry}});
    }
    if (table().entry(from) == Coset::None && table().entry(to) == Coset::None)
        all.push_back({.claim = {from.coset, from.column, to.coset}, .loose = loose});
}

std::vector<PaperTable::Consequence> PaperTable::consequences() const
{
    std::vector<Consequence> all;
    for (const Claim &loose : m_loose)
        addConsequencesOf(loose, all);
    // Two loose entries can also clash with each other, before either has been handed on.
    for (const Claim &loose : m_loose) {
        for (const Claim &other : m_loose) {
            for (const Claim &form : {loose, backwards(loose)}) {
                const Claim rival = other.column == form.column ? other : backwards(other);
                const Claim equal{table().survivor(form.b), {}, table().survivor(rival.b)};
                if (rival.column == form.column && table().survivor(rival.a) == table().survivor(form.a) &&
                    equal.a != equal.b)
                    all.push_back({.claim = equal, .loose = loose, .rival = rival});
            }
        }
    }
    for (const Cycle row : rows()) {
        const CycleTrace line = trace(row);
        const std::size_t gap = line.gapBegin;
        if (line.gapEnd == gap + 1)
            all.push_back({{line.cosets[gap], line.letters[gap], line.cosets[gap + 1]}, row, gap});
        if (line.rival == Coset::None)
            continue;
        const std::vector<Coset> others = fromTheRight(row);
        for (std::size_t place = gap + 1; place-- > 0 && others[place] != Coset::None;)
            all.push_back({{line.cosets[place], {}, others[place]}, row, place});
    }
    return all;
}

std::optional<PaperTable::Consequence> PaperTable::rowThatForces(const Claim &claim) const
{
    const auto follow = [this](Coset coset, std::span<const Column> letters) {
        for (const Column letter : letters)
            coset = coset == Coset::None ? coset : table().entry({coset, letter});
        return coset;
    };
    // Gives the row of the word that has the claim's first coset after so many letters, and its second next.
    const auto rowWith = [&](const Claim &form, const Path &word, std::size_t place) {
        if (form.column && word.forward[place] != *form.column)
            return Coset::None;
        const Coset start = follow(form.a, std::span(word.backward, word.length).last(place));
        const std::span rest = std::span(word.forward, word.length).subspan(place + (form.column ? 1 : 0));
        return start == follow(form.b, rest) ? start : Coset::None;
    };
    for (const bool isOfSubgroup : {true, false}) {
        for (const Path &word : isOfSubgroup ? scheme().subgroup() : scheme().relators()) {
            for (std::size_t place = 0; place < word.length + (claim.column ? 0U : 1U); ++place) {
                for (const Claim &form : {claim, backwards(claim)}) {
                    if (const Coset row = rowWith(form, word, place);
                        isOfSubgroup ? row == Coset::Subgroup : row != Coset::None)
                        return Consequence{form, Cycle{word.id, row}, place};
                }
            }
        }
    }
    return std::nullopt;
}

std::optional<Cell> PaperTable::firstHole() const
{
    for (Row row = table().first(); row < table().end(); row = table().after(row)) {
        if (table().isAlive(row) && table().firstHole(row) < table().columnCount())
            return Cell{table().coset(row), columnNumber(table().firstHole(row))};
    }
    return std::nullopt;
}

std::array<Cell, 2> PaperTable::cellsIntoGap(const CycleTrace &row) const
{
    return {{{row.cosets[row.gapBegin], row.letters[row.gapBegin]},
             {row.cosets[row.gapEnd], scheme().inverse(row.letters[row.gapEnd - 1])}}};
}

Claim PaperTable::backwards(const Claim &claim) const
{
    return {claim.b, claim.column ? std::optional(scheme().inverse(*claim.column)) : std::nullopt, claim.a};
}

void PaperTable::write(Cell cell, Coset entry)
{
    m_working.table.at(table().row(cell.coset), cell.column) = table().row(entry);
}

void PaperTable::join(Cell cell, Coset entry)
{
    write(cell, entry);
    write({entry, scheme().inverse(cell.column)}, cell.coset);
}

void PaperTable::define(Cell cell)
{
    const Coset coset = nextCoset();
    if (table().end() >= table().capacityEnd())
        m_working.table.reserveMore(mostCosetsOnASheet);
    m_working.table.setEnd(table().after(table().end()));
    join(cell, coset);
    m_working.lines.push_back({event::Defined{{}, cell, coset, event::Choice::Hand, {}}});
}

void PaperTable::merge(Coset dead, Coset survivor)
{
    m_working.lastSeen[dead] = std::make_shared<const CosetTable>(table());
    for (std::size_t index = 0; index < table().columnCount(); ++index) {
        const Column column = columnNumber(index);
        if (const Coset entry = table().entry({dead, column}); entry != Coset::None) {
            m_loose.push_back({dead, column, entry});
            write({dead, column}, Coset::None);
            write({entry, scheme().inverse(column)}, Coset::None);
        }
    }
    m_working.table.at(table().row(dead), CosetTable::forwardColumn) =
        CosetTable::negated(table().row(survivor));
    m_working.lines.push_back({event::CosetDied{{}, dead, survivor, {}}});
}

void PaperTable::take(const Consequence &consequence)
{
    const auto &[claim, row, letters, loose, rival] = consequence;
    const Cell cell{claim.a, claim.column.value_or(Column{})};
    const auto place = static_cast<std::uint32_t>(letters);
    Working::Line line;
    if (row && claim.column) {
        auto &deduced = line.event.emplace<event::Deduced>();
        std::tie(deduced.cell, deduced.coset, deduced.cycle, deduced.letter) =
            std::tie(cell, claim.b, *row, place);
        line.number = m_working.countOf<event::Deduced>() + 1;
    } else if (row) {
        auto &found = line.event.emplace<event::CoincidenceFound>();
        std::tie(found.reached, found.expected, found.cycle, found.letter) =
            std::tie(claim.a, claim.b, *row, place);
        line.number = m_working.countOf<event::CoincidenceFound>() + 1;
    } else if (claim.column) {
        line.event = event::EntryMoved{{}, cell, claim.b, loose.a, loose.b};
    } else {
        // The loose entry is stated in the column in which it clashes.
        const Coset from = rival.column == loose.column ? loose.a : loose.b;
        line.event = event::ClashFound{{}, {from, *rival.column}, claim.a, {rival.a, *rival.column}, rival.b};
    }
    if (row)
        line.place = {scheme().source(row->path).word, row->start, letters};
    m_working.lines.push_back(line);

    if (claim.column)
        join(cell, claim.b);
    else
        merge(std::max(claim.a, claim.b), std::min(claim.a, claim.b));
    std::erase_if(m_loose, [this](const Claim &entry) {
        return table().entry({table().survivor(entry.a), *entry.column}) == table().survivor(entry.b);
    });
}

void PaperTable::finishMerge()
{
    for (m_working.lastSeen.clear(); !m_loose.empty(); m_working.lastSeen.clear()) {
        std::vector<Consequence> next;
        addConsequencesOf(m_loose.front(), next);
        take(next.front());
    }
}

void PaperTable::markAsShown()
{
    // A coincidence is followed by a line for its death.
    const auto last = m_working.lines.rbegin();
    (std::holds_alternative<event::CosetDied>(last->event) ? last + 1 : last)->wasShown = true;
}

} // namespace cosetscope::detail
