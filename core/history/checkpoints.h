#pragma once

#include "core/history/moment.h"

namespace cosetscope {

/// Copies of a run, far enough apart that making them costs a few percent of the time, and thinned
/// out to fit in whatever memory the run itself leaves of its limit. While there is room for one, it is never
/// more than a few seconds of work behind the run.
class Checkpoints {
public:
    /// Keeps a copy if one is due, and drops copies if the run has grown into their memory. False if the
    /// deadline came in the middle of the copy; offering the same step again goes on with it.
    bool offer(const Moment &now, const Deadline &deadline = {});
    /// The same, within so many bytes for all the copies.
    bool offer(const Moment &now, std::uint64_t budget, const Deadline &deadline);
    /// The run has moved on for so long, through steps that it has taken before or through new ones.
    void addWork(Seconds time, bool isReplay)
    {
        m_work += time;
        m_isReplaying = isReplay;
    }
    /// The last one at or before the step is dropped after all others, and never for the sake of a new one.
    void hold(Step step) { m_held = step; }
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
    bool isDue(const Moment &now);
    CosetTable dropLeastUseful(Step now, bool isReplacing);

    std::vector<Moment> m_moments; // in order of step
    std::optional<CosetTable> m_unfinished;
    Step m_unfinishedStep = Step::Start;
    Step m_held = Step::Start;
    /// The time that the run has taken since the checkpoint at that step, and what copying last took.
    Seconds m_work{};
    Step m_workFrom = Step::Start;
    Seconds m_copying{};
    Seconds m_copyingPerByte{};
    bool m_isReplaying = false;
};

} // namespace cosetscope
