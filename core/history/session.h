#pragma once

#include "core/history/timeline.h"

#include <functional>

namespace cosetscope {

/// An experiment in use: its branches, one of which has a live timeline.
class Session {
public:
    /// The timeline starts at step 0. Call resume() to reach the saved position.
    explicit Session(const Experiment &experiment);

    Timeline &timeline() { return m_timeline; }
    const Timeline &timeline() const { return m_timeline; }
    std::size_t current() const { return m_current; }
    /// The branches are shared, so handing them to another thread copies only the current branch.
    std::vector<std::shared_ptr<const Branch>> branches() const;

    /// Makes a move. Repeating the move that is recorded at this step only steps forwards. Another move
    /// starts a new branch if steps lay ahead, and a change of question always does. Throws IllegalMove.
    void make(const Move &move);
    /// The same for a move that comes from the same command as the last, so that one undo takes back both.
    void makeFollowOn(const Move &move);
    /// Where undo and redo lead: the steps at which the user's last and next choices were made.
    std::optional<Step> undoStep() const;
    std::optional<Step> redoStep() const;

    /// Makes another branch current. Call resume() afterwards.
    void switchTo(std::size_t branch);
    /// Adds a branch that is yet to be played to its end, and switches to it.
    void add(Branch branch);
    void rename(std::size_t branch, std::string name);
    /// Does nothing for the current branch.
    void remove(std::size_t branch);
    /// Says that the search has been used, so that a branch with any later move counts as aided.
    void noteAid() { m_isAided = true; }

    /// Replays the current branch to its end, then goes to its position. False if the deadline came first.
    bool resume(const Deadline &deadline = {});
    bool isResuming() const { return m_resuming; }
    /// Ends resume() at the step that it has reached. The rest of the branch still lies ahead.
    void stopResuming() { m_resuming = false; }

private:
    Branch currentBranch() const;
    /// The stem with the first number from this one on that is free; the number 1 is left out.
    std::string freshName(const std::string &stem, std::size_t first) const;
    void change(std::size_t branch, const std::function<void(Branch &)> &edit);
    bool beginsCommand(const TimedMove &timed) const;

    std::vector<std::shared_ptr<const Branch>> m_branches;
    std::size_t m_current;
    Timeline m_timeline;
    std::vector<Step> m_followOns;
    bool m_resuming = true;
    bool m_isAided = false;
    /// Whether the timeline has seen all of the branch that m_branches[m_current] describes.
    bool m_caughtUp = false;
};

} // namespace cosetscope
