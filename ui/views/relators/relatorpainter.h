#pragma once

#include "ui/controller/frame.h"
#include "ui/model/emphasis.h"

#include <QFont>
#include <QRectF>

class QPainter;

namespace cosetscope::ui {

/// Where the places of the relator tables fall.
struct RelatorGeometry {
    /// The coset that stands before a word's letter; the last place stands after the word.
    struct Place {
        std::size_t row = 0;
        std::size_t word = 0;
        std::size_t position = 0;
    };

    static constexpr double headerRows = 1.8;

    RelatorGeometry() = default;
    /// The places widen a little to fill the width.
    RelatorGeometry(const Frame &frame, const QFont &type, double width);

    QRectF rectOf(const Place &place) const;
    std::optional<Place> placeAt(const Board &board, QPointF point) const;
    QSizeF sizeOf(const Board &board) const;

    QFont font;
    double placeWidth = 1;
    double rowHeight = 1;
    /// Where each word's table starts, and where the last one ends.
    std::vector<double> lefts;
    double scrolled = 0;
};

void paintRelatorTables(QPainter &painter, const Frame &frame, const RelatorGeometry &geometry, QSizeF size,
                        const Emphasis &emphasis = {});

} // namespace cosetscope::ui
