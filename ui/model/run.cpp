#include "ui/model/run.h"

namespace cosetscope::ui {

Controller::Controller()
    : m_frame(std::make_shared<const Frame>(Runner().frame())), m_worker(std::make_unique<Worker>([this] {
          QMetaObject::invokeMethod(this, &Controller::takeFrame, Qt::QueuedConnection);
      }))
{
}

Controller::~Controller() = default;

void Controller::post(Worker::Command command, Access access)
{
    ++m_posted;
    m_worker->post(std::move(command), access);
}

void Controller::takeFrame()
{
    SharedFrame frame = m_worker->takeFrame();
    if (frame == nullptr || frame->commands < m_lastLoad)
        return;
    const SharedFrame previous = std::exchange(m_frame, std::move(frame));
    if (m_foundIsAddedBy && m_frame->commands >= *m_foundIsAddedBy) {
        m_found.reset();
        m_foundIsAddedBy.reset();
    }
    if (m_frame->commands >= m_lastScroll)
        m_viewport.firstRow = m_frame->viewport.firstRow;
    if (isCurrent() && std::exchange(m_options, m_frame->options) != m_frame->options)
        emit optionsChanged();
    if (m_frame->refusals > previous->refusals)
        emit refused(qs(m_frame->refusal));
    emit frameChanged();
}

void Controller::load(const Presentation &presentation, const Options &options)
{
    load({presentation, options});
}

void Controller::load(const Experiment &experiment)
{
    m_loaded = experiment;
    m_found.reset();
    m_foundIsAddedBy.reset();
    m_hasSearched = false;
    m_options = experiment.options;
    m_viewport.firstRow = Coset::Subgroup;
    select({});
    want(&Wants::preview, std::optional<Cell>());
    post([experiment](Runner &runner) { runner.load(experiment); });
    m_lastLoad = m_posted;
    setFollowing(true);
    emit loaded();
    emit optionsChanged();
}

Experiment Controller::experiment() const
{
    Experiment experiment = m_loaded;
    if (m_frame->commands >= m_lastLoad) {
        experiment.branches.clear();
        for (const auto &branch : m_frame->branches)
            experiment.branches.push_back(*branch);
        experiment.current = m_frame->currentBranch;
    }
    if (m_found)
        experiment.branches.push_back(*m_found);
    return experiment;
}

template <class Result>
std::shared_future<Result> Controller::ask(std::function<Result(Runner &)> question, Access access)
{
    const auto task = std::make_shared<std::packaged_task<Result(Runner &)>>(std::move(question));
    std::shared_future answer = task->get_future().share();
    post([task](Runner &runner) { (*task)(runner); }, access);
    return answer;
}

std::shared_future<std::shared_ptr<Snapshot>> Controller::snapshot()
{
    return ask<std::shared_ptr<Snapshot>>(
        [](Runner &runner) {
            // A replay reclaims no row, and keeps a few numbers for each definition.
            constexpr std::size_t bytesPerDefinition = 32;
            const Moment &now = runner.timeline().now();
            const std::size_t rowBytes = CosetTable::bytesPerRow(now.enumerator.table().columnCount());
            runner.makeRoomFor(2 * now.bytes() +
                               now.enumerator.counters().total * (rowBytes + bytesPerDefinition));
            return std::make_shared<Snapshot>(runner.timeline());
        },
        Access::Reads);
}

std::shared_future<std::shared_ptr<const Enumerator>>
Controller::borrowRun(std::function<std::uint64_t(const Enumerator &)> bytesNeeded)
{
    return ask<std::shared_ptr<const Enumerator>>(
        [worker = m_worker.get(), bytesNeeded = std::move(bytesNeeded)](Runner &runner) {
            const Enumerator &run = runner.timeline().enumerator();
            runner.makeRoomFor(bytesNeeded(run));
            return worker->lend(run);
        },
        Access::Changes); // One borrower at a time keeps the count of memory true.
}

std::shared_future<SharedFrame> Controller::frameOf(const Viewport &viewport, const Wants &wants)
{
    return ask<SharedFrame>(
        [=](Runner &runner) { return std::make_shared<const Frame>(runner.frameOf(viewport, wants)); },
        Access::Reads);
}

void Controller::setOptions(const Options &options)
{
    if (options == m_options)
        return;
    Options sameStrategy = m_options;
    sameStrategy.maxCosets = options.maxCosets;
    sameStrategy.maxMemory = options.maxMemory;
    sameStrategy.holdCoincidences = options.holdCoincidences;
    const bool hasMoves = experiment().hasMovesByHand();
    const bool keepsOrder = options.order == m_options.order;
    const bool hasBegun = m_frame->counters.total > 1;
    const bool isTakenOver = m_options.byHand && hasBegun && keepsOrder;
    const bool onlyLimitsARun = sameStrategy == options && hasBegun && m_frame->status != Status::Complete;
    if (hasMoves && !keepsOrder) {
        emit refused(
            "The order of words cannot change once there are moves by hand, since they depend on it.");
    } else if (!hasMoves && !isTakenOver && !onlyLimitsARun) {
        Experiment afresh{m_loaded.presentation, options};
        afresh.notes = m_loaded.notes;
        afresh.marked = m_loaded.marked;
        emit optionsChosen(options, true);
        return load(afresh);
    } else {
        emit optionsChosen(options, false);
        m_options = options;
        post([options, fromTheTop = m_frame->status == Status::Complete](Runner &runner) {
            if (fromTheTop) { // as a branch, beside the finished one
                runner.seek(Step::Start);
                runner.work();
            }
            runner.setOptions(options);
        });
    }
    emit optionsChanged();
}

Options Controller::optionsWithMoreRoom() const
{
    const std::size_t columns = m_frame->scheme->columnCount();
    const Count rows = 2 * m_frame->rowLimit;
    Options options = m_frame->options;
    if (options.maxCosets)
        options.maxCosets = std::max(*options.maxCosets, rows);
    options.maxMemory = std::max<std::uint64_t>(options.maxMemory, rows * CosetTable::bytesPerRow(columns));
    return options;
}

void Controller::continueWithMoreRoom()
{
    const Options roomier = optionsWithMoreRoom();
    m_options.maxCosets = roomier.maxCosets;
    m_options.maxMemory = roomier.maxMemory;
    post([roomier](Runner &runner) {
        runner.setOptions(roomier);
        runner.resume();
    });
    emit optionsChanged();
}

void Controller::step(Stride stride)
{
    post([stride](Runner &runner) { runner.step(stride); });
}
void Controller::stepBack(Stride stride)
{
    post([stride](Runner &runner) { runner.stepBack(stride); });
}
void Controller::seek(Step target)
{
    post([target](Runner &runner) { runner.seek(target); });
}
void Controller::play()
{
    post(&Runner::play);
}
void Controller::runToEnd()
{
    post(&Runner::runToEnd);
}
void Controller::pause()
{
    post(&Runner::pause);
}
void Controller::setSpeed(Speed speed)
{
    post([speed](Runner &runner) { runner.setSpeed(speed); });
}
void Controller::setBreakpoints(const Breakpoints &breakpoints)
{
    post([breakpoints](Runner &runner) { runner.setBreakpoints(breakpoints); });
}

void Controller::replaySlowly(const Collapse &collapse)
{
    post([collapse](Runner &runner) { runner.replaySlowly(collapse); });
}

void Controller::setTimeLimit(std::optional<Seconds> limit)
{
    post([limit](Runner &runner) { runner.setTimeLimit(limit); });
}

void Controller::pin()
{
    PinnedRun run = PinnedRun::of(*m_frame);
    run.colour = m_pinned.empty() ? 1 : m_pinned.back().colour + 1; // the first is too like the live curve's
    m_pinned.push_back(std::move(run));
    emit frameChanged();
}

void Controller::unpin(std::size_t index)
{
    m_pinned.erase(m_pinned.begin() + static_cast<std::ptrdiff_t>(index));
    emit frameChanged();
}

void Controller::setViewport(const Viewport &viewport)
{
    if (viewport == m_viewport)
        return;
    const bool wasFollowing = m_viewport.follow;
    m_viewport = viewport;
    post([viewport](Runner &runner) { runner.setViewport(viewport); }, Access::Reads);
    m_lastScroll = m_posted;
    if (wasFollowing != viewport.follow)
        emit followingChanged(viewport.follow);
}

void Controller::setFollowing(bool follow)
{
    Viewport viewport = m_viewport;
    viewport.follow = follow;
    setViewport(viewport);
}

void Controller::select(const Selection &selection)
{
    if (std::exchange(m_selection, selection) != selection)
        emit selectionChanged();
}

void Controller::reveal(const Selection &selection)
{
    select(selection);
    const Count row = number(selection.coset);
    const Count first = number(m_viewport.firstRow);
    if (row == 0 || (row >= first && row < first + m_viewport.rows))
        return;
    Viewport viewport = m_viewport;
    viewport.follow = false;
    const Count above = row + 1 == first               ? 0
                        : row == first + viewport.rows ? viewport.rows - 1
                                                       : viewport.rows / 2;
    viewport.firstRow = cosetNumber(row - std::min(above, row - 1));
    setViewport(viewport);
}

} // namespace cosetscope::ui
