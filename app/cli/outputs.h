#pragma once

#include "app/arguments.h"
#include "core/solve/solve.h"

namespace cosetscope::cli {

/// Writes the files that the flags of `run` ask for, within the limits. Where a file cannot be made, it says
/// why and removes any old file of that name, which a script could take for the new one. Throws FileError.
ExitStatus writeOutputs(Answer &answer, const CliArguments &arguments, const Deadline &deadline);
/// Removes a file that was asked for and could not be made, unless it is also an input.
void removeOldOutput(const std::string &file, const CliArguments &arguments);

} // namespace cosetscope::cli
