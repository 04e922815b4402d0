#pragma once

#include "core/engine/machine/declaration.h"

namespace cosetscope {

/// Every relator closes at the cosets that HLT has dealt with, so the pass starts after those.
template <class Observer>
void Machine<Observer>::startLookahead()
{
    Cursor &cursor = m_state.cursor;
    cursor.phase = Phase::Lookahead;
    cursor.from = cursor.reused == Row::None ? cursor.row : std::min(cursor.row, cursor.reused);
    cursor.heldFront = Cursor::notHeld;
    m_batch.forget(); // it counted on HLT reaching each row in turn
    m_state.lookahead = {.total = m_state.counters.total, .active = m_state.counters.active};
    ++m_state.counters.lookaheads;
    report(event::LookaheadStarted{{}, m_table.rowCount()});
}

/// Scans every relator at every live coset, and defines nothing.
template <class Observer>
void Machine<Observer>::lookAhead()
{
    Cursor &cursor = m_state.cursor;
    const std::span<const Path> relators = m_scheme.relators();
    while (cursor.from < m_table.end()) {
        const bool alive = m_table.isAlive(cursor.from);
        const bool batched = alive && batchCovers(cursor.from);
        const std::size_t place = batched ? m_batch.placeOf(m_table, cursor.from) : 0;
        while (alive) {
            const std::size_t relator = batched ? m_batch.nextOpen(place, cursor.rotation) : cursor.rotation;
            if (relator >= relators.size())
                break;
            cursor.rotation = relator + 1;
            const Path &path = relators[relator];
            const Scan ends = batched ? m_batch.resume(m_table, place, relator, path, cursor.from)
                                      : scan(m_table, path, cursor.from);
            if (!ends.hasConsequence(path))
                continue;
            conclude(path, cursor.from, ends);
            if (m_state.coincidences.pairCount > 0 || paused())
                return;
        }
        cursor.from = m_table.after(cursor.from);
        cursor.rotation = 0;
        if (!countWork())
            return;
    }
    finishLookahead();
}

template <class Observer>
void Machine<Observer>::finishLookahead()
{
    const Count active = m_state.counters.active;
    const bool grows = 4 * (m_state.room - active) < m_state.room && m_state.room < m_state.rowLimit;
    if (grows)
        m_state.room = std::min(2 * m_state.room, m_state.rowLimit);
    const bool compacts = m_state.options.reuse == Reuse::Compaction && active < m_table.rowCount();
    m_state.cursor.phase = compacts ? Phase::DueToCompact : m_state.cursor.resume;
    report(event::LookaheadFinished{{}, m_state.lookahead.active - active, grows ? m_state.room : 0});
}

} // namespace cosetscope
