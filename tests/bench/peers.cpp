#include "core/examples/examples.h"
#include "core/words/typography.h"
#include "tests/bench/bench.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <QFile>
#include <QRegularExpression>
#include <QStandardPaths>

#include <cmath>
#include <iostream>
#include <numeric>

namespace cosetscope::bench {
namespace {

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

/// The total is 0 if ACE does not finish. It is stopped from outside, since it can overrun its own time limit
/// by minutes.
PeerRun tryAce(const QString &ace, const Example &known, std::string_view commands, double longestWait = 250)
{
    const Presentation &group = known.presentation;
    // ACE takes an involution only if it is spelled x^2, as formatWord spells it.
    const std::string input = fmt::format("Group: {};\nRel: {};\nGen: {};\nwo: 400M;\n{};\nstart;\n",
                                          fmt::join(group.generators, ","), wordList(group.relators, group),
                                          wordList(group.subgroup, group), commands);
    PeerRun run{
        measure("timeout", {QString::number(longestWait + 0.1), ace}, QByteArray::fromStdString(input))};
    const QRegularExpressionMatch found =
        QRegularExpression(R"(INDEX = (\d+) .* t=(\d+))").match(run.measure.outcome.out);
    if (found.captured(1).toULongLong() == known.index)
        run.total = found.captured(2).toULongLong();
    return run;
}

PeerRun runAce(const QString &ace, const Example &known, bool felsch)
{
    PeerRun run = tryAce(ace, known, felsch ? "asis:1; felsch:1" : "asis:1; hlt");
    if (run.total == 0)
        throw std::runtime_error("ACE did not finish " + known.name + ":\n" +
                                 run.measure.outcome.out.toStdString());
    return run;
}

/// GAP's own enumerator, by its own clock, without the time that GAP takes to start.
std::string timeGap(const Example &known)
{
    const Presentation &group = known.presentation;
    if (known.index > largestForGap || QStandardPaths::findExecutable("gap").isEmpty())
        return "";
    const std::string input =
        fmt::format("F := FreeGroup(\"{}\");; AssignGeneratorVariables(F);; start := Runtime();;\n"
                    "T := CosetTableFromGensAndRels(GeneratorsOfGroup(F), [{}], [{}] : max := 10^8);;\n"
                    "Print(\"index \", Length(T[1]), \" ms \", Runtime() - start, \"\\n\");\n",
                    fmt::join(group.generators, "\",\""), wordList(group.relators, group),
                    wordList(group.subgroup, group));
    const QString out =
        testing::runProgram("gap", {"-q", "-A", "-o", "8g"}, QByteArray::fromStdString(input)).out;
    const QRegularExpressionMatch found = QRegularExpression(R"(index (\d+) ms (\d+))").match(out);
    return found.captured(1).toULongLong() == known.index
               ? fmt::format("{:.2f}", found.captured(2).toDouble() / 1000)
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
    std::string text = fmt::format(
        "| {} | Seconds | ACE's seconds | Ratio without verifying | Ratio | Total | ACE's total | "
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
        text +=
            fmt::format("| `{}` | {:.3f} | {} | {} | {} | {} | {} | {:.0f} | {:.0f} | {} | {} | {} |{}\n",
                        name, withoutVerifying(ours), ifAce(fmt::format("{:.3f}", peer.measure.seconds)),
                        ifAce(fmt::format("{:.2f}", ratio)),
                        ifAce(fmt::format("**{:.2f}**", peer.measure.seconds / ours.seconds)),
                        grouped(json["total"].toInteger()), ifAce(grouped(peer.total)), ours.peakMegabytes,
                        1.1 * json["total"].toDouble() * json["columns"].toDouble() * 4 / 1e6 + 20,
                        ifAce(fmt::format("{:.0f}", peer.measure.peakMegabytes)), grouped(ours.pageFaults),
                        ifAce(grouped(peer.measure.pageFaults)), felsch ? " " + timeGap(known) + " |" : "");
    }
    return ace.isEmpty() ? text
                         : text + fmt::format("| Geometric mean | | | {:.2f} | **{:.2f}** |\n",
                                              std::exp(logRatio), std::exp(logRatioVerified));
}

Measure finish(const char *name, const QStringList &arguments)
{
    Measure ours = measureCli(testing::examplePath(name), arguments);
    if (static_cast<Count>(ours.outcome.json()["index"].toInteger()) != example(name).index)
        throw std::runtime_error(std::string("we did not finish ") + name);
    return ours;
}

/// The least time of ACE's usual styles, and that style; or the longest wait and no style.
std::pair<double, std::string> bestOfAce(const QString &ace, const Example &known, double longestWait)
{
    std::pair<double, std::string> best{longestWait, {}};
    for (const char *style : {"hard", "hard; mend:1", "default"}) {
        const PeerRun run = tryAce(ace, known, style, best.first);
        if (run.total > 0 && run.measure.seconds < best.first)
            best = {run.measure.seconds, style};
    }
    return best;
}

} // namespace

std::string waves(const QString &ace)
{
    constexpr std::array large{"order-2p17", "collapse-157464", "hn", "weyl-e7", "m22"};
    std::string text =
        "| Waves | ACE's seconds | One thread | Ratio | Two threads | Ratio | Total ÷ the default's |\n"
        "|---|---|---|---|---|---|---|\n";
    std::array<double, 2> logRatios{};
    for (const char *name : large) {
        std::array<std::vector<double>, 4> times;
        double total = 0;
        for (int round = 0; round < 3; ++round) {
            for (const int index : {0, 1}) {
                const Measure ours =
                    finish(name, {"--strategy", "waves", "--threads", QString::number(index + 1)});
                total = ours.outcome.json()["total"].toDouble();
                times[index].push_back(withoutVerifying(ours));
                times[2 + index].push_back(runAce(ace, example(name), index == 0).measure.seconds);
            }
        }
        const auto median = [&](std::size_t index) { return medianOf(times[index], std::identity()); };
        const double theirs = std::min(median(2), median(3));
        for (const std::size_t index : {0U, 1U})
            logRatios[index] += std::log(theirs / median(index)) / large.size();
        text += fmt::format("| `{}` | {:.2f} | {:.2f} | {:.2f} | {:.2f} | {:.2f} | {:.2f} |\n", name, theirs,
                            median(0), theirs / median(0), median(1), theirs / median(1),
                            total / finish(name, {}).outcome.json()["total"].toDouble());
    }
    return text + fmt::format("| Geometric mean | | | **{:.2f}** | | **{:.2f}** | |\n",
                              std::exp(logRatios[0]), std::exp(logRatios[1]));
}

std::string fastest(const QString &ace)
{
    // ACE takes many minutes over the three largest examples.
    constexpr Count largestIndex = 5'000'000;
    constexpr double leastSecondsCompared = 0.25;
    const auto secondsOf = [](const Measure &run) { return run.seconds; };
    std::string text =
        "| Group | Seconds | Winner | ACE's best seconds | With | Ratio |\n|---|---|---|---|---|---|\n";
    std::vector<double> logRatios;
    int smallAndClose = 0;
    for (const Example &known : examples()) {
        // An example without a file of its own is another one under other options.
        if (!known.index || known.index > largestIndex ||
            !QFile::exists(testing::examplePath(known.name.c_str())))
            continue;
        std::cerr << known.name << '\n';
        std::vector<Measure> runs;
        while (runs.empty() || (runs.size() < 5 && runs.front().seconds < 3))
            runs.push_back(finish(known.name.c_str(), {"--strategy", "fastest", "--order", "length"}));
        const Measure ours = medianOf(runs, secondsOf);
        const auto [seconds, style] = bestOfAce(ace, known, std::ceil(std::max(5.0, 4 * ours.seconds)));
        if (seconds <= leastSecondsCompared && ours.seconds <= 1.5 * seconds + 0.02) {
            ++smallAndClose;
            continue;
        }
        const double ratio = seconds / ours.seconds;
        if (seconds > leastSecondsCompared && !style.empty())
            logRatios.push_back(std::log(ratio));
        text += fmt::format("| `{}` | {:.2f} | `{}` | {} |\n", known.name, ours.seconds,
                            ours.outcome.json()["winner"].toString().remove("--strategy ").toStdString(),
                            style.empty() ? fmt::format("over {} | | over {:.1f}", seconds, ratio)
                                          : fmt::format("{:.2f} | `{}` | {:.1f}", seconds, style, ratio));
    }
    const double sum = std::accumulate(logRatios.begin(), logRatios.end(), 0.0);
    return text +
           fmt::format("| Geometric mean, where ACE finishes and takes over {} s | | | | | **{:.1f}** |\n\n"
                       "On {} more, ACE takes less than that, and we at most 1.5 times as long plus 20 ms.\n",
                       leastSecondsCompared, std::exp(sum / static_cast<double>(logRatios.size())),
                       smallAndClose);
}

std::string powers()
{
    std::string text = "| Relators | Seconds for N = 30,000 | For N = 300,000 |\n|---|---|---|\n";
    for (const std::string_view relators : {"a^N, b", "a^2, b^2, (ab)^N", "a^N, b^2, (ab)^2"}) {
        text += fmt::format("| `{}` |", relators);
        for (const char *power : {"30000", "300000"}) {
            const QString group =
                QString::fromStdString(fmt::format("<a, b | {}>", relators)).replace("N", power);
            const Measure ours = measureCli(group, {"--strategy", "fastest", "--order", "length"});
            if (!ours.outcome.json()["verified"].toBool())
                throw std::runtime_error("we did not finish " + group.toStdString());
            text += fmt::format(" {:.2f} |", ours.seconds);
        }
        text += '\n';
    }
    return text;
}

std::string againstAce(const QString &ace)
{
    const std::string felsch = table(ace, true);
    return felsch + '\n' + table(ace, false);
}

} // namespace cosetscope::bench
