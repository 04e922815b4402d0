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
        if (!countWork())
            return;
    }
    finish();
}

/// Applies every relator at the coset and fills its row. False if interrupted.
template <class Observer>
inline bool Machine<Observer>::closeCoset(Row row)
{
    const std::span<const Path> relators = m_scheme.relators();
    while (m_state.cursor.word < relators.size()) {
        if (!apply(relators[m_state.cursor.word], row))
            return false;
        ++m_state.cursor.word;
        if (m_state.coincidences.pairCount > 0 || paused())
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
