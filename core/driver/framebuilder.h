#pragma once

#include "core/driver/frame.h"
#include "core/history/timeline.h"

namespace cosetscope::driver {

/// Copies out of a run what the views show. The runner adds what it is doing.
Frame buildFrame(const Timeline &timeline, const Viewport &viewport);

} // namespace cosetscope::driver
