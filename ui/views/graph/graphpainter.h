#pragma once

#include "ui/controller/frame.h"

#include <QColor>
#include <QRectF>

class QPainter;

namespace cosetscope::ui {

/// The graph as it appears at one instant.
struct GraphScene {
    struct Dot {
        QPointF at;
        /// From 0 at the back of a solid to 1 at its front.
        double nearness = 1;
        double opacity = 1;
        QColor ground = Qt::transparent;
    };

    /// A coset that has just died may still have one, on its way to its survivor.
    std::map<Coset, Dot> dots;
    /// In pixels.
    double edgeLength = 1;
    QSizeF size;

    double radiusOf(const Dot &dot) const;
};

/// The frame must have its graph.
void paintGraph(QPainter &painter, const Frame &frame, const GraphScene &scene);

} // namespace cosetscope::ui
