#include "ui/model/rival.h"

namespace cosetscope::ui {

Rival::Rival(Run &run, Jobs &jobs) : m_run(run), m_task(jobs, "secondRun")
{
    connect(&run, &Run::frameChanged, this, [this] {
        if (!m_strategy || !m_run.isCurrent())
            return;
        // Another group might never end, so its second run is not started unasked.
        if (m_run.plainPresentation() != m_presentation)
            return choose(std::nullopt);
        if (m_run.frame().canAdvance && m_run.frame().activity != Activity::Seeking)
            m_beyond.reset();
        emit changed();
    });
    connect(&m_task, &Task::failed, this, [this](const QString &cause) {
        m_failure = cause;
        emit changed();
    });
}

void Rival::choose(std::optional<Strategy> strategy)
{
    m_task.abandon();
    m_strategy = strategy;
    m_recording.reset();
    m_failure.clear();
    m_beyond.reset();
    if (strategy)
        start();
    emit chosen();
    emit changed();
}

void Rival::start()
{
    constexpr std::uint64_t leastMemory = 1 << 16;
    m_presentation = m_run.plainPresentation();
    Options options = withStrategyAfresh(m_run.options(), m_strategy.value());
    options.byHand = false;
    options.maxMemory = std::max(
        options.maxMemory - std::min<std::uint64_t>(m_run.frame().bytes, options.maxMemory), leastMemory);
    m_task.start([this, options, presentation = m_presentation](const Task::Context &task) {
        const SharedScheme scheme =
            makeScheme(presentation, options.order, Limits(task.deadline, options.maxMemory));
        return [this, recording = std::make_shared<const Recording>(
                          Recording::of(scheme, options, {}, task.deadline))] {
            m_recording = recording;
            emit changed();
        };
    });
}

void Rival::goTo(Step step)
{
    const Frame &frame = m_run.frame();
    const bool isBeyond =
        m_recording != nullptr && frame.statusAtFrontier == Status::Complete && step > frame.frontier;
    m_beyond = isBeyond ? std::optional(step) : std::nullopt;
    m_run.send(&Runner::seek, std::min(step, frame.frontier));
}

} // namespace cosetscope::ui
