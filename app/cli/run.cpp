#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/evidence.h"
#include "app/cli/infinitywatch.h"
#include "app/cli/input.h"
#include "app/cli/report.h"
#include "core/analysis/fastest.h"
#include "core/certificates/finiteindex.h"
#include "core/engine/presets.h"
#include "core/history/timeline.h"
#include "core/history/tracefile.h"
#include "core/platform/files.h"
#include "core/words/abbreviate.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope::cli {
namespace {

struct Outcome {
    Enumerator enumerator;
    Report report;
    /// How to get there again: the options at the start, and the moves.
    Options options = enumerator.options();
    std::vector<TimedMove> moves = {};
    std::optional<Sequence> sequence = {};
    /// Whether it ran with more generators than were typed.
    bool isAbbreviated = false;
};

/// A finished table is verified and exported in the generators as typed.
Enumerator asTyped(Enumerator run, const Presentation &typed)
{
    const bool hasMore = run.scheme().presentation().generators.size() > typed.generators.size();
    return hasMore && run.status() == Status::Complete
               ? run.restrictedTo(makeScheme(typed, run.options().order))
               : std::move(run);
}

void noteAbbreviations(Outcome &outcome, std::size_t names)
{
    outcome.isAbbreviated = names > 0;
    outcome.report.json["abbreviations"] = names;
    outcome.report.lines.push_back(names > 0 ? fmt::format("It ran with {}.", counted(names, "abbreviation"))
                                             : "No subword is worth abbreviating.");
}

StopReason enumerate(Enumerator &enumerator, const Deadline &deadline, PhaseTimes &times)
{
    ProgressLine progress;
    try {
        for (;;) {
            enumerator.run(deadline.orIn(ProgressLine::interval), Step::Never, &times);
            if (enumerator.status() != Status::Running || deadline.hasPassed())
                return reasonFor(enumerator);
            progress.show(fmt::format("active {}, total {}", grouped(enumerator.counters().active),
                                      grouped(enumerator.counters().total)));
        }
    } catch (const std::bad_alloc &) {
        return {"out-of-memory", "the machine is out of memory"};
    }
}

Outcome runOne(Enumerator enumerator, const Presentation &typed, const Deadline &deadline,
               PhaseTimes times = {})
{
    const StopReason reason = enumerate(enumerator, deadline, times);
    enumerator = asTyped(std::move(enumerator), typed);
    Report report = reportOn(enumerator, times.sum(), reason);
    report.json["phase_seconds"] = {{"defining", times.defining.count()},
                                    {"lookahead", times.lookahead.count()},
                                    {"compaction", times.compaction.count()}};
    return {std::move(enumerator), std::move(report)};
}

Outcome outcomeOfRace(RaceResult result, const Presentation &typed, Seconds time,
                      const std::string &moreFlags)
{
    const bool hasWinner = result.hasWinner();
    const std::string flags = flagsFor(result.run.options()) + moreFlags;
    Enumerator run = asTyped(std::move(result.run), typed);
    Report report = reportOn(run, time, reasonFor(run));
    report.json["spent"] = result.spent;
    report.json["winner"] = hasWinner ? nlohmann::ordered_json(flags) : nullptr;
    report.lines.push_back(hasWinner ? "The winner was: " + flags
                                     : "No strategy finished. The counts are those of: " + flags);
    report.lines.push_back(fmt::format("All strategies together spent {}.", counted(result.spent, "coset")));
    return {std::move(run), std::move(report)};
}

Outcome runFastest(const Presentation &presentation, const CliArguments &arguments, const Deadline &deadline)
{
    const Clock::time_point start = Clock::now();
    ProgressLine progress;
    FastestResult result = findFastest(presentation, arguments.appliedTo({}), deadline, [&](Count spent) {
        progress.show(fmt::format("no strategy has finished; spent {}", grouped(spent)));
    });
    const std::size_t names =
        result.run.scheme().presentation().generators.size() - presentation.generators.size();
    Outcome outcome = outcomeOfRace({std::move(result.run), result.spent}, presentation, Clock::now() - start,
                                    names > 0 ? " --abbreviate" : "");
    if (names > 0)
        noteAbbreviations(outcome, names);
    return outcome;
}

Outcome runRace(const Presentation &presentation, const Presentation &typed, const CliArguments &arguments,
                const Deadline &deadline)
{
    const Options shared = arguments.appliedTo({});
    std::vector<Options> runners = autoRunners(presentation, shared);
    for (Options &runner : runners)
        runner = arguments.appliedTo(runner);
    const Clock::time_point start = Clock::now();
    ProgressLine progress;
    RaceResult result = race(makeScheme(presentation, shared.order), runners, arguments.threads, deadline,
                             [&](const RaceProgress &round) {
                                 progress.show(fmt::format("no strategy finishes within {} cosets; spent {}",
                                                           grouped(round.budget), grouped(round.spent)));
                             });

    return outcomeOfRace(std::move(result), typed, Clock::now() - start,
                         arguments.abbreviates ? " --abbreviate" : "");
}

Outcome runDefinitions(const Input &input, const CliArguments &arguments, const Deadline &deadline)
{
    const Options options = arguments.appliedTo(input.options);
    const Clock::time_point start = Clock::now();
    Enumerator run = startByHand(makeScheme(input.question(), options.order), options);
    Sequence sequence = playDefsFile(arguments.definitionsFile, run, deadline);
    Report report = reportOn(run, Clock::now() - start, reasonFor(run));
    return {std::move(run), std::move(report), options, {}, std::move(sequence)};
}

/// Replays the current branch to its end, and goes on from there if a strategy is in charge.
Outcome runBranch(const Input &input, const Deadline &deadline)
{
    const Branch &branch = input.branches[input.current];
    Timeline timeline(makeScheme(input.presentation, input.options.order), input.options, branch.moves);
    timeline.advance(branch.end, Timeline::Detail::Counts, {}, deadline);
    Outcome outcome = runOne(timeline.enumerator(), input.question(), deadline, timeline.times());
    outcome.options = input.options;
    outcome.moves = branch.moves;
    return outcome;
}

Outcome runAsAsked(const Input &input, const CliArguments &arguments)
{
    const Deadline deadline = deadlineFor(arguments.timeLimit);
    if (!arguments.definitionsFile.empty())
        return runDefinitions(input, arguments, deadline);
    if (arguments.racesForTime)
        return runFastest(input.question(), arguments, deadline);
    if (replaysBranch(input, arguments))
        return runBranch(input, deadline);
    const Presentation &typed = input.question();
    const Presentation presentation = arguments.abbreviates ? abbreviate(typed).presentation : typed;
    Options options = arguments.appliedTo(input.options);
    options.byHand = false;
    Outcome outcome = arguments.racesStrategies ? runRace(presentation, typed, arguments, deadline)
                                                : runOne({presentation, options}, typed, deadline);
    if (arguments.abbreviates)
        noteAbbreviations(outcome, presentation.generators.size() - typed.generators.size());
    return outcome;
}

Recipe recipeOf(const Outcome &outcome, const Presentation &typed)
{
    const SharedScheme &first = outcome.enumerator.scheme().origin();
    return {first != nullptr ? first->presentation() : typed, outcome.options,
            outcome.sequence
                ? branchOf(*outcome.sequence, outcome.enumerator.sharedScheme(), outcome.options, {}).moves
                : outcome.moves,
            outcome.isAbbreviated};
}

/// The certificate if there is one, or else why it cannot be had. Neither is set if none was asked for.
struct Certified {
    std::optional<std::string> text = {};
    std::string refusal = {};
};

Certified certifyFinished(Outcome &outcome, const Presentation &typed, const CliArguments &arguments)
{
    const Enumerator &run = outcome.enumerator;
    Certified certified;
    bool isProved = false;
    if (!arguments.certificateFile.empty()) {
        try {
            certified.text =
                certificateOfIndex(recipeOf(outcome, typed), run.options().maxMemory, untilInterrupted());
            isProved = certified.text.has_value();
        } catch (const CertificateTooLarge &error) {
            certified.refusal = std::string(error.what()) + "; --max-memory raises the limit";
        }
    } else if (isWorthProvingUnasked(run.counters().total, run.step())) {
        isProved = provesIndex(recipeOf(outcome, typed), untilInterrupted());
    }
    addFiniteEvidence(outcome.report, run, isProved);
    return certified;
}

Certified certifyUnfinished(Outcome &outcome, const Input &input, const CliArguments &arguments,
                            InfinityWatch &watch)
{
    // Whoever gives a limit is not kept waiting beyond it, unless for a certificate.
    const bool waits = !arguments.certificateFile.empty() || !hasOwnEnd(input, arguments);
    const std::optional<InfinitySearch> search = waits ? watch.finish() : watch.stop();
    const bool hasProof = search && search->proof;
    if (hasProof || (search && !input.whyInfinite))
        addSearch(outcome.report, input.question(), *search);
    if (input.whyInfinite)
        outcome.report.json["infinite"] = true;
    else if (!hasProof && outcome.enumerator.status() == Status::AtLimit && !arguments.racesStrategies)
        outcome.report.lines.emplace_back(
            "Another strategy may need far fewer cosets: try --strategy auto or fastest.");
    return hasProof ? Certified{certificateOfInfinity(input.question(), *search->proof)} : Certified{};
}

void writeCertificate(const Certified &certified, const std::string &file)
{
    if (file.empty())
        return;
    if (!certified.refusal.empty())
        throw FileError(file + " is not written, because " + certified.refusal);
    if (certified.text)
        writeFile(utf8Path(file), *certified.text);
    else
        warn(file + " is not written, because nothing was proved");
}

void warnUnfinished(const std::string &file)
{
    warn(file + " is not written, because the run is not finished");
}

void writeRecords(Outcome &outcome, const CliArguments &arguments)
{
    const Enumerator &run = outcome.enumerator;
    if (!arguments.traceFile.empty()) {
        const bool isByHand = outcome.sequence.has_value();
        const std::vector<TimedMove> moves =
            isByHand ? branchOf(*outcome.sequence, run.sharedScheme(), outcome.options, {}).moves
                     : outcome.moves;
        writeFile(utf8Path(arguments.traceFile), [&](std::ostream &out) {
            writeTrace(out, Timeline(run.sharedScheme(), outcome.options, moves),
                       isByHand ? Step::Never : run.step());
        });
    }
    const auto sequence = [&]() -> const Sequence & {
        if (!outcome.sequence)
            outcome.sequence = sequenceOf(run.sharedScheme(), outcome.options, outcome.moves, run.step());
        return outcome.sequence.value();
    };
    if (run.counters().translated > 0 && !(arguments.saveDefinitionsFile + arguments.proofFile).empty())
        throw FileError("this run translates, so its definitions alone would not give its table");
    if (!arguments.saveDefinitionsFile.empty())
        writeFile(utf8Path(arguments.saveDefinitionsFile), writeDefs(sequence(), run.scheme()));
    if (!arguments.proofFile.empty() && run.status() == Status::Complete)
        saveProof(arguments.proofFile, run.sharedScheme(), sequence());
    else if (!arguments.proofFile.empty())
        warnUnfinished(arguments.proofFile);
}

void writeExports(Outcome &outcome, const CliArguments &arguments)
{
    Enumerator &run = outcome.enumerator;
    // Stopped inside a collapse, the live rows would not make a table.
    while (!run.isCoherent())
        run.run(run.step() + 1);
    const StandardTable table(run);
    for (const auto &wanted : arguments.exports) {
        if ((needsFinishedTable(wanted.first) || outcome.isAbbreviated) && run.status() != Status::Complete)
            warnUnfinished(wanted.second);
        else
            writeFile(utf8Path(wanted.second),
                      [&](std::ostream &out) { writeExport(out, wanted.first, table); });
    }
}

} // namespace

ExitStatus run(const CliArguments &arguments)
{
    const Input input = readInput(arguments);
    if (stopsAsInfinite(input, arguments)) {
        const std::optional<InfinityProof> proof =
            arguments.certificateFile.empty() ? std::nullopt : searchForInfinity(input.question()).proof;
        writeCertificate(proof ? Certified{certificateOfInfinity(input.question(), *proof)} : Certified{},
                         arguments.certificateFile);
        return Unfinished;
    }
    // A run that ends anyway has the search beside it only if there is a core to spare.
    using Use = InfinityWatch::Use;
    InfinityWatch watch(input.question(), !hasOwnEnd(input, arguments) ? Use::StopRun
                                          : arguments.threads > 1      ? Use::Report
                                                                       : Use::Nothing);
    Outcome outcome = runAsAsked(input, arguments);
    const bool isFinished = outcome.enumerator.status() == Status::Complete;
    if (isFinished)
        watch.stop();
    const Certified certified = isFinished ? certifyFinished(outcome, input.question(), arguments)
                                           : certifyUnfinished(outcome, input, arguments, watch);
    outcome.report.print(arguments);
    writeRecords(outcome, arguments);
    if (!arguments.exports.empty())
        writeExports(outcome, arguments);
    writeCertificate(certified, arguments.certificateFile);
    return outcome.report.status;
}

} // namespace cosetscope::cli
