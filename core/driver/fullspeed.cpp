#include "core/driver/fullspeed.h"

namespace cosetscope::driver {

Timeline::Stop advanceAtFullSpeed(Timeline &timeline, Step until, const Breakpoints &breakpoints,
                                  const Deadline &deadline)
{
    using Detail = Timeline::Detail;
    using Stop = Timeline::Stop;
    // So many steps of each slice are logged, for the panels to show.
    constexpr Count loggedTail = 16;
    const Step now = timeline.step();
    const Step detailedUntil =
        std::min(until, std::max(shortRun, until <= now + UndoLog::spacing ? until : now));
    Stop stop = timeline.advance(detailedUntil, Detail::Undo, breakpoints, deadline);
    if (stop != Stop::Arrived || detailedUntil == until)
        return stop;
    stop = timeline.advance(until - loggedTail, Detail::Counts, breakpoints, deadline);
    if (stop == Stop::End || stop == Stop::Breakpoint || timeline.isMakingCheckpoint())
        return stop;
    stop = timeline.advance(timeline.step() + loggedTail, Detail::Events, breakpoints,
                            Deadline::in(workSlice / 10));
    return stop == Stop::Arrived && timeline.step() < until ? Stop::Deadline : stop;
}

} // namespace cosetscope::driver
