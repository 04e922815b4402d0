#pragma once

// Beetham's method. Two things hold at every step:
//  - in the first two columns, live rows point only at live rows;
//  - in the others, c·x = d exactly when d·x⁻¹ = c, among live rows and rows waiting in the queue.

#include "core/engine/machine/declaration.h"
#include "core/platform/compiler.h"

#include <bit>
#include <cassert>
#include <utility>

namespace cosetscope {

template <class Observer>
void Machine<Observer>::processCoincidences()
{
    const CoincidenceQueue &queue = m_state.coincidences;
    do {
        if (m_state.counters.active == 1 && m_state.options.earlyExit && queue.rows.waiting() > 0 &&
            m_table.firstHole(m_table.first()) == m_table.columnCount()) [[unlikely]]
            finishTotalCollapse();
        else if (queue.pairCount > 0)
            mergePair();
        else
            emptyDeadRow();
    } while (queue.busy() && !paused());
}

template <class Observer>
inline Row Machine<Observer>::representative(Row row)
{
    constexpr Column forward = CosetTable::forwardColumn;
    while (!m_table.isAlive(row)) {
        const Row parent = CosetTable::negated(m_table.at(row, forward));
        if (m_table.isAlive(parent))
            return parent;
        write(row, forward, m_table.at(parent, forward)); // halve the path for next time
        row = CosetTable::negated(m_table.at(parent, forward));
    }
    return row;
}

/// Kills the larger of the last pending pair. Its first two columns are merged now, because the
/// forwarding pointer and the queue link are about to take their place.
template <class Observer>
COSETSCOPE_ALWAYS_INLINE inline void Machine<Observer>::mergePair()
{
    CoincidenceQueue &queue = m_state.coincidences;
    const EqualPair &pair = queue.pairs[--queue.pairCount]; // until a new pair takes its place
    const Row a = representative(pair.a);
    const Row b = representative(pair.b);
    if (a == b)
        return;
    const Row survivor = std::min(a, b);
    const Row dead = std::max(a, b);

    const Row clashDead = pair.clashDead;
    const Row clashSurvivor = pair.clashSurvivor;
    const Column clashColumn = pair.clashColumn;

    constexpr std::array columns{CosetTable::forwardColumn, CosetTable::linkColumn};
    const std::array entries{m_table.at(dead, columns[0]), m_table.at(dead, columns[1])};
    for (std::size_t i = 0; i < 2; ++i) // an empty cell leads to row 0, where a zero does no harm
        write(entries[i], m_scheme.inverse(columns[i]), Row::None);
    write(dead, CosetTable::forwardColumn, CosetTable::negated(survivor));
    write(dead, CosetTable::linkColumn, Row::None);
    DeadRows &rows = queue.rows;
    const std::size_t strand = rows.died++ % DeadRows::strands;
    if (const Row before = std::exchange(rows.last[strand], dead); before != Row::None)
        write(before, CosetTable::linkColumn, dead);
    else
        rows.toReuse[strand] = dead;
    if (rows.toEmpty[strand] == Row::None)
        rows.toEmpty[strand] = dead;
    --m_state.counters.active;
    m_state.firstDead = std::min(m_state.firstDead, dead);

    for (std::size_t i = 0; i < 2; ++i) {
        // A loop under a and a⁻¹ is one edge, though it fills two cells.
        const bool sameLoop = i == 1 && entries[1] == dead && m_scheme.inverse(columns[1]) == columns[0];
        if (entries[i] != Row::None && !sameLoop)
            inherit(dead, survivor, columns[i], entries[i]);
    }
    // An optional that was filled in earlier would be built in memory, even for an observer that seldom reads
    // it.
    if (clashDead == Row::None)
        report(event::CosetDied{{}, coset(dead), coset(survivor), std::nullopt});
    else
        report(event::CosetDied{{},
                                coset(dead),
                                coset(survivor),
                                event::Clash{coset(clashDead), coset(clashSurvivor), clashColumn}});
}

/// Hands the detached edge dead·column = oldEntry to the survivors of its two ends, or finds that one
/// of them has such an edge already.
template <class Observer>
COSETSCOPE_ALWAYS_INLINE inline void Machine<Observer>::inherit(Row dead, Row survivor, Column column,
                                                                Row oldEntry)
{
    CoincidenceQueue &queue = m_state.coincidences;
    const auto equate = [&](const EqualPair &pair, Row deadEntry) COSETSCOPE_INLINE_LAMBDA {
        if (pair.a != pair.b) {
            assert(queue.pairCount < queue.pairs.size());
            queue.pairs[queue.pairCount++] = pair;
            report(event::ClashFound{{},
                                     cell(pair.clashDead, pair.clashColumn),
                                     coset(deadEntry),
                                     cell(pair.clashSurvivor, pair.clashColumn),
                                     coset(pair.a)});
        }
    };
    const Row target = representative(oldEntry);
    const Column inverse = m_scheme.inverse(column);
    if (const Row known = m_table.at(survivor, column); known != Row::None) {
        equate({known, target, dead, survivor, column}, oldEntry);
    } else if (const Row knownBack = m_table.at(target, inverse); knownBack != Row::None) {
        equate({knownBack, survivor, oldEntry, target, inverse}, dead);
    } else {
        join(survivor, column, target);
        report(event::EntryMoved{{}, cell(survivor, column), coset(target), coset(dead), coset(oldEntry)});
    }
}

/// Empties the first row of the queue, stopping at a clash so that its pair is merged first.
template <class Observer>
COSETSCOPE_ALWAYS_INLINE inline void Machine<Observer>::emptyDeadRow()
{
    constexpr std::size_t bytesBeyondTheCache = 4 << 20;
    CoincidenceQueue &queue = m_state.coincidences;
    const Row dead = queue.rows.ahead(0);
    // The filled columns are found first, as bits, which spares a branch for each empty one.
    for (std::size_t first = queue.column; first < m_table.columnCount(); first += 64) {
        std::uint64_t filled = 0;
        for (std::size_t index = std::min(first + 64, m_table.columnCount()); index-- > first;)
            filled = 2 * filled + (m_table.at(dead, columnNumber(index)) != Row::None ? 1 : 0);
        for (; filled != 0; filled &= filled - 1) {
            const Column column = columnNumber(first + static_cast<std::size_t>(std::countr_zero(filled)));
            const Row entry = m_table.at(dead, column);
            if (entry == Row::None) // the other end of a loop, just removed
                continue;
            write(dead, column, Row::None);
            write(entry, m_scheme.inverse(column), Row::None);
            inherit(dead, representative(dead), column, entry);
            if (queue.pairCount > 0) {
                queue.column = number(column) + 1;
                return;
            }
        }
    }
    queue.rows.toEmpty[queue.rows.emptied++ % DeadRows::strands] = m_table.at(dead, CosetTable::linkColumn);
    queue.column = 2;

    if (m_table.bytesUsed() > bytesBeyondTheCache && queue.rows.waiting() >= DeadRows::strands)
        prefetchDeadRows();
    report(event::RowMerged{{}, coset(dead), coset(m_table.survivor(dead))});
}

/// A pipeline down the queue: each stage reads what the one before it fetched, some rows ago.
template <class Observer>
COSETSCOPE_ALWAYS_INLINE inline void Machine<Observer>::prefetchDeadRows() const
{
    const DeadRows &rows = m_state.coincidences.rows;
    const std::size_t columns = std::min<std::size_t>(m_table.columnCount(), 16);
    const auto parentOf = [&](Row row) {
        const Row forward = m_table.at(row, CosetTable::forwardColumn);
        return forward < Row::None ? CosetTable::negated(forward) : row;
    };
    // A clash is merged at once along the first two columns, so their neighbours are needed too.
    const auto prefetchFirstTwo = [&](Row row) COSETSCOPE_INLINE_LAMBDA {
        m_table.prefetch(CosetTable::withoutSign(m_table.at(row, CosetTable::forwardColumn)));
        m_table.prefetch(m_table.at(row, CosetTable::linkColumn));
    };
    m_table.prefetch(rows.ahead(DeadRows::strands - 1));

    const Row far = rows.ahead(DeadRows::strands * 6 / 8);
    m_table.prefetch(parentOf(far));
    for (std::size_t column = 2; column < columns; ++column)
        m_table.prefetch(m_table.at(far, columnNumber(column)));

    const Row middle = rows.ahead(DeadRows::strands * 4 / 8);
    const Row parent = parentOf(middle);
    m_table.prefetch(parentOf(parent));
    for (std::size_t column = 2; column < columns; ++column) {
        m_table.prefetch(m_table.at(parent, columnNumber(column)));
        prefetchFirstTwo(m_table.at(middle, columnNumber(column)));
    }

    const Row near = rows.ahead(DeadRows::strands * 2 / 8);
    const Row survivor = parentOf(parentOf(near));
    for (std::size_t column = 2; column < columns; ++column) {
        const Row entry = m_table.at(near, columnNumber(column));
        if (entry == Row::None)
            continue;
        prefetchFirstTwo(m_table.at(survivor, columnNumber(column)));
        prefetchFirstTwo(CosetTable::withoutSign(m_table.at(entry, CosetTable::forwardColumn)));
        prefetchFirstTwo(m_table.at(entry, CosetTable::linkColumn));
    }
}

template <class Observer>
void Machine<Observer>::finishTotalCollapse()
{
    const event::TotalCollapse collapse{{}, m_state.coincidences.rows.waiting(), m_state.unscannedEntries()};
    const Row first = m_table.first();
    for (std::size_t index = 0; index < m_table.columnCount(); ++index) {
        const Column column = columnNumber(index);
        if (const Row old = m_table.at(first, column); old != first) {
            write(first, column, first);
            write(first, m_scheme.inverse(column), first);
            report(event::EntryMoved{{}, cell(first, column), Coset::Subgroup, Coset::Subgroup, coset(old)});
        }
    }
    m_state.counters.skippedRows = collapse.skippedRows;
    m_state.coincidences = {};
    m_state.deductions.clear();
    m_state.waves = {};
    m_state.translation = {};
    m_state.held.clear();
    m_state.status = Status::Complete;
    report(collapse);
}

} // namespace cosetscope
