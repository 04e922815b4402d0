#pragma once

#include "core/driver/episode.h"
#include "core/driver/frame.h"
#include "core/history/explanation.h"

namespace cosetscope::driver {

struct WhyView {
    enum class State : std::uint8_t { NothingAsked, Working, TooLarge, NoReason, Known };

    State state = State::NothingAsked;
    Fact fact;
    std::vector<std::pair<FactId, Fact>> premises;
    /// This holds the step that shows the fact, if there is one and the run is short.
    std::vector<Episode> episodes;
};

/// Finds the reason for an entry or a dead coset. A fact other than None is explained in its place.
WhyView whyOf(const RequestContext &context, const Selection &asked, FactId fact);

} // namespace cosetscope::driver
