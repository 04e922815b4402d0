#pragma once

#include "core/history/timeline.h"
#include "core/words/article.h"

namespace cosetscope {

/// A small run told from its first step to its last, with its relator tables and its result.
/// The timeline stands at the start. Throws std::runtime_error if the run is too long to read.
Article workedSolution(Timeline timeline);
/// The same, or nothing if the deadline comes first.
std::optional<Article> workedSolution(Timeline timeline, const Deadline &deadline);

} // namespace cosetscope
