#include "core/analysis/cycletrace.h"

namespace cosetscope {

std::optional<Cell> CycleTrace::cellTowards(const Scheme &scheme, std::size_t position) const
{
    if (cosets[position] != Coset::None)
        return std::nullopt;
    if (position - gapBegin <= gapEnd - position)
        return Cell{cosets[gapBegin], letters[gapBegin]};
    return Cell{cosets[gapEnd], scheme.inverse(letters[gapEnd - 1])};
}

CycleTrace traceCycle(const Enumerator &enumerator, Cycle cycle)
{
    return traceCycle(enumerator.scheme(), enumerator.table(), cycle);
}

CycleTrace traceCycle(const Scheme &scheme, const CosetTable &table, Cycle cycle)
{
    const Path &path = scheme.path(cycle.path);
    const auto follow = [&](Coset from, Column column) {
        const Coset to = table.isAlive(from) ? table.entry({from, column}) : Coset::None;
        return table.isAlive(to) ? to : Coset::None;
    };

    CycleTrace trace{.letters = {path.forward, path.forward + path.length},
                     .cosets = std::vector<Coset>(path.length + 1, Coset::None),
                     .gapEnd = path.length};
    trace.cosets[0] = cycle.start;
    for (; trace.gapBegin < path.length; ++trace.gapBegin) {
        const Coset next = follow(trace.cosets[trace.gapBegin], path.forward[trace.gapBegin]);
        if (next == Coset::None)
            break;
        trace.cosets[trace.gapBegin + 1] = next;
    }
    Coset back = cycle.start;
    for (; trace.gapEnd > trace.gapBegin; --trace.gapEnd) {
        trace.cosets[trace.gapEnd] = back;
        back = follow(back, path.backward[path.length - trace.gapEnd]);
        if (back == Coset::None)
            return trace;
    }
    if (back != trace.cosets[trace.gapBegin])
        trace.rival = back;
    return trace;
}

} // namespace cosetscope
