#pragma once

#include "core/driver/answerer.h"
#include "core/driver/frame.h"
#include "core/driver/mode.h"

namespace cosetscope::driver {

enum class Stride : std::uint8_t { Event, Definition, Coincidence };

/// A number of steps a second, or nothing for as fast as the engine goes.
using Speed = std::optional<double>;

/// The run, and what it has been asked to do. A Runner knows nothing of threads: a command only sets the
/// mode, and each call of work() then works in that mode for a few milliseconds.
class Runner {
public:
    Runner();

    void load(const Experiment &experiment);

    // These move the run.
    void step(Stride stride);
    void stepBack(Stride stride);
    void seek(Step target);
    void play();
    void runToEnd();
    /// Goes to the step of a collapse at which this many cosets have died.
    void seekDeath(const Collapse &collapse, Count deaths);
    /// Plays the collapse to its end at its Pace: from here if the run is inside it, or else from its start.
    void replaySlowly(const Collapse &collapse);
    /// Runs to the end, and then plays the growth and the largest collapse.
    void replayWhole();
    /// Pausing a seek returns to the step where the seek began. Pausing again stops on the way back.
    void pause();
    /// The options apply from this step on. A finished run starts again, as a new branch. `byHand` is
    /// ignored.
    void setOptions(Options options);
    /// Sets the options, and resumes what the run was doing when it reached its limit.
    void continueWith(const Options &options);

    // These change the question, on a new branch that goes on from the table as it is.
    /// The presentation is the run's own with words added at the ends of its lists.
    void extendQuestion(const Presentation &presentation);
    void equate(Coset a, Coset b);

    // These work by hand. Each takes the run over first if need be.
    void setByHand(bool byHand);
    void define(Cell cell);
    void follow(const Plan &plan);
    /// Makes this many definitions by the gap rule. Without a number, it goes on until the run finishes.
    void followGapRule(std::optional<Count> definitions);
    void merge(move::Merge merge);
    /// Lets the strategy make this many definitions. Without a number, the strategy finishes the run.
    void handBack(std::optional<Count> definitions);
    void undo();
    void redo();

    // These change the branches.
    void switchBranch(std::size_t branch);
    /// Does nothing if the run is no longer of the scheme that the branch was made for.
    void addBranch(const SharedScheme &scheme, const Branch &branch);
    /// Renames the current branch.
    void renameBranch(const std::string &name);
    void deleteBranch(std::size_t branch);
    void noteAid() { m_session->noteAid(); }

    // These settings outlast the run.
    void setAtOnce(bool atOnce) { m_settings.atOnce = atOnce; }
    /// In practice, the consequences of a move wait to be stepped through, and no definition can pass them.
    void setPractising(bool practising) { m_settings.isPractising = practising; }
    void setGapRule(GapStrategy rule) { m_settings.gapRule = rule; }
    /// The breakpoints apply to playing and to running to the end.
    void setBreakpoints(const Breakpoints &breakpoints) { m_settings.breakpoints = breakpoints; }
    void setSpeed(Speed speed) { m_settings.speed = speed; }
    void setTimeLimit(std::optional<Seconds> limit) { m_settings.timeLimit = limit; }
    void setViewport(const Viewport &viewport) { m_settings.viewport = viewport; }
    void setRequests(const Requests &requests) { m_settings.requests = requests; }

    /// Calls the action, and turns a refused move or a lack of memory into a pause with a message.
    void guard(const std::function<void()> &action);
    /// Frees the checkpoints and the answers, and pauses with a notice that memory has run out.
    void pauseForLackOfMemory();
    /// Drops checkpoints to make room for a job that needs this many bytes. Throws std::runtime_error, with
    /// the figures, if the job still does not fit in the memory limit.
    void makeRoomFor(std::uint64_t bytes);
    /// The same, but keeps the lineage, for a job that needs the map.
    void makeRoomBesideMapFor(std::uint64_t bytes);

    bool isIdle() const;
    /// Does a slice of work, and returns how long the caller may sleep before the next call.
    Seconds work();
    Frame frame();
    /// Makes a frame of other rows and requests than those that have been set.
    Frame frameOf(const Viewport &viewport, const Requests &requests);
    const Timeline &timeline() const { return m_session->timeline(); }

private:
    using Stop = Timeline::Stop;

    struct Settings {
        bool atOnce = true;
        bool isPractising = false;
        GapStrategy gapRule = GapStrategy::FirstHeaviest;
        Breakpoints breakpoints;
        Speed speed = 2;
        std::optional<Seconds> timeLimit;
        Viewport viewport;
        Requests requests;
    };

    template <class Wanted>
    bool isIn() const
    {
        return std::holds_alternative<Wanted>(m_mode);
    }
    void enter(mode::Mode mode);
    /// Pauses, after verifying the table if it is complete.
    void arrive(std::string notice = {});
    /// Replays the current branch, if a change of branches has made that necessary.
    void resumeBranch();
    Steering &steer();
    bool awaitsStudent() const;
    /// The step that the run is at, or is on its way to.
    Step destination() const;
    /// A seek from the step that the run is at, or that the seek under way began from.
    mode::Seeking seekingTo(Step target) const;
    void stepOnce(mode::PastTurn direction);
    void makeRoom(std::uint64_t bytes, std::uint64_t bytesKept);

    // Each of these does a slice of work in one mode. None of them changes the mode.
    Stop workOn(mode::Paused &paused, const Deadline &deadline);
    Stop workOn(mode::Playing &playing, const Deadline &deadline);
    Stop workOnReplay(mode::Playing &playing, Seconds elapsed, const Deadline &deadline);
    Stop workOn(mode::Running &running, const Deadline &deadline);
    Stop workOn(mode::Steered &steered, const Deadline &deadline);
    Stop workOn(mode::Seeking &seeking, const Deadline &deadline);
    Stop workOn(mode::Resuming &resuming, const Deadline &deadline);
    Stop workOn(mode::Verifying &verifying, const Deadline &deadline);
    /// Chooses the next mode, if the current one has come to a stop.
    void leave(Stop stop);
    /// Starts what was to follow the seek. False if nothing was.
    bool continueAfter(const mode::Seeking &seeking);
    bool obeysUsersBreakpoints() const;
    bool answersRequests() const;
    Frame frameWithoutAnswers(const Viewport &viewport) const;

    std::optional<Session> m_session;
    Answerer m_answerer;
    Settings m_settings;
    mode::Mode m_mode;
    Clock::time_point m_entered;
    /// Why the last move that was refused could not be made, and how many have been refused.
    std::string m_refusal;
    Count m_refusals = 0;
};

/// The options, with limits that allow twice as many rows as the run in the frame has room for.
Options withMoreRoom(const Frame &frame);

} // namespace cosetscope::driver
