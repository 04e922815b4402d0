#pragma once

#include "ui/controller/insightbuilder.h"
#include "ui/controller/steering.h"

namespace cosetscope::ui {

enum class Stride : std::uint8_t { Event, Definition, Coincidence };

/// Steps a second; empty for as fast as the engine goes.
using Speed = std::optional<double>;

/// The run, and what it has been asked to do. It lives on the worker thread and knows nothing of threads:
/// commands only set a goal, and work() moves towards it for a few milliseconds.
class Runner {
public:
    Runner();

    void load(const Experiment &experiment);
    void step(Stride stride);
    void stepBack(Stride stride);
    void seek(Step target);
    void play();
    void runToEnd();
    /// Goes to where the collapse began, and plays to its end at a speed that suits its size.
    void replaySlowly(const Collapse &collapse);
    /// Goes on as it did last: playing, at full speed, or not at all if it was stepping.
    void resume();
    void pause();
    /// From this step on. Whether the run is by hand is set apart, since taking over must also settle.
    void setOptions(Options options);
    void setByHand(bool byHand);
    /// Starts on whatever errands the caller then gives.
    Steering &steer();
    void undo();
    void redo();
    /// Lets the caller change the branches, and then goes to the current one.
    void rearrange(const std::function<void(Session &)> &change);
    void setAtOnce(bool atOnce) { m_atOnce = atOnce; }
    void setWants(const Wants &wants) { m_insights.setWants(wants); }
    /// For playing and running to the end.
    void setBreakpoints(const Breakpoints &breakpoints);
    void setSpeed(Speed speed) { m_speed = speed; }
    void setViewport(const Viewport &viewport) { m_viewport = viewport; }
    void setTimeLimit(std::optional<Seconds> limit) { m_timeLimit = limit; }

    /// Turns a refused move, or a lack of memory, into a pause with a message.
    void guard(const std::function<void()> &deed);
    /// Gives up checkpoints and insights, and says why it has stopped.
    void pauseForLackOfMemory();
    /// Checkpoints give way to a job that needs so much. Throws std::runtime_error, with the figures, if the
    /// memory limit still does not allow it.
    void makeRoomFor(std::uint64_t bytes);
    bool isIdle() const { return m_activity == Activity::Paused && !m_insights.isBehind(*m_timeline); }
    /// Returns how long it would like to rest before the next call.
    Seconds work();
    Frame frame();
    Frame frameOf(const Viewport &viewport, const Wants &wants);
    const Timeline &timeline() const { return *m_timeline; }

private:
    void start(Activity activity, const Breakpoints &breakpoints = {});
    void setGoal(Activity activity, const Breakpoints &breakpoints);
    Step heading() const
    {
        return m_activity == Activity::Seeking && !m_session->isResuming() ? m_target : m_timeline->step();
    }
    Timeline::Stop playOn(const Deadline &deadline);
    Timeline::Stop steerOn(const Deadline &deadline);

    Timeline::Stop hurry(Step until, const Deadline &deadline);
    void arrive();
    std::string breakpointNotice() const;
    void verifySome(const Deadline &deadline);

    std::optional<Session> m_session;
    Timeline *m_timeline = nullptr; // the session's
    Steering m_steering;
    bool m_atOnce = true;
    InsightBuilder m_insights;
    Viewport m_viewport;
    Speed m_speed = 2;
    std::optional<Seconds> m_timeLimit;

    Activity m_activity = Activity::Paused;
    Breakpoints m_breakpoints;
    Activity m_lastGait = Activity::Paused;
    Breakpoints m_usersBreakpoints;
    bool m_obeysUsersBreakpoints = false;
    std::optional<Collapse> m_slowMotion;
    Step m_target = Step::Start;
    /// The earliest step that the current seek has been at.
    Step m_seekStart = Step::Start;
    Clock::time_point m_started;
    Clock::time_point m_lastPlayed;
    double m_stepsOwed = 0;
    std::string m_notice;
    std::string m_refusal;
    Count m_refusals = 0;

    std::optional<Verifier> m_verifier;
    std::optional<Verdict> m_verdict;
};

} // namespace cosetscope::ui
