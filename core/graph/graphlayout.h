#pragma once

#include "core/graph/stress.h"

namespace cosetscope {

/// Places the graphs of a run, one after another, moving the vertices as little as it can. A graph is flat
/// until its run has finished. A small one is then drawn by the cycles of a generator. Any other becomes a
/// solid, turned so that few vertices hide each other.
class GraphLayout {
public:
    const Places &place(const CosetGraph &graph);

private:
    /// Where a coset lay in the previous graph, or nothing if its vertex is new.
    std::optional<Point> formerPlace(Coset coset) const;
    Places continued(const CosetGraph &graph, const Stress &stress) const;
    void align(const CosetGraph &graph, Places &places) const;

    CosetGraph m_graph;
    Places m_places;
};

/// The distance of the furthest vertex from the origin.
double radiusOf(const Places &places);

} // namespace cosetscope
