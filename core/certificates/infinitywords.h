#pragma once

#include "core/certificates/infiniteindex.h"

// What a search for infinity found, in words.
namespace cosetscope {

/// One sentence: "The group is infinite: a subgroup of index 8 maps onto the integers."
std::string summaryOf(const Presentation &presentation, const InfinityProof &proof);
/// The argument in a few sentences, which speak of the points from 1.
std::vector<std::string> argumentOf(const Presentation &presentation, const InfinityProof &proof);
/// Without a proof: that it is not known, what was tried, and how the cosets grow; or else that it is finite.
std::vector<std::string> whatWasTried(const Presentation &presentation, const InfinitySearch &search);

} // namespace cosetscope
