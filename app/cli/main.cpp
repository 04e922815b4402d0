#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/report.h"
#include "core/platform/files.h"
#include "core/platform/platform.h"
#include "core/solve/detail/stages.h"

#include <iostream>

using namespace cosetscope;

namespace {

ExitStatus dispatch(const CliArguments &arguments)
{
    if (arguments.isQuiet)
        cli::beQuiet();
    try {
        switch (arguments.command) {
        case CliArguments::Command::Run: return cli::run(arguments);
        case CliArguments::Command::Describe: return cli::describe(arguments);
        case CliArguments::Command::Prove: return cli::prove(arguments);
        case CliArguments::Command::Sweep: return cli::sweep(arguments);
        case CliArguments::Command::Shorten: return cli::shorten(arguments);
        case CliArguments::Command::Convert: return cli::convert(arguments);
        case CliArguments::Command::Check: return cli::check(arguments);
        case CliArguments::Command::Mark: return cli::mark(arguments);
        }
    } catch (const Stopped &) {
        // A limit ended sweep or shorten before it had anything to report.
        cli::reportOn({.stop = detail::stopReasonOf([] { throw; })}, arguments).print(arguments);
        return Unfinished;
    } catch (const FileError &error) {
        std::cerr << "error: " << error.what() << '\n';
    }
    return BadInput;
}

} // namespace

int main(int argc, char **argv)
try {
    const auto parsed = parseCliArguments(argc, platform::useUtf8(argc, argv));
    if (const auto *status = std::get_if<ExitStatus>(&parsed))
        return *status;
    const ExitStatus status = dispatch(std::get<CliArguments>(parsed));
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        std::perror("error: cannot write to standard output");
        return BadInput;
    }
    return status;
} catch (const std::bad_alloc &) {
    std::cerr << "error: the machine is out of memory\n";
    return Unfinished;
} catch (const std::exception &error) {
    std::cerr << "internal error: " << error.what() << '\n';
    return InternalError;
}
