#include "ui/controller/controller.h"

#include "ui/controller/worker.h"

namespace cosetscope::ui {

Controller::Controller()
    : m_frame(std::make_shared<const Frame>(Runner().frame())), m_worker(std::make_unique<Worker>([this] {
          QMetaObject::invokeMethod(this, &Controller::takeFrame, Qt::QueuedConnection);
      }))
{
}

Controller::~Controller() = default;

void Controller::post(std::function<void(Runner &)> command)
{
    ++m_posted;
    m_worker->post(std::move(command));
}

void Controller::takeFrame()
{
    SharedFrame frame = m_worker->takeFrame();
    if (frame == nullptr || frame->commands < m_lastLoad)
        return;
    m_frame = std::move(frame);
    if (m_frame->commands >= m_lastScroll)
        m_viewport.firstRow = m_frame->viewport.firstRow;
    emit frameChanged();
}

void Controller::load(const Presentation &presentation, const Options &options)
{
    m_presentation = presentation;
    m_options = options;
    m_viewport.firstRow = Coset::Subgroup;
    post([presentation, options](Runner &runner) { runner.load(presentation, options); });
    m_lastLoad = m_posted;
    select({});
    setFollowing(true);
    emit optionsChanged();
}

void Controller::setOptions(const Options &options)
{
    if (options == m_options)
        return;
    Options withNewLimits = m_options;
    withNewLimits.maxCosets = options.maxCosets;
    withNewLimits.maxMemory = options.maxMemory;
    if (withNewLimits != options || m_frame->step == Step::Start || m_frame->status == Status::Complete)
        return load(m_presentation, options);
    m_options = options;
    post([options](Runner &runner) { runner.make(move::SetLimits{options.maxCosets, options.maxMemory}); });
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
        runner.make(move::SetLimits{roomier.maxCosets, roomier.maxMemory});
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
void Controller::setTimeLimit(std::optional<Seconds> limit)
{
    post([limit](Runner &runner) { runner.setTimeLimit(limit); });
}

void Controller::pin()
{
    PinnedRun run = PinnedRun::of(*m_frame, m_options);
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
    post([viewport](Runner &runner) { runner.setViewport(viewport); });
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
