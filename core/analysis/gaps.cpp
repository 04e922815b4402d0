#include "core/analysis/gaps.h"

#include "core/engine/scan.h"

namespace cosetscope {

std::optional<Cycle> gapAt(const Enumerator &enumerator, Cell cell)
{
    const CosetTable &table = enumerator.table();
    if (!enumerator.isCoherent() || !table.isAlive(cell.coset) || table.entry(cell) != Coset::None)
        return std::nullopt;
    const Row row = table.row(cell.coset);
    // The back end of a gap is the front end of the same gap in the inverse, which is a rotation too.
    for (const Path &path : enumerator.scheme().rotations(cell.column)) {
        if (scan(table, path, row).gap(path) == gapOfLengthOne)
            return Cycle{path.id, cell.coset};
    }
    for (const Path &path : enumerator.scheme().subgroup()) {
        const Scan ends = scan(table, path, table.first());
        if (ends.gap(path) == gapOfLengthOne &&
            ((ends.front == row && ends.frontColumn(path) == cell.column) ||
             (ends.back == row && ends.backColumn(path) == cell.column)))
            return Cycle{path.id, Coset::Subgroup};
    }
    return std::nullopt;
}

} // namespace cosetscope
