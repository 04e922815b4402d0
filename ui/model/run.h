#pragma once

#include "core/history/snapshot.h"
#include "ui/controller/worker.h"
#include "ui/model/emphasis.h"
#include "ui/model/pinnedrun.h"

#include <QColor>
#include <QObject>

#include <functional>
#include <future>
#include <utility>

namespace cosetscope::ui {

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
    bool isIdle() const
    {
        return isCurrent() && m_frame->activity == Activity::Paused && !m_frame->awaitsInsights;
    }

    const Presentation &presentation() const { return m_loaded.presentation; }
    /// Those in force, or last asked for.
    const Options &options() const { return m_options; }
    const Selection &selection() const { return m_selection; }

    void load(const Presentation &presentation, const Options &options);
    /// It must have passed replayAndCheck.
    void load(const Experiment &experiment);
    /// As of the latest frame.
    Experiment experiment() const;
    /// A copy of the run as it stands after every command so far. Only a background job may wait for it. The
    /// answer is an error if the memory limit has no room for the copy and a replay of its definitions.
    std::shared_future<std::shared_ptr<Snapshot>> snapshot();
    /// The run itself, on the same terms, for a job that needs so many more bytes. The run stands still for
    /// as long as the answer is kept.
    std::shared_future<std::shared_ptr<const Enumerator>>
    borrowRun(std::function<std::uint64_t(const Enumerator &)> bytesNeeded);
    /// A frame of other rows and insights than the views have asked for, on the same terms.
    std::shared_future<SharedFrame> frameOf(const Viewport &viewport, const Wants &wants);
    /// New limits apply from the current step on. So does any change once there are moves to lose; before
    /// that, it starts the run afresh.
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
    void setBreakpoints(const Breakpoints &breakpoints);
    void replaySlowly(const Collapse &collapse);
    void setTimeLimit(std::optional<Seconds> limit);

    // By hand. Each takes the run over first if need be.
    void setByHand(bool byHand);
    void define(Cell cell);
    void follow(const Plan &plan, Count definitions = UINT64_MAX);
    void merge(move::Merge merge);
    /// For so many definitions, or for good.
    void handBack(std::optional<Count> definitions);
    void setAtOnce(bool atOnce);
    GapStrategy gapStrategy() const { return m_gapStrategy; }
    void setGapStrategy(GapStrategy strategy) { m_gapStrategy = strategy; }

    void undo();
    void redo();
    void switchBranch(std::size_t branch);
    /// Does nothing if the run is no longer of the scheme that the branch was made for.
    void addBranch(const SharedScheme &scheme, const Branch &branch);
    /// The best branch that a search has found so far. It is part of experiment(), but not yet of the run.
    void setFoundBranch(Branch branch);
    /// Adds that branch to the run, if there is one.
    void openFoundBranch();
    /// Whether a search has found anything since the run was loaded.
    bool hasSearched() const { return m_hasSearched; }
    /// Renames the current branch.
    void renameBranch(const std::string &name);
    void deleteBranch(std::size_t branch);
    bool overlaysBranches() const { return m_overlaysBranches; }
    void setOverlaysBranches(bool on);

    const std::string &notes() const { return m_loaded.notes; }
    void setNotes(std::string notes);
    void toggleMark(Coset coset);
    Emphasis emphasis() const { return {m_selection, m_loaded.marked}; }

    const Wants &wants() const { return m_wants; }
    /// Asks for an insight with the frames to come, or stops asking.
    template <class Value>
    void want(Value Wants::*member, const std::type_identity_t<Value> &value)
    {
        if (std::exchange(m_wants.*member, value) != value)
            post([wants = m_wants](Runner &runner) { runner.setWants(wants); }, Access::Reads);
    }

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
    void loaded();
    /// The user has chosen new options. If `restarts`, the run is about to be replaced by a new one.
    void optionsChosen(const cosetscope::Options &options, bool restarts);
    void notesChanged();
    /// A move could not be made.
    void refused(const QString &cause);
    void optionsChanged();
    void selectionChanged();
    void followingChanged(bool follow);
    /// A view asks for the strategies to be raced.
    void raceRequested();
    void resultsRequested();

private:
    using Access = Worker::Access;

    void post(Worker::Command command, Access access = Access::Changes);
    template <class Result>
    std::shared_future<Result> ask(std::function<Result(Runner &)> question, Access access);
    /// In practice, a definition would give away all that is left to find.
    bool awaitsAnswer() const { return m_wants.question && m_frame->status == Status::Running; }
    void takeFrame();

    /// As it was loaded, but with the notes and marks of now.
    Experiment m_loaded;
    std::optional<Branch> m_found;
    /// The command that adds m_found to the run, once that has been posted.
    std::optional<Count> m_foundIsAddedBy;
    bool m_hasSearched = false;
    Options m_options;
    Viewport m_viewport;
    Selection m_selection;
    std::vector<PinnedRun> m_pinned;
    Wants m_wants;
    GapStrategy m_gapStrategy = GapStrategy::FirstHeaviest;
    bool m_overlaysBranches = false;
    SharedFrame m_frame;
    Count m_posted = 0;
    /// Frames from before these commands belong to another run, or to another part of the table.
    Count m_lastLoad = 0;
    Count m_lastScroll = 0;
    std::unique_ptr<Worker> m_worker;
};

} // namespace cosetscope::ui
