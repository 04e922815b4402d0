#pragma once

// Felsch and HLT in turn. Every consequence is drawn, so Felsch alone decides when the table is finished, and
// HLT's rows are only another way to choose definitions.

#include "core/engine/machine/declaration.h"

namespace cosetscope {

template <class Observer>
void Machine<Observer>::mixed()
{
    Cursor &cursor = m_state.cursor;
    const bool isInRow = cursor.word > 0 || cursor.heldFront != Cursor::notHeld;
    if (cursor.rowsToClose > 0 && cursor.rescan == Row::None && (isInRow || m_state.deductions.empty()))
        return closeNextRow();
    const Count total = m_state.counters.total;
    felsch();
    cursor.definitionsInTurn += m_state.counters.total - total;
    if (cursor.definitionsInTurn < m_state.options.felschDefinitions)
        return;
    constexpr std::size_t lettersInTurn = 2000;
    std::size_t letters = 1;
    for (const Path &path : m_scheme.relators())
        letters += path.length;
    cursor.definitionsInTurn = 0;
    cursor.rowsToClose = m_state.options.hltRows > 0 ? m_state.options.hltRows : lettersInTurn / letters + 1;
}

template <class Observer>
void Machine<Observer>::closeNextRow()
{
    Cursor &cursor = m_state.cursor;
    cursor.hltRow = std::max(cursor.hltRow, m_table.first());
    const bool isAlive = cursor.hltRow < m_table.end() && m_table.isAlive(cursor.hltRow);
    if (isAlive && !closeCoset(cursor.hltRow))
        return;
    cursor.word = 0;
    cursor.heldFront = Cursor::notHeld;
    if (cursor.hltRow >= m_table.end()) {
        cursor.rowsToClose = 0;
        return;
    }
    cursor.rowsToClose -= isAlive ? 1 : 0;
    cursor.hltRow = m_table.after(cursor.hltRow);
    countWork();
}

/// Plain HLT has filled the table. Every entry is scanned afresh, which is a complete lookahead.
template <class Observer>
void Machine<Observer>::startMixing()
{
    Cursor &cursor = m_state.cursor;
    m_state.hasFilled = m_keepsDeductions = true;
    m_state.room = m_state.rowLimit;
    cursor.hltRow = std::exchange(cursor.row, m_table.first());
    cursor.rescan = m_table.first();
    if (cursor.phase == Phase::Main) {
        cursor.word = 0;
        cursor.heldFront = Cursor::notHeld;
    }
}

} // namespace cosetscope
