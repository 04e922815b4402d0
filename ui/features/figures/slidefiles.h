#pragma once

#include "core/teaching/lesson.h"
#include "ui/features/figures/drawing.h"

class QFont;

// A lesson with a step to a page, in the current theme. These are for a task's thread, and throw as
// slidesOf() does.
namespace cosetscope::ui {

/// The pages are 16 by 9.
std::string slidesAsPdf(const Lesson &lesson, const QFont &font, const Deadline &deadline);
std::string slidesAsWebPage(const Lesson &lesson, const QFont &font, const Deadline &deadline);
/// A slide from the middle of the first page, with the number of them all.
Drawing sampleSlideOf(const Lesson &lesson, const QFont &font, const Deadline &deadline);

} // namespace cosetscope::ui
