#include "ui/views/table/tablegeometry.h"

#include "ui/kit/text.h"
#include "ui/model/powersrequest.h"

#include <QFontInfo>
#include <QFontMetricsF>

#include <cmath>

namespace cosetscope::ui {
namespace {

constexpr double headerRows = 1.7;
constexpr double tightestRow = 1.45;
/// So many places lie between one table and the next.
constexpr double gutter = 0.45;

/// The least widths of the parts, in ems.
struct Widths {
    double digits = 0;
    double number = 0;
    double word = 0;
    double cell = 0;
    double place = 0;
    double columns = 0;
    double places = 0;
    double power = 0;
    double name = 0;

    double ofCosets() const { return number + word + columns * cell; }
    double ofAll() const { return ofCosets() + places * place; }
};

Widths widthsOf(const Frame &frame, QFont font, Count lastRow)
{
    constexpr int probe = 100;
    constexpr std::size_t mostMeasured = 64;
    font.setPixelSize(probe);
    font.setBold(true);
    const QFontMetricsF metrics(font);
    const auto ems = [&](const QString &text) { return metrics.horizontalAdvance(text) / probe; };
    double name = 0;
    for (std::size_t column = 0; column < std::min(frame.scheme->columnCount(), mostMeasured); ++column)
        name = std::max(name, std::min(ems(qs(frame.scheme->columnName(columnNumber(column)))), 6.5));
    const double digits = ems(countText(lastRow).replace('1', '0'));
    Widths widths{digits,
                  digits + 1.2,
                  std::max(digits + 2, 3.6),
                  std::max({digits + 1.1, name + 0.4, 2.2}),
                  std::max({digits + 0.6, name * 0.85, 1.45}),
                  static_cast<double>(frame.scheme->columnCount())};
    widths.name = name;
    if (frame.answers.to<PowersRequest>()) {
        widths.power = ems("h⁻⁸·");
        widths.cell += widths.power;
    }
    const RelatorTables &tables = frame.answers.to<RelatorRequest>();
    for (const PathId word : tables.words)
        widths.places += frame.scheme->path(word).length + 1 + gutter;
    widths.places += tables.wordsLeftOut > 0 ? 6 : tables.words.empty() ? 0 : gutter;
    return widths;
}

/// Rounds up, so that the type seldom changes as the table grows, and does not give the index away.
Count roundedRows(Count rows)
{
    for (const Count round : {5, 7, 9, 13, 17}) {
        if (rows <= round)
            return round;
    }
    return 24;
}

TableGeometry laidOut(const Frame &frame, QFont font, const Widths &widths, int em, double stretch)
{
    TableGeometry geometry;
    font.setPixelSize(em);
    geometry.font = font;
    geometry.columns = static_cast<std::size_t>(widths.columns);
    geometry.numberWidth = std::floor(widths.number * em * std::min(stretch, 1.3));
    geometry.cellWidth = std::floor(widths.cell * em * stretch);
    geometry.placeWidth = std::floor(widths.place * em * stretch);
    geometry.powerWidth = widths.power * em;
    geometry.markWidth = (widths.digits + 0.6) * em;
    // The words take up what rounding leaves of the other widths, but a long relator leaves a great deal.
    geometry.wordWidth =
        std::floor(std::min(widths.ofAll() * em * stretch - geometry.numberWidth -
                                widths.columns * geometry.cellWidth - widths.places * geometry.placeWidth,
                            (widths.word + 3) * em * stretch));
    const double end = geometry.numberWidth + geometry.wordWidth + widths.columns * geometry.cellWidth;
    double left = end;
    geometry.lefts.clear();
    for (const PathId word : frame.answers.to<RelatorRequest>().words) {
        geometry.lengths.push_back(frame.scheme->path(word).length);
        geometry.lefts.push_back(std::floor(left + gutter * geometry.placeWidth));
        left += (static_cast<double>(geometry.lengths.back()) + 1 + gutter) * geometry.placeWidth;
    }
    geometry.lefts.push_back(end + widths.places * geometry.placeWidth);
    return geometry;
}

/// Gives the largest type at which blocks side by side hold a round number of rows, or else the smallest that
/// is legible. There is nothing if not even one block fits.
std::optional<TableGeometry> wrapped(const Frame &frame, const QFont &font, QSizeF size, double zoom,
                                     double footer)
{
    constexpr double denseRow = 1.36;
    constexpr int smallestType = 11;
    const Count wanted = std::clamp<Count>((frame.rowCount + 49) / 50 * 50, 100, 300);
    Widths widths = widthsOf(frame, font, std::max<Count>(frame.rowCount, 100));
    widths.number = widths.digits + 0.7;
    widths.cell = std::max(widths.digits + 0.15 + widths.power, widths.name + 0.1);
    widths.place = std::max(widths.digits + 0.7, widths.name);
    const double blockInEms = widths.number + widths.columns * widths.cell + 0.6;
    const auto geometryAt = [&](int em) {
        const double blocks = std::floor(size.width() / (blockInEms * em));
        TableGeometry geometry = laidOut(frame, font, widths, em, 1);
        geometry.size = size;
        geometry.footerHeight = footer;
        geometry.headerHeight = std::round(1.5 * em);
        geometry.stripHeight = widths.places > 0 ? std::round(4.6 * em) : 0;
        const double room =
            std::max(size.height() - footer - geometry.headerHeight - geometry.stripHeight, 1.0);
        const double fitting = std::max(std::floor(room / std::ceil(denseRow * em)), 1.0);
        geometry.rowsInBlock = static_cast<Count>(fitting);
        geometry.rowHeight = std::floor(room / fitting);
        geometry.rows = static_cast<Count>(blocks * fitting);
        geometry.rowsWanted = wanted;
        return geometry;
    };
    int em = std::max(QFontInfo(font).pixelSize(), smallestType);
    while (em > smallestType && geometryAt(em).rows < wanted)
        --em;
    em = std::max(qRound(em * zoom), 6);
    TableGeometry geometry = geometryAt(em);
    if (geometry.rows == 0)
        return std::nullopt;
    // Spare width goes to the cosets' words if they fit, and otherwise to the cells. Numbers of three digits
    // fill their cells, so those get some air first.
    const double spare = geometry.blockWidth() - blockInEms * em;
    const double forWords = spare - (wanted > 100 ? 0.4 * widths.columns * em : 0);
    geometry.wordWidth = forWords >= 3.6 * em ? std::floor(std::min(forWords, 7.0 * em)) : 0;
    geometry.cellWidth = std::floor(
        std::min(widths.cell * em + (spare - geometry.wordWidth) / widths.columns, 2 * widths.cell * em));
    geometry.markWidth = std::min(geometry.markWidth, geometry.cellWidth - 1);
    const double first = geometry.lefts.front() - gutter * geometry.placeWidth;
    for (double &left : geometry.lefts)
        left -= first;
    return geometry;
}

} // namespace

bool TableGeometry::isLong(const Frame &frame)
{
    const Count toCome = frame.answers.to<RowsToComeRequest>();
    return frame.rowCount > 24 || toCome == 0 || toCome > 40;
}

TableGeometry TableGeometry::strip(const Frame &frame) const
{
    TableGeometry strip = *this;
    strip.size = stripRect().size();
    strip.numberWidth = strip.wordWidth = strip.footerHeight = 0;
    strip.columns = strip.rowsInBlock = 0;
    strip.rows = 1;
    strip.rowHeight = std::round(stripHeight * 0.38);
    strip.headerHeight = stripHeight - strip.rowHeight;
    strip.firstLine = frame.viewport.lineOf(stripCoset);
    return strip;
}

TableGeometry TableGeometry::fit(const Frame &frame, const QFont &font, QSizeF size, const Wishes &wishes)
{
    const auto &[leastRows, largestType, zoom, mayWrap] = wishes;
    const Count toCome = frame.answers.to<RowsToComeRequest>();
    const Count rows = roundedRows(std::max({toCome == 0 ? 24 : toCome, frame.rowCount, leastRows}));
    const Widths widths =
        widthsOf(frame, font, std::max({frame.rowCount, rows, std::min<Count>(toCome, 99)}));
    const double least = QFontInfo(font).pixelSize();
    const double largest = largestType ? std::max<double>(*largestType, least) : 3.2 * least;
    // Taking over by hand must not move the rows under the mouse, so the strip stays then.
    const bool hasList = frame.options.usesPreferredList() || frame.startOptions.usesPreferredList();
    const double footer = hasList ? std::round(least * 2.1) : 0;
    if (const auto dense = mayWrap && isLong(frame)
                               ? wrapped(frame, font, size, zoom, frame.options.byHand ? 0 : footer)
                               : std::nullopt)
        return *dense;
    const double room = std::max(size.height() - footer, 1.0);
    const double byHeight = room / (static_cast<double>(rows) + headerRows) / tightestRow;
    // If the relator tables must scroll in any case, they are not worth the smallest type.
    const double byWidth = size.width() / widths.ofAll() >= least
                               ? size.width() / widths.ofAll()
                               : std::min(size.width() * 0.5 / widths.ofCosets(), least * 1.25);
    const int em =
        std::max(static_cast<int>(std::clamp(std::min(byHeight, byWidth), least, largest) * zoom), 6);

    TableGeometry geometry =
        laidOut(frame, font, widths, em, std::max(size.width() / (widths.ofAll() * em), 1.0));
    geometry.size = size;
    geometry.footerHeight = footer;
    geometry.rowHeight = std::floor(
        std::clamp(room / (static_cast<double>(rows) + headerRows) * zoom, tightestRow * em, 2.6 * em));
    geometry.headerHeight = std::floor(std::min(headerRows * geometry.rowHeight, 3.0 * em));
    geometry.rows = static_cast<Count>(std::max((room - geometry.headerHeight) / geometry.rowHeight, 1.0));
    geometry.rowsWanted = rows;
    geometry.pinsColumns = widths.ofCosets() * em <= 0.65 * size.width();
    return geometry;
}

TableGeometry TableGeometry::whole(const Frame &frame, const QFont &font)
{
    const Wishes wishes{.largestType = font.pixelSize()};
    const TableGeometry least = fit(frame, font, {1, 1}, wishes);
    const double height =
        (static_cast<double>(least.rowsWanted) + headerRows) * 1.7 * font.pixelSize() + least.footerHeight;
    TableGeometry geometry =
        fit(frame, font, {std::ceil(least.contentWidth() * 1.1), std::ceil(height)}, wishes);
    geometry.pinsColumns = true;
    geometry.rows = std::max<Count>(geometry.rows, frame.rows.size());
    geometry.size.setHeight(
        std::max(geometry.size.height(), geometry.rowRect(geometry.rows).top() + geometry.footerHeight));
    return geometry;
}

TableGeometry TableGeometry::round(const Frame &frame, const QFont &font)
{
    const int em = font.pixelSize();
    Widths widths = widthsOf(frame, font, frame.rowCount);
    widths.columns = widths.places > 0 ? 0 : static_cast<double>(frame.rows.front().cells.size());
    for (const RowView &row : frame.rows)
        widths.word = std::max(
            widths.word, std::min(QFontMetricsF(font).horizontalAdvance(qs(row.word)) / em + 1.5, 16.0));
    TableGeometry geometry = laidOut(frame, font, widths, em, 1.2);
    geometry.rowHeight = std::round(1.7 * em);
    geometry.headerHeight = std::round(headerRows * geometry.rowHeight);
    geometry.rows = frame.rows.size();
    geometry.size = {geometry.contentWidth(), geometry.rowRect(geometry.rows).top()};
    return geometry;
}

QRectF TableGeometry::cellRect(const QRectF &row, Column column) const
{
    return {row.left() + numberWidth + wordWidth + cellWidth * static_cast<double>(number(column)) -
                (pinsColumns ? 0 : scrolled),
            row.top(), cellWidth, row.height()};
}

QRectF TableGeometry::placeRect(const QRectF &row, RelatorPlace place) const
{
    if (isWrapped())
        return {lefts[place.word] + placeWidth * static_cast<double>(place.position) - scrolled,
                stripRect().bottom() - std::round(stripHeight * 0.38), placeWidth,
                std::round(stripHeight * 0.38)};
    return {lefts[place.word] + placeWidth * static_cast<double>(place.position) - scrolled, row.top(),
            placeWidth, row.height()};
}

double TableGeometry::pinnedWidth() const
{
    return isWrapped()
               ? 0
               : numberWidth + wordWidth + (pinsColumns ? cellWidth * static_cast<double>(columns) : 0);
}

Spot TableGeometry::at(const Frame &frame, QPointF point) const
{
    if (isWrapped() && stripRect().contains(point))
        return strip(frame).at(frame, point - stripRect().topLeft());
    double row = (point.y() - headerHeight) / rowHeight;
    if (row < 0 || point.x() < 0 || point.y() >= footerRect().top() ||
        (isWrapped() && row >= static_cast<double>(rowsInBlock)))
        return {};
    const double block = isWrapped() ? std::floor(point.x() / blockWidth()) : 0;
    row += block * static_cast<double>(rowsInBlock) + static_cast<double>(firstLine);
    point.rx() -= block * blockWidth();
    if (row >= static_cast<double>(frame.rows.size()))
        return {};
    const Coset coset = frame.rows[static_cast<std::size_t>(row)].coset;
    if (point.x() < numberWidth + wordWidth)
        return {{coset}};
    const double x = point.x() + (isWrapped() || point.x() < pinnedWidth() ? 0 : scrolled);
    if (const auto column = static_cast<std::size_t>((x - numberWidth - wordWidth) / cellWidth);
        column < columns)
        return {{coset, columnNumber(column)}};
    for (std::size_t word = 0; word < lengths.size() && !isWrapped(); ++word) {
        if (const double position = (x - lefts[word]) / placeWidth;
            position >= 0 && position < static_cast<double>(lengths[word] + 1))
            return {{coset}, RelatorPlace{word, static_cast<std::size_t>(position)}};
    }
    return {{coset}};
}

} // namespace cosetscope::ui
