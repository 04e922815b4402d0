#pragma once

#include "ui/model/frame.h"

#include <QFont>
#include <QRectF>

namespace cosetscope::ui {

/// Where the rows and columns of the coset table fall on screen. It counts in rows, never in pixels
/// from the top of the table, so that no size of table can overflow it.
struct TableGeometry {
    /// At zoom 1 the type is as large as lets a dozen cosets and all columns show.
    static TableGeometry fit(const Frame &frame, QFont font, QSizeF size, double zoom);
    /// Leaves just enough room for all the frame's rows and columns, at the font's size in pixels.
    static TableGeometry round(const Frame &frame, const QFont &font);

    QRectF headerRect() const { return {0, 0, size.width(), rowHeight}; }
    /// Rows and columns are counted from the first on screen.
    QRectF rowRect(Count row) const
    {
        return {0, rowHeight * static_cast<double>(row + 1), size.width(), rowHeight};
    }
    QRectF numberRect(const QRectF &row) const { return {0, row.top(), numberWidth, rowHeight}; }
    QRectF wordRect(const QRectF &row) const { return {numberWidth, row.top(), wordWidth, rowHeight}; }
    QRectF cellRect(const QRectF &row, std::size_t column) const
    {
        return {numberWidth + wordWidth + cellWidth * static_cast<double>(column), row.top(), cellWidth,
                rowHeight};
    }

    /// What lies under a point; no coset if that is the header or below the last row.
    Selection at(const Frame &frame, QPointF point) const;

    QFont font;
    QSizeF size;
    double rowHeight = 1;
    double numberWidth = 0;
    double wordWidth = 0;
    double cellWidth = 1;
    /// The width that an entry's mark needs.
    double markWidth = 0;
    /// How many fit whole.
    Count rows = 1;
    std::size_t columns = 1;
};

} // namespace cosetscope::ui
