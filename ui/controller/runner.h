#pragma once

#include "core/history/timeline.h"
#include "ui/controller/frame.h"

namespace cosetscope::ui {

enum class Stride : std::uint8_t { Event, Definition, Coincidence };

/// Steps a second; empty for as fast as the engine goes.
using Speed = std::optional<double>;

/// The run, and what it has been asked to do. It lives on the worker thread and knows nothing of threads:
/// commands only set a goal, and work() moves towards it for a few milliseconds.
class Runner {
public:
    Runner();

    void load(const Presentation &presentation, const Options &options);
    void step(Stride stride);
    void stepBack(Stride stride);
    void seek(Step target);
    void play();
    void runToEnd();
    /// Goes on as it did last: playing, at full speed, or not at all if it was stepping.
    void resume();
    void pause();
    void make(const Move &move);
    void setSpeed(Speed speed) { m_speed = speed; }
    void setViewport(const Viewport &viewport) { m_viewport = viewport; }
    void setTimeLimit(std::optional<Seconds> limit) { m_timeLimit = limit; }

    Activity activity() const { return m_activity; }
    /// Returns how long it would like to rest before the next call.
    Seconds work();
    Frame frame();

private:
    void start(Activity activity, const Breakpoints &breakpoints = {});
    Step heading() const { return m_activity == Activity::Seeking ? m_target : m_timeline->step(); }
    Timeline::Stop playOn(const Deadline &deadline);
    Timeline::Stop hurry(Step until, const Deadline &deadline);
    void arrive();
    void verifySome(const Deadline &deadline);

    std::optional<Timeline> m_timeline;
    Viewport m_viewport;
    Speed m_speed = 2;
    std::optional<Seconds> m_timeLimit;

    Activity m_activity = Activity::Paused;
    Breakpoints m_breakpoints;
    Activity m_lastGait = Activity::Paused;
    Step m_target = Step::Start;
    /// The earliest step that the current seek has been at.
    Step m_seekStart = Step::Start;
    Clock::time_point m_started;
    Clock::time_point m_lastPlayed;
    double m_stepsOwed = 0;
    std::string m_notice;

    std::optional<Verifier> m_verifier;
    std::optional<Verdict> m_verdict;
};

} // namespace cosetscope::ui
