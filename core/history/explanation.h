#pragma once

#include "core/history/derivation.h"
#include "core/history/narration.h"

namespace cosetscope {

/// "2·a = 3" or "9 = 8"
std::string statementOf(const Scheme &scheme, const Fact &fact);
/// Why it holds, to be followed by its premises.
Narration explain(const Scheme &scheme, const Fact &fact);
/// A few words: "definition", "(ab)² at 3".
std::string groundsOf(const Scheme &scheme, const Fact &fact);

} // namespace cosetscope
