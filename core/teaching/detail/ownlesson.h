#pragma once

#include "core/teaching/lesson.h"

// The pages that a lecturer makes in the window: demonstrations and exercises.
namespace cosetscope::detail {

constexpr std::size_t mostBytesOfLesson = 1 << 18;
/// A lesson is played whenever it is opened, so none of its runs may take long.
constexpr Step longestRunOfLesson{3'000'000};

/// Plays the moves, and goes on to that step or to the end. Throws std::invalid_argument with the cause, or
/// Stopped.
Page demonstrationOf(const Position &start, const std::vector<TimedMove> &moves, Step until,
                     const Deadline &deadline);
/// Throws std::invalid_argument if the words do not fit on a sheet.
Page exerciseOf(const Position &start);

/// Reads the value of a “moves:” line. Throws std::invalid_argument.
std::vector<TimedMove> readMoves(std::string_view text, const Scheme &scheme);
/// Every page must be a demonstration or an exercise. Throws std::runtime_error, with the cause, for what a
/// file cannot hold.
std::string writeLesson(const Lesson &lesson);

std::vector<Page> exercisesOf(const Lesson &lesson);
std::vector<Presentation> presentationsOf(const std::vector<Page> &pages);

} // namespace cosetscope::detail
