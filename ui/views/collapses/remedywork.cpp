#include "ui/views/collapses/remedywork.h"

#include <algorithm>

namespace cosetscope::ui {

RemedyWork::RemedyWork(Model &model) : m_model(model), m_task(model.jobs, "remedies", Task::Kind::Background)
{
    connect(&model.run, &Run::loaded, this, &RemedyWork::forget);
    connect(&model.run, &Run::frameChanged, this, &RemedyWork::follow);
    connect(&model.anatomy, &Anatomy::changed, this, &RemedyWork::follow);
    connect(&m_task, &Task::finished, this, &RemedyWork::changed);
    connect(&m_task, &Task::failed, this, [this](const QString &cause) {
        m_failure = cause;
        emit changed();
    });
}

void RemedyWork::setWanted(bool wanted)
{
    m_isWanted = wanted;
    follow();
}

bool RemedyWork::hasRunEnded() const
{
    const Status status = m_model.run.frame().statusAtFrontier;
    return status == Status::Complete || status == Status::AtLimit;
}

bool RemedyWork::isOnShow(const RemedyLine &line) const
{
    const Frame &frame = m_model.run.frame();
    return line.branch && line.branch->moves == frame.branches[frame.currentBranch]->moves;
}

void RemedyWork::forget()
{
    m_task.abandon();
    m_opened.clear();
    m_found.reset();
    m_lines.clear();
    emit changed();
}

void RemedyWork::follow()
{
    const Frame &frame = m_model.run.frame();
    if (!m_model.run.isCurrent())
        return;
    const Branch &branch = *frame.branches[frame.currentBranch];
    if (m_found && branch.moves != m_original.moves &&
        std::find(m_opened.begin(), m_opened.end(), branch.moves) == m_opened.end())
        forget();
    const Anatomy::State anatomy = m_model.anatomy.state();
    if (m_found || !m_isWanted || !hasRunEnded() || frame.activity != Activity::Paused ||
        frame.collapses.empty() || (anatomy != Anatomy::State::Done && anatomy != Anatomy::State::Failed))
        return;
    m_search = {{frame.recipe(), frame.collapses.front(), frame.frontier}, frame.countersAtFrontier.total};
    m_original = branch;
    m_original.position = m_original.end;
    start();
}

void RemedyWork::restart()
{
    if (m_found)
        start();
}

void RemedyWork::start()
{
    const Frame &frame = m_model.run.frame();
    const std::uint64_t wanted = std::min(bytesOfRemedies(m_search), frame.options.maxMemory / 2);
    const std::uint64_t spare =
        frame.options.maxMemory - std::min<std::uint64_t>(frame.options.maxMemory, frame.bytes);
    m_failure.clear();
    m_task.start([this, search = m_search, wanted, spare,
                  room = m_model.run.makeRoomBesideMapFor(wanted)](const Task::Context &task) mutable {
        std::uint64_t memory = std::max(wanted, spare);
        try {
            await(room, task.deadline);
        } catch (const std::runtime_error &) {
            memory = spare; // The search does what it can in that, and says if it is too little.
        }
        search.onProgress = [&](const Remedies &found) { task.report([this, found] { show(found); }); };
        return [this, found = findRemedies(search, {task.deadline, memory})] { show(found); };
    });
    show({m_search.run.recipe.lastScheme(), m_search.total});
}

void RemedyWork::show(Remedies found)
{
    m_lines = remedyLines(found, m_original);
    m_found = std::move(found);
    emit changed();
}

void RemedyWork::open(const RemedyLine &line)
{
    if (!line.branch || !m_model.run.isCurrent())
        return;
    const Frame &frame = m_model.run.frame();
    const auto known = std::find_if(frame.branches.begin(), frame.branches.end(),
                                    [&](const auto &branch) { return branch->moves == line.branch->moves; });
    m_opened.push_back(line.branch->moves);
    if (known != frame.branches.end())
        m_model.run.send(&Runner::switchBranch, static_cast<std::size_t>(known - frame.branches.begin()));
    else
        m_model.run.send(&Runner::addBranch, frame.scheme, *line.branch);
    m_model.comparison.setOverlaysBranches(true);
}

} // namespace cosetscope::ui
