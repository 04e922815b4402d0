#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/report.h"
#include "core/analysis/standardtable.h"
#include "core/platform/files.h"
#include "core/words/inputlimits.h"
#include "core/words/presformat.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope::cli {
namespace {

StopReason enumerate(Enumerator &enumerator, const Deadline &deadline)
{
    ProgressLine progress;
    try {
        for (;;) {
            enumerator.run(deadline.orIn(ProgressLine::interval));
            if (enumerator.status() != Status::Running || deadline.hasPassed())
                return reasonFor(enumerator);
            progress.show(fmt::format("active {}, total {}", grouped(enumerator.counters().active),
                                      grouped(enumerator.counters().total)));
        }
    } catch (const std::bad_alloc &) {
        return {"out-of-memory", "the machine is out of memory"};
    }
}

} // namespace

ExitStatus run(const CliArguments &arguments)
{
    Enumerator enumerator(readPres(readFile(arguments.file, limits::fileBytes)), arguments.appliedTo({}));
    const Clock::time_point start = Clock::now();
    const StopReason reason = enumerate(enumerator, deadlineFor(arguments.timeLimit));
    // Stopped inside a collapse, the live rows would not make a table.
    while (!arguments.tableFile.empty() && !enumerator.isCoherent())
        enumerator.run(enumerator.step() + 1);

    const ExitStatus status = reportOn(enumerator, Clock::now() - start, reason).print(arguments.json);
    if (!arguments.tableFile.empty())
        writeFile(arguments.tableFile, [&](std::ostream &out) { writeCsv(out, StandardTable(enumerator)); });
    return status;
}

} // namespace cosetscope::cli
