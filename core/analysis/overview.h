#pragma once

#include "core/engine/cosettable.h"

#include <vector>

namespace cosetscope {

/// Of the rows looked at in one stretch of the table, how many are of each kind.
struct Stripe {
    std::uint8_t complete = 0;
    std::uint8_t withHoles = 0;
    std::uint8_t dead = 0;
};

/// Cuts the table into at most so many equal stretches, and looks at up to 24 rows spread over each, so
/// that the cost does not depend on the table's size.
std::vector<Stripe> overviewOf(const CosetTable &table, std::size_t stripes);

} // namespace cosetscope
