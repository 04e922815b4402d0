#pragma once

#include "core/graph/cosetgraph.h"
#include "core/graph/point.h"

namespace cosetscope {

/// By vertex.
using Places = std::vector<Point>;

/// Places vertices so that distances in space match those along the edges: stress majorisation, from a start
/// by classical scaling.
class Stress {
public:
    explicit Stress(const CosetGraph &graph);

    const std::vector<std::size_t> &neighbours(std::size_t vertex) const { return m_neighbours[vertex]; }
    /// Zero for a perfect match.
    double of(const Places &places) const;
    /// Flat places stay flat. Each vertex is held to where it began with the weight of so many edges.
    void relax(Places &places, const std::vector<double> &holds = {}) const;
    Places afresh(bool solid) const;

private:
    double distance(std::size_t a, std::size_t b) const { return m_distances[a * m_size + b]; }
    std::size_t rounds() const;

    std::size_t m_size;
    std::vector<std::vector<std::size_t>> m_neighbours;
    std::vector<double> m_distances;
};

/// A fixed stand-in for chance, from -1 to 1, that breaks ties the same way on every run.
double scatter(std::size_t index);

} // namespace cosetscope
