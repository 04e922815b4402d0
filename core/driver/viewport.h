#pragma once

#include "core/driver/frame.h"

#include <set>

namespace cosetscope::driver {

/// The rows that a step is about.
struct RowsOfStep {
    /// Those that its explanation names. They are kept on show.
    std::set<Coset> named;
    /// Those that its scan passed. A folded table shows them too, if there is room.
    std::set<Coset> passed;
};

/// If the viewport follows the action, it is scrolled or folded as little as will show the step's rows.
Viewport placed(Viewport viewport, const RowsOfStep &step, Count rowCount);

} // namespace cosetscope::driver
