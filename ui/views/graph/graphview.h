#pragma once

#include "ui/model/framepanel.h"
#include "ui/views/graph/graphscene.h"

namespace cosetscope::ui {

/// The live coset graph. Dragging moves a vertex, turns a solid or shifts a flat graph.
class GraphView : public FramePanel {
    Q_OBJECT

public:
    explicit GraphView(Model &model);

    /// Gives the graph as it is drawn now.
    GraphScene scene() const;
    /// Gives the frame's graph at rest, as the user has arranged it. The frame must have its graph.
    GraphScene sceneOf(const Frame &frame, QSizeF size, Framing framing) const;
    bool isMoving() const { return model().motion.isRunning(); }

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
    void showEpisode(GraphScene &scene) const;
    void showMotion(GraphScene &scene) const;
    void resetView();
    void zoomAbout(QPointF point, double notches);
    void shift(QPointF pixels, bool mayTurn);
    void selectNext(std::ptrdiff_t by);

    /// The latest that had a graph, with nothing else that is large.
    Frame m_frame;
    /// The graph was like this, at rest, before it last changed.
    GraphScene m_before;

    Viewpoint m_viewpoint;
    Coset m_held = Coset::None;
    QPointF m_mouse;
};

} // namespace cosetscope::ui
