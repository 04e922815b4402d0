#pragma once

#include "app/cli/report.h"
#include "core/history/definitions.h"

namespace cosetscope::cli {

struct Input : Experiment {
    /// Set if the index is provably infinite: the reason, and any likely slip.
    std::optional<std::string> whyInfinite = {};
};

/// A presentation reads as an experiment in which nothing has been done. How it was read goes to standard
/// error, if anything was guessed or skipped. Throws FileError, which names the file.
Input readInput(const CliArguments &arguments);
Sequence playDefsFile(const std::string &file, Enumerator &run, const Deadline &deadline);

/// Warns if the index is infinite. Unless a limit is given to run up to, it also prints the report of a run
/// that was never started, and returns true.
bool stopsAsInfinite(const Input &input, const CliArguments &arguments);

} // namespace cosetscope::cli
