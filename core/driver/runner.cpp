// The runner's commands. runnerwork.cpp carries them out.

#include "core/driver/runner.h"

#include "core/driver/fullspeed.h"
#include "core/history/question.h"
#include "core/words/typography.h"

#include <utility>

namespace cosetscope::driver {

Runner::Runner()
{
    load({});
}

void Runner::load(const Experiment &experiment)
{
    Session session(experiment); // If this fails, the old run is still whole.
    m_mode = mode::Paused();
    m_session.emplace(std::move(session));
    m_answerer = {};
    m_settings.viewport.firstRow = Coset::Subgroup;
    resumeBranch();
    if (experiment.options.byHand && experiment.branches[experiment.current].end == Step::Start &&
        !awaitsStudent())
        steer();
}

void Runner::enter(mode::Mode mode)
{
    m_session->stopResuming();
    const auto *seeking = std::get_if<mode::Seeking>(&mode);
    m_session->timeline().holdWayTo(
        seeking == nullptr ? Step::Start : seeking->origin.value_or(seeking->target) - UndoLog::reach);
    const mode::Mode before = std::exchange(m_mode, std::move(mode));
    m_entered = Clock::now();
    // Options that were to be set after a seek still apply if the seek is abandoned.
    if (const auto *left = std::get_if<mode::Seeking>(&before);
        left != nullptr && std::holds_alternative<Options>(left->then))
        setOptions(std::get<Options>(left->then));
}

Step Runner::destination() const
{
    const auto *seeking = std::get_if<mode::Seeking>(&m_mode);
    return seeking != nullptr ? seeking->target : timeline().step();
}

void Runner::stepOnce(mode::PastTurn direction)
{
    mode::Seeking seeking =
        seekingTo(direction == mode::PastTurn::Forwards ? destination() + 1 : destination() - 1);
    seeking.then = direction;
    enter(seeking);
}

void Runner::step(Stride stride)
{
    if (stride == Stride::Event)
        stepOnce(mode::PastTurn::Forwards);
    else
        enter(mode::Running{Breakpoints{.definition = stride == Stride::Definition,
                                        .coincidence = stride == Stride::Coincidence}});
    work(); // Otherwise a second key press, hard behind this one, would replace it.
}

void Runner::stepBack(Stride stride)
{
    const SideRecords &records = timeline().now().records;
    if (stride == Stride::Event)
        stepOnce(mode::PastTurn::Backwards);
    else if (!isIn<mode::Seeking>() && !isIn<mode::Resuming>())
        seek((stride == Stride::Definition ? records.definitions : records.coincidences)
                 .lastBefore(timeline().step()));
    work();
}

mode::Seeking Runner::seekingTo(Step target) const
{
    const auto *seeking = std::get_if<mode::Seeking>(&m_mode);
    return {target, timeline().step(),
            seeking != nullptr ? seeking->origin.value_or(seeking->target) : timeline().step()};
}

void Runner::seek(Step target)
{
    enter(seekingTo(target));
}

void Runner::seekDeath(const Collapse &collapse, Count deaths)
{
    mode::Seeking seeking = seekingTo(collapse.trigger);
    seeking.deaths = std::min(deaths, collapse.deaths);
    for (const Sample &sample :
         timeline().curve().thinned(UINT32_MAX, collapse.trigger, collapse.lastDeath)) {
        if (sample.step > collapse.trigger && sample.step < collapse.lastDeath &&
            collapse.active - sample.active < deaths)
            seeking.target = sample.step;
    }
    enter(seeking);
}

void Runner::play()
{
    enter(mode::Playing{.stepsOwed = 1});
    if (timeline().enumerator().status() == Status::Complete && !timeline().canAdvance())
        m_session->timeline().seek(Step::Start); // It starts again, as a film does.
}

void Runner::runToEnd()
{
    enter(mode::Running());
}

void Runner::replaySlowly(const Collapse &collapse)
{
    mode::Seeking seeking = seekingTo(destination());
    if (destination() <= collapse.trigger || destination() >= collapse.lastDeath)
        seeking.target = collapse.trigger;
    else if (const auto *current = std::get_if<mode::Seeking>(&m_mode))
        seeking.deaths = current->deaths;
    seeking.then = collapse;
    enter(seeking);
}

void Runner::replayWhole()
{
    mode::Seeking seeking = seekingTo(Step::Never);
    seeking.then = mode::WholeReplay();
    enter(seeking);
}

void Runner::pause()
{
    constexpr Count stepsToUndo = 1024;
    if (const auto *seeking = std::get_if<mode::Seeking>(&m_mode);
        seeking != nullptr && seeking->origin && *seeking->origin != timeline().step())
        return enter(mode::Seeking{*seeking->origin, timeline().step()});
    const bool wasAtFullSpeed = obeysUsersBreakpoints() && (isIn<mode::Running>() || !m_settings.speed);
    enter(mode::Paused());
    // Steps at full speed are not recorded, so take a few more in detail. The views then have events to show,
    // and the user can step back even if there is no room for a checkpoint.
    if (const Step now = timeline().step(); wasAtFullSpeed && now > shortRun && !timeline().canUndoStep())
        m_session->timeline().advance(now + stepsToUndo, Timeline::Detail::Undo, m_settings.breakpoints,
                                      Deadline::in(workSlice / 4));
    else if (timeline().now().records.eventsOf(now).empty() && now != Step::Start)
        m_session->timeline().advance(now + 1, Timeline::Detail::Undo);
    arrive();
}

void Runner::setOptions(Options options)
{
    // During a seek the options wait, because the user has not chosen the step that the run is passing.
    if (auto *seeking = std::get_if<mode::Seeking>(&m_mode);
        seeking != nullptr && seeking->target != Step::Never) {
        seeking->then = options;
        return;
    }
    if (!isIn<mode::Playing>() && !isIn<mode::Running>() && !isIn<mode::Steered>() && !isIn<mode::Paused>())
        enter(mode::Paused());
    SharedScheme question;
    if (timeline().enumerator().status() == Status::Complete) {
        if (timeline().enumerator().scheme().origin() != nullptr)
            question = timeline().enumerator().sharedScheme();
        enter(mode::Paused());
        m_session->timeline().seek(Step::Start);
    }
    options.byHand = timeline().enumerator().options().byHand;
    const bool wasWaiting = timeline().enumerator().status() == Status::Waiting;
    m_session->make(move::SetOptions{options, question});
    if (wasWaiting)
        steer();
    else if (timeline().enumerator().status() == Status::Complete)
        arrive();
}

void Runner::continueWith(const Options &options)
{
    setOptions(options);
    const auto *paused = std::get_if<mode::Paused>(&m_mode);
    if (paused == nullptr)
        return;
    if (std::holds_alternative<mode::Playing>(paused->interrupted))
        play();
    else if (const auto *running = std::get_if<mode::Running>(&paused->interrupted))
        enter(*running);
}

void Runner::extendQuestion(const Presentation &presentation)
{
    const Enumerator &run = timeline().enumerator();
    if (asAddition(run.scheme().presentation(), presentation) != presentation)
        throw IllegalMove("the run has moved on to another question");
    const bool goesOn = run.status() == Status::Complete || isIn<mode::Running>();
    const bool wasPlaying = isIn<mode::Playing>();
    enter(mode::Paused());
    m_session->make(move::SetOptions{run.options(), extendScheme(run.sharedScheme(), presentation)});
    if (run.options().byHand && m_settings.atOnce && !awaitsStudent())
        steer();
    else if (wasPlaying)
        play();
    else if (goesOn && !run.options().byHand)
        runToEnd();
}

void Runner::equate(Coset a, Coset b)
{
    extendQuestion(withEqualCosets(timeline().enumerator(), a, b));
    m_session->rename(m_session->current(),
                      "With " + grouped(number(std::max(a, b))) + " = " + grouped(number(std::min(a, b))));
}

Steering &Runner::steer()
{
    if (!isIn<mode::Steered>())
        enter(mode::Steered());
    m_entered = Clock::now();
    Steering &steering = std::get<mode::Steered>(m_mode).steering;
    steering.setAtOnce(m_settings.atOnce && !m_settings.isPractising);
    return steering;
}

/// In practice, settling the run for a move would give away all that is left to find.
bool Runner::awaitsStudent() const
{
    return m_settings.isPractising && timeline().enumerator().status() == Status::Running;
}

void Runner::setByHand(bool byHand)
{
    Options options = timeline().enumerator().options();
    if (byHand && !awaitsStudent())
        return steer().takeOver();
    if (std::exchange(options.byHand, byHand) == byHand ||
        timeline().enumerator().status() == Status::Complete)
        return;
    enter(mode::Paused());
    m_session->make(move::SetOptions{options});
}

void Runner::define(Cell cell)
{
    if (!awaitsStudent())
        steer().define(cell);
}

void Runner::follow(const Plan &plan)
{
    if (!awaitsStudent())
        steer().follow(plan, UINT64_MAX);
}

void Runner::followGapRule(std::optional<Count> definitions)
{
    if (!awaitsStudent())
        steer().follow(planByGaps(m_settings.gapRule), definitions.value_or(UINT64_MAX));
}

void Runner::merge(move::Merge merge)
{
    steer().merge(merge);
}

void Runner::handBack(std::optional<Count> definitions)
{
    steer().handBack(definitions);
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

void Runner::resumeBranch()
{
    m_session->timeline().keepLineage();
    if (!m_session->isResuming())
        return;
    m_mode = mode::Resuming{m_session->branches()[m_session->current()]->end};
    work();
}

void Runner::switchBranch(std::size_t branch)
{
    m_session->switchTo(branch);
    resumeBranch();
}

void Runner::addBranch(const SharedScheme &scheme, const Branch &branch)
{
    if (originOf(timeline().enumerator().sharedScheme())->presentation() == originOf(scheme)->presentation())
        m_session->add(branch);
    resumeBranch();
}

void Runner::renameBranch(const std::string &name)
{
    m_session->rename(m_session->current(), name);
}

void Runner::deleteBranch(std::size_t branch)
{
    if (m_session->current() == branch)
        m_session->switchTo(branch == 0 ? 1 : branch - 1);
    m_session->remove(branch);
    resumeBranch();
}

void Runner::makeRoomFor(std::uint64_t bytes)
{
    makeRoom(bytes, 0);
}

void Runner::makeRoomBesideMapFor(std::uint64_t bytes)
{
    makeRoom(bytes, timeline().lineageBytes());
}

void Runner::makeRoom(std::uint64_t bytes, std::uint64_t bytesKept)
{
    constexpr std::uint64_t alwaysAllowed = 16 << 20;
    if (bytes <= alwaysAllowed)
        return;
    const std::uint64_t limit = timeline().enumerator().options().maxMemory;
    const std::uint64_t used = timeline().now().bytes();
    if (used + bytesKept + bytes > limit) {
        throw std::runtime_error(
            "That needs about " + formatBytes(bytes) + " beside the table's " + formatBytes(used) +
            (bytesKept > 0 ? " and the map's " + formatBytes(bytesKept) : "") + ", and the memory limit is " +
            formatBytes(limit) + ". The strategy options set the limit.");
    }
    m_session->timeline().shrinkHistoryTo(limit - used - bytes);
}

Options withMoreRoom(const Frame &frame)
{
    const Count rows = 2 * frame.rowLimit;
    Options options = frame.options;
    if (options.maxCosets)
        options.maxCosets = std::max(*options.maxCosets, rows);
    options.maxMemory =
        std::max<std::uint64_t>(options.maxMemory, rows * options.bytesPerRow(frame.scheme->columnCount()));
    return options;
}

} // namespace cosetscope::driver
