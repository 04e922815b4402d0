#pragma once

#include "core/words/presentation.h"

#include <string_view>

// The .pres format; docs/presentations.md describes it.
namespace cosetscope {

/// Throws InputError.
Presentation readPres(std::string_view text);
std::string writePres(const Presentation &presentation);

} // namespace cosetscope
