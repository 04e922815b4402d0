#pragma once

#include "core/certificates/infiniteindex.h"

namespace cosetscope::detail {

/// The action on the images of a list of points, numbered from the list itself in the order met. Its
/// stabiliser is the intersection of theirs. Nothing if there are more images than allowed.
std::optional<Action> actionOnList(const Action &action, const std::vector<ActionPoint> &list,
                                   std::size_t mostPoints, std::int64_t &work);

/// Looks for weights that make a transitive action a proof, and reduces the work by what that takes.
std::optional<InfinityProof> weigh(const Presentation &presentation, const Action &action,
                                   std::int64_t &work);

} // namespace cosetscope::detail
