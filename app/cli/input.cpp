#include "app/cli/input.h"

#include "app/cli/console.h"
#include "app/cli/report.h"
#include "core/history/experimentfile.h"
#include "core/platform/files.h"
#include "core/results/infinite.h"
#include "core/words/inputerror.h"
#include "core/words/inputlimits.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope::cli {
namespace {

/// A name that is mistyped must still be reported as a missing file, so only brackets make a presentation.
bool isPresentationItself(const std::string &argument)
{
    std::error_code ignored;
    return (argument.find('<') != std::string::npos || argument.find("⟨") != std::string::npos) &&
           !std::filesystem::exists(std::filesystem::symlink_status(utf8Path(argument), ignored));
}

Input inputFrom(const InputText &source, const Deadline &deadline)
{
    const auto &[name, text] = source;
    try {
        if (!looksLikeExperiment(text)) {
            Reading reading = readPresentation(text);
            if (reading.family)
                throw FileError(
                    fmt::format("{}: this is a family of presentations, which only run and describe "
                                "take; give {} one value",
                                name, reading.family->name));
            tellOfReading(reading);
            return {{std::move(reading.presentation), reading.appliedTo({})},
                    reading.mayLackCommas,
                    std::move(reading.claims),
                    reading.convention};
        }
        Experiment experiment = readExperiment(text);
        if (!replayAndCheck(experiment, deadline))
            throw ExperimentError("the time limit passed before its moves were replayed");
        return {std::move(experiment)};
    } catch (const InputError &error) {
        throw FileError(name + ": " + error.what());
    } catch (const ExperimentError &error) {
        throw FileError(name + ": " + error.what());
    }
}

} // namespace

InputText readText(const CliArguments &arguments)
{
    if (isPresentationItself(arguments.file))
        return {"the argument", arguments.file};
    return {arguments.file == "-" ? "standard input" : arguments.file,
            readFile(utf8Path(arguments.file), limits::recordBytes)};
}

void tellOfReading(const Reading &reading)
{
    const Presentation &presentation = reading.presentation;
    if (!reading.notes.empty())
        remark(fmt::format("Read as {}: G = {}, H = {}", nameOf(notationNames, reading.notation).label,
                           shortened(formatGroup(presentation), 400),
                           shortened(formatSubgroup(presentation), 200)));
    if (!reading.claims.empty())
        remark(describeClaims(reading));
    for (const std::string &note : reading.notes)
        warn(note);
}

Input readInput(const InputText &source, const CliArguments &arguments, const Deadline &deadline)
{
    Input input = inputFrom(source, deadline);
    arguments.checkAgainst(input.question());
    return input;
}

bool warnOfInfiniteIndex(const Presentation &presentation, bool mayLackCommas)
{
    const std::optional<std::string> warning =
        warningOfInfiniteIndex({.presentation = presentation, .mayLackCommas = mayLackCommas});
    if (warning)
        warn(*warning);
    return warning.has_value();
}

bool stopsAsInfinite(const Input &input, const CliArguments &arguments)
{
    if (!warnOfInfiniteIndex(input.question(), input.mayLackCommas) ||
        arguments.limits().mergedWith(input.options).any())
        return false;
    const Answer answer{.stop = StopReason{StopReason::Kind::Infinite, "the index is infinite"},
                        .run = Enumerator(input.question(), arguments.appliedTo(input.options))};
    Report report = reportOn(answer, arguments);
    report.json["infinite"] = true;
    report.print(arguments);
    return true;
}

} // namespace cosetscope::cli
