#include "core/analysis/race.h"
#include "core/analysis/studyplans.h"
#include "core/examples/tableone.h"
#include "core/notations/presformat.h"
#include "core/search/forms.h"
#include "core/words/typography.h"
#include "tools/figures/figures.h"

#include <fmt/format.h>

#include <cmath>
#include <random>

namespace cosetscope::figures {
namespace {

Options given(Strategy strategy)
{
    Options options = withStrategy({}, strategy);
    options.order = WordOrder::Given;
    return options;
}

Enumerator finished(const Presentation &presentation, const Options &options, PhaseTimes *times = nullptr)
{
    Enumerator run(presentation, options);
    run.run(Deadline(), Step::Never, times);
    return run;
}

template <class Counts>
std::string maxAndTotal(const Counts &counts)
{
    return grouped(counts.max) + "/" + grouped(counts.total);
}

std::string countsOf(const char *name, const Options &options)
{
    return maxAndTotal(finished(example(name).presentation, options).counters());
}

Study swept(const char *name)
{
    Study study = planStudy(StudyKind::Strategies, example(name).presentation, given(Strategy::Default));
    run(study);
    return study;
}

double ratio(Count part, Count whole)
{
    return static_cast<double>(part) / static_cast<double>(whole);
}

std::string escaped(std::string text)
{
    for (std::size_t at = 0; (at = text.find_first_of("<|", at)) != std::string::npos; at += 2)
        text.insert(at, "\\");
    return text;
}

/// The least over each generator as the subgroup, which is how the paper cycles the columns.
std::string fibonacciRows()
{
    Options eighth = given(Strategy::Default);
    eighth.relatorsInSubgroup = 0;
    eighth.fillFactor = 8;
    Presentation group = example("f27-cyclic").presentation;
    Count byHand = UINT64_MAX;
    Count byDefault = UINT64_MAX;
    Count bySweep = UINT64_MAX;
    for (std::size_t generator = 0; generator < group.generators.size(); ++generator) {
        group.subgroup = {{{letterOf(generator)}, {}}};
        byHand = std::min(byHand, finished(group, eighth).counters().total);
        byDefault = std::min(byDefault, finished(group, given(Strategy::Default)).counters().total);
        Study study = planStudy(StudyKind::Strategies, group, eighth);
        run(study);
        bySweep = std::min(bySweep, study.results[study.best().value()]->total);
    }
    return fmt::format("| F(2,7) over one generator, the best of the seven: default, total | 362 | {} |\n"
                       "| The same, no relators in the subgroup, fill factor 8 | 169 | {} |\n"
                       "| The same, best of the sweep | 169 | {} |\n",
                       byDefault, byHand, bySweep);
}

std::string earlyExitRow(const char *label, Strategy strategy, int published)
{
    constexpr int repeats = 25;
    std::array<double, 2> fastest{1e9, 1e9};
    Counters counters;
    for (int round = 0; round < 2 * repeats; ++round) {
        Options options = given(strategy);
        options.earlyExit = round % 2 == 1;
        PhaseTimes times;
        counters = finished(example("g3717").presentation, options, &times).counters();
        fastest[round % 2] = std::min(fastest[round % 2], times.sum().count());
    }
    return fmt::format(
        "| G^{{3,7,17}}, {}: time saved by the early exit | {}% | {:.0f}% ({} of {} dead rows skipped) |\n",
        label, published, 100 * (1 - fastest[1] / fastest[0]), grouped(counters.skippedRows),
        grouped(counters.total - 1));
}

/// Two generators and two relators of 8 to 14 letters, which the default finishes with 200 to 20,000 cosets.
Presentation randomGroup(std::mt19937 &random)
{
    Options options;
    options.maxCosets = 20'000;
    for (;;) {
        Presentation group{{}, {"a", "b"}, {{}, {}}, {}};
        for (SpelledWord &relator : group.relators) {
            for (const std::size_t length = 8 + random() % 7; relator.letters.size() < length;) {
                const std::size_t code = random() % 4;
                relator.letters.push_back(letterOf(code / 2, code % 2 == 1));
                relator.letters = freelyReduced(relator.letters);
            }
        }
        const Enumerator run = finished(group, options);
        if (run.status() == Status::Complete && run.counters().total >= 200 &&
            run.counters().total <= *options.maxCosets)
            return group;
    }
}

} // namespace

std::string tableOne()
{
    std::string text = "| Group | A | B | C | D | E | F | Lookahead |\n|---|---|---|---|---|---|---|---|\n";
    std::vector<TableOneRow> rows;
    for (const Example *known : tableOneExamples()) {
        rows.push_back(computeTableOneRow(known->presentation));
        text += fmt::format("| {}. {} |", rows.size(), escaped(known->presentation.title));
        for (const char *column : tableOneColumns) {
            const Effort &ours = rows.back().at(column).effort;
            const Effort &paper = known->published.at(column);
            text += ours == paper ? fmt::format(" **{}** |", maxAndTotal(ours))
                                  : fmt::format(" {}<br>({}) |", maxAndTotal(ours), maxAndTotal(paper));
        }
        text += '\n';
    }
    text += "| Our total ÷ the paper's, geometric mean |";
    for (const char *column : tableOneColumns)
        text += fmt::format(" {:.3f} |", ratioToPaper(rows, column));
    return text + '\n';
}

std::string paperText()
{
    Options noRelators = given(Strategy::Default);
    noRelators.relatorsInSubgroup = 0;
    std::string text = "| Enumeration | Paper | Ours |\n|---|---|---|\n";
    const auto add = [&](std::string_view label, std::string_view paper, const std::string &ours) {
        text += fmt::format("| {} | {} | {} |\n", label, paper, ours);
    };
    add("G(3,21), HLT", "84/91", countsOf("mac-3-21", given(Strategy::Hlt)));
    add("G(3,21), A", "16,063/16,067", countsOf("mac-3-21", given(Strategy::Felsch)));
    add("G(3,21), B", "56/59", countsOf("mac-3-21", given(Strategy::FelschRelators)));
    add("G(3,21), C", "40/43", countsOf("mac-3-21", given(Strategy::Default)));
    add("J₂, A", "1,305/1,315", countsOf("j2", given(Strategy::Felsch)));
    add("J₂, B", "2,617/2,644", countsOf("j2", given(Strategy::FelschRelators)));
    add("J₂, C", "563/581", countsOf("j2", given(Strategy::Default)));
    add("J₂, C without relators in the subgroup", "511/528", countsOf("j2", noRelators));
    const Study janko = swept("j2");
    add("J₂, best", "366/381", maxAndTotal(*janko.results[janko.best().value()]));
    const Study spread = swept("index-105");
    const TrialResult best = *spread.results[spread.best().value()];
    const TrialResult worst = *spread.results[spread.worst().value()];
    add("Index 105, C", "2,854/2,859", countsOf("index-105", given(Strategy::Default)));
    add("Index 105, best", "1,648/1,652", maxAndTotal(best));
    add("Index 105, worst", "95,425/95,786", maxAndTotal(worst));
    add("Index 105, worst total ÷ best", "58", fmt::format("{:.0f}", ratio(worst.total, best.total)));
    text += fibonacciRows() + earlyExitRow("HLT", Strategy::Hlt, 10) +
            earlyExitRow("default", Strategy::Default, 5);
    for (const int n : {6, 9, 12}) {
        const Presentation sims =
            readPres(fmt::format("generators: x, y\nrelators: x^{0} = y, y^{0} = x", n));
        add(fmt::format("Sims' group of order {}: total for A, and for C", n * n - 1),
            "exponential; no waste",
            grouped(finished(sims, given(Strategy::Felsch)).counters().total) + "; " +
                grouped(finished(sims, given(Strategy::Default)).counters().total));
    }
    return text;
}

std::string haradaNorton()
{
    std::string text = "| Reuse | | Total | Lookaheads | Defining | Lookahead | Compaction "
                       "|\n|---|---|---|---|---|---|---|\n";
    for (const auto &[reuse, paper] : {std::pair(Reuse::Compaction, "3.7 million | 8 | 15% | 75% | 10%"),
                                       std::pair(Reuse::FreeList, "3.9 million | 15 | 5% | 95% | 0%")}) {
        Options options = given(Strategy::Lookahead);
        options.maxCosets = 1'250'000;
        options.reuse = reuse;
        PhaseTimes times;
        const Enumerator run = finished(example("hn").presentation, options, &times);
        text += fmt::format("| {} | paper | {} |\n| | ours | {}{} | {} | {:.0f}% | {:.0f}% | {:.0f}% |\n",
                            nameOf(reuseNames, reuse).label, paper, grouped(run.counters().total),
                            run.status() == Status::Complete ? "" : ", not finished",
                            run.counters().lookaheads, 100 * (times.defining / times.sum()),
                            100 * (times.lookahead / times.sum()), 100 * (times.compaction / times.sum()));
    }
    return text;
}

std::string forms()
{
    std::string text = "| Group | Order | Rotation | Inversion | Together |\n|---|---|---|---|---|\n";
    Options options;
    options.order = WordOrder::Given;
    for (const Example *known : tableOneExamples()) {
        const auto bestOf = [](const Study &study) {
            return grouped(study.results[study.best().value()]->total);
        };
        text += fmt::format("| `{}` |", known->name);
        for (const StudyKind kind :
             {StudyKind::RelatorOrder, StudyKind::RelatorRotation, StudyKind::RelatorInversion}) {
            Study study = planStudy(kind, known->presentation, options);
            run(study);
            text += fmt::format(" {} |", bestOf(study));
        }
        text += fmt::format(" {} |\n", bestOf(searchForms(known->presentation, options, Seed{1}, coreCount(),
                                                          Deadline::in(usualTimeForForms))));
    }
    return text;
}

std::string automatic()
{
    std::string text = "| Groups | Against | Winner's total | Spent |\n|---|---|---|---|\n";
    const auto add = [&](std::string_view label, WordOrder order,
                         const std::vector<std::pair<Presentation, Count>> &groups) {
        double total = 0;
        double spent = 0;
        for (const auto &[group, reference] : groups) {
            const RaceResult result = race(makeScheme(group, order), autoRunners(group, {}));
            total +=
                std::log(ratio(result.run.counters().total, reference)) / static_cast<double>(groups.size());
            spent += std::log(ratio(result.spent, reference)) / static_cast<double>(groups.size());
        };
        text += fmt::format("| {} | {:.3f} | {:.1f} |\n", label, std::exp(total), std::exp(spent));
    };
    std::vector<std::pair<Presentation, Count>> groups;
    for (const Example *known : tableOneExamples())
        groups.emplace_back(known->presentation, known->published.at("C").total);
    add("Table 1, `--order given` | the paper's C", WordOrder::Given, groups);
    add("Table 1, `--order length` | the paper's C", WordOrder::Length, groups);
    groups.clear();
    for (std::mt19937 random(1991); groups.size() < 100;) {
        const Presentation group = randomGroup(random);
        groups.emplace_back(group, finished(group, {}).counters().total);
    }
    add("100 seeded random groups with two generators and two relators | our default", WordOrder::Length,
        groups);
    return text;
}

} // namespace cosetscope::figures
