#pragma once

// The order in which people work by hand. They fill the first empty place of the subgroup's tables and then
// of the relator tables, row by row and from the left, and draw every consequence of a definition before the
// next.

#include "core/engine/machine/declaration.h"
#include "core/platform/compiler.h"
#include "core/words/cyclic.h"

namespace cosetscope {

/// The lowest row of a relator's table that is the same cycle as this rotation of it. The scan must have
/// passed every coset of the cycle.
inline Row rowOfRotation(const Scheme &scheme, const CosetTable &table, const Path &rotation, Row start,
                         const Scan &ends)
{
    const std::size_t period = rootLength(std::vector(rotation.forward, rotation.forward + rotation.length));
    const std::size_t offset = scheme.source(rotation.id).offset;
    Row lowest = table.end();
    for (Scan walk{start, start};; walk = extendFront(table.cells(), rotation, walk, walk.frontLetters + 1)) {
        if ((offset + walk.frontLetters) % period == 0)
            lowest = std::min(lowest, walk.front);
        if (walk.frontLetters == ends.frontLetters)
            break;
    }
    Row back = start;
    for (std::size_t letters = 1; letters <= ends.backLetters; ++letters) {
        back = table.at(back, rotation.backward[letters - 1]);
        if ((offset + rotation.length - letters) % period == 0)
            lowest = std::min(lowest, back);
    }
    return lowest;
}

template <class Observer>
COSETSCOPE_NEVER_INLINE void Machine<Observer>::textbook()
{
    Cursor &cursor = m_state.cursor;
    if (cursor.row == m_table.first() && scanSubgroup())
        return;
    if (!m_state.deductions.empty())
        return drawByRows();
    if (cursor.rescan != Row::None)
        return queueRowAfresh();
    if (cursor.row >= m_table.end() && !wrapRound())
        return finish();
    if (m_table.isAlive(cursor.row) && fillNextPlace(cursor.row))
        return;
    cursor.row = m_table.after(cursor.row);
    countWork();
}

/// Scans the cycles through the first entry in the queue, as Felsch does, up to the next that yields
/// anything. That is then concluded from the row of the relator's table, which is where a person would see
/// it.
template <class Observer>
COSETSCOPE_NEVER_INLINE void Machine<Observer>::drawByRows()
{
    const Deduction entry = m_state.deductions.front();
    const std::span<const Path> rotations = m_scheme.rotations(entry.column);
    while (m_table.isAlive(entry.row) && m_state.cursor.rotation < rotations.size()) {
        const Path &rotation = rotations[m_state.cursor.rotation++];
        if (const Scan ends = scan(m_table, rotation, entry.row); ends.hasConsequence(rotation)) {
            const Row row = rowOfRotation(m_scheme, m_table, rotation, entry.row, ends);
            const Path &relator =
                *std::find_if(m_scheme.relators().begin(), m_scheme.relators().end(), [&](const Path &whole) {
                    return m_scheme.source(whole.id).word == m_scheme.source(rotation.id).word;
                });
            return conclude(relator, row, scan(m_table, relator, row));
        }
        if (stopsAfter(rotation.length))
            return;
    }
    m_state.deductions.popFront();
    m_state.cursor.rotation = 0;
    countWork();
}

/// Makes the next definition for the row, or sets about making room for it. False if the row needs none.
template <class Observer>
bool Machine<Observer>::fillNextPlace(Row row)
{
    const auto defineIfReady = [this](Row from, Column column, std::optional<Cycle> line) {
        if (!startsTranslating() && hasRoom())
            define(from, column, line ? event::Choice::NextPlace : event::Choice::RowFill, line);
        return true;
    };
    for (const std::span<const Path> words :
         {row == m_table.first() ? m_scheme.subgroup() : std::span<const Path>(), m_scheme.relators()}) {
        for (const Path &word : words) {
            // Every consequence has been drawn, so a row is closed or lacks a coset.
            if (const Scan ends = scan(m_table, word, row); ends.gap(word) > 1)
                return defineIfReady(ends.front, ends.frontColumn(word), cycle(word.id, row));
        }
    }
    const std::size_t hole = m_table.firstHole(row);
    return hole < m_table.columnCount() && defineIfReady(row, columnNumber(hole), std::nullopt);
}

} // namespace cosetscope
