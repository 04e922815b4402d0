#pragma once

#include "core/engine/enumerator.h"

namespace cosetscope {

/// A cycle that defining the cell would close, if the cell is at either end of a gap of length one:
/// in a relator anywhere, or in a subgroup generator at coset 1. Nothing in the middle of a coincidence.
std::optional<Cycle> gapAt(const Enumerator &enumerator, Cell cell);

} // namespace cosetscope
