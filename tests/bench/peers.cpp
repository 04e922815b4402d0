#include "core/examples/examples.h"
#include "core/words/typography.h"
#include "tests/bench/bench.h"

#include <fmt/format.h>

#include <QRegularExpression>
#include <QStandardPaths>

#include <cmath>
#include <iostream>

namespace cosetscope::bench {
namespace {

using fmt::format;

constexpr std::array groups{"t10-g3716", "men5", "m12", "order-2p17", "collapse-157464", "hn", "weyl-e7"};
constexpr Count largestForGap = 100'000;

std::string wordList(const std::vector<SpelledWord> &words, const Presentation &presentation)
{
    std::string text;
    for (const SpelledWord &word : words)
        text +=
            (text.empty() ? "" : ", ") + formatWord(word.letters, presentation.generators, WordStyle::Ascii);
    return text;
}

struct PeerRun {
    Measure measure;
    Count total = 0;
};

PeerRun runAce(const QString &ace, const Example &known, bool felsch)
{
    const Presentation &group = known.presentation;
    // ACE takes an involution only if it is spelled x^2, as formatWord spells it.
    const std::string input = format("Group: {};\nRel: {};\nGen: {};\nwo: 400M;\nasis:1; {};\nstart;\n",
                                     fmt::join(group.generators, ","), wordList(group.relators, group),
                                     wordList(group.subgroup, group), felsch ? "felsch:1" : "hlt");
    PeerRun run{measure(ace, {}, QByteArray::fromStdString(input))};
    const QRegularExpressionMatch found =
        QRegularExpression(R"(INDEX = (\d+) .* t=(\d+))").match(run.measure.outcome.out);
    if (found.captured(1).toULongLong() != known.index)
        throw std::runtime_error("ACE did not finish " + known.name + ":\n" +
                                 run.measure.outcome.out.toStdString());
    run.total = found.captured(2).toULongLong();
    return run;
}

/// GAP's own enumerator, by its own clock, without the time that GAP takes to start.
std::string timeGap(const Example &known)
{
    const Presentation &group = known.presentation;
    if (known.index > largestForGap || QStandardPaths::findExecutable("gap").isEmpty())
        return "";
    const std::string input =
        format("F := FreeGroup(\"{}\");; AssignGeneratorVariables(F);; start := Runtime();;\n"
               "T := CosetTableFromGensAndRels(GeneratorsOfGroup(F), [{}], [{}] : max := 10^8);;\n"
               "Print(\"index \", Length(T[1]), \" ms \", Runtime() - start, \"\\n\");\n",
               fmt::join(group.generators, "\",\""), wordList(group.relators, group),
               wordList(group.subgroup, group));
    const QString out =
        testing::runProgram("gap", {"-q", "-A", "-o", "8g"}, QByteArray::fromStdString(input)).out;
    const QRegularExpressionMatch found = QRegularExpression(R"(index (\d+) ms (\d+))").match(out);
    return found.captured(1).toULongLong() == known.index
               ? format("{:.2f}", found.captured(2).toDouble() / 1000)
               : "failed";
}

double withoutVerifying(const Measure &ours)
{
    return ours.seconds - ours.outcome.json()["verify_seconds"].toDouble();
}

/// What it takes to start each program and have it do next to nothing.
std::pair<double, double> startUpTimes(const QString &ace)
{
    std::vector<double> ours;
    std::vector<double> theirs;
    for (int round = 0; round < 21; ++round) {
        ours.push_back(withoutVerifying(measureCli(testing::examplePath("s3"), {})));
        theirs.push_back(ace.isEmpty() ? 0 : runAce(ace, example("s3"), true).measure.seconds);
    }
    return {medianOf(ours, std::identity()), medianOf(theirs, std::identity())};
}

std::string table(const QString &ace, bool felsch)
{
    const auto [ourStart, aceStart] = startUpTimes(ace);
    std::string text =
        format("| {} | Seconds | ACE's seconds | Ratio without verifying | Ratio | Total | ACE's total | "
               "Peak MB | Allowed MB | ACE's MB | Page faults | ACE's faults |{}\n",
               felsch ? "Felsch" : "HLT", felsch ? " GAP seconds |" : "");
    text += felsch ? "|---|---|---|---|---|---|---|---|---|---|---|---|---|\n"
                   : "|---|---|---|---|---|---|---|---|---|---|---|---|\n";
    double logRatio = 0;
    double logRatioVerified = 0;
    for (const char *name : groups) {
        std::cerr << name << (felsch ? ", Felsch\n" : ", HLT\n");
        const Example &known = example(name);
        std::vector<Measure> ourRuns;
        std::vector<PeerRun> aceRuns;
        for (int round = known.index > largestForGap ? 3 : 11; round > 0; --round) {
            ourRuns.push_back(
                measureCli(testing::examplePath(name), {"--strategy", felsch ? "default" : "hlt"}));
            aceRuns.push_back(ace.isEmpty() ? PeerRun{} : runAce(ace, known, felsch));
            ourRuns.back().seconds -= ourStart;
            aceRuns.back().measure.seconds -= aceStart;
        }
        const Measure ours = medianOf(ourRuns, withoutVerifying);
        const PeerRun peer = medianOf(aceRuns, [](const PeerRun &run) { return run.measure.seconds; });
        const QJsonObject json = ours.outcome.json();
        if (static_cast<Count>(json["index"].toInteger()) != known.index)
            throw std::runtime_error("we did not finish " + known.name);
        const double ratio = peer.measure.seconds / withoutVerifying(ours);
        logRatio += std::log(ratio) / groups.size();
        logRatioVerified += std::log(peer.measure.seconds / ours.seconds) / groups.size();
        const auto ifAce = [&](const std::string &figure) { return ace.isEmpty() ? "" : figure; };
        text += format("| `{}` | {:.3f} | {} | {} | {} | {} | {} | {:.0f} | {:.0f} | {} | {} | {} |{}\n",
                       name, withoutVerifying(ours), ifAce(format("{:.3f}", peer.measure.seconds)),
                       ifAce(format("{:.2f}", ratio)),
                       ifAce(format("**{:.2f}**", peer.measure.seconds / ours.seconds)),
                       grouped(json["total"].toInteger()), ifAce(grouped(peer.total)), ours.peakMegabytes,
                       1.1 * json["total"].toDouble() * json["columns"].toDouble() * 4 / 1e6 + 20,
                       ifAce(format("{:.0f}", peer.measure.peakMegabytes)), grouped(ours.pageFaults),
                       ifAce(grouped(peer.measure.pageFaults)), felsch ? " " + timeGap(known) + " |" : "");
    }
    return ace.isEmpty() ? text
                         : text + format("| Geometric mean | | | {:.2f} | **{:.2f}** |\n", std::exp(logRatio),
                                         std::exp(logRatioVerified));
}

} // namespace

std::string againstAce(const QString &ace)
{
    const std::string felsch = table(ace, true);
    return felsch + '\n' + table(ace, false);
}

} // namespace cosetscope::bench
