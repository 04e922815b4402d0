#pragma once

#include "core/history/timeline.h"
#include "ui/controller/frame.h"

namespace cosetscope::ui {

/// Makes what the views have asked for. It keeps a derivation in step with the run for as long as one is
/// needed.
class InsightBuilder {
public:
    const Wants &wants() const { return m_wants; }
    void setWants(const Wants &wants) { m_wants = wants; }
    /// Call when the timeline is of another presentation or has other options.
    void reset();

    /// Whether catchUp() has work to do.
    bool isBehind(const Timeline &timeline) const;
    void catchUp(const Timeline &timeline, const Deadline &deadline);

    Insights build(const Timeline &timeline, const Frame &frame);

private:
    bool needsDerivation(const Timeline &timeline) const;
    const Derivation *currentDerivation(const Timeline &timeline) const;
    WhyView viewWhy(const Timeline &timeline) const;
    GraphInsight viewGraph(const Enumerator &run);

    Wants m_wants;
    GraphLayout m_layout;
    std::optional<Derivation> m_derivation;
    /// The step at which a derivation outgrew the memory limit.
    Step m_tooLargeFrom = Step::Never;
};

} // namespace cosetscope::ui
