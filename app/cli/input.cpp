#include "app/cli/input.h"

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
        fmt::print(stderr, "Read as {}: G = {}, H = {}\n", nameOf(notationNames, reading.notation).label,
                   shortened(formatGroup(presentation), 400), shortened(formatSubgroup(presentation), 200));
    for (const std::string &note : reading.notes)
        fmt::print(stderr, "warning: {}\n", note);
    return {{presentation, reading.appliedTo({})}, warningOfInfiniteIndex(reading)};
}

Input inputFrom(const CliArguments &arguments)
{
    const std::string name = arguments.file == "-" ? "standard input" : arguments.file;
    const std::string text = readFile(arguments.file, limits::recordBytes);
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
        return playDefs(readFile(file, limits::recordBytes), run, deadline);
    } catch (const InputError &error) {
        throw FileError(file + ": " + error.what());
    }
}

bool hasOwnEnd(const Input &input, const CliArguments &arguments)
{
    const bool isByHand = arguments.command == CliArguments::Command::Run &&
                          (!arguments.definitionsFile.empty() || input.hasMovesByHand());
    return isByHand || arguments.timeLimit || arguments.appliedTo(input.options).maxCosets ||
           arguments.limitsMemory;
}

bool stopsAsInfinite(const Input &input, const CliArguments &arguments)
{
    if (!input.whyInfinite)
        return false;
    fmt::print(stderr, "warning: {}\n", *input.whyInfinite);
    if (hasOwnEnd(input, arguments))
        return false;
    Report report = reportOn({input.question(), arguments.appliedTo(input.options)}, {}, infiniteIndex());
    report.json["infinite"] = true;
    report.print(arguments);
    return true;
}

} // namespace cosetscope::cli
