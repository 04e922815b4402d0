#include "core/driver/previewview.h"

#include "core/analysis/advice.h"

namespace cosetscope::driver {

std::optional<PreviewView> previewOf(const Enumerator &run, Cell cell, const Frame &frame)
{
    constexpr std::size_t mostBytes = 16 << 20;
    if (run.table().bytesUsed() > mostBytes)
        return std::nullopt;
    const std::optional<Preview> result = preview(run, cell, Deadline::in(Seconds(0.04)));
    if (!result)
        return std::nullopt;
    const CosetTable &after = result->after.table();
    PreviewView view{cell,
                     result->deductions,
                     result->deaths,
                     result->after.status() == Status::Complete,
                     result->cutShort,
                     {},
                     {}};
    for (const RowView &row : frame.rows) {
        if (row.alive && !after.isAlive(row.coset))
            view.dying.insert(row.coset);
        for (std::size_t index = 0; index < row.cells.size() && after.isAlive(row.coset); ++index) {
            const Cell shown{row.coset, columnNumber(number(frame.viewport.firstColumn) + index)};
            if (row.cells[index].entry == Coset::None && after.entry(shown) != Coset::None)
                view.entries[shown] = after.entry(shown);
        }
    }
    return view;
}

} // namespace cosetscope::driver
