#include "ui/views/graph/graphview.h"

#include "core/graph/graphlayout.h"
#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace cosetscope::ui {

GraphView::GraphView(Model &model) : FramePanel(model)
{
    setObjectName("graph");
    setAccessibleName("Coset graph");
    setFocusPolicy(Qt::StrongFocus);
    setToolTip("Click a coset to select it, and drag it to move it.\nDrag the background to turn a finished "
               "graph, or "
               "with Shift to move it.\nThe wheel zooms, and a double click resets the view.\n"
               "Keys: arrows select, Shift+arrows turn, + and - zoom, Home resets.");
    m_motion.setStartValue(0.0);
    m_motion.setEndValue(1.0);
    m_motion.setDuration(400);
    m_motion.setEasingCurve(QEasingCurve::OutCubic);
    connect(&m_motion, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
    connect(&model.run, &Run::loaded, this, &GraphView::resetView);
    connect(&model.selection, &SelectionModel::changed, this, [this] {
        visibilityChanged(isVisible());
        update();
    });
}

void GraphView::visibilityChanged(bool visible)
{
    model().run.request(GraphRequest{model().selection.current().coset}, visible);
}

void GraphView::refresh(const Frame &frame)
{
    const std::optional<PlacedGraph> &shown = m_frame.answers.to<GraphRequest>();
    if (!frame.answers.to<GraphRequest>())
        return;
    const bool isOtherRun = !shown || frame.scheme != m_frame.scheme;
    if (isOtherRun || shown->graph != frame.answers.to<GraphRequest>()->graph) {
        const bool glides = !isOtherRun && !window()->testAttribute(Qt::WA_DontShowOnScreen);
        m_before = glides ? scene() : GraphScene{};
        m_motion.stop();
        if (glides)
            m_motion.start();
        setAccessibleDescription(
            qs(counted(frame.answers.to<GraphRequest>()->graph.vertices.size(), "coset") + " and " +
               counted(frame.answers.to<GraphRequest>()->graph.edges.size(), "edge")));
    }
    m_frame.scheme = frame.scheme;
    m_frame.events = frame.events;
    m_frame.cycle = frame.cycle;
    m_frame.answers = frame.answers;
    update();
}

GraphScene GraphView::sceneOf(const Frame &frame, QSizeF size, Framing framing) const
{
    const bool isWhole = framing == Framing::Whole;
    const auto &[graph, places, survivors] = *frame.answers.to<GraphRequest>();
    const double radius = radiusOf(places);
    GraphScene scene{.dots = {}, .size = size};
    QPolygonF points;
    for (std::size_t vertex = 0; vertex < places.size(); ++vertex) {
        Point place = places[vertex];
        if (graph.isFinished) {
            const QVector3D turned = m_turn.rotatedVector(
                {static_cast<float>(place.x), static_cast<float>(place.y), static_cast<float>(place.z)});
            place = Point{turned.x(), turned.y(), turned.z()}.inPerspective(radius);
        }
        const auto dragged = m_dragged.find(graph.vertices[vertex]);
        const QPointF moved =
            QPointF(place.x, place.y) + (dragged == m_dragged.end() ? QPointF() : dragged->second);
        points << (isWhole ? moved : QPointF(place.x, place.y));
        scene.dots[graph.vertices[vertex]] = {moved, std::min(1 + place.z / (radius + 0.5) * 0.9, 1.0)};
    }
    // A solid keeps its size as it turns.
    const QRectF bounds = graph.isFinished && !isWhole
                              ? QRectF(QPointF(-radius, -radius) * 1.03, QPointF(radius, radius) * 1.03)
                              : points.boundingRect();
    const bool hasLoops = std::any_of(graph.edges.begin(), graph.edges.end(),
                                      [](const CosetGraph::Edge &edge) { return edge.from == edge.to; });
    const double margin = hasLoops ? 1.5 : 0.6;
    const QRectF room = QRectF({}, size).adjusted(
        4, fontMetrics().height() + 2, -4, graph.centre == Coset::None ? -4 : -fontMetrics().height() - 4);
    scene.edgeLength = (isWhole ? 1 : m_zoom) *
                       std::max(std::min({room.width() / (bounds.width() + margin),
                                          room.height() / (bounds.height() + margin), room.height() / 2.4}),
                                1.0);
    const QPointF middle = bounds.center() - (isWhole ? QPointF() : m_pan);
    for (auto &[coset, dot] : scene.dots)
        dot.at = room.center() + (dot.at - middle) * scene.edgeLength;
    return scene;
}

GraphScene GraphView::scene() const
{
    if (!m_frame.answers.to<GraphRequest>())
        return {};
    GraphScene now = sceneOf(m_frame, size(), Framing::AsViewed);
    const Emphasis emphasis = model().selection.emphasis();
    for (auto &[coset, dot] : now.dots)
        dot.background = emphasis.backgroundOf(coset);
    if (!isMoving())
        return now;

    const double done = m_motion.currentValue().toDouble();
    const auto between = [done](auto from, auto to) { return from + (to - from) * done; };
    const std::map<Coset, Coset> &survivors = m_frame.answers.to<GraphRequest>()->survivors;
    for (auto &[coset, dot] : now.dots) {
        const auto old = m_before.dots.find(coset);
        const GraphScene::Dot from = old == m_before.dots.end() ? GraphScene::Dot{dot.at, 1, 0} : old->second;
        dot = {between(from.at, dot.at), between(from.nearness, dot.nearness), between(from.opacity, 1.0),
               dot.background};
    }
    for (const auto &[coset, from] : m_before.dots) {
        const auto survivor = survivors.find(coset);
        const auto heir = survivor == survivors.end() ? now.dots.end() : now.dots.find(survivor->second);
        if (from.opacity > 0.1)
            now.dots.insert({coset,
                             {heir == now.dots.end() ? from.at : between(from.at, heir->second.at),
                              from.nearness, from.opacity * (1 - std::pow(done, 8))}});
    }
    now.edgeLength = between(m_before.edgeLength, now.edgeLength);
    return now;
}

void GraphView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    if (m_frame.answers.to<GraphRequest>())
        paintGraph(painter, m_frame, scene());
    else
        painter.fillRect(rect(), theme::paper());
}

void GraphView::resetView()
{
    m_turn = {};
    m_zoom = 1;
    m_pan = {};
    m_dragged.clear();
    update();
}

void GraphView::zoomAbout(QPointF point, double notches)
{
    const double zoom = std::clamp(m_zoom * std::pow(1.2, notches), 0.4, 20.0);
    m_pan += (point - rect().center()) / scene().edgeLength * (m_zoom / zoom - 1);
    m_zoom = zoom;
    update();
}

void GraphView::shift(QPointF pixels, bool mayTurn)
{
    if (mayTurn && m_frame.answers.to<GraphRequest>() &&
        m_frame.answers.to<GraphRequest>()->graph.isFinished) {
        const QVector3D axis(static_cast<float>(-pixels.y()), static_cast<float>(pixels.x()), 0);
        m_turn = (QQuaternion::fromAxisAndAngle(axis, axis.length() / 2) * m_turn).normalized();
    } else {
        m_pan += pixels / scene().edgeLength;
    }
    update();
}

void GraphView::selectNext(std::ptrdiff_t by)
{
    if (!m_frame.answers.to<GraphRequest>() || m_frame.answers.to<GraphRequest>()->graph.vertices.empty())
        return;
    const CosetGraph &graph = m_frame.answers.to<GraphRequest>()->graph;
    const auto count = std::ssize(graph.vertices);
    const auto index = static_cast<std::ptrdiff_t>(graph.indexOf(model().selection.current().coset));
    model().selection.reveal({graph.vertices[index == count ? 0 : (index + count + by) % count]});
}

void GraphView::mousePressEvent(QMouseEvent *event)
{
    m_mouse = event->position();
    m_held = Coset::None;
    const GraphScene shown = scene();
    double nearest = -1;
    for (const auto &[coset, dot] : shown.dots) {
        if (QLineF(dot.at, m_mouse).length() <= shown.radiusOf(dot) + 2 && dot.nearness >= nearest) {
            nearest = dot.nearness;
            m_held = coset;
        }
    }
    if (m_held != Coset::None)
        model().selection.reveal({m_held});
}

void GraphView::mouseMoveEvent(QMouseEvent *event)
{
    const QPointF moved = event->position() - std::exchange(m_mouse, event->position());
    if (m_held == Coset::None)
        return shift(moved, !event->modifiers().testFlag(Qt::ShiftModifier));
    m_dragged[m_held] += moved / scene().edgeLength;
    update();
}

void GraphView::mouseDoubleClickEvent(QMouseEvent * /*event*/)
{
    if (m_held == Coset::None)
        resetView();
}

void GraphView::wheelEvent(QWheelEvent *event)
{
    zoomAbout(event->position(), event->angleDelta().y() / 120.0);
}

void GraphView::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    const QPoint arrow(int{key == Qt::Key_Right} - int{key == Qt::Key_Left},
                       int{key == Qt::Key_Down} - int{key == Qt::Key_Up});
    if (!arrow.isNull() && event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier))
        shift(arrow * 16, !event->modifiers().testFlag(Qt::ControlModifier));
    else if (!arrow.isNull())
        selectNext(arrow.x() + arrow.y());
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoomAbout(rect().center(), key == Qt::Key_Minus ? -1 : 1);
    else if (key == Qt::Key_Home)
        resetView();
    else
        event->ignore();
}

} // namespace cosetscope::ui
