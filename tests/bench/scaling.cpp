#include "core/engine/types.h"
#include "core/words/typography.h"
#include "tests/bench/bench.h"

#include <fmt/format.h>

#include <QRegularExpression>
#include <QTemporaryDir>

namespace cosetscope::bench {

namespace {

QString infiniteGroup()
{
    return testing::examplePath("triangle-2-3-7");
}

/// As Cachegrind counts them, for the whole process.
double instructionsOf(const QStringList &flags)
{
    const QTemporaryDir folder;
    const testing::Outcome outcome = testing::runProgram(
        "valgrind",
        QStringList{"--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=" + folder.filePath("out"),
                    QString(BIN_DIR) + "/cosetscope-cli", "run", infiniteGroup(), "--order", "given"} +
            flags);
    const QString count =
        QRegularExpression(R"(refs: +([\d,]+))").match(outcome.errors).captured(1).remove(',');
    if (count.isEmpty())
        throw std::runtime_error("cannot count instructions: " + outcome.errors.toStdString());
    return count.toDouble();
}

std::string costOfACoset(const char *strategy, Count rows)
{
    const auto flagsFor = [&](Count limit) {
        return QStringList{"--strategy", strategy, "--threads", "1", "--max-cosets", QString::number(limit)};
    };
    std::vector<Measure> runs(rows < 100'000'000 ? 5 : 3);
    std::generate(runs.begin(), runs.end(), [&] { return measureCli(infiniteGroup(), flagsFor(rows)); });
    const Measure run =
        medianOf(runs, [](const Measure &of) { return of.outcome.json()["seconds"].toDouble(); });
    const QJsonObject json = run.outcome.json();
    const double total = json["total"].toDouble();
    const double megabytes = run.peakMegabytes - measureCli(infiniteGroup(), flagsFor(10)).peakMegabytes;
    return fmt::format(" {:.0f} | {:.0f} | {:.1f} |", json["seconds"].toDouble() * 1e9 / total,
                       (instructionsOf(flagsFor(rows)) - instructionsOf(flagsFor(10))) / total,
                       megabytes * 1e6 / static_cast<double>(rows));
}

} // namespace

/// An infinite group stopped at a row limit does the same work for each coset at any size.
std::string scaling()
{
    std::string text = "| Cosets | Felsch ns | Instructions | Bytes | HLT ns | Instructions | Bytes |\n"
                       "|---|---|---|---|---|---|---|\n";
    for (Count rows = 100'000; rows <= 100'000'000; rows *= 10)
        text +=
            "| " + grouped(rows) + " |" + costOfACoset("default", rows) + costOfACoset("hlt", rows) + '\n';
    return text;
}

} // namespace cosetscope::bench
