#pragma once

#include "core/engine/machine/declaration.h"

namespace cosetscope {

template <class Observer>
void Machine<Observer>::hlt()
{
    Cursor &cursor = m_state.cursor;
    while (cursor.row < m_table.end() || wrapRound()) {
        // A coincidence may have killed the coset in the middle of its relators.
        if (m_table.isAlive(cursor.row) && !closeCoset(cursor.row))
            return;
        cursor.row = m_table.after(cursor.row);
        cursor.word = 0;
        if (startsTranslating() || !countWork())
            return;
    }
    finish();
}

/// Whether every live row before the cursor has had its turn. A reused row can be low and yet not have had
/// it.
template <class Observer>
inline bool Machine<Observer>::takesRowsInOrder() const
{
    return m_state.options.reuse == Reuse::Compaction && m_state.cursor.reused == Row::None;
}

/// Whether an earlier neighbour of the row has closed this cycle of a long power, such as aⁿ. Walking that
/// cycle again from each of its n cosets would take n² steps. A batch has the same short cut.
template <class Observer>
inline bool Machine<Observer>::isClosedByNeighbour(const Path &path, Row row) const
{
    constexpr std::uint32_t shortestWorthwhile = 64;
    const auto isEarlier = [&](Column column) {
        const Row neighbour = m_table.at(row, column);
        return neighbour != Row::None && neighbour < row;
    };
    return path.sharedWithNeighbours && path.length >= shortestWorthwhile && !m_keepsDeductions &&
           takesRowsInOrder() && (isEarlier(path.forward[0]) || isEarlier(path.backward[0]));
}

/// Scans the rows from this one on ahead of time, unless the run is about to pause.
template <class Observer>
inline bool Machine<Observer>::batchCovers(Row row)
{
    constexpr Count worthwhileSteps = 200;
    if (!m_batch.covers(row) && stepsBetween(m_state.step, m_until) >= worthwhileSteps) {
        const Row closedBefore = !takesRowsInOrder()                        ? m_table.first()
                                 : m_state.cursor.phase == Phase::Lookahead ? m_state.cursor.row
                                                                            : m_table.end();
        m_batch.prepare(m_table, m_scheme.relators(), row, closedBefore);
    }
    return m_batch.covers(row);
}

/// Applies every relator at the coset and fills its row. False if interrupted.
template <class Observer>
inline bool Machine<Observer>::closeCoset(Row row)
{
    const bool rotates = m_state.options.mendelsohn;
    const std::span<const Path> relators = rotates ? m_scheme.rotatedRelators() : m_scheme.relators();
    Cursor &cursor = m_state.cursor;
    const bool batched = !rotates && !m_keepsDeductions && batchCovers(row);
    const std::size_t place = batched ? m_batch.placeOf(m_table, row) : 0;
    for (;;) {
        const bool resumes = cursor.heldFront != Cursor::notHeld;
        if (batched && !resumes)
            cursor.word = std::min(m_batch.nextOpen(place, cursor.word), relators.size());
        if (cursor.word >= relators.size())
            break;
        const Path &path = relators[cursor.word];
        if (!batched && !resumes && isClosedByNeighbour(path, row)) {
            ++cursor.word;
            continue;
        }
        if (!apply(path, row,
                   batched && !resumes ? m_batch.resume(m_table, place, cursor.word, path, row)
                                       : scanToApply(path, row)))
            return false;
        ++cursor.word;
        if (m_state.coincidences.pairCount > 0 || paused() || stopsAfter(path.length))
            return false;
    }
    for (std::size_t hole = m_table.firstHole(row); hole < m_table.columnCount();
         hole = m_table.firstHole(row)) {
        if (!hasRoom())
            return false;
        define(row, columnNumber(hole), event::Choice::RowFill, std::nullopt);
        if (paused())
            return false;
    }
    return true;
}

} // namespace cosetscope
