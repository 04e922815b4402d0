#pragma once

#include "core/graph/graphlayout.h"

#include <map>

namespace cosetscope::driver {

struct PlacedGraph {
    CosetGraph graph;
    Places places;
    /// What each dead row has become, if the table is short.
    std::map<Coset, Coset> survivors;
};

/// A graph that is too large to show whole is cut to the neighbourhood of the centre. The layout remembers
/// the places from one call to the next.
PlacedGraph placedGraphOf(const Enumerator &run, Coset centre, GraphLayout &layout);

} // namespace cosetscope::driver
