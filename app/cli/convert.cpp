#include "app/cli/commands.h"

#include "app/cli/input.h"
#include "core/notations/writing.h"

#include <fmt/format.h>

namespace cosetscope::cli {

ExitStatus convert(const CliArguments &arguments)
{
    fmt::print("{}", writePresentation(readInput(arguments).question(), arguments.notation));
    return Success;
}

} // namespace cosetscope::cli
