#pragma once

#include "core/graph/stress.h"

namespace cosetscope {

/// Places the graphs of a run, one after another, moving the vertices as little as it can. A graph is flat
/// until its run has finished, and is then a solid, turned so that few vertices hide each other.
class GraphLayout {
public:
    const Places &place(const CosetGraph &graph);

private:
    /// Nothing for a new vertex.
    std::optional<Point> formerPlace(Coset coset) const;
    Places continued(const CosetGraph &graph, const Stress &stress) const;
    void align(const CosetGraph &graph, Places &places) const;

    CosetGraph m_graph;
    Places m_places;
};

/// The distance from the origin of the furthest.
double radiusOf(const Places &places);

} // namespace cosetscope
