#include "core/words/typography.h"
#include "tests/bench/bench.h"

#include <fmt/format.h>

namespace cosetscope::bench {

/// An infinite group stopped at a row limit does the same work for each coset at any size.
std::string scaling()
{
    std::string text = "| Cosets | Felsch ns | Bytes | HLT ns | Bytes |\n|---|---|---|---|---|\n";
    for (std::uint64_t rows = 100'000; rows <= 100'000'000; rows *= 10) {
        text += "| " + grouped(rows) + " |";
        for (const char *strategy : {"default", "hlt"}) {
            const auto runTo = [&](std::uint64_t limit) {
                return measureCli(testing::examplePath("triangle-2-3-7"),
                                  {"--strategy", strategy, "--max-cosets", QString::number(limit)});
            };
            std::vector<Measure> runs(rows < 100'000'000 ? 5 : 1);
            std::generate(runs.begin(), runs.end(), [&] { return runTo(rows); });
            const Measure run =
                medianOf(runs, [](const Measure &of) { return of.outcome.json()["seconds"].toDouble(); });
            const QJsonObject json = run.outcome.json();
            text +=
                fmt::format(" {:.0f} | {:.1f} |", json["seconds"].toDouble() * 1e9 / json["total"].toDouble(),
                            (run.peakMegabytes - runTo(10).peakMegabytes) * 1e6 / static_cast<double>(rows));
        }
        text += '\n';
    }
    return text;
}

} // namespace cosetscope::bench
