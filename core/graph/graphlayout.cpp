#include "core/graph/graphlayout.h"

#include "core/graph/detail/cyclelayout.h"

#include <algorithm>
#include <complex>
#include <numbers>

namespace cosetscope {
namespace {

using Flat = std::complex<double>;

Flat flat(const Point &point)
{
    return {point.x, point.y};
}

void centre(Places &places)
{
    Point sum;
    for (const Point &place : places)
        sum += place;
    for (Point &place : places)
        place += sum * (-1 / static_cast<double>(places.size()));
}

/// Stress lets vertices that are far apart along the edges lie on one another.
void separate(Places &places)
{
    constexpr double closest = 0.6;
    for (int round = 0; round < 8; ++round) {
        for (std::size_t a = 0; a < places.size(); ++a) {
            for (std::size_t b = 0; b < a; ++b) {
                if (const Point apart = places[a] - places[b]; apart.dot(apart) < closest * closest) {
                    const Point push = apart.unit() * ((closest - apart.length()) / 2);
                    places[a] += push;
                    places[b] += push * -1;
                }
            }
        }
    }
}

/// Higher the more vertices seem to touch each other or, in a small graph, an edge that is not theirs.
double clutterOf(const CosetGraph &graph, Places places)
{
    constexpr std::size_t smallGraph = 30;
    const double radius = radiusOf(places);
    for (Point &place : places)
        place = place.inPerspective(radius);
    const auto cost = [](Flat apart) { return 1 / (std::norm(apart) * std::norm(apart) + 1e-4); };
    double clutter = 0;
    for (std::size_t a = 0; a < places.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b)
            clutter += cost(flat(places[a] - places[b]));
        for (std::size_t index = 0; index < graph.edges.size() && places.size() <= smallGraph; ++index) {
            const std::size_t from = graph.indexOf(graph.edges[index].from);
            const std::size_t to = graph.indexOf(graph.edges[index].to);
            const Flat edge = flat(places[to] - places[from]);
            const Flat offset = flat(places[a] - places[from]);
            if (a != from && a != to && std::norm(edge) > 0)
                clutter += cost(2.0 * (offset - edge * std::clamp((offset / edge).real(), 0.0, 1.0)));
        }
    }
    return clutter;
}

Places inClearestView(const CosetGraph &graph, const Places &solid)
{
    const std::size_t views = solid.size() <= 100 ? 400 : 40;
    Places best;
    double leastClutter = 0;
    for (std::size_t view = 0; view < views; ++view) {
        // A spiral that spreads the directions evenly over the sphere.
        const double height = 1 - (2 * static_cast<double>(view) + 1) / static_cast<double>(views);
        const Flat around = std::polar(std::sqrt(1 - height * height),
                                       2 * std::numbers::pi * std::numbers::phi * static_cast<double>(view));
        const Point towards{around.real(), around.imag(), height};
        const Point across = towards.cross({0, 0, 1}).unit();
        Places turned;
        for (const Point &place : solid)
            turned.push_back({place.dot(across), place.dot(towards.cross(across)), place.dot(towards)});
        if (const double clutter = clutterOf(graph, turned); best.empty() || clutter < leastClutter) {
            leastClutter = clutter;
            best = std::move(turned);
        }
    }
    return best;
}

/// Even in its clearest view, a solid has vertices that overlap. They slide apart, each keeping its distance
/// from the middle, so the solid keeps its outline. A larger one is too crowded for that to help.
void uncover(Places &solid)
{
    constexpr double closest = 0.45;
    constexpr std::size_t mostVertices = 100;
    const double radius = radiusOf(solid);
    const auto slide = [](Point &place, const Point &push) {
        place = (place + push).unit() * place.length();
    };
    for (int round = 0; round < 60 && solid.size() <= mostVertices; ++round) {
        bool hasMoved = false;
        for (std::size_t a = 0; a < solid.size(); ++a) {
            for (std::size_t b = 0; b < a; ++b) {
                const Flat apart = flat(solid[a].inPerspective(radius) - solid[b].inPerspective(radius));
                if (std::norm(apart) >= closest * closest)
                    continue;
                const Flat push = std::polar((1.02 * closest - std::abs(apart)) / 2, std::arg(apart));
                slide(solid[a], {push.real(), push.imag()});
                slide(solid[b], {-push.real(), -push.imag()});
                hasMoved = true;
            }
        }
        if (!hasMoved)
            return;
    }
}

} // namespace

double radiusOf(const Places &places)
{
    double radius = 0;
    for (const Point &place : places)
        radius = std::max(radius, place.length());
    return radius;
}

std::optional<Point> GraphLayout::formerPlace(Coset coset) const
{
    const std::size_t index = m_graph.indexOf(coset);
    return index < m_places.size() ? std::optional(m_places[index]) : std::nullopt;
}

/// Old vertices start where they were, and a new one beside a neighbour, on its free side.
Places GraphLayout::continued(const CosetGraph &graph, const Stress &stress) const
{
    constexpr double inertia = 0.25;
    Places places(graph.vertices.size());
    std::vector<double> holds(places.size());
    std::vector<bool> isPlaced(places.size());
    for (std::size_t vertex = 0; vertex < places.size(); ++vertex) {
        if (const std::optional<Point> former = formerPlace(graph.vertices[vertex])) {
            places[vertex] = {former->x, former->y};
            holds[vertex] = inertia;
            isPlaced[vertex] = true;
        }
    }
    for (std::size_t vertex = 0; vertex < places.size(); ++vertex) {
        if (isPlaced[vertex])
            continue;
        Point away = Point{scatter(2 * vertex), scatter(2 * vertex + 1)} * 0.4;
        const std::vector<std::size_t> &neighbours = stress.neighbours(vertex);
        const auto parent = std::find_if(neighbours.begin(), neighbours.end(),
                                         [&](std::size_t other) { return isPlaced[other]; });
        if (parent != neighbours.end()) {
            places[vertex] = places[*parent];
            for (const std::size_t sibling : stress.neighbours(*parent))
                away += isPlaced[sibling] ? places[*parent] - places[sibling] : Point{};
        }
        places[vertex] += away.unit();
        isPlaced[vertex] = true;
    }
    stress.relax(places, holds);
    return places;
}

/// Turns or mirrors them in the plane, to lie as near as they can to where they were.
void GraphLayout::align(const CosetGraph &graph, Places &places) const
{
    Flat turn;
    Flat mirroredTurn;
    for (std::size_t vertex = 0; vertex < places.size(); ++vertex) {
        if (const std::optional<Point> former = formerPlace(graph.vertices[vertex])) {
            turn += flat(*former) * std::conj(flat(places[vertex]));
            mirroredTurn += flat(*former) * flat(places[vertex]);
        }
    }
    const bool mirrors = std::abs(mirroredTurn) > std::abs(turn);
    const Flat rotation = std::polar(1.0, std::arg(mirrors ? mirroredTurn : turn));
    for (Point &place : places) {
        const Flat moved = rotation * (mirrors ? std::conj(flat(place)) : flat(place));
        place = {moved.real(), moved.imag(), place.z};
    }
}

const Places &GraphLayout::place(const CosetGraph &graph)
{
    if (graph == m_graph)
        return m_places;
    if (std::optional<Places> polygons = detail::placesByCycles(graph)) {
        m_graph = graph;
        return m_places = std::move(*polygons);
    }
    const Stress stress(graph);
    Places places = stress.afresh(graph.isFinished);
    centre(places);
    if (graph.isFinished) {
        places = inClearestView(graph, places);
        uncover(places);
    }
    align(graph, places);
    if (!graph.isFinished) {
        // A fresh start is worth its jump only if it undoes a real tangle.
        Places calm = continued(graph, stress);
        if (!m_places.empty() && stress.of(calm) < 1.5 * stress.of(places) + 0.5)
            places = std::move(calm);
        separate(places);
        centre(places);
    }
    m_graph = graph;
    return m_places = std::move(places);
}

} // namespace cosetscope
