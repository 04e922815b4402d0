#include "app/cli/input.h"

#include "core/history/experimentfile.h"
#include "core/platform/files.h"
#include "core/words/inputerror.h"
#include "core/words/inputlimits.h"
#include "core/words/presformat.h"

namespace cosetscope::cli {

Experiment readInput(const CliArguments &arguments)
{
    const std::string name = arguments.file == "-" ? "standard input" : arguments.file;
    const std::string text = readFile(arguments.file, limits::recordBytes);
    try {
        if (!looksLikeExperiment(text))
            return {readPres(text), {}};
        Experiment experiment = readExperiment(text);
        if (!replayAndCheck(experiment,
                            arguments.timeLimit ? Deadline::in(*arguments.timeLimit) : Deadline()))
            throw ExperimentError("the time limit passed before its moves were replayed");
        return experiment;
    } catch (const InputError &error) {
        throw FileError(name + ": " + error.what());
    } catch (const ExperimentError &error) {
        throw FileError(name + ": " + error.what());
    }
}

Sequence playDefsFile(const std::string &file, Enumerator &run, const Deadline &deadline)
{
    try {
        return playDefs(readFile(file, limits::recordBytes), run, deadline);
    } catch (const InputError &error) {
        throw FileError(file + ": " + error.what());
    }
}

} // namespace cosetscope::cli
