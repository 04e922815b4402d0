#pragma once

#include "core/notations/detail/acecommands.h"
#include "core/notations/draft.h"

#include <span>

namespace cosetscope::detail {

/// Turns the strategies and options among the commands into settings, with a note on those that we lack.
void readAceOptions(Draft &draft, std::span<const AceCommand> commands);

} // namespace cosetscope::detail
