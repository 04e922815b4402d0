#pragma once

#include "core/engine/types.h"

#include <optional>
#include <variant>

// What a person can do to a run. Presentation, options and moves fix every step.
namespace cosetscope {

namespace move {

struct SetLimits {
    std::optional<Count> maxCosets;
    std::uint64_t maxMemory = 0;

    bool operator==(const SetLimits &) const = default;
};

} // namespace move

using Move = std::variant<move::SetLimits>;

/// A move made at one step; it is itself the next.
struct TimedMove {
    Step at = Step::Start;
    Move move;

    bool operator==(const TimedMove &) const = default;
};

} // namespace cosetscope
