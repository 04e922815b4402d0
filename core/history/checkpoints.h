#pragma once

#include "core/history/moment.h"

namespace cosetscope {

/// Copies of a run, far enough apart that making them costs a few percent of the time, and thinned
/// out to fit in whatever memory the run itself leaves of its limit.
class Checkpoints {
public:
    /// Keeps a copy if one is due, and drops copies if the run has grown into their memory. False if the
    /// deadline came in the middle of the copy; offering the same step again goes on with it.
    bool offer(const Moment &now, const Deadline &deadline = {});
    /// The last one at or before the step, or nullptr.
    const Moment *lastUpTo(Step step) const;
    void forgetAfter(Step step);
    /// Drops those that help least, for a run at this step, until the rest take at most so much.
    void shrinkTo(std::size_t mostBytes, Step now);

    /// Whether a copy of this step has been begun and not finished.
    bool isCopying(Step step) const { return m_unfinished && m_unfinishedStep == step; }
    std::size_t count() const { return m_moments.size(); }
    std::size_t bytes() const;

private:
    void dropLeastUseful(Step now);

    std::vector<Moment> m_moments; // in order of step
    std::optional<CosetTable> m_unfinished;
    Step m_unfinishedStep = Step::Start;
};

} // namespace cosetscope
