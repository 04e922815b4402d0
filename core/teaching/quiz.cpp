#include "core/teaching/quiz.h"

#include "core/teaching/detail/findings.h"
#include "core/teaching/detail/permutation.h"
#include "core/teaching/practice.h"

#include <fmt/format.h>

#include <algorithm>

namespace cosetscope {
namespace {

using Objection = std::optional<std::string>;

/// A number without its spaces, commas and leading zeros.
std::string digitsOf(std::string_view text)
{
    std::string digits(text);
    std::erase_if(digits, [](char sign) { return sign == ' ' || sign == ','; });
    while (digits.size() > 1 && digits.front() == '0')
        digits.erase(0, 1);
    return digits;
}

std::string notQuite(const std::string &reply)
{
    return reply.empty() ? "Not quite." : "Not quite. " + reply;
}

Objection toNumber(const Quiz &quiz, std::string_view answer)
{
    const std::string digits = digitsOf(answer);
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string::npos)
        return "The answer is one whole number, with nothing else.";
    if (digits == digitsOf(quiz.solution))
        return std::nullopt;
    for (const auto &[wrong, reply] : quiz.replies) {
        if (digitsOf(wrong) == digits)
            return notQuite(reply);
    }
    return notQuite(quiz.advice);
}

Objection toChoice(const Quiz &quiz, const std::string &answer)
{
    if (answer == quiz.solution)
        return std::nullopt;
    return notQuite(quiz.replies.contains(answer) ? quiz.replies.at(answer) : quiz.advice);
}

Objection toEquation(const Quiz &quiz, std::string_view answer)
{
    const Feedback feedback = Practice().answer(*quiz.question, answer);
    if (feedback.kind == Feedback::Kind::Right) {
        const bool wantsEntry = quiz.question->findings.front().claim.column.has_value();
        if (feedback.claim->column.has_value() == wantsEntry)
            return std::nullopt;
        return wantsEntry ? "That is true, but look for an entry that is forced."
                          : "That is forced too, but look for two numbers that name one coset.";
    }
    return feedback.kind == Feedback::Kind::Wrong ? notQuite(feedback.text) : feedback.text;
}

Objection toCycles(const Quiz &quiz, std::string_view answer)
{
    detail::Permutation given;
    try {
        given = detail::readCycles(answer);
    } catch (const std::invalid_argument &error) {
        return error.what();
    }
    for (const auto &pair : given) {
        if (!quiz.permutation.contains(pair.first))
            return notQuite(fmt::format("The table has no live coset {}.", number(pair.first)));
    }
    for (const auto &[from, to] : quiz.permutation) {
        const Coset image = given.contains(from) ? given.at(from) : from;
        if (image != to)
            return notQuite(
                image == from
                    ? fmt::format("Your cycles leave {} where it is. Follow it in the table.", number(from))
                    : fmt::format("Your cycles send {} to {}. Follow it in the table again.", number(from),
                                  number(image)));
    }
    return std::nullopt;
}

} // namespace

std::optional<std::string> objectionTo(const Quiz &quiz, std::string_view answer)
{
    switch (quiz.kind) {
    case Quiz::Kind::Choice: return toChoice(quiz, std::string(answer));
    case Quiz::Kind::Equation: return toEquation(quiz, answer);
    case Quiz::Kind::Cycles: return toCycles(quiz, answer);
    case Quiz::Kind::Number: break;
    }
    return toNumber(quiz, answer);
}

std::string remarkOnRightAnswer(const Quiz &quiz, std::string_view answer)
{
    if (quiz.kind != Quiz::Kind::Equation)
        return {};
    const Enumerator &run = quiz.question->run;
    const Claim claim = readClaim(answer, run.scheme());
    if (detail::normalised(run, claim) == detail::normalised(run, quiz.question->findings.front().claim))
        return {};
    return fmt::format("Yes, {} is forced. The run comes to another first.", describe(run.scheme(), claim));
}

} // namespace cosetscope
