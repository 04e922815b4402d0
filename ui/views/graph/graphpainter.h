#pragma once

#include "core/driver/placedgraph.h"
#include "ui/model/frame.h"

#include <QColor>
#include <QRectF>

#include <set>

class QPainter;

namespace cosetscope::ui {

/// Asks for the coset graph, laid out.
struct GraphRequest {
    using Answer = std::optional<PlacedGraph>;

    /// If the graph is too large to show whole, the neighbourhood of this coset is shown.
    Coset centre = Coset::None;

    bool operator==(const GraphRequest &) const = default;
    Answer answer(const RequestContext &context) const
    {
        if (!context.memory.has_value())
            context.memory = GraphLayout();
        return placedGraphOf(context.run(), centre, std::any_cast<GraphLayout &>(context.memory));
    }
};

/// The graph as it appears at one instant.
struct GraphScene {
    struct Dot {
        QPointF at;
        /// This runs from 0 at the back of a solid to 1 at its front.
        double nearness = 1;
        double opacity = 1;
        QColor background = Qt::transparent;
    };

    /// A coset that has just died may still have one, on its way to its survivor.
    std::map<Coset, Dot> dots;
    /// Both ends of each edge have a dot.
    std::vector<CosetGraph::Edge> edges;
    /// The scan has used these.
    std::set<CosetGraph::Edge> lit;
    /// This edge is new, and has faded in so far.
    std::optional<CosetGraph::Edge> landing;
    double landed = 1;
    std::map<Coset, Topic> marks;
    /// The length is in pixels.
    double edgeLength = 1;
    QSizeF size;

    double radiusOf(const Dot &dot) const;
};

/// The frame must have its graph.
void paintGraph(QPainter &painter, const Frame &frame, const GraphScene &scene);

} // namespace cosetscope::ui
