#include "ui/model/anatomy.h"

#include <utility>

namespace cosetscope::ui {
namespace {

/// Shows the progress of one stage as that part of the whole which lies between two percentages.
Progress progressBetween(const Task::Context &task, double from, double to)
{
    return [&task, from, to](double share) {
        task.showProgress(static_cast<std::size_t>(from + share * (to - from)), 100);
    };
}

} // namespace

Anatomy::Anatomy(Run &run, Jobs &jobs) : m_run(run), m_task(jobs, "anatomy")
{
    connect(&run, &Run::frameChanged, this, &Anatomy::follow);
    connect(&run, &Run::loaded, this, [this] {
        m_chosenTrigger.reset();
        showPart(Part::Spark);
    });
    connect(&run, &Run::optionsChanged, this, [this] {
        if (m_state == State::Failed) // The limit may have been raised.
            m_state = State::Waiting;
    });
    connect(&m_task, &Task::progressCount, this, [this](std::size_t done, std::size_t total) {
        m_progress = static_cast<double>(done) / static_cast<double>(total);
        emit changed();
    });
    connect(&m_task, &Task::failed, this, [this](const QString &cause) {
        m_failure = cause;
        m_state = State::Failed;
        emit changed();
    });
}

void Anatomy::choose(const Collapse &collapse)
{
    m_chosenTrigger = collapse.trigger;
    follow();
}

void Anatomy::setWanted(bool wanted)
{
    m_isWanted = wanted;
    follow();
    emit changed();
}

void Anatomy::forget()
{
    m_task.abandon();
    m_spread.reset();
    m_needs.reset();
    m_cause = 0;
    m_wasCancelled = false;
}

void Anatomy::follow()
{
    constexpr Step longestUnasked{10'000'000};
    const Frame &frame = m_run.frame();
    const std::vector<Collapse> &all = frame.collapses;
    const auto chosen = std::find_if(all.begin(), all.end(),
                                     [this](const Collapse &any) { return any.trigger == m_chosenTrigger; });
    const std::optional<Collapse> collapse =
        all.empty() ? std::nullopt : std::optional(chosen != all.end() ? *chosen : all.front());
    const bool isOver = collapse && (frame.countersAtFrontier.total > collapse->total ||
                                     frame.statusAtFrontier != Status::Running);
    if (const std::tuple source{originOf(frame.scheme), frame.currentBranch, isOver};
        collapse != m_collapse || source != m_source) {
        forget();
        m_collapse = collapse;
        m_source = source;
        m_state = !collapse ? State::NoCollapse : isOver ? State::Waiting : State::NotOver;
        emit changed();
    }
    const bool isSteady = frame.activity == Activity::Paused || frame.slowMotion;
    if (m_isWanted && isSteady && m_run.isCurrent() && m_state == State::Waiting && !m_wasCancelled &&
        m_collapse->lastDeath <= longestUnasked)
        start();
}

void Anatomy::start()
{
    if (m_state != State::Waiting && m_state != State::Failed)
        return;
    const CollapseOfRun run{m_run.frame().recipe(), *m_collapse, m_run.frame().frontier};
    m_state = State::Working;
    m_progress = 0;
    m_task.start(
        [this, run, room = m_run.makeRoomBesideMapFor(bytesOfSpread(run))](const Task::Context &task) {
            await(room, task.deadline);
            std::optional<Spread> found = spreadOf(run, task.deadline, progressBetween(task, 0, 25));
            if (!found)
                throw Task::Cancelled();
            const auto spread = std::make_shared<const Spread>(std::move(*found));
            return [this, run, spread, text = std::make_shared<const SpreadText>(spreadText(run, *spread))] {
                m_spread = text;
                findNeeds(run, spread);
                emit changed();
            };
        });
    emit changed();
}

void Anatomy::findNeeds(const CollapseOfRun &run, const std::shared_ptr<const Spread> &spread)
{
    m_task.start([this, run, spread,
                  room = m_run.makeRoomBesideMapFor(spread->bytesOfReasons)](const Task::Context &task) {
        await(room, task.deadline);
        std::optional<NeededCosets> needed =
            neededBy(run, *spread, task.deadline, progressBetween(task, 25, 95));
        if (!needed)
            throw Task::Cancelled();
        std::string text = neededText(run, *needed);
        return [this, needs = std::make_shared<const Needs>(Needs{std::move(*needed), std::move(text)})] {
            m_needs = needs;
            m_state = State::Done;
            emit changed();
        };
    });
}

void Anatomy::cancel()
{
    if (m_state != State::Working)
        return;
    m_task.abandon();
    m_wasCancelled = true;
    m_state = State::Waiting;
    emit changed();
}

void Anatomy::showPart(Part part)
{
    if (std::exchange(m_part, part) != part)
        emit changed();
}

void Anatomy::pickCause(std::size_t index)
{
    m_cause = index;
    emit changed();
}

} // namespace cosetscope::ui
