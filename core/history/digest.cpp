#include "core/history/digest.h"

namespace cosetscope {

Digest digestOf(const Enumerator &enumerator)
{
    constexpr Count sampledRows = 1024;
    std::uint64_t hash = 0xcbf29ce484222325; // FNV-1a, a number at a time
    const auto add = [&](std::uint64_t value) { hash = (hash ^ value) * 0x100000001b3; };

    const Counters &counters = enumerator.counters();
    const CosetTable &table = enumerator.table();
    for (const Count count : {number(enumerator.step()), counters.active, counters.max, counters.total,
                              counters.deductions, counters.coincidences, table.rowCount()})
        add(count);
    for (Count row = 1; row <= table.rowCount(); ++row) {
        if (row > sampledRows && row + sampledRows <= table.rowCount())
            row = table.rowCount() - sampledRows + 1;
        add(table.isAlive(cosetNumber(row)) ? 1 : 0);
        for (std::size_t column = 0; column < table.columnCount(); ++column)
            add(number(table.entry({cosetNumber(row), columnNumber(column)})));
    }
    return Digest{hash};
}

} // namespace cosetscope
