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
    /// If it is set, the run goes on with these further words; see extendScheme(). All that the table holds
    /// stays true, so even a finished run can take this move.
    SharedScheme question = {};

    bool operator==(const SetOptions &other) const
    {
        return options == other.options &&
               (question == other.question ||
                (question && other.question && question->presentation() == other.question->presentation()));
    }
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

/// Gives nullptr unless the move changes the question.
inline SharedScheme questionOf(const Move &move)
{
    const auto *change = std::get_if<move::SetOptions>(&move);
    return change != nullptr ? change->question : nullptr;
}

/// The latest question that the moves have put by the step, or nullptr.
inline SharedScheme questionOf(std::span<const TimedMove> moves, Step step = Step::Never)
{
    for (std::size_t place = moves.size(); place-- > 0;) {
        if (SharedScheme question = questionOf(moves[place].move);
            question != nullptr && moves[place].at < step)
            return question;
    }
    return nullptr;
}

/// The same, but the start if they have put none.
inline const Presentation &questionOr(const Presentation &start, std::span<const TimedMove> moves,
                                      Step step = Step::Never)
{
    const SharedScheme question = questionOf(moves, step); // The moves keep it alive.
    return question != nullptr ? question->presentation() : start;
}

/// what() says why the move cannot be made.
class IllegalMove : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace cosetscope
