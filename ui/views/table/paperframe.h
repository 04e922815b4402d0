#pragma once

#include "core/teaching/detail/ownwork.h"
#include "ui/model/frame.h"

namespace cosetscope::ui {

/// Every row of the student's tables, in the form that the table's view draws.
Frame frameOf(const detail::PaperTable &paper);
/// The same, but on blank tables the relator tables hold only what the student has written.
Frame frameOf(const detail::OwnWork &work);

} // namespace cosetscope::ui
