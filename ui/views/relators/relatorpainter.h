#pragma once

#include "core/driver/relatortables.h"
#include "ui/model/emphasis.h"
#include "ui/model/frame.h"

#include <QFont>
#include <QRectF>

class QPainter;

namespace cosetscope::ui {

/// Asks for the relator tables of so many live cosets, from the first one on.
struct RelatorRequest {
    using Answer = RelatorTables;

    Coset firstRow = Coset::Subgroup;
    Count rows = 0;

    bool operator==(const RelatorRequest &) const = default;
    /// The derivation says which deductions closed a word. A long run does without.
    bool needsDerivation(const Timeline &timeline) const { return timeline.step() <= Step{200'000}; }
    Answer answer(const RequestContext &context) const
    {
        return relatorTablesOf(context.run(), firstRow, rows, context.derivation);
    }
};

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
    std::optional<Place> placeAt(const RelatorTables &tables, QPointF point) const;
    QSizeF sizeOf(const RelatorTables &tables) const;

    QFont font;
    double placeWidth = 1;
    double rowHeight = 1;
    /// These say where each word's table starts, and where the last one ends.
    std::vector<double> lefts;
    double scrolled = 0;
};

void paintRelatorTables(QPainter &painter, const Frame &frame, const RelatorGeometry &geometry, QSizeF size,
                        const Emphasis &emphasis = {});

} // namespace cosetscope::ui
