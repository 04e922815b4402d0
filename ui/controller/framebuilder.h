#pragma once

#include "core/history/timeline.h"
#include "ui/controller/frame.h"

namespace cosetscope::ui {

/// Copies out of a run what the views show. The worker adds what it is doing.
Frame buildFrame(const Timeline &timeline, const Viewport &viewport);

} // namespace cosetscope::ui
