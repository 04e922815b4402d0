#pragma once

#include "core/history/moment.h"

namespace cosetscope {

/// Copies of a run, far enough apart that making them costs a few percent of the time, and thinned
/// out to fit in whatever memory the run itself leaves of its limit.
class Checkpoints {
public:
    /// Keeps a copy if one is due, and drops copies if the run has grown into their memory.
    void offer(const Moment &now);
    /// The last one at or before the step, or nullptr.
    const Moment *lastUpTo(Step step) const;
    void forgetAfter(Step step);

    std::size_t count() const { return m_moments.size(); }
    std::size_t bytes() const;

private:
    void dropLeastUseful(Step now);

    std::vector<Moment> m_moments; // in order of step
};

} // namespace cosetscope
