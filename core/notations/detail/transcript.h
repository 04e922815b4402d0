#pragma once

#include "core/notations/draft.h"

namespace cosetscope::detail {

/// If the text was copied from a terminal, this blanks the prompts and the output.
void keepWhatWasTyped(Draft &draft);

} // namespace cosetscope::detail
