#pragma once

#include "core/engine/options.h"

#include <stdexcept>
#include <variant>

// What a person can do to a run. Each move is one step. Presentation, options and moves fix every step.
namespace cosetscope {

namespace move {

/// Changes the limits, hands over to another strategy, or takes over by hand. The order of words stays.
struct SetOptions {
    Options options;

    bool operator==(const SetOptions &) const = default;
};

struct Define {
    Cell cell;

    bool operator==(const Define &) const = default;
};

/// Merges a coincidence that was held back. The cosets are named by their survivors.
struct Merge {
    Coset larger = Coset::None;
    Coset smaller = Coset::None;

    bool operator==(const Merge &) const = default;
};

} // namespace move

using Move = std::variant<move::SetOptions, move::Define, move::Merge>;

struct TimedMove {
    /// The step that it was made at; it is itself the next.
    Step at = Step::Start;
    Move move;

    bool operator==(const TimedMove &) const = default;
};

/// what() says why the move cannot be made.
class IllegalMove : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace cosetscope
