#include "app/cli/family.h"

#include "app/cli/console.h"
#include "core/history/experimentfile.h"
#include "core/platform/files.h"
#include "core/words/inputerror.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace cosetscope::cli {
namespace {

/// A table whose last column plots the totals on a logarithmic scale.
std::vector<std::string> tableOf(const Family &family, std::string_view heading,
                                 const std::vector<FamilyRow> &rows)
{
    constexpr double marksPerDigit = 4;
    const auto cellOf = [](const FamilyRow &row) {
        const std::string result = row.result();
        return result.substr(0, result.find(':'));
    };
    std::size_t width = heading.size();
    std::size_t nameWidth = 0;
    for (const FamilyRow &row : rows) {
        width = std::max(width, cellOf(row).size());
        nameWidth = std::max(nameWidth, row.name.empty() ? 0 : std::max<std::size_t>(row.name.size(), 4) + 2);
    }
    const auto lineOf = [&](const std::string &value, std::string_view result, const std::string &name,
                            const std::string &total, const std::string &rest) {
        return fmt::format("{:>5}  {:>{}}  {:<{}}{:>13}  {}", value, result, width, name, nameWidth, total,
                           rest);
    };
    std::vector lines{
        lineOf(family.name, heading, nameWidth > 0 ? "name" : "", "total cosets", "(logarithmic)")};
    for (const FamilyRow &row : rows) {
        const bool isFinished = row.state == FamilyRow::State::Finished;
        const double digits = std::log10(static_cast<double>(std::max<Count>(row.total, 1)));
        lines.push_back(lineOf(
            std::to_string(row.value), cellOf(row), row.name, isFinished ? grouped(row.total) : "",
            isFinished ? std::string(1 + static_cast<std::size_t>(marksPerDigit * digits), '#') : row.cause));
        lines.back().erase(lines.back().find_last_not_of(' ') + 1);
    }
    return lines;
}

} // namespace

std::optional<Family> familyAskedFor(const InputText &source, const CliArguments &arguments)
try {
    const bool isExperiment = looksLikeExperiment(source.text);
    if (isExperiment && arguments.family)
        throw FileError(source.name + ": --where needs a presentation, and this is a saved experiment");
    std::optional<Family> family = isExperiment ? std::nullopt : familyOf(source.text);
    if (family && arguments.family && arguments.family->first < arguments.family->last &&
        !arguments.values.contains(family->name))
        throw FileError(
            fmt::format("{}: {} has a range already, and only one name can", source.name, family->name));
    if (!family || arguments.values.contains(family->name))
        family = arguments.family;
    if (!family && !arguments.csvFile.empty())
        throw FileError("--csv writes the results for a family, so it needs --where");
    if (!family)
        return std::nullopt;
    if (!arguments.exports.empty() || !arguments.subgroupFiles.empty() ||
        !(arguments.traceFile + arguments.definitionsFile + arguments.saveDefinitionsFile +
          arguments.proofFile + arguments.certificateFile)
             .empty())
        throw FileError("a family has no one table, so the only file that goes with it is that of --csv");
    detail::requireDependence(source.text, arguments.values, *family);
    return family;
} catch (const InputError &error) {
    throw FileError(source.name + ": " + error.what());
}

ExitStatus
reportOnFamily(const InputText &source, const Family &family, const CliArguments &arguments,
               const Deadline &deadline, const std::function<Problem(Input &member)> &problemOf,
               const std::function<Report(const Answer &, FamilyRow &, const Deadline &)> &reportOf)
{
    const auto members = static_cast<std::size_t>(family.last - family.first + 1);
    std::vector<FamilyRow> rows(members);
    std::vector<Report> reports(members);
    std::size_t printed = 0;
    std::size_t settled = 0;
    std::string_view heading = "order";
    NamedValues values = arguments.values;
    std::optional<ProgressLine> progress(std::in_place);
    const auto readAndPose = [&, isFirst = true](std::int64_t value) mutable {
        values[family.name] = value;
        Reading reading = readMember(source.text, values);
        if (std::exchange(isFirst, false))
            tellOfReading(reading);
        arguments.checkAgainst(reading.presentation);
        if (arguments.command == CliArguments::Command::Run && !reading.presentation.hasTrivialSubgroup())
            heading = "index";
        Input member{{std::move(reading.presentation), reading.appliedTo({})}};
        member.commutator = reading.convention;
        return problemOf(member);
    };
    const auto take = [&](FamilyRow row, const Answer *answer, const Deadline &share) {
        const auto place = static_cast<std::size_t>(row.value - family.first);
        reports[place] = answer != nullptr
                             ? reportOf(*answer, row, share)
                             : Report{{{"status", "error"}, {"error", row.cause}}, {}, BadInput};
        values[family.name] = row.value;
        reports[place].json["where"] = values;
        rows[place] = std::move(row);
        for (; arguments.json && printed < members && rows[printed].state != FamilyRow::State::Waiting;
             ++printed)
            reports[printed].print(arguments);
        if (!arguments.json)
            progress->show(fmt::format("{} of {} values", ++settled, members));
    };
    catchInterrupts();
    detail::solveFamily(family, arguments.timeLimit, deadline, {readAndPose, take});
    progress.reset();

    if (std::all_of(rows.begin(), rows.end(),
                    [](const auto &row) { return row.state == FamilyRow::State::Unreadable; }))
        throw FileError(source.name + ": " + rows.front().cause);
    if (!arguments.json)
        Report{{}, tableOf(family, heading, rows)}.print(arguments);
    if (!arguments.csvFile.empty())
        writeFile(utf8Path(arguments.csvFile),
                  [&](std::ostream &out) { detail::writeCsv(out, family, heading, rows); });
    ExitStatus status = Success;
    for (const Report &report : reports)
        status = std::max(status, report.status);
    return status;
}

} // namespace cosetscope::cli
