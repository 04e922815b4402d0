#pragma once

#include "core/history/experiment.h"

namespace cosetscope {

/// The recipe's run at a step, or at its end if that comes first. Throws Stopped.
Enumerator replayedTo(const Recipe &recipe, Step until, const Deadline &deadline);

/// Something to do differently from the start of a run.
struct TrialChange {
    std::vector<Word> relators = {};
    std::optional<Word> subgroupGenerator = {};
    /// Without these, the run's own options stay.
    std::optional<Options> options = {};
};

/// A finished run with a change.
struct MeasuredRun {
    /// It makes the change as a move at step 0, in the experiment of the original run. It has no name yet.
    Branch branch;
    Count index = 1;

    Count total() const { return branch.total; }
};

/// Measures changes to one run by enumerating. Each trial has the question and the options with which that
/// run ended, and the strategy makes all of its definitions.
class TrialRunner {
public:
    TrialRunner(const Recipe &recipe, const Limits &limits);

    const Scheme &scheme() const { return *m_scheme; }
    const Options &options() const { return m_options; }
    const Deadline &deadline() const { return m_deadline; }
    /// The largest total for which the memory limit has room.
    Count room() const { return m_room; }

    /// Nothing unless the run finishes with at most this total, and within room(). Throws Stopped.
    std::optional<MeasuredRun> measure(const TrialChange &change, Count mostCosets) const;

private:
    SharedScheme m_scheme;
    Options m_startOptions;
    Options m_options;
    Deadline m_deadline;
    Count m_room;
};

} // namespace cosetscope
