#include "core/analysis/advice.h"
#include "core/examples/examples.h"
#include "core/history/definitions.h"
#include "tools/figures/figures.h"

#include <fmt/format.h>

namespace cosetscope::figures {
namespace {

Count totalBy(GapStrategy strategy, const char *name)
{
    Enumerator run = startByHand(makeScheme(example(name).presentation, WordOrder::Given));
    for (const Plan plan = planByGaps(strategy); const std::optional<Cell> cell = plan(run); run.run())
        run.make(move::Define{*cell});
    return run.counters().total;
}

} // namespace

std::string gapRules()
{
    std::string text = "| Rule | F(2,7) over ⟨c⟩ | ITC | E1 | ITC |\n|---|---|---|---|---|\n";
    for (const auto &[rule, fibonacci, e1] :
         {std::tuple(GapStrategy::FirstEmptyCell, "", ""), std::tuple(GapStrategy::FirstGap, "", "119"),
          std::tuple(GapStrategy::FirstHeaviest, "126", "116"),
          std::tuple(GapStrategy::LastHeaviest, "79", "119")})
        text += fmt::format("| {} | {} | {} | {} | {} |\n", nameOf(gapStrategyNames, rule).label,
                            totalBy(rule, "f27-cyclic"), fibonacci, totalBy(rule, "t01-e1"), e1);
    return text;
}

std::string records()
{
    std::string text = "| Name | Index | Felsch | To beat | Ours |\n|---|---|---|---|---|\n";
    for (const Example &known : examples()) {
        if (known.isChallenge())
            text += fmt::format("| `{}` | {} | {} | {} ({}) | {} |\n", known.name, known.index.value(),
                                known.published.at("A").total, known.record.value().total,
                                known.record.value().citation(), known.bestTotal());
    }
    return text;
}

} // namespace cosetscope::figures
