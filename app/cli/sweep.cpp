#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/report.h"
#include "core/engine/presets.h"
#include "core/platform/files.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope::cli {
namespace {

void addExtreme(Report &report, const Study &study, std::optional<std::size_t> index, const char *key,
                std::string_view label)
{
    report.json[key] = nullptr;
    if (!index)
        return;
    const TrialResult &result = *study.results[*index];
    const Trial &trial = study.trials[*index];
    const std::string &row = study.rows[*index / study.columns.size()];
    nlohmann::ordered_json &json =
        report.json[key] = {{"max", result.max}, {"total", result.total}, {"row", row}};
    json.update(jsonOf(trial.options, *trial.scheme));
    json["options"] = jsonOf(trial.options, *trial.scheme);
    report.lines.push_back(fmt::format("{}: max {}, total {}, at {}: {}\n  {}", label, grouped(result.max),
                                       grouped(result.total), study.rowHeading, row,
                                       flagsFor(trial.options)));
}

} // namespace

ExitStatus sweep(const CliArguments &arguments)
{
    const Input input = readInput(arguments);
    if (stopsAsInfinite(input, arguments))
        return Unfinished;
    Study study = planStudy(arguments.study, input.presentation, arguments.appliedTo(input.options));
    const Clock::time_point start = Clock::now();
    std::size_t done = 0;
    {
        ProgressLine progress;
        runTrials(study.trials, arguments.threads, deadlineFor(arguments.timeLimit),
                  [&](std::size_t index, const TrialResult &result) {
                      study.results[index] = result;
                      progress.show(
                          fmt::format("{} of {} runs", grouped(++done), grouped(study.trials.size())));
                  });
    }

    const std::optional<std::size_t> best = study.best();
    const bool complete = done == study.trials.size() && study.unfinishedCount() == 0;
    Report report;
    report.status = complete ? Success : Unfinished;
    report.json = {{"status", complete ? "complete" : "incomplete"},
                   {"index", best ? nlohmann::ordered_json(study.results[*best]->index) : nullptr},
                   {"runs", study.trials.size()},
                   {"at_limit", study.unfinishedCount()},
                   {"not_run", study.trials.size() - done},
                   {"seconds", Seconds(Clock::now() - start).count()}};
    report.lines.push_back(fmt::format("{} of {} finished.", grouped(done - study.unfinishedCount()),
                                       counted(study.trials.size(), "run")));
    if (!complete)
        report.lines.push_back(
            fmt::format("{} reached the limit and {} were cut off; these are left out below.",
                        grouped(study.unfinishedCount()), grouped(study.trials.size() - done)));
    addExtreme(report, study, study.bestWithDefaultList(), "best_default_list",
               "Best with the default list (D)");
    addExtreme(report, study, best, "best", "Best (E)");
    addExtreme(report, study, study.worst(), "worst", "Worst (F)");
    report.print(arguments);
    if (!arguments.csvFile.empty())
        writeFile(arguments.csvFile, [&](std::ostream &out) { writeCsv(out, study); });
    return report.status;
}

} // namespace cosetscope::cli
