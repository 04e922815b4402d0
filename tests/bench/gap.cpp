#include "core/examples/examples.h"
#include "core/notations/writing.h"
#include "tests/bench/bench.h"

#include <fmt/format.h>

#include <QRegularExpression>

namespace cosetscope::bench {
namespace {

constexpr int secondsForGap = 30;

/// By the wall clock, which counts our program too, and without GAP's start. Gives nothing after the time.
std::optional<double> secondsOf(const std::string &setUp, const std::string &work, bool readsOurFile)
{
    const std::string script =
        std::string(readsOurFile ? "Read(\"" SOURCE_DIR "/packaging/cosetscope.g\");\n"
                                   "COSETSCOPE.cli := \"" BIN_DIR "/cosetscope-cli\";;\n"
                                 : "") +
        "CosetTableDefaultMaxLimit := 2^27;;\n" + setUp + "\nstart := NanosecondsSinceEpoch();;\nif " + work +
        " then Print(\"ns \", NanosecondsSinceEpoch() - start, \"\\n\"); else Print(\"wrong\"); fi;\n";
    const QString out =
        testing::runProgram("timeout", {QString::number(secondsForGap + 2), "gap", "-q", "-A", "-o", "8g"},
                            QByteArray::fromStdString(script))
            .out;
    if (out.contains("wrong"))
        throw std::runtime_error("GAP gives another answer for " + work);
    const QRegularExpressionMatch found = QRegularExpression(R"(ns (\d+))").match(out);
    return found.hasMatch() ? std::optional(found.captured(1).toDouble() / 1e9) : std::nullopt;
}

std::string rowFor(std::string_view name, const std::string &setUp, const std::string &work, int rounds)
{
    std::array<std::vector<double>, 2> times;
    for (int round = 0; round < rounds; ++round) {
        for (const std::size_t readsOurFile : {0U, 1U})
            times[readsOurFile].push_back(secondsOf(setUp, work, readsOurFile == 1).value_or(secondsForGap));
    }
    const auto cell = [&](std::size_t side) {
        const double median = medianOf(times[side], std::identity());
        return median < secondsForGap ? fmt::format("{:.2f}", median) : fmt::format("over {}", secondsForGap);
    };
    return fmt::format("| {} | {} | {} |\n", name, cell(0), cell(1));
}

std::string indexIs(Count index)
{
    return fmt::format("Length(CosetTable(G, H)[1]) = {}", index);
}

} // namespace

std::string insideGap()
{
    std::string text = "| Work | Seconds in GAP alone | With our file |\n|---|---|---|\n";
    text += rowFor("300 dihedral groups of order up to 62", "F := FreeGroup(2);;",
                   "ForAll([1 .. 300], n -> Length(CosetTableFromGensAndRels([F.1, F.2],\n"
                   "  [F.1^2, F.2^2, (F.1 * F.2)^(n mod 30 + 2)], [])[1]) = 2 * (n mod 30 + 2))",
                   3);
    text +=
        rowFor("S₉ as a Coxeter group",
               "F := FreeGroup(8);; m := {i, j} -> [1, 3, 2][Minimum(j - i, 2) + 1];;\n"
               "G := F / Concatenation(List([1 .. 8], i -> List([i .. 8], j -> (F.(i) * F.(j))^m(i, j))));;\n"
               "H := TrivialSubgroup(G);;",
               indexIs(362'880), 3);
    for (const char *name : {"sl2-19", "m22", "neumann-e2"})
        text +=
            rowFor(fmt::format("`{}`", name), writePresentation(example(name).presentation, Notation::Gap),
                   indexIs(example(name).index.value()), 1);
    return text;
}

} // namespace cosetscope::bench
