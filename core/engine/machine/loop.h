#pragma once

#include "core/engine/machine/declaration.h"
#include "core/platform/compiler.h"

#include <utility>

namespace cosetscope {

template <class Observer>
void Machine<Observer>::run()
{
    while (m_state.status == Status::Running && !paused()) {
        if (m_state.coincidences.busy()) {
            processCoincidences();
            continue;
        }
        if (!m_state.held.empty() && !m_state.options.holds()) {
            release(0);
            continue;
        }
        switch (m_state.cursor.phase) {
        case Phase::Start: applyStartWord(); break;
        case Phase::Lookahead: lookAhead(); break;
        case Phase::DueToCompact: startCompaction(); break;
        case Phase::Compacting: compact(); break;
        case Phase::Translating: translate(); break;
        case Phase::Draining:
            if (hasUnscannedEntries())
                drain();
            else
                m_state.cursor.phase = m_state.cursor.resume;
            break;
        case Phase::Main:
            if (m_state.options.byHand)
                byHand();
            else if (m_state.options.method == Method::Felsch)
                felsch();
            else if (m_state.options.method == Method::Waves)
                waves();
            else if (m_state.options.method == Method::Textbook)
                textbook();
            else if (m_keepsDeductions)
                mixed();
            else
                hlt();
            break;
        }
    }
}

template <class Observer>
template <class AnyEvent>
COSETSCOPE_ALWAYS_INLINE inline void Machine<Observer>::report(const AnyEvent &event)
{
    if constexpr (AnyEvent::endsStep)
        m_state.step = Step{number(m_state.step) + 1};
    m_observer.on(event);
}

/// Counts one finished unit of work. False if it is time to pause.
template <class Observer>
inline bool Machine<Observer>::countWork()
{
    if (++m_state.work < m_unitsPerLook) [[likely]]
        return !stopsAfter(m_table.columnCount());
    m_state.work = 0;
    if (m_observer.hasHadEnough())
        m_until = std::min(m_until, m_state.step + 1);
    if (std::exchange(m_state.stepAtLastLook, m_state.step) == m_state.step)
        report(event::StillWorking{});
    return !paused();
}

/// Counts scanned letters, and pauses without a further step if the observer has had enough. It compiles to
/// nothing unless the observer declares the type StopsBetweenSteps.
template <class Observer>
COSETSCOPE_ALWAYS_INLINE inline bool Machine<Observer>::stopsAfter([[maybe_unused]] Count letters)
{
    if constexpr (requires { typename Observer::StopsBetweenSteps; }) {
        m_lettersSinceLook += letters;
        if (m_lettersSinceLook >= WorkMeter::workPerCheck) [[unlikely]] {
            m_lettersSinceLook = 0;
            if (m_observer.hasHadEnough())
                m_until = m_state.step;
            return paused();
        }
    }
    return false;
}

template <class Observer>
void Machine<Observer>::applyStartWord()
{
    const Options &options = m_state.options;
    const std::span<const Path> subgroup = m_scheme.subgroup();
    std::size_t relators = 0;
    if (m_keepsDeductions)
        relators = m_scheme.relatorsAmongFirst(options.relatorsInSubgroup.value_or(UINT32_MAX));

    Cursor &cursor = m_state.cursor;
    if (cursor.word >= subgroup.size() + relators || options.method == Method::Textbook) {
        cursor.phase = Phase::Main;
        cursor.word = 0;
        return;
    }
    const Path &path = cursor.word < subgroup.size() ? subgroup[cursor.word]
                                                     : m_scheme.relators()[cursor.word - subgroup.size()];
    if (apply(path, m_table.first(), scanToApply(path, m_table.first())))
        ++cursor.word;
}

/// Scans some of the entries that wait for it, and defines nothing.
template <class Observer>
void Machine<Observer>::drain()
{
    if (m_state.options.method != Method::Waves || m_state.options.byHand)
        return drawConsequences();
    m_state.waves.settleTo = 0;
    settleWaves();
}

/// Takes the cursor back to the first row reused behind it. False if there is none.
template <class Observer>
bool Machine<Observer>::wrapRound()
{
    if (m_state.cursor.reused == Row::None)
        return false;
    m_state.cursor.row = std::exchange(m_state.cursor.reused, Row::None);
    return true;
}

template <class Observer>
void Machine<Observer>::finish()
{
    m_state.status = Status::Complete;
    m_state.preferred.clear();
    m_state.waves = {};
    report(event::Finished{{}, m_state.counters.active});
}

} // namespace cosetscope
