#pragma once

// A person picks the definitions. Consequences are drawn as under Felsch, but there is no start phase.

#include "core/engine/machine/declaration.h"
#include "core/platform/compiler.h"

#include <algorithm>

namespace cosetscope {

template <class Observer>
void Machine<Observer>::byHand()
{
    if (!m_state.deductions.empty())
        return m_state.options.method == Method::Textbook ? drawByRows() : drawConsequences();
    if (m_state.cursor.rescan != Row::None)
        return queueRowAfresh();
    if (scanSubgroup())
        return;
    const Search search = findFirstHole();
    if (search == Search::Paused)
        return;
    std::erase_if(m_state.held,
                  [&](const HeldPair &pair) { return representative(pair.a) == representative(pair.b); });
    if (search == Search::NoneLeft && m_state.held.empty())
        return finish();
    m_state.status = Status::Waiting;
    report(event::Settled{{}, m_state.held.size()});
}

/// Scans the subgroup generators at coset 1, up to the first that yields news. False if none does.
template <class Observer>
bool Machine<Observer>::scanSubgroup()
{
    const Step before = m_state.step;
    for (const Path &path : m_scheme.subgroup()) {
        if (const Scan ends = scan(m_table, path, m_table.first()); ends.hasConsequence(path))
            conclude(path, m_table.first(), ends);
        if (m_state.step != before)
            return true;
    }
    return false;
}

/// HLT leaves entries whose cycles nobody has scanned, and a list that was off has missed their gaps.
template <class Observer>
void Machine<Observer>::queueRowAfresh()
{
    const Row row = m_state.cursor.rescan;
    m_state.cursor.rescan = m_table.after(row) < m_table.end() ? m_table.after(row) : Row::None;
    if (m_table.isAlive(row)) {
        for (std::size_t index = 0; index < m_table.columnCount(); ++index) {
            const Column column = columnNumber(index);
            const Column inverse = m_scheme.inverse(column);
            const Row entry = m_table.at(row, column);
            if (entry != Row::None && (column < inverse || (column == inverse && row <= entry)))
                m_state.deductions.pushBack({row, column});
        }
        for (const Column trivial : m_scheme.trivialColumns())
            m_state.deductions.pushBack({row, trivial});
    }
    countWork();
}

template <class Observer>
COSETSCOPE_NEVER_INLINE void Machine<Observer>::hold(const HeldPair &pair, Cycle cycle, std::uint32_t letter)
{
    const auto rowsOf = [&](const HeldPair &of) {
        const Row a = representative(of.a);
        const Row b = representative(of.b);
        return std::pair(std::min(a, b), std::max(a, b));
    };
    if (std::any_of(m_state.held.begin(), m_state.held.end(),
                    [&](const HeldPair &other) { return rowsOf(other) == rowsOf(pair); }))
        return;
    m_state.held.push_back(pair);
    ++m_state.counters.coincidences;
    report(event::CoincidenceFound{{}, coset(pair.a), coset(pair.b), cycle, letter, true});
}

template <class Observer>
void Machine<Observer>::release(std::size_t index)
{
    const HeldPair pair = m_state.held[index];
    m_state.held.erase(m_state.held.begin() + static_cast<std::ptrdiff_t>(index));
    m_state.status = Status::Running;
    const Row a = representative(pair.a);
    const Row b = representative(pair.b);
    if (a == b) {
        countWork();
        return;
    }
    m_state.coincidences.pairs[m_state.coincidences.pairCount++] = {pair.a, pair.b};
    clearPreferredList();
    report(event::CoincidenceReleased{{}, coset(a), coset(b), coset(pair.a), coset(pair.b)});
}

template <class Observer>
void Machine<Observer>::defineByHand(Cell cell)
{
    makeRoom(); // the move was checked, so the table is not full
    m_state.status = Status::Running;
    define(m_table.row(cell.coset), cell.column, event::Choice::Hand, std::nullopt);
}

/// Whoever takes over starts from the top: a strategy applies its start words again, which closes any
/// that a person left open. A new question is taken up in the same way, and new relators have yet to be
/// scanned anywhere.
template <class Observer>
void Machine<Observer>::setOptions(const Options &options, const Presentation &questionBefore)
{
    const Presentation &question = m_scheme.presentation();
    const auto relators =
        static_cast<std::uint32_t>(question.relators.size() - questionBefore.relators.size());
    const auto generators =
        static_cast<std::uint32_t>(question.subgroup.size() - questionBefore.subgroup.size());
    const bool hadScannedAll = m_state.keepsDeductions() && m_state.waves.waiting() == 0 && relators == 0;
    const Options old = std::exchange(m_state.options, options);
    m_state.options.fitTo(m_scheme);
    m_state.applyLimits(m_table);
    m_state.status = Status::Running;

    const bool handsOver = !old.choosesLike(m_state.options);
    if (handsOver || relators + generators > 0) {
        m_state.preferred = PreferredList(options, m_scheme.presentation().relators.size());
        const Cursor before = m_state.cursor;
        const Phase phase = options.byHand ? Phase::Main : Phase::Start;
        Cursor &cursor = m_state.cursor = {.phase = phase, .resume = phase, .row = m_table.first()};
        if (before.phase == Phase::Compacting) {
            cursor.phase = Phase::Compacting;
            cursor.from = before.from;
            cursor.to = before.to;
        }
        m_state.waves = {};
        m_state.translation = {};
        if (!m_state.keepsDeductions())
            m_state.deductions.clear();
        else if (!hadScannedAll || before.rescan != Row::None || options.usesPreferredList())
            cursor.rescan = m_table.first();
    }
    report(event::OptionsChanged{{}, handsOver, options.byHand, relators, generators});
}

} // namespace cosetscope
