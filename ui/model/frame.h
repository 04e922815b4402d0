#pragma once

#include "core/driver/frame.h"

namespace cosetscope::ui {

// The window speaks of frames, selections and requests by the driver's names.
using namespace driver;

} // namespace cosetscope::ui
