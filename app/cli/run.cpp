#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/family.h"
#include "app/cli/input.h"
#include "app/cli/outputs.h"
#include "app/cli/report.h"
#include "core/certificates/finiteindex.h"
#include "core/certificates/infinitywords.h"
#include "core/engine/presets.h"
#include "core/platform/files.h"
#include "core/solve/solve.h"
#include "core/words/inputerror.h"
#include "core/words/inputlimits.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace cosetscope::cli {
namespace {

/// Moves the presentation out of the input, since a large one would be costly to copy.
Problem problemOf(Input &input, const CliArguments &arguments)
{
    Problem problem;
    problem.approach = arguments.definitionsFile.empty() ? arguments.approach : Approach::Definitions;
    problem.isAbbreviated = arguments.abbreviates;
    // Any flag of strategy or size starts a saved experiment afresh.
    if (problem.approach == Approach::Single && !arguments.abbreviates && arguments.settings.empty())
        problem.moves = input.branches[input.current].moves;
    else if (&input.question() != &input.presentation)
        input.presentation = input.question();
    problem.presentation = std::move(input.presentation);
    problem.options = arguments.appliedTo(input.options);
    problem.adjustRunner = [&](const Options &options) { return arguments.appliedTo(options); };
    problem.asked = arguments.certificateFile.empty() ? Asked::Index : Asked::Certificate;
    problem.limits = arguments.limits();
    problem.stopsIfInfinite = arguments.stopsIfInfinite;
    problem.threads = arguments.threads;
    if (problem.approach == Approach::Definitions)
        problem.definitions = readFile(utf8Path(arguments.definitionsFile), limits::recordBytes);
    return problem;
}

/// The share of the cells that are filled comes from a sample of the rows. A run ends when all are.
std::string progressOf(const Enumerator &run)
{
    std::string text =
        fmt::format("active {}, total {}", grouped(run.counters().active), grouped(run.counters().total));
    const CosetTable &table = run.table();
    const Count rowsSampled = std::min<Count>((1 << 16) / (table.columnCount() + 1) + 1, 2000);
    Count cells = 0;
    Count filled = 0;
    for (Count row = 1; run.isCoherent() && row <= table.rowCount();
         row += table.rowCount() / rowsSampled + 1) {
        for (std::size_t column = 0; column < table.columnCount() && table.isAlive(cosetNumber(row));
             ++column) {
            ++cells;
            filled += table.entry({cosetNumber(row), columnNumber(column)}) != Coset::None ? 1 : 0;
        }
    }
    return cells == 0 ? text : text + fmt::format(", about {}% of the table filled", 100 * filled / cells);
}

Answer solveWithProgress(Input &input, const CliArguments &arguments, const Deadline &deadline)
{
    Problem problem = problemOf(input, arguments);
    ProgressLine progress;
    const auto show = [&](SolveStage stage, const Answer &soFar) {
        if (stage == SolveStage::Preparing && soFar.abelianProof)
            warnOfInfiniteIndex(soFar.presentation(), input.mayLackCommas);
        else if (stage == SolveStage::Enumerating && soFar.run)
            progress.show(progressOf(*soFar.run));
        else if (stage == SolveStage::Enumerating && soFar.spent > 0)
            progress.show("no strategy has finished; spent " + grouped(soFar.spent));
    };
    catchInterrupts();
    try {
        return solve(std::move(problem), deadline, show);
    } catch (const InputError &error) {
        throw FileError(arguments.definitionsFile + ": " + error.what());
    }
}

void addRace(Report &report, const Answer &answer)
{
    report.json["spent"] = answer.spent;
    report.json["winner"] = nullptr;
    if (answer.spent == 0)
        return;
    if (answer.run) {
        const bool hasWinner = answer.run->status() == Status::Complete;
        const std::string flags =
            flagsFor(answer.recipe.options) + (answer.abbreviations ? " --abbreviate" : "");
        if (hasWinner)
            report.json["winner"] = flags;
        report.lines.push_back(
            (hasWinner ? "The winner was: " : "No strategy finished. The counts are those of: ") + flags);
    }
    report.lines.push_back(fmt::format("All strategies together spent {}.", counted(answer.spent, "coset")));
}

void addFiniteEvidence(Report &report, const Answer &answer)
{
    report.json["proved"] = answer.isProved;
    report.lines.push_back(whatWasChecked(answer.presentation(), answer.index.value(), answer.isProved));
    if (const std::optional<PermutationOrder> &order = answer.permutationOrder) {
        report.json[order->isExact ? "permutation_order" : "permutation_order_at_least"] = order->digits;
        if (!answer.presentation().hasTrivialSubgroup())
            report.lines.push_back(answer.aboutPermutations);
    }
    if (const std::optional<GroupOrder> &order = answer.order) {
        report.json["order"] = order->isInfinite() ? "infinite" : order->digits;
        if (!answer.presentation().hasTrivialSubgroup())
            report.lines.push_back(order->statement + ' ' + order->argument);
    } else if (!answer.presentation().hasTrivialSubgroup()) {
        report.lines.emplace_back("For the order of G, try the describe command.");
    }
}

void addSearch(Report &report, const Presentation &presentation, const InfinitySearch &search)
{
    report.json["tried"] = {
        {"points", search.points}, {"subgroups", search.subgroups}, {"largest_index", search.largestIndex}};
    if (search.proof)
        return report.lines.push_back(summaryOf(presentation, *search.proof));
    report.json["growth"] = search.growth;
    for (std::string &sentence : whatWasTried(presentation, search))
        report.lines.push_back(std::move(sentence));
}

Report fullReportOn(const Answer &answer, const CliArguments &arguments)
{
    Report report = reportOn(answer, arguments);
    const bool isSingle = arguments.approach == Approach::Single;
    if (arguments.definitionsFile.empty() && isSingle)
        report.json["phase_seconds"] = {{"defining", answer.phaseTimes.defining.count()},
                                        {"lookahead", answer.phaseTimes.lookahead.count()},
                                        {"compaction", answer.phaseTimes.compaction.count()}};
    else if (arguments.definitionsFile.empty())
        addRace(report, answer);
    if (const std::optional<std::size_t> names = answer.abbreviations) {
        report.json["abbreviations"] = *names;
        report.lines.push_back(*names > 0 ? fmt::format("It ran with {}.", counted(*names, "abbreviation"))
                                          : "No subword is worth abbreviating.");
    }
    if (answer.index)
        addFiniteEvidence(report, answer);
    if (answer.search && (answer.search->proof || !answer.abelianProof))
        addSearch(report, answer.presentation(), *answer.search);
    if (answer.isInfinite())
        report.json["infinite"] = true;
    else if (isSingle && answer.run && answer.run->status() == Status::AtLimit)
        report.lines.emplace_back(
            "Another strategy may need far fewer cosets: try --strategy auto or fastest.");
    return report;
}

} // namespace

ExitStatus run(const CliArguments &arguments)
{
    const Deadline deadline = deadlineFor(arguments.timeLimit);
    const InputText source = readText(arguments);
    if (const std::optional<Family> family = familyAskedFor(source, arguments))
        return reportOnFamily(
            source, *family, arguments, deadline, [&](Input &member) { return problemOf(member, arguments); },
            [&](const Answer &answer, FamilyRow &, const Deadline &) {
                return fullReportOn(answer, arguments);
            });
    Input input = readInput(source, arguments, deadline);
    Answer answer = solveWithProgress(input, arguments, deadline);
    const Report report = fullReportOn(answer, arguments);
    report.print(arguments);
    return std::max(report.status, writeOutputs(answer, arguments, deadline));
}

} // namespace cosetscope::cli
