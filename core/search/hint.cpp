#include "core/search/hint.h"

#include "core/search/search.h"

namespace cosetscope {

std::optional<Hint> hintFor(const Snapshot &position, const Sequence &lastPlan, const Deadline &deadline)
{
    const std::optional<Sequence> past = position.sequence(deadline);
    if (!past)
        return std::nullopt;
    const std::optional<Sequence> plan =
        shorten(position.scheme(),
                {.from = joined(*past, lastPlan), .kept = past->size(), .limits = position.run.options()},
                deadline)
            .best;
    if (!plan)
        return std::nullopt;

    // The run may number its cosets differently from the plan, so the plan is traced through its table.
    std::vector<Coset> cosets{Coset::None, Coset::Subgroup}; // by serial
    for (const Definition &definition : *plan) {
        const Cell cell{cosets[number(definition.from)], definition.column};
        cosets.push_back(position.run.table().entry(cell));
        if (cosets.back() == Coset::None)
            return Hint{cell, position.run.counters().total + plan->size() - past->size(), *plan};
    }
    return std::nullopt;
}

} // namespace cosetscope
