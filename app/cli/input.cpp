#include "app/cli/input.h"

#include "app/cli/console.h"
#include "core/history/experimentfile.h"
#include "core/platform/files.h"
#include "core/results/infinite.h"
#include "core/words/inputerror.h"
#include "core/words/inputlimits.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope::cli {
namespace {

Input inputOf(const Reading &reading)
{
    const Presentation &presentation = reading.presentation;
    if (!reading.notes.empty())
        remark(fmt::format("Read as {}: G = {}, H = {}", nameOf(notationNames, reading.notation).label,
                           shortened(formatGroup(presentation), 400),
                           shortened(formatSubgroup(presentation), 200)));
    for (const std::string &note : reading.notes)
        warn(note);
    return {{presentation, reading.appliedTo({})}, warningOfInfiniteIndex(reading)};
}

/// A name that is mistyped must still be reported as a missing file, so only brackets make a presentation.
bool isPresentationItself(const std::string &argument)
{
    std::error_code ignored;
    return (argument.find('<') != std::string::npos || argument.find("⟨") != std::string::npos) &&
           !std::filesystem::exists(std::filesystem::symlink_status(utf8Path(argument), ignored));
}

Input inputFrom(const CliArguments &arguments)
{
    const bool isText = isPresentationItself(arguments.file);
    const std::string name = isText                  ? "the argument"
                             : arguments.file == "-" ? "standard input"
                                                     : arguments.file;
    const std::string text =
        isText ? arguments.file : readFile(utf8Path(arguments.file), limits::recordBytes);
    try {
        if (!looksLikeExperiment(text))
            return inputOf(readPresentation(text));
        Experiment experiment = readExperiment(text);
        if (!replayAndCheck(experiment,
                            arguments.timeLimit ? Deadline::in(*arguments.timeLimit) : Deadline()))
            throw ExperimentError("the time limit passed before its moves were replayed");
        return {experiment, proofOfInfiniteIndex(experiment.questionAt(Step::Never))};
    } catch (const InputError &error) {
        throw FileError(name + ": " + error.what());
    } catch (const ExperimentError &error) {
        throw FileError(name + ": " + error.what());
    }
}

bool endsByHand(const Experiment &experiment)
{
    bool isByHand = experiment.options.byHand;
    for (const TimedMove &timed : experiment.branches[experiment.current].moves) {
        if (const auto *change = std::get_if<move::SetOptions>(&timed.move))
            isByHand = change->options.byHand;
    }
    return isByHand;
}

} // namespace

Input readInput(const CliArguments &arguments)
{
    Input input = inputFrom(arguments);
    arguments.checkAgainst(input.question());
    return input;
}

Sequence playDefsFile(const std::string &file, Enumerator &run, const Deadline &deadline)
{
    try {
        return playDefs(readFile(utf8Path(file), limits::recordBytes), run, deadline);
    } catch (const InputError &error) {
        throw FileError(file + ": " + error.what());
    }
}

bool replaysBranch(const Input &input, const CliArguments &arguments)
{
    return arguments.definitionsFile.empty() && !arguments.racesForTime && !arguments.racesStrategies &&
           !arguments.abbreviates && arguments.settings.empty() &&
           !input.branches[input.current].moves.empty();
}

bool hasOwnEnd(const Input &input, const CliArguments &arguments)
{
    const bool isByHand =
        arguments.command == CliArguments::Command::Run &&
        (!arguments.definitionsFile.empty() || (replaysBranch(input, arguments) && endsByHand(input)));
    return isByHand || arguments.timeLimit || arguments.appliedTo(input.options).maxCosets ||
           arguments.limitsMemory;
}

bool stopsAsInfinite(const Input &input, const CliArguments &arguments)
{
    if (!input.whyInfinite)
        return false;
    warn(*input.whyInfinite);
    if (hasOwnEnd(input, arguments))
        return false;
    Report report = reportOn({input.question(), arguments.appliedTo(input.options)}, {}, infiniteIndex());
    report.json["infinite"] = true;
    report.print(arguments);
    return true;
}

} // namespace cosetscope::cli
