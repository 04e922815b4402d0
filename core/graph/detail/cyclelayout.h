#pragma once

#include "core/graph/stress.h"

#include <optional>

namespace cosetscope::detail {

/// Draws a small finished graph flat, as books do. Each cycle of one generator is a regular polygon: one in
/// the middle, and the others in rings round it. Gives nothing if no generator makes a clear picture so.
std::optional<Places> placesByCycles(const CosetGraph &graph);

} // namespace cosetscope::detail
