#include "ui/controller/runner.h"

#include "core/words/typography.h"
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
    load({});
}

void Runner::load(const Experiment &experiment)
{
    m_verifier.reset();
    m_timeline = &m_session.emplace(Session(experiment)).timeline(); // made first, in case that fails
    m_insights.reset();
    m_viewport.firstRow = Coset::Subgroup;
    rearrange([](Session &) {});
    if (experiment.options.byHand && experiment.branches[experiment.current].end == Step::Start)
        steer();
}

void Runner::rearrange(const std::function<void(Session &)> &change)
{
    change(*m_session);
    if (!m_session->isResuming())
        return;
    setGoal(Activity::Seeking, {});
    m_target = m_session->branches()[m_session->current()]->end;
    m_seekStart = Step::Start;
    work();
}

void Runner::start(Activity activity, const Breakpoints &breakpoints)
{
    m_session->stopResuming();
    setGoal(activity, breakpoints);
}

/// Forgets all that belonged to the goal before.
void Runner::setGoal(Activity activity, const Breakpoints &breakpoints)
{
    if (activity != Activity::Steering || m_activity != Activity::Steering)
        m_steering.cancel();
    m_activity = m_lastGait = activity;
    m_breakpoints = breakpoints;
    m_obeysUsersBreakpoints = false;
    m_slowMotion.reset();
    m_started = m_lastPlayed = Clock::now();
    m_notice.clear();
    m_verifier.reset();
}

Steering &Runner::steer()
{
    start(Activity::Steering);
    m_steering.setAtOnce(m_atOnce && !m_insights.wants().question);
    return m_steering;
}

void Runner::undo()
{
    if (const std::optional<Step> target = m_session->undoStep())
        seek(*target);
    work();
}

void Runner::redo()
{
    if (const std::optional<Step> target = m_session->redoStep())
        seek(*target);
    work();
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
    m_verifier.reset();
    if (m_timeline->enumerator().status() == Status::Complete)
        m_timeline->seek(Step::Start); // as a film does

    start(Activity::Playing, m_usersBreakpoints);
    m_obeysUsersBreakpoints = true;
    m_stepsOwed = 1;
}

void Runner::runToEnd()
{
    start(Activity::Running, m_usersBreakpoints);
    m_obeysUsersBreakpoints = true;
}

void Runner::setBreakpoints(const Breakpoints &breakpoints)
{
    m_usersBreakpoints = breakpoints;
    if (m_obeysUsersBreakpoints)
        m_breakpoints = breakpoints;
}

void Runner::replaySlowly(const Collapse &collapse)
{
    seek(collapse.trigger);
    m_slowMotion = collapse;
}

std::string Runner::breakpointNotice() const
{
    const std::vector<Event> events = m_timeline->now().records.eventsOf(m_timeline->step());
    if (events.empty() || std::holds_alternative<event::CoincidenceFound>(events.back()))
        return "Breakpoint: a coincidence";
    const auto *died = std::get_if<event::CosetDied>(&events.back());
    if (died == nullptr)
        return "Breakpoint: the total is " + grouped(m_timeline->enumerator().counters().total);
    if (died->dead == m_breakpoints.death)
        return "Breakpoint: coset " + grouped(number(died->dead)) + " dies";
    return "Breakpoint: a collapse of " + counted(m_timeline->now().records.collapse.deaths, "coset") +
           " so far";
}

void Runner::resume()
{
    if (m_lastGait == Activity::Playing)
        play();
    else if (m_obeysUsersBreakpoints)
        runToEnd();
    else if (m_lastGait == Activity::Running)
        start(Activity::Running, m_breakpoints);
}

void Runner::pause()
{
    start(Activity::Paused);
    if (m_timeline->now().records.eventsOf(m_timeline->step()).empty() && m_timeline->step() != Step::Start)
        m_timeline->advance(m_timeline->step() + 1, Detail::Undo); // so that there is something to tell
    arrive();
}

void Runner::setOptions(Options options)
{
    options.byHand = m_timeline->enumerator().options().byHand;
    if (m_activity == Activity::Verifying || m_activity == Activity::Seeking)
        start(Activity::Paused);
    const bool wasWaiting = m_timeline->enumerator().status() == Status::Waiting;
    m_session->make(move::SetOptions{options});
    if (wasWaiting)
        steer();
    else if (m_activity == Activity::Paused)
        arrive();
}

void Runner::setByHand(bool byHand)
{
    Options options = m_timeline->enumerator().options();
    if (byHand)
        return steer().takeOver();
    if (!std::exchange(options.byHand, false) || m_timeline->enumerator().status() == Status::Complete)
        return;
    start(Activity::Paused);
    m_session->make(move::SetOptions{options});
}

void Runner::guard(const std::function<void()> &deed)
{
    try {
        deed();
    } catch (const IllegalMove &error) {
        m_refusal = std::string("That cannot be done: ") + error.what() + ".";
        ++m_refusals;
        arrive();
    } catch (const std::bad_alloc &) {
        pauseForLackOfMemory();
    }
}

void Runner::pauseForLackOfMemory()
{
    m_timeline->shrinkHistoryTo(0);
    m_insights.reset();
    m_insights.setWants({});
    start(Activity::Paused);
    m_notice = "The machine has no more memory to give.";
}

void Runner::makeRoomFor(std::uint64_t bytes)
{
    constexpr std::uint64_t alwaysAllowed = 16 << 20;
    if (bytes <= alwaysAllowed)
        return;
    const std::uint64_t limit = m_timeline->enumerator().options().maxMemory;
    const std::uint64_t used = m_timeline->now().bytes();
    if (used + bytes > limit) {
        throw std::runtime_error("That needs about " + formatBytes(bytes) + " beside the table's " +
                                 formatBytes(used) + ", and the memory limit is " + formatBytes(limit) +
                                 ". The Strategy panel sets the limit.");
    }
    m_timeline->shrinkHistoryTo(limit - used - bytes);
}

Stop Runner::steerOn(const Deadline &deadline)
{
    do {
        const Steering::Need need = m_steering.next(*m_session);
        if (need.kind == Steering::Need::Kind::Nothing)
            return Stop::Arrived;
        m_breakpoints = need.until;
        if (need.kind == Steering::Need::Kind::Run)
            hurry(Step::Never, deadline);
    } while (!deadline.hasPassed());
    return Stop::Deadline;
}

Seconds Runner::work()
{
    const Deadline deadline = Deadline::in(slice);
    Stop stop = Stop::Deadline;
    guard([&] {
        switch (m_activity) {
        case Activity::Paused: m_insights.catchUp(*m_timeline, deadline); break;
        case Activity::Steering: stop = steerOn(deadline); break;
        case Activity::Verifying: verifySome(deadline); break;
        case Activity::Playing: stop = playOn(deadline); break;
        case Activity::Running: stop = hurry(Step::Never, deadline); break;
        case Activity::Seeking:
            if (m_session->isResuming())
                stop = m_session->resume(deadline) ? Stop::Arrived : Stop::Deadline;
            else
                stop = m_timeline->seek(m_target, deadline);
            m_seekStart = std::min(m_seekStart, m_timeline->step());
            break;
        }
    });
    if (stop == Stop::Arrived && m_activity == Activity::Seeking && m_slowMotion) {
        m_activity = Activity::Playing;
        m_lastPlayed = Clock::now();
        m_stepsOwed = 0;
    } else if (stop != Stop::Deadline) {
        if (stop == Stop::Breakpoint && m_obeysUsersBreakpoints)
            m_notice = breakpointNotice();
        arrive();
    } else if ((m_activity == Activity::Playing || m_activity == Activity::Running ||
                m_activity == Activity::Steering) &&
               m_timeLimit && Clock::now() - m_started > *m_timeLimit) {
        m_activity = Activity::Paused;
        m_notice = "Not finished: the time limit has passed.";
    }
    return m_activity == Activity::Playing && (m_speed || m_slowMotion) && m_stepsOwed < 1 ? slice
                                                                                           : Seconds(0);
}

Stop Runner::playOn(const Deadline &deadline)
{
    const Seconds elapsed = Clock::now() - std::exchange(m_lastPlayed, Clock::now());
    if (!m_speed && !m_slowMotion)
        return hurry(Step::Never, deadline);
    constexpr double slowMotionSeconds = 15;
    constexpr double longestBacklog = 0.1; // seconds
    const Step end = m_slowMotion ? m_slowMotion->lastDeath : Step::Never;
    const double speed =
        m_slowMotion
            ? std::max(static_cast<double>(stepsBetween(m_slowMotion->trigger, end)) / slowMotionSeconds, 2.0)
            : *m_speed;
    m_stepsOwed = std::min(m_stepsOwed + elapsed.count() * speed, 1 + speed * longestBacklog);
    const Step from = m_timeline->step();
    const Stop stop = hurry(std::min(from + static_cast<Count>(m_stepsOwed), end), deadline);
    m_stepsOwed -= static_cast<double>(stepsBetween(from, m_timeline->step()));
    return stop == Stop::Arrived && m_timeline->canAdvance() && m_timeline->step() < end ? Stop::Deadline
                                                                                         : stop;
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
    if (stop == Stop::End || stop == Stop::Breakpoint || m_timeline->isMakingCheckpoint())
        return stop;
    stop = m_timeline->advance(m_timeline->step() + loggedTail, Detail::Events, m_breakpoints,
                               Deadline::in(slice / 10));
    return stop == Stop::Arrived && m_timeline->step() < until ? Stop::Deadline : stop;
}

void Runner::arrive()
{
    const Enumerator &enumerator = m_timeline->enumerator();
    m_activity = Activity::Paused;
    m_steering.cancel();
    m_verdict.reset();
    if (enumerator.status() == Status::Complete) {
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

Frame Runner::frameOf(const Viewport &viewport, const Wants &wants)
{
    const Wants usual = m_insights.wants();
    m_insights.setWants(wants);
    m_insights.catchUp(*m_timeline, Deadline::in(Seconds(0.5)));
    Frame frame = buildFrame(*m_timeline, viewport);
    frame.branches = m_session->branches();
    frame.currentBranch = m_session->current();
    frame.insights = m_insights.build(*m_timeline, frame);
    m_insights.setWants(usual);
    return frame;
}

Frame Runner::frame()
{
    if (m_timeline->step() <= shortRun)
        m_insights.catchUp(*m_timeline, Deadline::in(slice / 4));
    Frame frame = buildFrame(*m_timeline, m_viewport);
    m_viewport = frame.viewport;
    frame.activity = m_activity;
    frame.notice = m_notice;
    frame.slowMotion = m_slowMotion.has_value();
    frame.refusal = m_refusal;
    frame.refusals = m_refusals;
    frame.branches = m_session->branches();
    frame.currentBranch = m_session->current();
    frame.canUndo = m_session->undoStep().has_value();
    frame.canRedo = m_session->redoStep().has_value();
    frame.insights = m_insights.build(*m_timeline, frame);
    frame.awaitsInsights = m_insights.isBehind(*m_timeline);
    if (frame.status == Status::Complete && m_activity == Activity::Paused)
        frame.verdict = m_verdict;
    if (m_activity == Activity::Seeking && m_target > m_seekStart)
        frame.progress = static_cast<double>(stepsBetween(m_seekStart, frame.step)) /
                         static_cast<double>(stepsBetween(m_seekStart, m_target));
    return frame;
}

} // namespace cosetscope::ui
