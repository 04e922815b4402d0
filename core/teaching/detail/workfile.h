#pragma once

#include "core/teaching/detail/ownwork.h"

// A student's work as plain text; docs/classes.md describes it.
namespace cosetscope::detail {

constexpr std::size_t mostBytesOfWork = 1 << 18;

/// A line of a file, without its comment. Lines count from 1.
struct WorkLine {
    std::size_t number = 0;
    std::string text;
};

/// What a file holds on one exercise. Only the last attempt is kept.
struct ExerciseWork {
    Count attempts = 1;
    std::vector<WorkLine> steps = {};
    std::optional<Count> index = {};
    std::string note = {};
    /// The first line that is neither a step nor understood, with the cause as its text.
    std::optional<WorkLine> fault = {};
};

struct WorkFile {
    std::string student;
    /// By their numbers, from 1. Steps before any “exercise:” line are under 0.
    std::map<std::size_t, ExerciseWork> exercises;
    /// The line at which each of them begins.
    std::map<std::size_t, std::size_t> firstLines;
};

/// Throws InputError if it cannot tell whose work this is, or of which exercise.
WorkFile readWork(std::string_view bytes);

/// The attempts at each exercise, in order. An exercise may have none.
std::string writeWork(const std::string &student, const std::vector<std::vector<OwnWork>> &exercises);

} // namespace cosetscope::detail
