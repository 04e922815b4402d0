#pragma once

#include "core/teaching/detail/sheet.h"
#include "ui/features/figures/drawing.h"

namespace cosetscope::ui {

/// Sets the sheet on A4 pages, in black on white whatever the theme.
std::string asPdf(const detail::Sheet &sheet);
Drawing firstPageOf(std::shared_ptr<const detail::Sheet> sheet);

} // namespace cosetscope::ui
