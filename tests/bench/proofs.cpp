#include "core/examples/examples.h"
#include "core/notations/presformat.h"
#include "core/words/typography.h"
#include "tests/bench/bench.h"

#include <fmt/format.h>

#include <QJsonArray>

#include <iostream>

namespace cosetscope::bench {

std::string shortProofs()
{
    struct Row {
        std::string name;
        /// Empty for the claim that the group is trivial.
        QString claim = {};
        /// Empty for an example of this name.
        std::string text = {};
    };
    const std::vector<Row> rows{{"t01-e1"},
                                {"t02-2-5-7-2"},
                                {"t11-mac-2-4", "ab = ba"},
                                {"t12-mac-2-6", "ab = ba"},
                                {"binary icosahedral", "s^6 = 1", "<s, t | (st)^2 = s^3, s^3 = t^5>"},
                                {"f27", "ab = ba"},
                                {"g3717"}};
    constexpr int seeds = 5;
    std::string table = "| Group | Claim | Fewest substitutions | Most |\n|---|---|---|---|\n";
    for (const auto &[name, claim, text] : rows) {
        std::cerr << name << '\n';
        const QByteArray input =
            QByteArray::fromStdString(text.empty() ? writePres(example(name).presentation) : text);
        std::vector<std::uint64_t> steps;
        for (int seed = 1; seed <= seeds; ++seed) {
            QStringList arguments{"prove", "-", "--json", "--seconds", "20", "--seed", QString::number(seed)};
            if (!claim.isEmpty())
                arguments << claim;
            const QJsonObject json = testing::runCli(arguments, input).json();
            if (!json["holds"].toBool())
                throw std::runtime_error("we did not prove the claim about " + name);
            steps.push_back(static_cast<std::uint64_t>(json["steps"].toArray().size()));
        }
        table += fmt::format("| {} | {} | {} | {} |\n", text.empty() ? "`" + name + "`" : name,
                             claim.isEmpty() ? "trivial" : "`" + claim.toStdString() + "`",
                             grouped(std::ranges::min(steps)), grouped(std::ranges::max(steps)));
    }
    return table;
}

} // namespace cosetscope::bench
