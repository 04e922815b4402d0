#pragma once

#include "ui/table/tablegeometry.h"

class QPainter;

namespace cosetscope::ui {

/// Paints the frame's rows, and no others.
void paintTable(QPainter &painter, const Frame &frame, const TableGeometry &geometry,
                const Selection &selection);

} // namespace cosetscope::ui
