#include "core/examples/tableone.h"

#include "core/analysis/studyplans.h"

#include <cmath>

namespace cosetscope {

std::vector<const Example *> tableOneExamples()
{
    std::vector<const Example *> rows;
    for (const Example &known : examples()) {
        if (known.isInTableOne())
            rows.push_back(&known);
    }
    return rows;
}

TableOneRow computeTableOneRow(const Presentation &presentation, unsigned threads, const Deadline &deadline)
{
    Options given;
    given.order = WordOrder::Given;
    TableOneRow row;

    const SharedScheme scheme = makeScheme(presentation, given.order);
    constexpr std::array presetColumns{"A", "B", "C", "lookahead"};
    std::vector<Trial> presets;
    for (const Strategy strategy :
         {Strategy::Felsch, Strategy::FelschRelators, Strategy::Default, Strategy::Lookahead})
        presets.push_back({scheme, withStrategy(given, strategy)});
    runTrials(presets, threads, deadline, [&](std::size_t index, const TrialResult &result) {
        if (result.finished)
            row[presetColumns[index]] = {{result.max, result.total}, presets[index].options};
    });

    Study sweep = planStudy(StudyKind::Strategies, presentation, given);
    run(sweep, threads, deadline);
    for (const auto &[column, index] : {std::pair("D", sweep.bestWithDefaultList()),
                                        std::pair("E", sweep.best()), std::pair("F", sweep.worst())}) {
        if (index && !deadline.hasPassed())
            row[column] = {{sweep.results[*index]->max, sweep.results[*index]->total},
                           sweep.trials[*index].options};
    }
    return row;
}

double ratioToPaper(const std::vector<TableOneRow> &rows, const std::string &column)
{
    const std::vector<const Example *> published = tableOneExamples();
    double product = 1;
    for (std::size_t row = 0; row < rows.size(); ++row)
        product *= static_cast<double>(rows[row].at(column).effort.total) /
                   static_cast<double>(published[row]->published.at(column).total);
    return rows.empty() ? 1 : std::pow(product, 1 / static_cast<double>(rows.size()));
}

} // namespace cosetscope
