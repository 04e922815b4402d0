#pragma once

#include "core/engine/deadline.h"
#include "core/engine/events.h"

namespace cosetscope {

/// Sees nothing, and compiles to nothing. Other observers derive from it and hide what they need;
/// the engine is compiled once for each.
struct SilentObserver {
    Deadline deadline;

    /// Called for each event, after the engine's state shows it.
    template <class AnyEvent>
    void on(const AnyEvent & /*event*/)
    {
    }
    /// Called before any cell of the table changes.
    void willWrite(Row /*row*/, Column /*column*/, Row /*old*/) {}
    /// Asked after each step.
    bool wantsPause() const { return false; }
    /// Asked every millisecond of work or so, where steps are far apart. Yes pauses after the next one.
    bool hasHadEnough() const { return deadline.hasPassed(); }
};

} // namespace cosetscope
