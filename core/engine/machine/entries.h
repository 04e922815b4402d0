#pragma once

// The ways in which an entry comes into the table, shared by every strategy.

#include "core/engine/machine/declaration.h"
#include "core/platform/compiler.h"

#include <utility>

namespace cosetscope {

template <class Observer>
inline void Machine<Observer>::write(Row row, Column column, Row value)
{
    m_observer.willWrite(row, column, m_table.at(row, column));
    m_table.at(row, column) = value;
}

template <class Observer>
COSETSCOPE_ALWAYS_INLINE inline void Machine<Observer>::join(Row from, Column column, Row to)
{
    write(from, column, to);
    write(to, m_scheme.inverse(column), from);
    if (m_keepsDeductions)
        queueDeduction(from, column, to);
}

/// Queues the entry under its generator's column. Which end is scanned from decides the order in which
/// gaps are met, and so the counts.
template <class Observer>
COSETSCOPE_ALWAYS_INLINE inline void Machine<Observer>::queueDeduction(Row from, Column column, Row to)
{
    if (m_state.deductions.size() >= m_state.purgeAt) [[unlikely]]
        purgeDeductions();
    const Column inverse = m_scheme.inverse(column);
    m_state.deductions.pushBack({inverse < column ? to : from, std::min(inverse, column)});
}

/// Most entries made during a large collapse die before their turn. They would be skipped anyway.
template <class Observer>
COSETSCOPE_NEVER_INLINE void Machine<Observer>::purgeDeductions()
{
    m_state.deductions.eraseAfterFrontIf([&](Deduction entry) { return !m_table.isAlive(entry.row); });
    if (2 * m_state.deductions.size() > m_state.purgeAt)
        m_state.purgeAt *= 2;
}

template <class Observer>
COSETSCOPE_ALWAYS_INLINE inline void Machine<Observer>::define(Row from, Column column, event::Choice choice,
                                                               std::optional<Cycle> cycle)
{
    const Row row = newRow();
    Counters &counters = m_state.counters;
    ++counters.total;
    counters.max = std::max(counters.max, ++counters.active);
    join(from, column, row);
    // A relator of one letter passes through no entry that could bring it to mind.
    if (m_keepsDeductions) {
        for (const Column trivial : m_scheme.trivialColumns())
            m_state.deductions.pushBack({row, trivial});
    }
    report(event::Defined{{}, cell(from, column), coset(row), choice, cycle});
}

/// Acts on a scan with one letter left in its gap, or with none and different ends.
template <class Observer>
COSETSCOPE_ALWAYS_INLINE inline void Machine<Observer>::conclude(const Path &path, Row start,
                                                                 const Scan &scan)
{
    if (scan.gap(path) == 1) {
        ++m_state.counters.deductions;
        join(scan.front, scan.frontColumn(path), scan.back);
        report(event::Deduced{{},
                              cell(scan.front, scan.frontColumn(path)),
                              coset(scan.back),
                              cycle(path.id, start),
                              scan.frontLetters});
    } else if (m_state.options.holds()) {
        hold({scan.front, scan.back}, cycle(path.id, start), scan.frontLetters);
    } else {
        ++m_state.counters.coincidences;
        m_state.coincidences.pairs[m_state.coincidences.pairCount++] = {scan.front, scan.back};
        clearPreferredList();
        report(event::CoincidenceFound{
            {}, coset(scan.front), coset(scan.back), cycle(path.id, start), scan.frontLetters, false});
    }
}

/// A scan, but with the front end held where it was if applying this path was interrupted.
template <class Observer>
Scan Machine<Observer>::scanToApply(const Path &path, Row start)
{
    const std::uint32_t frontLetters =
        std::min(path.length, std::exchange(m_state.cursor.heldFront, Cursor::notHeld));
    return extendBack(m_table.cells(), path,
                      extendFront(m_table.cells(), path, {start, start}, frontLetters));
}

/// Defines cosets at the back end of the gap until the path closes. False if that was interrupted;
/// calling it again then picks up at the same place.
///
/// A definition can open the way for the front end too. The published counts need the front to stay
/// where it first stopped until one letter is left, which then gives a coincidence and not a deduction.
template <class Observer>
COSETSCOPE_ALWAYS_INLINE inline bool Machine<Observer>::apply(const Path &path, Row start, Scan ends)
{
    while (ends.gap(path) > 1) {
        const bool room = hasRoom();
        if (room)
            define(ends.back, ends.backColumn(path), event::Choice::Applying, cycle(path.id, start));
        if (!room || paused()) {
            m_state.cursor.heldFront = ends.frontLetters;
            return false;
        }
        ends = extendBack(m_table.cells(), path, ends);
    }
    ends = extendFront(m_table.cells(), path, ends, path.length - ends.backLetters);
    if (ends.hasConsequence(path))
        conclude(path, start, ends);
    return true;
}

template <class Observer>
inline void Machine<Observer>::clearPreferredList()
{
    if (const Count entries = m_state.preferred.size(); entries > 0) {
        m_state.preferred.clear();
        report(event::ListCleared{{}, entries});
    }
}

} // namespace cosetscope
