#pragma once

// Reclaiming rows changes later counts, so it happens only at a size that the options fix.

#include "core/engine/machine/declaration.h"
#include "core/platform/compiler.h"

#include <utility>

namespace cosetscope {

/// Whether a coset can be defined now. If not, the engine has been set to do something about it.
template <class Observer>
inline bool Machine<Observer>::hasRoom()
{
    return m_table.end() < m_roomEnd || makeRoom();
}

template <class Observer>
COSETSCOPE_NEVER_INLINE bool Machine<Observer>::makeRoom()
{
    if (!isFull()) {
        if (m_table.end() >= m_table.capacityEnd())
            m_table.reserveMore(m_state.room);
        m_roomEnd = std::min(m_table.capacityEnd(), m_table.row(cosetNumber(m_state.room + 1)));
        return true;
    }
    const bool hasDeadRows = m_state.counters.active < m_table.rowCount();
    m_state.cursor.resume = m_state.cursor.phase;
    if (hasUnscannedEntries()) {
        m_state.cursor.phase = Phase::Draining;
    } else if (m_state.waitsToMix()) {
        startMixing();
    } else if (hasDeadRows && m_state.options.reuse == Reuse::FreeList) {
        return true;
    } else if (m_state.options.method == Method::Lookahead &&
               m_state.lookahead.total != m_state.counters.total) {
        startLookahead();
    } else if (hasDeadRows) {
        startCompaction();
    } else if (m_state.room < m_state.rowLimit) {
        m_state.room = std::min(2 * m_state.room, m_state.rowLimit);
    } else {
        m_state.status = Status::AtLimit;
        report(event::LimitReached{{}, m_state.rowLimit});
    }
    return false;
}

/// hasRoom() must have said yes.
template <class Observer>
inline Row Machine<Observer>::newRow()
{
    if (m_table.end() >= m_roomEnd) [[unlikely]]
        return reuseRow();
    const Row row = m_table.end();
    m_table.setEnd(m_table.after(row));
    return row;
}

template <class Observer>
COSETSCOPE_NEVER_INLINE Row Machine<Observer>::reuseRow()
{
    DeadRows &dead = m_state.coincidences.rows;
    const std::size_t strand = dead.reused++ % DeadRows::strands;
    const Row row = dead.toReuse[strand];
    dead.toReuse[strand] = m_table.at(row, CosetTable::linkColumn);
    if (dead.toReuse[strand] == Row::None)
        dead.last[strand] = Row::None;
    m_table.prefetch(dead.toReuse[strand]);
    m_batch.rowReused(m_table, row);
    write(row, CosetTable::forwardColumn, Row::None);
    write(row, CosetTable::linkColumn, Row::None);
    Cursor &cursor = m_state.cursor;
    if (row < cursor.row && (cursor.reused == Row::None || row < cursor.reused))
        cursor.reused = row;
    report(event::RowReused{{}, coset(row)});
    return row;
}

template <class Observer>
void Machine<Observer>::startCompaction()
{
    Cursor &cursor = m_state.cursor;
    cursor.phase = Phase::Compacting;
    cursor.from = cursor.to = std::exchange(m_state.firstDead, EngineState::noneDead);
    m_state.coincidences = {};
    m_state.waves = {};
    m_batch.forget();
    if (wrapRound() && cursor.resume == Phase::Main) // left over from the free list
        cursor.word = 0;
    if (cursor.rescan != Row::None)
        cursor.rescan = m_table.first();
    ++m_state.counters.compactions;
    clearPreferredList();
    report(event::CompactionStarted{{}, m_table.rowCount() - m_state.counters.active});
}

/// Slides the live rows up in order, then zeroes what is left. Each move renames one coset everywhere,
/// so the table is true at every moment.
template <class Observer>
void Machine<Observer>::compact()
{
    Cursor &cursor = m_state.cursor;
    while (cursor.from < m_table.end()) {
        const bool alive = m_table.isAlive(cursor.from);
        if (cursor.from == cursor.row) {
            cursor.row = cursor.to;
            if (!alive && cursor.resume == Phase::Main)
                cursor.word = 0;
        }
        if (cursor.from == cursor.hltRow)
            cursor.hltRow = cursor.to;
        if (alive) {
            if (cursor.from != cursor.to) // they are equal while the first dead rows have been reused
                moveRow(cursor.from, cursor.to);
            cursor.to = m_table.after(cursor.to);
        }
        cursor.from = m_table.after(cursor.from);
        if (!countWork())
            return;
    }
    while (m_table.end() > cursor.to) {
        m_table.setEnd(m_table.before(m_table.end()));
        write(m_table.end(), CosetTable::forwardColumn, Row::None);
        write(m_table.end(), CosetTable::linkColumn, Row::None);
        if (!countWork())
            return;
    }
    cursor.hltRow = std::min(cursor.hltRow, m_table.end());
    cursor.phase = cursor.resume;
    report(event::CompactionFinished{{}, m_table.rowCount()});
}

template <class Observer>
inline void Machine<Observer>::moveRow(Row from, Row to)
{
    write(to, CosetTable::linkColumn, Row::None); // it is no column in a table of one involution
    for (std::size_t index = 0; index < m_table.columnCount(); ++index) {
        const Column column = columnNumber(index);
        const Row entry = m_table.at(from, column);
        write(to, column, entry == from ? to : entry);
        write(from, column, Row::None);
        if (entry != Row::None && entry != from)
            write(entry, m_scheme.inverse(column), to);
    }
    write(from, CosetTable::forwardColumn, CosetTable::vacant);
}

} // namespace cosetscope
