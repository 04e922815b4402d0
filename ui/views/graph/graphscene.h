#pragma once

#include "core/driver/lighting.h"
#include "ui/views/graph/graphpainter.h"

#include <QQuaternion>

namespace cosetscope::ui {

/// How the user has turned, zoomed and dragged the graph.
struct Viewpoint {
    QQuaternion turn;
    double zoom = 1;
    /// The pan, and each vertex's drag, are in lengths of an edge.
    QPointF pan;
    std::map<Coset, QPointF> dragged;
};

/// A figure shows the whole graph, whatever the zoom and wherever its vertices have been dragged.
enum class Framing : bool { AsViewed, Whole };

/// Fits the frame's graph to the size, at rest, with room for lines of text of this height.
GraphScene graphSceneOf(const Frame &frame, QSizeF size, double lineHeight, const Viewpoint &viewpoint = {},
                        Framing framing = Framing::Whole);
/// Lights what the scan has used, and draws the episode's own edge and cosets. `isLatest` says that the graph
/// is as the episode left it.
void lightEpisode(GraphScene &scene, const Scheme &scheme, const Episode &episode, const Lighting &lit,
                  bool isLatest);

} // namespace cosetscope::ui
