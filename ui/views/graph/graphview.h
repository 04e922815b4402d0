#pragma once

#include "ui/model/framepanel.h"
#include "ui/views/graph/graphpainter.h"

#include <QQuaternion>
#include <QVariantAnimation>

namespace cosetscope::ui {

/// The live coset graph. Dragging moves a vertex, turns a solid or shifts a flat graph.
class GraphView : public FramePanel {
    Q_OBJECT

public:
    explicit GraphView(Model &model);

    /// Gives the graph as it is drawn now.
    GraphScene scene() const;
    /// A figure shows the whole graph, whatever the zoom and wherever its vertices have been dragged.
    enum class Framing : bool { AsViewed, Whole };
    /// Gives the frame's graph at rest, as the user has arranged it. The frame must have its graph.
    GraphScene sceneOf(const Frame &frame, QSizeF size, Framing framing) const;
    bool isMoving() const { return m_motion.state() == QAbstractAnimation::Running; }

    QSize minimumSizeHint() const override { return {120, 100}; }

protected:
    void refresh(const Frame &frame) override;
    void visibilityChanged(bool visible) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void resetView();
    void zoomAbout(QPointF point, double notches);
    void shift(QPointF pixels, bool mayTurn);
    void selectNext(std::ptrdiff_t by);

    /// The latest that had a graph, with nothing else that is large.
    Frame m_frame;
    /// The current motion started from this.
    GraphScene m_before;
    QVariantAnimation m_motion;

    QQuaternion m_turn;
    double m_zoom = 1;
    /// The pan, and each vertex's drag, are in lengths of an edge.
    QPointF m_pan;
    std::map<Coset, QPointF> m_dragged;
    Coset m_held = Coset::None;
    QPointF m_mouse;
};

} // namespace cosetscope::ui
