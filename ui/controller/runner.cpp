#include "ui/controller/runner.h"

#include "ui/controller/framebuilder.h"

#include <utility>

namespace cosetscope::ui {
namespace {

using Detail = Timeline::Detail;
using Stop = Timeline::Stop;

constexpr Seconds slice{0.012};
/// A run no longer than this is recorded in full at any speed.
constexpr Step shortRun{100'000};
/// At full speed, this many steps of each slice are logged, for the panels to show.
constexpr Count loggedTail = 16;

} // namespace

Runner::Runner()
{
    load({}, {});
}

void Runner::load(const Presentation &presentation, const Options &options)
{
    start(Activity::Paused);
    m_verdict.reset();
    m_timeline.emplace(makeScheme(presentation, options.order), options);
    m_viewport.firstRow = Coset::Subgroup;
}

void Runner::start(Activity activity, const Breakpoints &breakpoints)
{
    m_activity = m_lastGait = activity;
    m_breakpoints = breakpoints;
    m_started = m_lastPlayed = Clock::now();
    m_notice.clear();
    m_verifier.reset();
}

void Runner::step(Stride stride)
{
    if (stride == Stride::Event)
        seek(heading() + 1);
    else
        start(Activity::Running,
              {.definition = stride == Stride::Definition, .coincidence = stride == Stride::Coincidence});
    work(); // or a second key press, hard behind this one, would replace it
}

void Runner::stepBack(Stride stride)
{
    const SideRecords &records = m_timeline->now().records;
    if (stride == Stride::Event)
        seek(heading() - 1);
    else if (m_activity != Activity::Seeking)
        seek((stride == Stride::Definition ? records.definitions : records.coincidences)
                 .lastBefore(m_timeline->step()));
    work();
}

void Runner::seek(Step target)
{
    start(Activity::Seeking);
    m_target = target;
    m_seekStart = m_timeline->step();
}

void Runner::play()
{
    if (!m_timeline->canAdvance() && m_timeline->enumerator().status() == Status::Complete)
        m_timeline->seek(Step::Start); // as a film does

    start(Activity::Playing);
    m_stepsOwed = 1;
}

void Runner::runToEnd()
{
    start(Activity::Running);
}

void Runner::resume()
{
    if (m_lastGait == Activity::Playing)
        play();
    else if (m_lastGait == Activity::Running)
        start(Activity::Running, m_breakpoints);
}

void Runner::pause()
{
    const bool wasSeeking = m_activity == Activity::Seeking;
    start(Activity::Paused);
    if (wasSeeking && m_timeline->now().records.eventsOf(m_timeline->step()).empty() &&
        m_timeline->step() != Step::Start)
        m_timeline->advance(m_timeline->step() + 1, Detail::Undo); // so that there is something to tell
    arrive();
}

void Runner::make(const Move &move)
{
    if (m_activity == Activity::Verifying || m_activity == Activity::Seeking)
        start(Activity::Paused);
    m_verdict.reset();
    m_timeline->make(move);
    if (m_activity == Activity::Paused)
        arrive();
}

Seconds Runner::work()
{
    const Deadline deadline = Deadline::in(slice);
    Stop stop = Stop::Deadline;
    try {
        switch (m_activity) {
        case Activity::Paused: break;
        case Activity::Verifying: verifySome(deadline); break;
        case Activity::Playing: stop = playOn(deadline); break;
        case Activity::Running: stop = hurry(Step::Never, deadline); break;
        case Activity::Seeking:
            stop = m_timeline->seek(m_target, deadline);
            m_seekStart = std::min(m_seekStart, m_timeline->step());
            break;
        }
    } catch (const std::bad_alloc &) {
        m_activity = Activity::Paused;
        m_notice = "The machine has no more memory to give.";
    }
    if (stop != Stop::Deadline) {
        arrive();
    } else if ((m_activity == Activity::Playing || m_activity == Activity::Running) && m_timeLimit &&
               Clock::now() - m_started > *m_timeLimit) {
        m_activity = Activity::Paused;
        m_notice = "Not finished: the time limit has passed.";
    }
    return m_activity == Activity::Playing && m_speed && m_stepsOwed < 1 ? slice : Seconds(0);
}

Stop Runner::playOn(const Deadline &deadline)
{
    const Seconds elapsed = Clock::now() - std::exchange(m_lastPlayed, Clock::now());
    if (!m_speed)
        return hurry(Step::Never, deadline);
    constexpr double longestBacklog = 0.1; // seconds
    m_stepsOwed = std::min(m_stepsOwed + elapsed.count() * *m_speed, 1 + *m_speed * longestBacklog);
    const Step from = m_timeline->step();
    const Stop stop = hurry(from + static_cast<Count>(m_stepsOwed), deadline);
    m_stepsOwed -= static_cast<double>(stepsBetween(from, m_timeline->step()));
    return stop == Stop::Arrived && m_timeline->canAdvance() ? Stop::Deadline : stop;
}

/// Records as much as can be afforded on the way to the step.
Stop Runner::hurry(Step until, const Deadline &deadline)
{
    const Step now = m_timeline->step();
    const Step detailedUntil =
        std::min(until, std::max(shortRun, until <= now + UndoLog::spacing ? until : now));
    Stop stop = m_timeline->advance(detailedUntil, Detail::Undo, m_breakpoints, deadline);
    if (stop != Stop::Arrived || detailedUntil == until)
        return stop;
    stop = m_timeline->advance(until - loggedTail, Detail::Counts, m_breakpoints, deadline);
    if (stop == Stop::End || stop == Stop::Breakpoint)
        return stop;
    stop = m_timeline->advance(m_timeline->step() + loggedTail, Detail::Events, m_breakpoints,
                               Deadline::in(slice / 10));
    return stop == Stop::Arrived && m_timeline->step() < until ? Stop::Deadline : stop;
}

void Runner::arrive()
{
    const Enumerator &enumerator = m_timeline->enumerator();
    m_activity = Activity::Paused;
    if (enumerator.status() == Status::Complete && !m_verdict) {
        m_verifier.emplace(enumerator.scheme(), enumerator.table());
        m_activity = Activity::Verifying;
        verifySome(Deadline::in(slice));
    }
}

void Runner::verifySome(const Deadline &deadline)
{
    m_verdict = m_verifier->run(deadline);
    if (m_verdict) {
        m_verifier.reset();
        m_activity = Activity::Paused;
    }
}

Frame Runner::frame()
{
    Frame frame = buildFrame(*m_timeline, m_viewport);
    m_viewport = frame.viewport;
    frame.activity = m_activity;
    frame.notice = m_notice;
    if (frame.status == Status::Complete)
        frame.verdict = m_verdict;
    if (m_activity == Activity::Seeking && m_target > m_seekStart)
        frame.progress = static_cast<double>(stepsBetween(m_seekStart, frame.step)) /
                         static_cast<double>(stepsBetween(m_seekStart, m_target));
    return frame;
}

} // namespace cosetscope::ui
