#pragma once

#include "core/engine/types.h"

#include <optional>

namespace cosetscope {

/// Events to stop at.
struct Breakpoints {
    bool definition = false;
    bool coincidence = false;
    /// The engine has settled and waits for a move.
    bool turn = false;
    /// The definition that brings the total to this.
    std::optional<Count> total = {};
    /// The death that makes a collapse larger than this.
    std::optional<Count> collapseOver = {};
    Coset death = Coset::None;
};

} // namespace cosetscope
