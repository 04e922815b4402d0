#pragma once

#include "ui/table/tablegeometry.h"

class QPainter;

namespace cosetscope::ui {

/// Paints the frame's rows, and no others.
void paintTable(QPainter &painter, const Controller &controller, const TableGeometry &geometry);

} // namespace cosetscope::ui
