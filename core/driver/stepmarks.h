#pragma once

#include "core/history/narration.h"

#include <map>

namespace cosetscope::driver {

/// What to highlight for the events of one step.
struct StepMarks {
    std::map<Cell, Topic> cells;
    std::map<Coset, Topic> rows;
    /// The row to keep in view, and another to show with it if there is room.
    Coset focus = Coset::None;
    Coset partner = Coset::None;
};

StepMarks marksOf(const Scheme &scheme, std::span<const Event> events);

} // namespace cosetscope::driver
