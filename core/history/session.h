#pragma once

#include "core/history/timeline.h"

namespace cosetscope {

/// An experiment in use: its branches, one of which has a live timeline.
class Session {
public:
    /// The timeline stands at its start; see resume().
    explicit Session(const Experiment &experiment);

    Timeline &timeline() { return m_timeline; }
    const Timeline &timeline() const { return m_timeline; }
    std::size_t current() const { return m_current; }
    /// Shared, so that handing them to another thread copies only the current one.
    std::vector<std::shared_ptr<const Branch>> branches() const;

    /// Makes a move. Repeating the move that was made here before only steps forwards; any other starts a
    /// new branch if something lay ahead, and a new question always does. Throws IllegalMove.
    void make(const Move &move);
    /// The same for a move that comes from the same command as the last, so that one undo takes back both.
    void makeFollowOn(const Move &move);
    /// Where undo and redo lead: the steps at which the user's last and next choices were made.
    std::optional<Step> undoStep() const;
    std::optional<Step> redoStep() const;

    /// Call resume() afterwards.
    void switchTo(std::size_t branch);
    /// Adds a branch that is yet to be played to its end, and switches to it.
    void add(Branch branch);
    void rename(std::size_t branch, std::string name);
    /// Any but the current one.
    void remove(std::size_t branch);

    /// Replays the current branch to its end, then goes to its position. False if the deadline came first.
    bool resume(const Deadline &deadline = {});
    bool isResuming() const { return m_resuming; }
    /// Stays where the replay has got to. The rest of the branch still lies ahead.
    void stopResuming() { m_resuming = false; }

private:
    Branch currentBranch() const;
    std::string freshName() const;
    bool beginsCommand(const TimedMove &timed) const;

    std::vector<std::shared_ptr<const Branch>> m_branches;
    std::size_t m_current;
    Timeline m_timeline;
    std::vector<Step> m_followOns;
    bool m_resuming = true;
    /// Whether the timeline has seen all of the branch that m_branches[m_current] describes.
    bool m_caughtUp = false;
};

} // namespace cosetscope
