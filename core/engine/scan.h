#pragma once

#include "core/engine/cosettable.h"
#include "core/engine/scheme.h"
#include "core/platform/compiler.h"

namespace cosetscope {

/// A path followed from both ends as far as the table allows. What lies between is the gap.
struct Scan {
    Row front;
    Row back;
    std::uint32_t frontLetters = 0;
    std::uint32_t backLetters = 0;

    /// 0: the ends meet, and are one coset. 1: an entry is forced. 2: one coset is missing.
    std::uint32_t gap(const Path &path) const { return path.length - frontLetters - backLetters; }
    /// Whether it yields a deduction or a coincidence.
    bool hasConsequence(const Path &path) const
    {
        return gap(path) == 1 || (gap(path) == 0 && front != back);
    }
    /// The columns that lead into the gap from either end.
    Column frontColumn(const Path &path) const { return path.forward[frontLetters]; }
    Column backColumn(const Path &path) const { return path.backward[backLetters]; }
};

/// The letters that a gap of length one (one missing coset) leaves open.
constexpr std::uint32_t gapOfLengthOne = 2;

COSETSCOPE_ALWAYS_INLINE inline Row lookUp(const Row *cells, Row row, Column column)
{
    const Row *base = cells + number(column);
    // Keeps the compiler from adding the column to the row, which would lengthen the chain of look-ups.
    platform::keepInRegister(base);
    return base[CosetTable::offset(row)];
}

/// Moves the front on, until it has covered `letters` at most.
COSETSCOPE_ALWAYS_INLINE inline Scan extendFront(const Row *cells, const Path &path, Scan scan,
                                                 std::uint32_t letters)
{
    for (; scan.frontLetters < letters; ++scan.frontLetters) {
        const Row next = lookUp(cells, scan.front, scan.frontColumn(path));
        if (next == Row::None)
            break;
        scan.front = next;
    }
    return scan;
}

COSETSCOPE_ALWAYS_INLINE inline Scan extendBack(const Row *cells, const Path &path, Scan scan)
{
    for (const std::uint32_t last = path.length - scan.frontLetters; scan.backLetters < last;
         ++scan.backLetters) {
        const Row next = lookUp(cells, scan.back, scan.backColumn(path));
        if (next == Row::None)
            break;
        scan.back = next;
    }
    return scan;
}

/// Not for use in the middle of a coincidence, when live rows may point at dead ones.
COSETSCOPE_ALWAYS_INLINE inline Scan scan(const CosetTable &table, const Path &path, Row start)
{
    return extendBack(table.cells(), path, extendFront(table.cells(), path, {start, start}, path.length));
}

} // namespace cosetscope
