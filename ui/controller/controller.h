#pragma once

#include "ui/controller/pinnedrun.h"
#include "ui/controller/runner.h"

#include <QObject>

#include <functional>

namespace cosetscope::ui {

class Worker;

/// A coset, or one cell of its row.
struct Selection {
    Coset coset = Coset::None;
    std::optional<Column> column = {};

    bool operator==(const Selection &) const = default;
};

/// What the views share: the latest frame, one selection, and the way to command the run. No call waits
/// for the worker.
class Controller : public QObject {
    Q_OBJECT

public:
    Controller();
    ~Controller() override;

    const Frame &frame() const { return *m_frame; }
    /// Whether the frame shows every command so far.
    bool isCurrent() const { return m_frame->commands == m_posted; }
    bool isIdle() const { return isCurrent() && m_frame->activity == Activity::Paused; }

    const Presentation &presentation() const { return m_presentation; }
    /// The options that a fresh start would have.
    const Options &options() const { return m_options; }
    const Selection &selection() const { return m_selection; }

    void load(const Presentation &presentation, const Options &options);
    /// New limits apply from the current step on; any other change starts the run afresh.
    void setOptions(const Options &options);
    /// The run's options with twice the rows.
    Options optionsWithMoreRoom() const;
    void continueWithMoreRoom();

    void step(Stride stride);
    void stepBack(Stride stride);
    void seek(Step target);
    void play();
    void runToEnd();
    void pause();
    void setSpeed(Speed speed);
    void setTimeLimit(std::optional<Seconds> limit);

    const std::vector<PinnedRun> &pinned() const { return m_pinned; }
    void pin();
    void unpin(std::size_t index);

    const Viewport &viewport() const { return m_viewport; }
    void setViewport(const Viewport &viewport);
    void setFollowing(bool follow);
    void select(const Selection &selection);
    /// Selects, and scrolls the table there.
    void reveal(const Selection &selection);

signals:
    void frameChanged();
    void optionsChanged();
    void selectionChanged();
    void followingChanged(bool follow);
    /// A view asks for the strategies to be raced.
    void raceRequested();

private:
    void post(std::function<void(Runner &)> command);
    void takeFrame();

    Presentation m_presentation;
    Options m_options;
    Viewport m_viewport;
    Selection m_selection;
    std::vector<PinnedRun> m_pinned;
    SharedFrame m_frame;
    Count m_posted = 0;
    /// Frames from before these commands belong to another run, or to another part of the table.
    Count m_lastLoad = 0;
    Count m_lastScroll = 0;
    std::unique_ptr<Worker> m_worker;
};

} // namespace cosetscope::ui
