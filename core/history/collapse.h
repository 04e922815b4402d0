#pragma once

#include "core/engine/types.h"

namespace cosetscope {

/// All the cosets that died between one definition and the next.
struct Collapse {
    /// The definition that set it off, and the total that it made.
    Step trigger = Step::Start;
    Count total = 1;
    Step lastDeath = Step::Start;
    Count deaths = 0;
    /// The cosets that were alive before the first of them.
    Count active = 1;

    bool operator==(const Collapse &) const = default;
};

} // namespace cosetscope
