#include "ui/model/anatomy.h"

#include <utility>

namespace cosetscope::ui {

Anatomy::Anatomy(Run &run, Jobs &jobs) : m_run(run)
{
    jobs.watch(m_job);
    connect(&run, &Run::frameChanged, this, &Anatomy::follow);
    connect(&run, &Run::loaded, this, [this] {
        m_chosenTrigger.reset();
        showPart(Part::Spark);
    });
    connect(&run, &Run::optionsChanged, this, [this] {
        if (m_state == State::Failed) // The limit may have been raised.
            m_state = State::Waiting;
    });
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString &cause) {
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
    m_job.abandon();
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

Progress Anatomy::progressTo(const BackgroundJob::Report &report, double from, double to)
{
    return [=, this, told = 0.0](double share) mutable {
        if (share < told + 0.01)
            return;
        told = share;
        report([=, this] {
            m_progress = from + share * (to - from);
            emit changed();
        });
    };
}

void Anatomy::start()
{
    if (m_state != State::Waiting && m_state != State::Failed)
        return;
    const Frame &frame = m_run.frame();
    const SharedScheme question = questionOf(frame.branches[frame.currentBranch]->moves);
    const CollapseOfRun run{question != nullptr ? question : frame.scheme, frame.startOptions,
                            frame.branches[frame.currentBranch]->moves, *m_collapse, frame.frontier};
    m_state = State::Working;
    m_progress = 0;
    m_job.start([this, run, room = m_run.makeRoomBesideMapFor(bytesOfSpread(run))](
                    const Deadline &deadline, const BackgroundJob::Report &report) {
        await(room, deadline);
        std::optional<Spread> found = spreadOf(run, deadline, progressTo(report, 0, 0.25));
        if (!found)
            return;
        const auto spread = std::make_shared<const Spread>(std::move(*found));
        report([this, run, spread, text = std::make_shared<const SpreadText>(spreadText(run, *spread))] {
            m_spread = text;
            findNeeds(run, spread);
            emit changed();
        });
    });
    emit changed();
}

void Anatomy::findNeeds(const CollapseOfRun &run, const std::shared_ptr<const Spread> &spread)
{
    m_job.start([this, run, spread, room = m_run.makeRoomBesideMapFor(spread->bytesOfReasons)](
                    const Deadline &deadline, const BackgroundJob::Report &report) {
        await(room, deadline);
        std::optional<NeededCosets> needed = neededBy(run, *spread, deadline, progressTo(report, 0.25, 0.95));
        if (!needed)
            return;
        std::string text = whySoLate(run, *spread, *needed);
        report([this, needs = std::make_shared<const Needs>(Needs{std::move(*needed), std::move(text)})] {
            m_needs = needs;
            m_state = State::Done;
            emit changed();
        });
    });
}

void Anatomy::cancel()
{
    if (m_state != State::Working)
        return;
    m_job.abandon();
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
