#include "ui/views/graph/graphscene.h"

#include "core/driver/stepmarks.h"

#include <QPolygonF>

namespace cosetscope::ui {
namespace {

/// Gives the extent of a solid that has not been turned.
QRectF boundsOf(const Places &places, double radius)
{
    QPolygonF points;
    for (const Point &place : places)
        points << QPointF(place.inPerspective(radius).x, place.inPerspective(radius).y);
    return points.boundingRect();
}

/// Lays a finished graph on its side, if it is tall and the room is wide.
Places lyingIn(QSizeF room, Places places, double radius)
{
    const QRectF bounds = boundsOf(places, radius);
    if (room.width() > 1.3 * room.height() && bounds.height() > 1.15 * bounds.width()) {
        for (Point &place : places)
            place = {-place.y, place.x, place.z};
    }
    return places;
}

} // namespace

GraphScene graphSceneOf(const Frame &frame, QSizeF size, double lineHeight, const Viewpoint &viewpoint,
                        Framing framing)
{
    const bool isWhole = framing == Framing::Whole;
    const auto &[graph, laidOut, survivors] = *frame.answers.to<GraphRequest>();
    const double radius = radiusOf(laidOut);
    const Places places = graph.isFinished ? lyingIn(size, laidOut, radius) : laidOut;
    GraphScene scene;
    scene.size = size;
    scene.edges = graph.edges;
    scene.marks = marksOf(*frame.scheme, frame.events).rows;
    QPolygonF points;
    for (std::size_t vertex = 0; vertex < places.size(); ++vertex) {
        Point place = places[vertex];
        if (graph.isFinished) {
            const QVector3D turned = viewpoint.turn.rotatedVector(
                {static_cast<float>(place.x), static_cast<float>(place.y), static_cast<float>(place.z)});
            place = Point{turned.x(), turned.y(), turned.z()}.inPerspective(radius);
        }
        const auto dragged = viewpoint.dragged.find(graph.vertices[vertex]);
        const QPointF moved =
            QPointF(place.x, place.y) + (dragged == viewpoint.dragged.end() ? QPointF() : dragged->second);
        points << (isWhole ? moved : QPointF(place.x, place.y));
        scene.dots[graph.vertices[vertex]] = {moved, std::min(1 + place.z / (radius + 0.5) * 0.9, 1.0)};
    }
    // A solid does not grow as it turns.
    const QRectF bounds =
        points.boundingRect() | (graph.isFinished && !isWhole ? boundsOf(places, radius) : QRectF());
    const bool hasLoops = std::any_of(graph.edges.begin(), graph.edges.end(),
                                      [](const CosetGraph::Edge &edge) { return edge.from == edge.to; });
    const double margin = hasLoops ? 1.5 : 0.6;
    // A round solid leaves the corner free for the key.
    const QRectF room =
        QRectF({}, size).adjusted(4, graph.isFinished && graph.vertices.size() > 12 ? 2 : lineHeight + 2, -4,
                                  graph.centre == Coset::None ? -4 : -lineHeight - 4);
    scene.edgeLength = (isWhole ? 1 : viewpoint.zoom) *
                       std::max(std::min({room.width() / (bounds.width() + margin),
                                          room.height() / (bounds.height() + margin), room.height() / 2.4}),
                                1.0);
    const QPointF middle = bounds.center() - (isWhole ? QPointF() : viewpoint.pan);
    for (auto &[coset, dot] : scene.dots)
        dot.at = room.center() + (dot.at - middle) * scene.edgeLength;
    return scene;
}

void lightEpisode(GraphScene &scene, const Scheme &scheme, const Episode &episode, const Lighting &lit,
                  bool isLatest)
{
    const CycleTrace &trace = episode.trace;
    for (std::size_t letter = 0; letter < lit.letters.size(); ++letter) {
        const Coset from =
            letter == trace.gapBegin && trace.rival != Coset::None ? trace.rival : trace.cosets[letter];
        if (lit.letters[letter])
            scene.lit.insert(edgeOf(scheme, {from, trace.letters[letter]}, trace.cosets[letter + 1]));
    }
    const auto add = [&](const CosetGraph::Edge &edge) {
        if (scene.dots.contains(edge.from) && scene.dots.contains(edge.to) &&
            std::count(scene.edges.begin(), scene.edges.end(), edge) == 0)
            scene.edges.push_back(edge);
    };
    if (episode.entry != Coset::None) {
        scene.landing = edgeOf(scheme, episode.cell, episode.entry);
        scene.landed = lit.landing;
        add(*scene.landing);
    }
    if (!episode.pair || (episode.kind == Episode::Kind::Coincidence && lit.isTravelling()))
        return;
    const Episode::Pair &pair = *episode.pair;
    scene.marks[pair.dead] = scene.marks[pair.survivor] = Topic::Coincidence;
    // Just after a merge, two arrows of one generator leave the survivor. The engine has already let go of
    // one.
    if (episode.kind == Episode::Kind::Merge && isLatest && lit.hasLanded()) {
        for (const Column column : pair.clashes) {
            for (const Coset to : {pair.deadRow[number(column)], pair.survivorRow[number(column)]}) {
                const CosetGraph::Edge edge =
                    edgeOf(scheme, {pair.survivor, column}, to == pair.dead ? pair.survivor : to);
                add(edge);
                scene.lit.insert(edge);
            }
        }
    }
}

} // namespace cosetscope::ui
