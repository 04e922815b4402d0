#include "core/graph/stress.h"

#include <algorithm>
#include <numeric>

namespace cosetscope {

double scatter(std::size_t index)
{
    std::uint64_t bits = (index + 1) * 0x9E3779B97F4A7C15;
    bits = (bits ^ (bits >> 31)) * 0xBF58476D1CE4E5B9;
    return static_cast<double>(bits >> 44) / (1 << 19) - 1;
}

Stress::Stress(const CosetGraph &graph)
    : m_size(graph.vertices.size()), m_neighbours(m_size), m_distances(m_size * m_size, -1)
{
    for (const CosetGraph::Edge &edge : graph.edges) {
        m_neighbours[graph.indexOf(edge.from)].push_back(graph.indexOf(edge.to));
        m_neighbours[graph.indexOf(edge.to)].push_back(graph.indexOf(edge.from));
    }
    for (std::size_t from = 0; from < m_size; ++from) {
        double *row = &m_distances[from * m_size];
        std::vector<std::size_t> queue{from};
        row[from] = 0;
        for (std::size_t next = 0; next < queue.size(); ++next) {
            for (const std::size_t neighbour : m_neighbours[queue[next]]) {
                if (row[neighbour] < 0) {
                    row[neighbour] = row[queue[next]] + 1;
                    queue.push_back(neighbour);
                }
            }
        }
    }
    constexpr double betweenPieces = 3;
    std::replace(m_distances.begin(), m_distances.end(), -1.0, betweenPieces);
}

/// Each costs the square of the size, and all must fit between two frames.
std::size_t Stress::rounds() const
{
    return std::clamp<std::size_t>(1'000'000 / (m_size * m_size + 1), 12, 200);
}

double Stress::of(const Places &places) const
{
    double sum = 0;
    for (std::size_t a = 0; a < m_size; ++a) {
        for (std::size_t b = 0; b < a; ++b)
            sum += std::pow((places[a] - places[b]).length() / distance(a, b) - 1, 2);
    }
    return sum;
}

void Stress::relax(Places &places, const std::vector<double> &holds) const
{
    const Places start = places;
    for (std::size_t round = 0; round < rounds() && m_size > 1; ++round) {
        for (std::size_t a = 0; a < m_size; ++a) {
            double weights = holds.empty() ? 0 : holds[a];
            Point sum = start[a] * weights;
            for (std::size_t b = 0; b < m_size; ++b) {
                if (b == a)
                    continue;
                const double weight = 1 / (distance(a, b) * distance(a, b));
                sum += (places[b] + (places[a] - places[b]).unit() * distance(a, b)) * weight;
                weights += weight;
            }
            places[a] = sum * (1 / weights);
        }
    }
}

Places Stress::afresh(bool solid) const
{
    using Vector = std::vector<double>;
    const auto dot = [](const Vector &a, const Vector &b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
    };
    // The axes are the leading eigenvectors of the squared distances, negated, apart from the constant one.
    std::vector<Vector> axes{Vector(m_size, 1 / std::sqrt(static_cast<double>(m_size)))};
    Places places(m_size);
    for (double Point::*coordinate : {&Point::x, &Point::y, &Point::z}) {
        if (coordinate == &Point::z && !solid)
            break;
        Vector axis(m_size);
        for (std::size_t vertex = 0; vertex < m_size; ++vertex)
            axis[vertex] = scatter(3 * vertex + axes.size());
        const Vector noise = axis;
        double eigenvalue = 0;
        for (std::size_t round = 0; round < rounds(); ++round) {
            Vector next(m_size);
            for (std::size_t a = 0; a < m_size; ++a) {
                next[a] = eigenvalue / 2 * axis[a]; // a shift, so that no negative eigenvalue leads
                for (std::size_t b = 0; b < m_size; ++b)
                    next[a] -= distance(a, b) * distance(a, b) / 2 * axis[b];
            }
            for (const Vector &earlier : axes) {
                const double along = dot(next, earlier);
                for (std::size_t a = 0; a < m_size; ++a)
                    next[a] -= along * earlier[a];
            }
            const double length = std::sqrt(dot(next, next)) + 1e-9;
            std::transform(next.begin(), next.end(), axis.begin(),
                           [&](double value) { return value / length; });
            eigenvalue = length / 1.5;
        }
        for (std::size_t vertex = 0; vertex < m_size; ++vertex)
            places[vertex].*coordinate = axis[vertex] * std::sqrt(eigenvalue) + 0.05 * noise[vertex];
        axes.push_back(std::move(axis));
    }
    relax(places);
    return places;
}

} // namespace cosetscope
