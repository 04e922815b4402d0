#pragma once

#include "app/arguments.h"
#include "core/history/experiment.h"

namespace cosetscope::cli {

struct Input : Experiment {
    bool mayLackCommas = false;
    /// What the text asks to have proved, and how it takes a commutator.
    std::vector<SpelledWord> claims = {};
    Commutator commutator = Commutator::InversesFirst;

    /// What the current branch is about in the end. `presentation` is what it began with.
    const Presentation &question() const { return questionAt(Step::Never); }
};

/// The text that the FILE argument stands for, and what to call it in a message.
struct InputText {
    std::string name;
    std::string text;
};
/// Throws FileError.
InputText readText(const CliArguments &arguments);

/// A presentation reads as an experiment in which nothing has been done. How it was read goes to standard
/// error, if anything was guessed or skipped. Throws FileError, which names the file.
Input readInput(const InputText &source, const CliArguments &arguments, const Deadline &deadline = {});
inline Input readInput(const CliArguments &arguments, const Deadline &deadline = {})
{
    return readInput(readText(arguments), arguments, deadline);
}
/// Prints how a text was read, if anything was guessed or skipped.
void tellOfReading(const Reading &reading);

/// If the abelian test proves the index infinite, warns of that and of any likely slip, and returns true.
bool warnOfInfiniteIndex(const Presentation &presentation, bool mayLackCommas);
/// For sweep and shorten: warns if the index is infinite. Unless a limit was set, it then also prints the
/// report of a run that was never started, and returns true.
bool stopsAsInfinite(const Input &input, const CliArguments &arguments);

} // namespace cosetscope::cli
