#include "core/graph/detail/cyclelayout.h"

#include <algorithm>
#include <complex>
#include <numbers>
#include <numeric>
#include <set>
#include <tuple>
#include <utility>

namespace cosetscope::detail {
namespace {

using Vertex = std::size_t;
using PlanePoint = std::complex<double>;
using Segment = std::pair<Vertex, Vertex>;

constexpr double fullTurn = 2 * std::numbers::pi;

/// One cycle of the generator, with sides of length 1 unless it is the outermost.
struct Polygon {
    std::vector<Vertex> vertices;
    PlanePoint centre = {};
    double radius = 0;
    /// Its first vertex lies in this direction, turned by some number of half sides.
    double facing = 0;

    double halfSide() const { return fullTurn / 2 / static_cast<double>(vertices.size()); }
};

bool isSmaller(const Polygon &one, const Polygon &other)
{
    return one.radius < other.radius;
}

class CycleDrawing {
public:
    CycleDrawing(const CosetGraph &graph, Column generator) : m_places(graph.vertices.size())
    {
        std::vector<Vertex> image(m_places.size());
        std::set<Segment> segments;
        for (const CosetGraph::Edge &edge : graph.edges) {
            const Vertex from = graph.indexOf(edge.from);
            const Vertex to = graph.indexOf(edge.to);
            if (edge.column == generator)
                image[from] = to + 1;
            if (from != to)
                segments.emplace(std::min(from, to), std::max(from, to));
        }
        m_segments.assign(segments.begin(), segments.end());
        // An involution has one edge for each pair, so its walks stop after two vertices.
        std::vector<bool> isMet(m_places.size());
        for (Vertex start = 0; start < m_places.size(); ++start) {
            Polygon polygon;
            for (Vertex next = start + 1; next > 0 && !isMet[next - 1]; next = image[next - 1]) {
                isMet[next - 1] = true;
                polygon.vertices.push_back(next - 1);
            }
            if (polygon.vertices.size() > 1)
                polygon.radius = 0.5 / std::sin(polygon.halfSide());
            if (!polygon.vertices.empty())
                m_waiting.push_back(std::move(polygon));
        }
    }

    /// False if no cycle is long enough to make a polygon, or if the picture is lopsided or has a vertex on
    /// an edge.
    bool draw()
    {
        const auto longest = std::max_element(m_waiting.begin(), m_waiting.end(), isSmaller);
        if (longest == m_waiting.end() || longest->vertices.size() < 3)
            return false;
        Polygon middle = *longest;
        m_waiting.erase(longest);
        // It stands on one of its sides.
        middle.facing = -fullTurn / 4 - (middle.vertices.size() % 2 == 0 ? middle.halfSide() : 0);
        m_extent = middle.radius;
        add(middle);
        while (!m_waiting.empty())
            addRing();
        const PlanePoint sum = std::accumulate(m_places.begin(), m_places.end(), PlanePoint());
        return std::abs(sum) < 0.5 * static_cast<double>(m_places.size()) &&
               std::none_of(m_segments.begin(), m_segments.end(),
                            [this](Segment segment) { return verticesNear(segment, 0.15) > 0; });
    }

    /// A crossing counts 1, and a vertex near another's edge much more. Short edges break the ties.
    double clutter() const
    {
        const auto sideOf = [](PlanePoint from, PlanePoint to, PlanePoint point) {
            return ((point - from) / (to - from)).imag();
        };
        double clutter = 0;
        for (const auto &[first, second] : m_segments) {
            if (!m_isPlaced[first] || !m_isPlaced[second])
                continue;
            const PlanePoint from = m_places[first];
            const PlanePoint to = m_places[second];
            clutter += 0.02 * std::norm(to - from);
            clutter += 4 * static_cast<double>(verticesNear({first, second}, 0.25));
            for (const auto &[third, fourth] : m_segments) {
                const PlanePoint a = m_places[third];
                const PlanePoint b = m_places[fourth];
                if (m_isPlaced[third] && m_isPlaced[fourth] && third > first &&
                    sideOf(from, to, a) * sideOf(from, to, b) < -1e-9 &&
                    sideOf(a, b, from) * sideOf(a, b, to) < -1e-9)
                    clutter += 1;
            }
        }
        return clutter;
    }

    Places places() const
    {
        Places places;
        for (const PlanePoint place : m_places)
            places.push_back({place.real(), place.imag()});
        return places;
    }

private:
    /// How many other vertices lie within that distance of the segment.
    std::size_t verticesNear(Segment segment, double distance) const
    {
        const PlanePoint from = m_places[segment.first];
        const PlanePoint to = m_places[segment.second];
        std::size_t count = 0;
        for (Vertex other = 0; other < m_places.size(); ++other) {
            const double along = std::clamp(((m_places[other] - from) / (to - from)).real(), 0.0, 1.0);
            if (m_isPlaced[other] && other != segment.first && other != segment.second &&
                std::abs(from + along * (to - from) - m_places[other]) < distance)
                ++count;
        }
        return count;
    }

    void put(const Polygon &polygon, std::size_t halfSides, double sense)
    {
        double angle = polygon.facing + static_cast<double>(halfSides) * polygon.halfSide();
        for (const Vertex vertex : polygon.vertices) {
            m_places[vertex] = polygon.centre + std::polar(polygon.radius, angle);
            angle += 2 * sense * polygon.halfSide();
        }
    }

    void add(const Polygon &polygon)
    {
        for (const Vertex vertex : polygon.vertices)
            m_isPlaced[vertex] = true;
        put(polygon, 0, 1);
    }

    /// Turns and mirrors the polygon to where it clutters the picture least, and returns that clutter.
    double orient(const Polygon &polygon)
    {
        std::tuple<double, std::size_t, double> best{HUGE_VAL, 0, 1};
        for (std::size_t halfSides = 0; halfSides < 2 * polygon.vertices.size(); ++halfSides) {
            for (const double sense : {1.0, -1.0}) {
                put(polygon, halfSides, sense);
                if (const double now = clutter(); now < std::get<0>(best) - 1e-6)
                    best = {now, halfSides, sense};
            }
        }
        put(polygon, std::get<1>(best), std::get<2>(best));
        return std::get<0>(best);
    }

    /// The sum of the places that the polygon is joined to so far, or nothing if it is joined to none.
    std::optional<PlanePoint> pullOn(const Polygon &polygon) const
    {
        std::optional<PlanePoint> pull;
        for (const auto &[first, second] : m_segments) {
            const auto [placed, other] = m_isPlaced[first] ? Segment{first, second} : Segment{second, first};
            if (m_isPlaced[placed] && std::count(polygon.vertices.begin(), polygon.vertices.end(), other) > 0)
                pull = pull.value_or(0) + m_places[placed];
        }
        return pull;
    }

    /// The last polygon goes round all the others, far enough out for its sides to clear them.
    void addOutermost(Polygon polygon)
    {
        polygon.facing = std::arg(m_places[0]);
        polygon.radius = m_extent;
        add(polygon);
        std::pair best(HUGE_VAL, 0.0);
        for (const double margin : {1.0, 1.5, 2.0, 3.0, 4.0, 5.0}) {
            polygon.radius = m_extent + margin;
            best = std::min(best, {orient(polygon), polygon.radius});
        }
        polygon.radius = best.second;
        orient(polygon);
    }

    /// Spreads the polygons that are joined to the picture evenly round it, each near its neighbours.
    void addRing()
    {
        constexpr double gap = 0.8;
        if (m_waiting.size() == 1 && m_waiting.front().vertices.size() > 2)
            return addOutermost(std::exchange(m_waiting, {}).front());
        std::vector<Polygon> ring;
        std::erase_if(m_waiting, [&](const Polygon &polygon) {
            const std::optional<PlanePoint> pull = pullOn(polygon);
            if (pull)
                ring.emplace_back(polygon).facing = std::arg(*pull);
            return pull.has_value();
        });
        std::stable_sort(ring.begin(), ring.end(),
                         [](const Polygon &one, const Polygon &other) { return one.facing < other.facing; });
        const double spacing = fullTurn / static_cast<double>(ring.size());
        const double widest = std::max_element(ring.begin(), ring.end(), isSmaller)->radius;
        const double distance = std::max(m_extent + gap + widest,
                                         ring.size() > 1 ? (widest + gap / 2) / std::sin(spacing / 2) : 0);
        PlanePoint start;
        for (std::size_t place = 0; place < ring.size(); ++place)
            start += std::polar(1.0, ring[place].facing - static_cast<double>(place) * spacing);
        for (std::size_t place = 0; place < ring.size(); ++place) {
            ring[place].facing = std::arg(start) + static_cast<double>(place) * spacing;
            ring[place].centre = std::polar(distance, ring[place].facing);
            add(ring[place]);
            orient(ring[place]);
        }
        // Only now does it show which way round the earlier rings should be.
        m_rings.insert(m_rings.end(), ring.begin(), ring.end());
        for (const Polygon &polygon : m_rings)
            orient(polygon);
        m_extent = distance + widest;
    }

    std::vector<PlanePoint> m_places;
    std::vector<bool> m_isPlaced = std::vector<bool>(m_places.size());
    /// The pairs of vertices that an edge joins.
    std::vector<Segment> m_segments;
    std::vector<Polygon> m_waiting;
    std::vector<Polygon> m_rings;
    /// All that has been placed lies within this distance of the middle.
    double m_extent = 0;
};

} // namespace

std::optional<Places> placesByCycles(const CosetGraph &graph)
{
    constexpr std::size_t mostVertices = 24;
    constexpr std::size_t mostGenerators = 4;
    if (!graph.isFinished || graph.vertices.size() > mostVertices)
        return std::nullopt;
    std::set<Column> generators;
    for (const CosetGraph::Edge &edge : graph.edges)
        generators.insert(edge.column);
    if (generators.size() > mostGenerators)
        return std::nullopt;
    std::optional<Places> best;
    double least = 24; // Any more clutter than this, and a solid is clearer.
    for (const Column generator : generators) {
        if (CycleDrawing drawing(graph, generator); drawing.draw() && drawing.clutter() < least - 1e-6) {
            least = drawing.clutter();
            best = drawing.places();
        }
    }
    return best;
}

} // namespace cosetscope::detail
