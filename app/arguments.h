#pragma once

#include "core/analysis/studyplans.h"
#include "core/notations/reading.h"
#include "core/results/exports.h"
#include "core/search/chance.h"
#include "core/solve/solve.h"
#include "core/teaching/figures.h"

#include <functional>
#include <variant>

// The command lines of both programs.
namespace cosetscope {

enum ExitStatus : int { Success = 0, Unfinished = 1, BadInput = 2, InternalError = 3 };

struct CommonArguments {
    std::string file;
    /// What the flags say, in the order to apply it: the strategy first, so that the others win.
    std::vector<std::function<void(Options &)>> settings;
    std::optional<Seconds> timeLimit;
    bool limitsMemory = false;
    Approach approach = Approach::Single;
    unsigned threads = coreCount();

    Options appliedTo(Options options) const;
    /// The limits that the flags set.
    UserLimits limits() const;
    /// Throws FileError if a flag does not suit what the file holds.
    void checkAgainst(const Presentation &presentation) const;
};

struct CliArguments : CommonArguments {
    enum class Command : std::uint8_t { Run, Sweep, Shorten, Convert, Check, Describe, Prove, Mark };

    Command command = Command::Run;
    bool json = false;
    bool isQuiet = false;
    bool abbreviates = false;
    bool stopsIfInfinite = false;
    std::vector<std::pair<Export, std::string>> exports;
    std::string traceFile;
    Notation notation = Notation::Pres;
    std::string definitionsFile;
    std::string saveDefinitionsFile;
    std::string proofFile;
    /// Written by run, and read by check.
    std::string certificateFile;
    bool keepsDefinitions = false;
    Seed seed{1};
    Count target = 0;
    StudyKind study = StudyKind::Strategies;
    std::string csvFile;
    std::string presentationFile;
    /// The files of --export subgroup-presentation.
    std::vector<std::string> subgroupFiles;
    /// What --where gives. Its last name makes the family, unless another has a range.
    NamedValues values;
    std::optional<Family> family;
    std::vector<std::string> words;
    /// The students' files, or folders of them.
    std::vector<std::string> workFiles;
    Count largestIndex = 0;
    std::optional<std::string> claim;
    /// For how long prove shortens its proof.
    std::optional<Seconds> shortening;

    /// Whether "-" is named as an output, so that the summary must go to standard error.
    bool writesToStandardOutput() const;
};

struct WindowArguments : CommonArguments {
    std::string layout;
    std::string theme;
    std::optional<Step> step;
    int width = 0;
    int height = 0;
    std::string screenshotFile;
    std::vector<std::pair<Figure, std::string>> figures;
    /// Counted from 1; 0 for none.
    std::size_t lesson = 0;

    /// Whether it only writes files, and needs no display.
    bool isBatch() const { return !screenshotFile.empty() || !figures.empty(); }
};

/// An ExitStatus if there is nothing more to do: help or an error has been printed.
std::variant<CliArguments, ExitStatus> parseCliArguments(int argc, const char *const *argv);
std::variant<WindowArguments, ExitStatus> parseWindowArguments(int argc, const char *const *argv);

} // namespace cosetscope
