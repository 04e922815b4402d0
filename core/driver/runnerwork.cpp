// How the runner carries each mode on, goes from one to the next, and reports.

#include "core/collapse/pace.h"
#include "core/driver/framebuilder.h"
#include "core/driver/fullspeed.h"
#include "core/driver/runner.h"
#include "core/words/typography.h"

#include <cmath>
#include <utility>

namespace cosetscope::driver {
namespace {

constexpr Seconds secondsOfGrowth{5};

std::string breakpointNotice(const Timeline &timeline, const Breakpoints &breakpoints)
{
    const std::vector<Event> events = timeline.now().records.eventsOf(timeline.step());
    if (events.empty() || std::holds_alternative<event::CoincidenceFound>(events.back()))
        return "Breakpoint: a coincidence";
    const auto *died = std::get_if<event::CosetDied>(&events.back());
    if (died == nullptr)
        return "Breakpoint: the total is " + grouped(timeline.enumerator().counters().total);
    if (died->dead == breakpoints.death)
        return "Breakpoint: coset " + grouped(number(died->dead)) + " dies";
    return "Breakpoint: a collapse of " + counted(timeline.now().records.collapse.deaths, "coset") +
           " so far";
}

double shareOf(Step from, Step now, Step target)
{
    return target > from ? static_cast<double>(stepsBetween(from, now)) /
                               static_cast<double>(stepsBetween(from, target))
                         : 0;
}

/// Tells a frame what the mode is doing.
struct ModeReport {
    Frame &frame;

    void operator()(const mode::Paused &paused) const
    {
        frame.notice = paused.notice;
        frame.verdict = paused.verdict;
    }
    void operator()(const mode::Playing &playing) const
    {
        frame.activity = Activity::Playing;
        frame.slowMotion = playing.collapse.has_value();
    }
    void operator()(const mode::Running & /*running*/) const { frame.activity = Activity::Running; }
    void operator()(const mode::Steered & /*steered*/) const { frame.activity = Activity::Steering; }
    void operator()(const mode::Seeking &seeking) const
    {
        frame.activity = Activity::Seeking;
        frame.progress = shareOf(seeking.earliest, frame.step, seeking.target);
        frame.returnsTo = seeking.origin ? std::nullopt : std::optional(seeking.target);
    }
    void operator()(const mode::Resuming &resuming) const
    {
        frame.activity = Activity::Seeking;
        frame.progress = shareOf(Step::Start, frame.step, resuming.end);
    }
    void operator()(const mode::Verifying & /*verifying*/) const { frame.activity = Activity::Verifying; }
};

} // namespace

Seconds Runner::work()
{
    const Deadline deadline = Deadline::in(workSlice);
    guard([&] { leave(std::visit([&](auto &mode) { return workOn(mode, deadline); }, m_mode)); });
    const auto *playing = std::get_if<mode::Playing>(&m_mode);
    const bool isAhead =
        playing != nullptr && (m_settings.speed || playing->collapse) && playing->stepsOwed < 1;
    return isAhead ? workSlice : Seconds(0);
}

Runner::Stop Runner::workOn(mode::Paused & /*paused*/, const Deadline &deadline)
{
    if (answersRequests())
        m_answerer.catchUp(m_settings.requests, timeline(), deadline);
    return Stop::Deadline;
}

Runner::Stop Runner::workOn(mode::Playing &playing, const Deadline &deadline)
{
    constexpr Seconds longestBacklog{0.1};
    Timeline &run = m_session->timeline();
    const Clock::time_point now = Clock::now();
    const Seconds elapsed = now - std::exchange(playing.lastPlayed, now);
    if (playing.collapse)
        return workOnReplay(playing, std::min(elapsed, longestBacklog), deadline);
    if (!m_settings.speed)
        return advanceAtFullSpeed(run, Step::Never, m_settings.breakpoints, deadline);
    const double speed = *m_settings.speed;
    playing.stepsOwed =
        std::min(playing.stepsOwed + elapsed.count() * speed, 1 + speed * longestBacklog.count());
    const Step from = run.step();
    const Stop stop = advanceAtFullSpeed(run, from + static_cast<Count>(playing.stepsOwed),
                                         m_settings.breakpoints, deadline);
    playing.stepsOwed -= static_cast<double>(stepsBetween(from, run.step()));
    return stop == Stop::Arrived && run.canAdvance() ? Stop::Deadline : stop;
}

/// The replay's clock stands still while the engine is behind it.
Runner::Stop Runner::workOnReplay(mode::Playing &playing, Seconds elapsed, const Deadline &deadline)
{
    Timeline &run = m_session->timeline();
    const Collapse &collapse = *playing.collapse;
    playing.replayed += playing.stepsOwed < 1 ? elapsed : Seconds(0);
    Stop stop = Stop::Arrived;
    if (run.step() < collapse.trigger) {
        const double share = std::min(1 + playing.replayed / secondsOfGrowth, 1.0);
        stop = advanceAtFullSpeed(
            run, Step{static_cast<Count>(std::pow(share, 3) * static_cast<double>(collapse.trigger))}, {},
            deadline);
    } else if (const Count due = Pace(collapse.deaths).deathsAt(playing.replayed);
               due > run.now().records.collapse.deaths) {
        stop = advanceAtFullSpeed(run, collapse.lastDeath, {.collapseOver = due - 1}, deadline);
    }
    playing.stepsOwed = stop == Stop::Deadline ? 1 : 0;
    return run.canAdvance() && run.step() < collapse.lastDeath ? Stop::Deadline : Stop::Arrived;
}

Runner::Stop Runner::workOn(mode::Running &running, const Deadline &deadline)
{
    return advanceAtFullSpeed(m_session->timeline(), Step::Never,
                              running.until.value_or(m_settings.breakpoints), deadline);
}

Runner::Stop Runner::workOn(mode::Steered &steered, const Deadline &deadline)
{
    do {
        const Steering::Need need = steered.steering.next(*m_session);
        if (need.kind == Steering::Need::Kind::Nothing)
            return Stop::Arrived;
        if (need.kind == Steering::Need::Kind::Run)
            advanceAtFullSpeed(m_session->timeline(), Step::Never, need.until, deadline);
    } while (!deadline.hasPassed());
    return Stop::Deadline;
}

Runner::Stop Runner::workOn(mode::Seeking &seeking, const Deadline &deadline)
{
    Timeline &run = m_session->timeline();
    Stop stop = run.seek(seeking.target, deadline);
    seeking.earliest = std::min(seeking.earliest, run.step());
    if (stop != Stop::Arrived || run.now().records.collapse.deaths >= seeking.deaths)
        return stop;
    stop =
        run.advance(run.frontier(), Timeline::Detail::Undo, {.collapseOver = seeking.deaths - 1}, deadline);
    seeking.target = run.step();
    return stop;
}

Runner::Stop Runner::workOn(mode::Resuming & /*resuming*/, const Deadline &deadline)
{
    return m_session->resume(deadline) ? Stop::Arrived : Stop::Deadline;
}

Runner::Stop Runner::workOn(mode::Verifying &verifying, const Deadline &deadline)
{
    verifying.verdict = verifying.verifier->run(deadline);
    return verifying.verdict ? Stop::Arrived : Stop::Deadline;
}

bool Runner::obeysUsersBreakpoints() const
{
    const auto *playing = std::get_if<mode::Playing>(&m_mode);
    const auto *running = std::get_if<mode::Running>(&m_mode);
    return (playing != nullptr && !playing->collapse) || (running != nullptr && !running->until);
}

void Runner::leave(Stop stop)
{
    if (stop == Stop::Deadline) {
        const bool isTimed = isIn<mode::Playing>() || isIn<mode::Running>() || isIn<mode::Steered>();
        if (isTimed && m_settings.timeLimit && Clock::now() - m_entered > *m_settings.timeLimit)
            arrive("Not finished: the time limit has passed.");
        return;
    }
    if (const auto *verifying = std::get_if<mode::Verifying>(&m_mode))
        return enter(mode::Paused{verifying->notice, verifying->verdict});
    if (const auto *seeking = std::get_if<mode::Seeking>(&m_mode);
        seeking != nullptr && continueAfter(mode::Seeking(*seeking)))
        return;

    if (const auto *playing = std::get_if<mode::Playing>(&m_mode);
        playing != nullptr && playing->isWholeReplay)
        return seek(timeline().frontier());

    if (const auto *steered = std::get_if<mode::Steered>(&m_mode))
        return arrive(steered->steering.notice());

    decltype(mode::Paused::interrupted) interrupted;
    if (const auto *running = std::get_if<mode::Running>(&m_mode))
        interrupted = *running;
    else if (obeysUsersBreakpoints())
        interrupted = mode::Playing();
    arrive(stop == Stop::Breakpoint && obeysUsersBreakpoints()
               ? breakpointNotice(timeline(), m_settings.breakpoints)
               : "");
    if (auto *paused = std::get_if<mode::Paused>(&m_mode))
        paused->interrupted = interrupted;
}

bool Runner::continueAfter(const mode::Seeking &seeking)
{
    if (const auto *collapse = std::get_if<Collapse>(&seeking.then)) {
        const bool isWholeReplay = timeline().step() < collapse->trigger;
        const Count deaths = timeline().now().records.collapse.deaths;
        enter(mode::Playing{*collapse,
                            isWholeReplay ? -secondsOfGrowth : Pace(collapse->deaths).timeOf(deaths),
                            isWholeReplay});
    } else if (std::holds_alternative<Options>(seeking.then)) {
        enter(mode::Paused());
    } else if (const auto *direction = std::get_if<mode::PastTurn>(&seeking.then);
               direction != nullptr && timeline().enumerator().status() == Status::Waiting &&
               timeline().canAdvance()) {
        seek(*direction == mode::PastTurn::Forwards ? timeline().step() + 1 : timeline().step() - 1);
    } else if (std::holds_alternative<mode::WholeReplay>(seeking.then) &&
               !timeline().curve().collapses().empty()) {
        enter(mode::Seeking{Step::Start, Step::Start, timeline().step(), 0,
                            timeline().curve().collapses().front()});
    } else {
        return false;
    }
    return true;
}

void Runner::arrive(std::string notice)
{
    const Enumerator &run = timeline().enumerator();
    if (run.status() != Status::Complete)
        return enter(mode::Paused{std::move(notice)});
    enter(mode::Verifying{std::make_unique<Verifier>(run.scheme(), run.table()), std::move(notice)});
    leave(workOn(std::get<mode::Verifying>(m_mode), Deadline::in(workSlice)));
}

void Runner::guard(const std::function<void()> &action)
{
    try {
        action();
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
    m_session->timeline().shrinkHistoryTo(0);
    m_answerer = {};
    if (!isIn<mode::Paused>())
        enter(mode::Paused());
    auto &paused = std::get<mode::Paused>(m_mode);
    paused.isOutOfMemory = true;
    paused.notice = "The machine has no more memory to give.";
}

bool Runner::answersRequests() const
{
    const auto *paused = std::get_if<mode::Paused>(&m_mode);
    return paused == nullptr || !paused->isOutOfMemory;
}

bool Runner::isIdle() const
{
    return isIn<mode::Paused>() &&
           !(answersRequests() && m_answerer.isBehind(m_settings.requests, timeline()));
}

Frame Runner::frameWithoutAnswers(const Viewport &viewport) const
{
    Frame frame = buildFrame(timeline(), viewport);
    std::visit(ModeReport{frame}, m_mode);
    if (frame.activity == Activity::Playing && !frame.slowMotion)
        frame.speed = m_settings.speed;
    frame.refusal = m_refusal;
    frame.refusals = m_refusals;
    frame.branches = m_session->branches();
    frame.currentBranch = m_session->current();
    frame.canUndo = m_session->undoStep().has_value();
    frame.canRedo = m_session->redoStep().has_value();
    frame.isPractising = m_settings.isPractising;
    return frame;
}

Frame Runner::frameOf(const Viewport &viewport, const Requests &requests)
{
    m_answerer.catchUp(requests, timeline(), Deadline::in(Seconds(0.5)));
    Frame frame = frameWithoutAnswers(viewport);
    frame.answers = m_answerer.answer(requests, timeline(), frame);
    return frame;
}

Frame Runner::frame()
{
    Frame frame = frameWithoutAnswers(m_settings.viewport);
    m_settings.viewport = frame.viewport;
    if (!answersRequests())
        return frame;
    if (timeline().step() <= shortRun)
        m_answerer.catchUp(m_settings.requests, timeline(), Deadline::in(workSlice / 4));
    frame.answers = m_answerer.answer(m_settings.requests, timeline(), frame);
    frame.awaitsAnswers = m_answerer.isBehind(m_settings.requests, timeline());
    return frame;
}

} // namespace cosetscope::driver
