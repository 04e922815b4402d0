#pragma once

#include "core/driver/request.h"

namespace cosetscope::driver {

/// Answers requests about one run. It keeps a derivation in step with the run for as long as one is needed.
class Answerer {
public:
    /// Whether catchUp() has work to do.
    bool isBehind(const Requests &requests, const Timeline &timeline) const;
    void catchUp(const Requests &requests, const Timeline &timeline, const Deadline &deadline);
    Answers answer(const Requests &requests, const Timeline &timeline, const Frame &frame);

private:
    const Derivation *currentDerivation(const Timeline &timeline) const;

    Requests::Memory m_memory;
    std::optional<Derivation> m_derivation;
    /// The step at which a derivation outgrew the memory limit.
    Step m_tooLargeFrom = Step::Never;
};

} // namespace cosetscope::driver
