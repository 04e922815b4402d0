#pragma once

#include "core/teaching/detail/sheet.h"
#include "core/teaching/detail/working.h"

// The tables of a sheet, cut to pieces that fit a page.
namespace cosetscope::detail {

/// The subgroup tables and then the relator tables, each in the presentation's order.
Sheet::Grids traceGrids(const Working &working);
Sheet::Grids blankTraceGrids(const Scheme &scheme, Count rows);
/// The live rows of the coset table.
Sheet::Grids cosetGrids(const Working &working);
Sheet::Grids blankCosetGrids(const Scheme &scheme, Count rows);
/// Every definition, deduction and coincidence in order, with its reason.
Sheet::Grids stepGrids(const Working &working);
Sheet::Grids blankStepGrids(Count lines);

} // namespace cosetscope::detail
