#pragma once

#include "core/history/narration.h"

#include <QIcon>

// Icons are drawn on demand, so they are sharp at any scale and follow the theme.
namespace cosetscope::ui {

enum class Glyph : std::uint8_t { Restart, StepBack, Play, Pause, StepForward, RunToEnd, Undo, Redo };

QIcon glyphIcon(Glyph glyph);
QIcon markIcon(Topic topic);
QIcon applicationIcon();

} // namespace cosetscope::ui
