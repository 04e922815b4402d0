#include "core/driver/viewport.h"

namespace cosetscope::driver {
namespace {

/// Adds neighbours on both sides of each row, until the screen is full.
std::vector<Coset> withNeighbours(const std::set<Coset> &rows, Count room, Count rowCount)
{
    std::set<Coset> shown = rows;
    for (Count distance = 1; distance < room; ++distance) {
        for (const Coset row : rows) {
            for (const Count neighbour : {number(row) + distance, number(row) - distance}) {
                if (shown.size() < room && neighbour >= 1 && neighbour <= rowCount)
                    shown.insert(cosetNumber(neighbour));
            }
        }
    }
    std::vector<Coset> list(shown.begin(), shown.end());
    if (number(list.back()) < rowCount)
        list.push_back(cosetNumber(number(list.back()) + 1));
    return list;
}

} // namespace

std::vector<Coset> Viewport::rowsAmong(Count rowCount) const
{
    std::vector<Coset> cosets = folded;
    for (Count row = number(firstRow); folded.empty() && row <= std::min(number(firstRow) + rows, rowCount);
         ++row)
        cosets.push_back(cosetNumber(row));
    std::erase_if(cosets, [&](Coset coset) { return number(coset) > rowCount; });
    return cosets;
}

Viewport placed(Viewport viewport, const RowsOfStep &step, Count rowCount)
{
    const auto isOnShow = [&](Coset row) { return viewport.lineOf(row) < viewport.rows; };
    if (viewport.follow && !viewport.folded.empty() && number(viewport.folded.back()) > rowCount)
        viewport.folded.clear();
    if (viewport.follow && !step.named.empty()) {
        const Count low = number(*step.named.begin());
        const Count span = number(*step.named.rbegin()) - low;
        if (span < viewport.rows || step.named.size() > viewport.rows) {
            viewport.folded.clear();
            if (!std::all_of(step.named.begin(), step.named.end(), isOnShow))
                viewport.firstRow = cosetNumber(
                    low - std::min(low - 1, (viewport.rows - std::min(span + 1, viewport.rows)) / 2));
        } else if (!std::all_of(step.named.begin(), step.named.end(), isOnShow)) {
            std::set<Coset> all = step.passed;
            all.insert(step.named.begin(), step.named.end());
            viewport.folded =
                withNeighbours(2 * all.size() <= viewport.rows ? all : step.named, viewport.rows, rowCount);
        }
    }
    viewport.firstRow = !viewport.folded.empty()
                            ? viewport.folded.front()
                            : std::clamp(viewport.firstRow, Coset::Subgroup,
                                         cosetNumber(rowCount - std::min(rowCount, viewport.rows) + 1));
    return viewport;
}

} // namespace cosetscope::driver
