#pragma once

#include "core/teaching/detail/papertable.h"
#include "core/teaching/lesson.h"

#include <filesystem>

namespace cosetscope::detail {

constexpr Count mostCosetsInWork = 1000;
constexpr std::size_t mostFilesToMark = 10'000;

/// What is found of one student's work on one exercise, or of a file that cannot be read.
struct Mark {
    std::string file;
    std::string student = {};
    std::optional<std::size_t> exercise = {};
    std::optional<std::size_t> firstErrorLine = {};
    /// Why that line is not justified, or why the file cannot be read.
    std::string cause = {};
    bool isComplete = false;
    bool isIndexRight = false;
    /// The steps before the first error, and all steps.
    Count rightSteps = 0;
    Count steps = 0;
    Count attempts = 0;
    /// The index that the student gives.
    std::optional<Count> index = {};
    /// What is left to do, and the file's own note.
    std::string remark = {};

    /// The student's table just before the first error, or else at the end, and where to look in it.
    std::shared_ptr<const PaperTable> table = {};
    std::optional<Cycle> row = {};
    std::optional<Cell> cell = {};
};

/// Replays students' work on a list of exercises.
class Marker {
public:
    /// Finds each index. Throws std::runtime_error, with the cause, if an exercise is too large; or Stopped.
    Marker(const std::vector<Presentation> &exercises, const Deadline &deadline);

    /// Gives a mark for every exercise, or one that says why the text cannot be read. Throws only Stopped.
    std::vector<Mark> mark(const std::string &name, std::string_view bytes) const;
    std::vector<Mark> mark(const std::filesystem::path &file) const;

private:
    struct Key {
        SharedScheme scheme;
        Count index = 0;
    };

    std::vector<Key> m_keys;
    Deadline m_deadline;
};

/// The files in a folder and below it, in order; or the path itself, if it is no folder. Hidden files,
/// assignments and tables of marks are left out. Throws FileError.
std::vector<std::filesystem::path> filesToMark(const std::filesystem::path &path, const Deadline &deadline);

std::string asCsv(const std::vector<Mark> &marks);
/// "12 of 15 right, 2 with an error, and 1 unfinished"
std::string summaryOf(const std::vector<Mark> &marks);
/// "right", "line 7: …", and so on.
std::string verdictOf(const Mark &mark);

} // namespace cosetscope::detail
