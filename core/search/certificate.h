#pragma once

#include "core/search/prune.h"
#include "core/words/article.h"

namespace cosetscope {

/// A proof of the index that can be checked line by line: the definitions, the deductions and coincidences
/// that are needed, and the finished table.
Article certificateOf(const Proof &proof);

} // namespace cosetscope
