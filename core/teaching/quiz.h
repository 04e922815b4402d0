#pragma once

#include "core/teaching/question.h"

#include <map>

namespace cosetscope {

/// What a page of a lesson asks the student to predict or to read off.
struct Quiz {
    enum class Kind : std::uint8_t {
        Number,
        Choice,   ///< one of the choices, by its text
        Equation, ///< any deduction that the table forces; or any coincidence, if one comes next
        Cycles,   ///< a permutation of the live cosets
    };

    Kind kind = Kind::Number;
    /// A right answer, as the student would give it.
    std::string solution = {};
    std::vector<std::string> choices = {};
    /// The replies to particular wrong answers, and to any other.
    std::map<std::string, std::string> replies = {};
    std::string advice = {};
    /// The exercise against which an answer of Kind::Equation is judged.
    std::shared_ptr<const Exercise> question = {};
    /// The permutation against which an answer of Kind::Cycles is judged.
    std::map<Coset, Coset> permutation = {};
};

/// Nothing if the answer is right, or else a reply that helps.
std::optional<std::string> objectionTo(const Quiz &quiz, std::string_view answer);
/// For a right answer that is not what the run finds next, a sentence that says so. Otherwise it is empty.
std::string remarkOnRightAnswer(const Quiz &quiz, std::string_view answer);

} // namespace cosetscope
