#pragma once

#include "ui/model/emphasis.h"
#include "ui/views/table/tablegeometry.h"

class QPainter;

namespace cosetscope::ui {

/// Paints the frame's rows, and no others.
void paintTable(QPainter &painter, const Frame &frame, const TableGeometry &geometry,
                const Emphasis &emphasis = {});

} // namespace cosetscope::ui
