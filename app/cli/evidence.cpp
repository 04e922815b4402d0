#include "app/cli/evidence.h"

#include "app/cli/console.h"
#include "core/certificates/finiteindex.h"
#include "core/certificates/infinitywords.h"
#include "core/results/permutationgroup.h"

namespace cosetscope::cli {

void addFiniteEvidence(Report &report, const Enumerator &run, bool isProved)
{
    const Presentation &presentation = run.scheme().presentation();
    report.json["proved"] = isProved;
    report.lines.push_back(whatWasChecked(presentation, run.counters().active, isProved));
    if (run.counters().active > mostCosetsForOrder)
        return;
    const StandardTable table(run);
    const PermutationOrder order = orderOfPermutations(table, untilInterrupted());
    report.json[order.isExact ? "permutation_order" : "permutation_order_at_least"] = order.digits;
    if (!presentation.hasTrivialSubgroup())
        report.lines.push_back(describePermutations(table, order));
}

void addSearch(Report &report, const Presentation &presentation, const InfinitySearch &search)
{
    report.json["tried"] = {
        {"points", search.points}, {"subgroups", search.subgroups}, {"largest_index", search.largestIndex}};
    if (search.proof) {
        report.json["infinite"] = true;
        report.lines.push_back(summaryOf(presentation, *search.proof));
        return;
    }
    report.json["growth"] = search.growth;
    for (std::string &sentence : whatWasTried(presentation, search))
        report.lines.push_back(std::move(sentence));
}

} // namespace cosetscope::cli
