#pragma once

#include "app/cli/report.h"
#include "core/history/definitions.h"

namespace cosetscope::cli {

struct Input : Experiment {
    /// Set if the index is provably infinite: the reason, and any likely slip.
    std::optional<std::string> whyInfinite = {};

    /// What the current branch is about in the end. `presentation` is what it began with.
    const Presentation &question() const { return questionAt(Step::Never); }
};

/// A presentation reads as an experiment in which nothing has been done. How it was read goes to standard
/// error, if anything was guessed or skipped. Throws FileError, which names the file.
Input readInput(const CliArguments &arguments);
Sequence playDefsFile(const std::string &file, Enumerator &run, const Deadline &deadline);

/// Whether `run` follows the moves of the current branch, and does not start afresh.
bool replaysBranch(const Input &input, const CliArguments &arguments);
/// Whether the run is one of definitions that were chosen beforehand, or has a limit given to run up to.
bool hasOwnEnd(const Input &input, const CliArguments &arguments);
/// Warns if the index is infinite. Unless the run has its own end, it also prints the report of a run that
/// was never started, and returns true.
bool stopsAsInfinite(const Input &input, const CliArguments &arguments);

} // namespace cosetscope::cli
