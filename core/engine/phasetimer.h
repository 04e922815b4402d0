#pragma once

#include "core/engine/observer.h"
#include "core/engine/state.h"

#include <utility>

namespace cosetscope {

/// Wall-clock time. A coincidence counts towards the phase that found it.
struct PhaseTimes {
    Seconds defining{};
    Seconds lookahead{};
    Seconds compaction{};

    Seconds sum() const { return defining + lookahead + compaction; }
    Seconds &of(Phase phase)
    {
        return phase == Phase::Lookahead ? lookahead : phase == Phase::Compacting ? compaction : defining;
    }
};

/// Adds the time of its own life to the phases that the engine passes through. It reads the clock only
/// when the phase changes.
class PhaseTimer : public SilentObserver {
public:
    PhaseTimer(PhaseTimes &times, const EngineState &state) : m_times(times), m_state(state) {}
    PhaseTimer(const PhaseTimer &) = delete;
    PhaseTimer &operator=(const PhaseTimer &) = delete;
    ~PhaseTimer() { book(); }

    template <class AnyEvent>
    void on(const AnyEvent & /*event*/)
    {
        if constexpr (std::is_base_of_v<event::PhaseChange, AnyEvent>)
            book();
    }

private:
    void book()
    {
        const Clock::time_point now = Clock::now();
        m_times.of(std::exchange(m_phase, m_state.cursor.phase)) += now - std::exchange(m_since, now);
    }

    PhaseTimes &m_times;
    const EngineState &m_state;
    Phase m_phase = m_state.cursor.phase;
    Clock::time_point m_since = Clock::now();
};

} // namespace cosetscope
