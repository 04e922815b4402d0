#pragma once

#include "core/teaching/detail/papertable.h"
#include "tests/support/groups.h"

namespace cosetscope::testing {

/// Takes a right step, at random: mostly one that is forced, and now and then a definition anywhere. Gives
/// nothing once the table is complete. It looks for steps row by row, which the marker does not.
inline std::optional<Claim> takeRandomStep(detail::PaperTable &paper, TestRandom &random)
{
    const std::vector<detail::PaperTable::Consequence> open = paper.consequences();
    std::optional<Cell> hole = paper.firstHole();
    if (hole && (open.empty() || random.oneIn(10))) {
        const Cell any{paper.table().survivor(cosetNumber(1 + random.below(paper.table().rowCount()))),
                       columnNumber(random.below(paper.table().columnCount()))};
        hole = random.oneIn(3) && paper.table().entry(any) == Coset::None ? any : hole;
        const Claim definition{hole->coset, hole->column, paper.nextCoset()};
        paper.define(*hole);
        return definition;
    }
    if (open.empty())
        return std::nullopt;
    const detail::PaperTable::Consequence step = random.pick(open);
    paper.take(step);
    paper.finishMerge();
    return step.claim;
}

} // namespace cosetscope::testing
