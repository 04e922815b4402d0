#pragma once

#include "app/cli/report.h"
#include "core/certificates/infiniteindex.h"

// What a report says of how far its answer can be trusted.
namespace cosetscope::cli {

/// For a finished run: what was checked, and the order of its permutations if it is small enough.
void addFiniteEvidence(Report &report, const Enumerator &run, bool isProved);
/// For an unfinished one: the proof that it could not finish, or else what was tried.
void addSearch(Report &report, const Presentation &presentation, const InfinitySearch &search);

} // namespace cosetscope::cli
