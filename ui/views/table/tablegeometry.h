#pragma once

#include "ui/views/table/tablerequests.h"

#include <QFont>
#include <QRectF>

namespace cosetscope::ui {

/// The coset that stands before a word's letter in the relator tables. The last place stands after the word.
struct RelatorPlace {
    std::size_t word = 0;
    std::size_t position = 0;

    bool operator==(const RelatorPlace &) const = default;
};

/// What lies at a point of the table: a row, and perhaps one of its cells or places.
struct Spot {
    Selection selection;
    std::optional<RelatorPlace> place = {};

    bool operator==(const Spot &) const = default;
};

/// Where the rows, columns and relator tables fall on screen. It counts in rows, never in pixels from the top
/// of the table, so that no size of table can overflow it.
struct TableGeometry {
    /// What the window asks of the type.
    struct Wishes {
        /// Room is left for at least so many rows.
        Count leastRows = 0;
        /// The type has at most so many pixels, before it is zoomed.
        std::optional<int> largestType = {};
        double zoom = 1;
        /// Whether a long table is to be set densely, in blocks side by side.
        bool mayWrap = false;
    };

    /// Chooses the largest type at which the rows to come and all the tables show. The font's own size is the
    /// least.
    static TableGeometry fit(const Frame &frame, const QFont &font, QSizeF size, const Wishes &wishes);
    /// Whether the run has, or will have, more rows than fit() is content to show in one block.
    static bool isLong(const Frame &frame);
    /// Takes the room that all tables and the frame's rows need, at the font's size in pixels.
    static TableGeometry whole(const Frame &frame, const QFont &font);
    /// Leaves just enough room for the frame's rows, at the font's size in pixels. If the frame has relator
    /// tables, those take the place of the columns.
    static TableGeometry round(const Frame &frame, const QFont &font);

    /// Rows are counted from the first on screen.
    QRectF rowRect(Count row) const
    {
        const Count block = isWrapped() ? row / rowsInBlock : 0;
        return {blockWidth() * static_cast<double>(block),
                headerHeight + rowHeight * static_cast<double>(row - block * rowsInBlock), blockWidth(),
                rowHeight};
    }
    bool isWrapped() const { return rowsInBlock > 0; }
    Count blocks() const { return isWrapped() ? rows / rowsInBlock : 1; }
    double blockWidth() const
    {
        return isWrapped() ? std::floor(size.width() / static_cast<double>(blocks())) : size.width();
    }
    /// Below the blocks stand the relator tables of one coset.
    QRectF stripRect() const { return {0, footerRect().top() - stripHeight, size.width(), stripHeight}; }
    /// The strip as a table of its own, with one row and no columns.
    TableGeometry strip(const Frame &frame) const;
    QRectF footerRect() const { return {0, size.height() - footerHeight, size.width(), footerHeight}; }
    QRectF numberRect(const QRectF &row) const { return {row.left(), row.top(), numberWidth, row.height()}; }
    QRectF wordRect(const QRectF &row) const
    {
        return {row.left() + numberWidth, row.top(), wordWidth, row.height()};
    }
    QRectF cellRect(const QRectF &row, Column column) const;
    QRectF placeRect(const QRectF &row, RelatorPlace place) const;
    /// The row must be among the frame's.
    QRectF rowRect(const Frame &frame, Coset coset) const
    {
        return rowRect(frame.viewport.lineOf(coset) - firstLine);
    }
    /// What lies to the left of this does not scroll sideways.
    double pinnedWidth() const;
    double contentWidth() const { return lefts.back(); }
    bool showsAll() const { return contentWidth() <= size.width() + 1; }

    Spot at(const Frame &frame, QPointF point) const;

    QFont font;
    QSizeF size;
    double headerHeight = 0;
    double rowHeight = 1;
    /// The preferred list stands below the rows, if the strategy has one.
    double footerHeight = 0;
    double numberWidth = 0;
    double wordWidth = 0;
    double cellWidth = 1;
    double placeWidth = 1;
    /// An entry's mark needs this width.
    double markWidth = 0;
    /// The room before each entry for its power of h. It is 0 unless those are shown.
    double powerWidth = 0;
    std::size_t columns = 0;
    bool pinsColumns = true;
    /// Each word has so many letters, and its table starts here. The last of the lefts is the end of them
    /// all.
    std::vector<std::size_t> lengths;
    std::vector<double> lefts{0};
    double scrolled = 0;
    /// So many rows fit whole.
    Count rows = 1;
    /// Room was sought for so many.
    Count rowsWanted = 1;
    /// These three are 0 unless the table is wrapped.
    Count rowsInBlock = 0;
    double stripHeight = 0;
    Coset stripCoset = Coset::None;
    /// In a strip, the one row is at this place among the frame's.
    Count firstLine = 0;
};

} // namespace cosetscope::ui
