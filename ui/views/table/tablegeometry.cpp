#include "ui/views/table/tablegeometry.h"

#include "ui/kit/text.h"

#include <QFontMetricsF>

#include <cmath>

namespace cosetscope::ui {

constexpr double smallestType = 11;

TableGeometry TableGeometry::fit(const Frame &frame, QFont font, QSizeF size, double zoom)
{
    constexpr double rowsPerEm = 1.7;
    const auto columns = static_cast<double>(std::max<std::size_t>(frame.scheme->columnCount(), 1));

    // Widths are in ems, and are measured once at a large size.
    constexpr int probe = 100;
    font.setPixelSize(probe);
    font.setBold(true);
    const QFontMetricsF metrics(font);
    const auto ems = [&](const QString &text) { return metrics.horizontalAdvance(text) / probe; };
    const double digits = ems(countText(std::max<Count>(frame.rowCount, 10)).replace('1', '0'));
    double cell = digits + 1.1;
    for (std::size_t column = 0; column < std::min<std::size_t>(frame.scheme->columnCount(), 64); ++column)
        cell = std::max(cell, std::min(ems(qs(frame.scheme->columnName(columnNumber(column)))) + 0.6, 7.0));
    const double number = std::max(digits + 1.2, 3.0);
    const double leastWord = std::max(digits + 2.2, 4.5);

    const double byHeight = size.height() / (frame.rowCount < 1000 ? 14.4 : 19) / rowsPerEm;
    const double byWidth = size.width() / (number + leastWord + columns * cell);
    const int em =
        std::max(static_cast<int>(std::clamp(std::min(byHeight, byWidth), smallestType, 34.0) * zoom), 6);

    TableGeometry geometry;
    font.setBold(false);
    font.setPixelSize(em);
    geometry.font = font;
    geometry.size = size;
    geometry.rowHeight = std::round(em * rowsPerEm);
    geometry.numberWidth = std::round(number * em);
    geometry.markWidth = (digits + 0.7) * em;
    const double room = size.width() - geometry.numberWidth;
    geometry.wordWidth = std::round(
        std::clamp(room - columns * (cell + 0.3) * em, leastWord * em, std::max(room * 0.3, leastWord * em)));
    geometry.cellWidth = std::max((room - geometry.wordWidth) / columns, cell * em);
    geometry.rows = static_cast<Count>(std::max(size.height() / geometry.rowHeight - 1, 1.0));
    geometry.columns =
        static_cast<std::size_t>(std::max((room - geometry.wordWidth + 1) / geometry.cellWidth, 1.0));
    return geometry;
}

TableGeometry TableGeometry::round(const Frame &frame, const QFont &font)
{
    // In no room at all, the type is at its smallest and every width is the least that it can be.
    TableGeometry geometry = fit(frame, font, {0, 0}, (font.pixelSize() + 0.5) / smallestType);
    const QFontMetricsF metrics(font);
    for (const RowView &row : frame.rows)
        geometry.wordWidth =
            std::max(geometry.wordWidth,
                     std::min(metrics.horizontalAdvance(qs(row.word)) + 12, 16 * metrics.height()));
    geometry.cellWidth *= 1.25;
    geometry.rows = frame.rows.size();
    geometry.columns = frame.rows.front().cells.size();
    geometry.size = {geometry.cellRect({}, geometry.columns).left(), geometry.rowRect(geometry.rows).top()};
    return geometry;
}

Selection TableGeometry::at(const Frame &frame, QPointF point) const
{
    if (point.y() < rowHeight || point.x() < 0)
        return {};
    const auto row = static_cast<std::size_t>(point.y() / rowHeight) - 1;
    if (row >= frame.rows.size())
        return {};
    const double column = (point.x() - numberWidth - wordWidth) / cellWidth;
    if (column < 0 || column >= static_cast<double>(frame.rows[row].cells.size()))
        return {frame.rows[row].coset};
    return {frame.rows[row].coset,
            columnNumber(number(frame.viewport.firstColumn) + static_cast<std::size_t>(column))};
}

} // namespace cosetscope::ui
