#pragma once

#include "ui/controller/emphasis.h"
#include "ui/table/tablegeometry.h"

class QPainter;

namespace cosetscope::ui {

/// Paints the frame's rows, and no others.
void paintTable(QPainter &painter, const Frame &frame, const TableGeometry &geometry,
                const Emphasis &emphasis = {});

} // namespace cosetscope::ui
