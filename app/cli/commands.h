#pragma once

#include "app/arguments.h"

// Each throws FileError for bad input.
namespace cosetscope::cli {

ExitStatus run(const CliArguments &arguments);
ExitStatus describe(const CliArguments &arguments);
ExitStatus prove(const CliArguments &arguments);
ExitStatus sweep(const CliArguments &arguments);
ExitStatus shorten(const CliArguments &arguments);
ExitStatus convert(const CliArguments &arguments);
ExitStatus check(const CliArguments &arguments);
ExitStatus mark(const CliArguments &arguments);

} // namespace cosetscope::cli
