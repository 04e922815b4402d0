#pragma once

#include "core/engine/deadline.h"

#include <cstdint>
#include <vector>

namespace cosetscope::detail {

/// One of fewer than 65,536 points, from 0.
using Spot = std::uint16_t;
/// The image of each point.
using Shuffle = std::vector<Spot>;

/// Follows a permutation by another.
void multiply(Shuffle &product, const Shuffle &next);
Shuffle identityOn(std::size_t points);
Shuffle inverseOf(const Shuffle &shuffle);

struct OrbitLengths {
    /// Their product is the order of the group if they are complete, and otherwise at most that.
    std::vector<std::uint32_t> lengths;
    bool areComplete = true;
};

/// The orbits along a chain of stabilisers, by the deterministic method of Schreier and Sims. The work is
/// counted in images of points.
OrbitLengths stabiliserChainOf(const std::vector<Shuffle> &generators, std::int64_t work,
                               const Deadline &deadline);

} // namespace cosetscope::detail
