#pragma once

#include "core/words/sourcetext.h"

namespace cosetscope::detail {

/// Blanks the tags of HTML and the templates of wikis, whose brackets and bars belong to no presentation.
void blankMarkup(SourceText &source);

} // namespace cosetscope::detail
