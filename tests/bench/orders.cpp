#include "core/examples/examples.h"
#include "core/notations/reading.h"
#include "core/notations/writing.h"
#include "core/words/typography.h"
#include "tests/bench/bench.h"

#include <fmt/format.h>

#include <QRegularExpression>

#include <cmath>
#include <iostream>

namespace cosetscope::bench {
namespace {

constexpr int secondsForSize = 60;

std::string weylE8()
{
    const std::string names = "abcdefgh";
    std::string relators;
    for (std::size_t one = 0; one < names.size(); ++one) {
        relators += fmt::format("{}{}^2", one == 0 ? "" : ", ", names[one]);
        for (std::size_t other = 0; other < one; ++other)
            relators += fmt::format(", ({}{})^{}", names[other], names[one],
                                    other == (one == 7 ? 2 : one - 1) ? 3 : 2);
    }
    return "<a, b, c, d, e, f, g, h | " + relators + ">";
}

std::vector<std::pair<std::string, Presentation>> groupsToOrder()
{
    std::vector<std::pair<std::string, Presentation>> all;
    const auto add = [&](std::string name, const std::string &text) {
        all.emplace_back(std::move(name), readPresentation(text).presentation);
    };
    add("tetrahedral", "<x, y, z | x^3, y^3, z^2, xyz>");
    add("binary icosahedral", "<s, t | (st)^2 = s^3 = t^5>");
    for (const auto &[p, q, r] : {std::array{3, 3, 3}, std::array{3, 3, 5}, std::array{4, 4, 4}})
        add(fmt::format("Mennicke's M({},{},{})", p, q, r),
            fmt::format("<x, y, z | x^y = x^{}, y^z = y^{}, z^x = z^{}>", p, q, r));
    add("Weyl group E8", weylE8());
    for (const char *name : {"holt-3-hard", "order-2p17", "m22", "m23", "neumann-e2"})
        all.emplace_back(fmt::format("`{}`", name), example(name).presentation);
    return all;
}

/// By GAP's own clock, without its start. Gives nothing if it does not finish in time.
std::optional<double> secondsOfSize(const Presentation &presentation, const QString &order)
{
    const std::string script = writePresentation(presentation, Notation::Gap) +
                               "CosetTableDefaultMaxLimit := 2^27;; start := Runtime();;\n"
                               "Print(\"order \", Size(G), \" ms \", Runtime() - start, \"\\n\");\n";
    const QString out =
        testing::runProgram("timeout", {QString::number(secondsForSize + 2), "gap", "-q", "-A", "-o", "12g"},
                            QByteArray::fromStdString(script))
            .out;
    const QRegularExpressionMatch found = QRegularExpression(R"(order (\d+) ms (\d+))").match(out);
    if (found.hasMatch() && found.captured(1) != order)
        throw std::runtime_error("GAP finds another order: " + out.toStdString());
    return found.hasMatch() ? std::optional(found.captured(2).toDouble() / 1000) : std::nullopt;
}

} // namespace

std::string orders()
{
    constexpr double leastSecondsCompared = 0.5;
    std::string text = "| Group | Order | Through | Spent | Seconds to the order | Seconds in all | GAP's "
                       "seconds | Ratio |\n"
                       "|---|---|---|---|---|---|---|---|\n";
    double logRatios = 0;
    int compared = 0;
    for (const auto &[name, presentation] : groupsToOrder()) {
        std::cerr << name << '\n';
        const QByteArray input = QByteArray::fromStdString(writePresentation(presentation, Notation::Pres));
        std::vector<Measure> runs(3);
        for (Measure &run : runs)
            run = measure(BIN_DIR "/cosetscope-cli", {"describe", "-", "--json"}, input);
        const Measure ours = medianOf(runs, [](const Measure &run) { return run.seconds; });
        const QJsonObject json = ours.outcome.json();
        if (!json["order"].isString())
            throw std::runtime_error("we did not find the order of " + name);
        const std::optional<double> gap = secondsOfSize(presentation, json["order"].toString());
        const double ratio = gap.value_or(secondsForSize) / ours.seconds;
        const bool isCompared = gap.value_or(secondsForSize) > leastSecondsCompared;
        logRatios += isCompared ? std::log(ratio) : 0;
        compared += isCompared ? 1 : 0;
        const QString through = json["through"].toVariant().toStringList().join(", ").remove('*');
        text += fmt::format("| {} | {} | {} | {} | {:.2f} | {:.2f} | {} | {} |\n", name,
                            grouped(json["order"].toString().toULongLong()),
                            through.isEmpty() ? "1" : "⟨" + through.toStdString() + "⟩",
                            grouped(json["spent"].toInteger()), json["seconds"].toDouble(), ours.seconds,
                            gap ? fmt::format("{:.2f}", *gap) : fmt::format("over {}", secondsForSize),
                            isCompared ? fmt::format("{}{:.1f}", gap ? "" : "over ", ratio) : "");
    }
    return text +
           fmt::format("| Geometric mean | | | | | | | **over {:.0f}** |\n", std::exp(logRatios / compared));
}

} // namespace cosetscope::bench
