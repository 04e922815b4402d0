#include "ui/views/graph/graphview.h"

#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QEasingCurve>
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
    connect(&model.explanation, &Explanation::moved, this, qOverload<>(&QWidget::update));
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
        m_before = isOtherRun ? GraphScene() : sceneOf(m_frame, size(), Framing::AsViewed);
        setAccessibleDescription(
            qs(counted(frame.answers.to<GraphRequest>()->graph.vertices.size(), "coset") + " and " +
               counted(frame.answers.to<GraphRequest>()->graph.edges.size(), "edge")));
    } else if (frame.step != m_frame.step)
        m_before = {};
    m_frame.step = frame.step;
    m_frame.scheme = frame.scheme;
    m_frame.events = frame.events;
    m_frame.answers = frame.answers;
    update();
}

GraphScene GraphView::sceneOf(const Frame &frame, QSizeF size, Framing framing) const
{
    return graphSceneOf(frame, size, fontMetrics().height(), m_viewpoint, framing);
}

GraphScene GraphView::scene() const
{
    if (!m_frame.answers.to<GraphRequest>())
        return {};
    GraphScene now = sceneOf(m_frame, size(), Framing::AsViewed);
    const Emphasis emphasis = model().selection.emphasis();
    for (auto &[coset, dot] : now.dots)
        dot.background = emphasis.backgroundOf(coset);
    for (const CosetGraph::Edge &edge : emphasis.path.empty() ? std::vector<CosetGraph::Edge>() : now.edges) {
        if (emphasis.path.contains({edge.from, edge.column}) ||
            emphasis.path.contains({edge.to, m_frame.scheme->inverse(edge.column)}))
            now.lit.insert(edge);
    }
    showMotion(now);
    showEpisode(now);
    return now;
}

/// While a step is in motion, the graph is the one before it. Its vertices glide to where the step leaves
/// them, and a dying one slides onto its survivor with its edges.
void GraphView::showMotion(GraphScene &scene) const
{
    const Explanation &explanation = model().explanation;
    const Episode::Before *before = explanation.before();
    if (!isMoving() || explanation.subject() != Explanation::Subject::Step)
        return;
    const double landed =
        QEasingCurve(QEasingCurve::InOutQuad).valueForProgress(explanation.lighting().landing);
    const bool isOneOfSeveral = explanation.episodes().size() > 1;
    const double glided = !explanation.isFirstShowing() || m_before.dots.empty() ? 1
                          : isOneOfSeveral || before == nullptr
                              ? std::min(model().motion.progress() * (isOneOfSeveral ? 4 : 1), 1.0)
                              : landed;
    for (auto &[coset, dot] : scene.dots) {
        if (const auto old = m_before.dots.find(coset); old != m_before.dots.end()) {
            dot.at = QLineF(old->second.at, dot.at).pointAt(glided);
            dot.nearness = std::lerp(old->second.nearness, dot.nearness, glided);
        }
    }
    scene.edgeLength = std::lerp(m_before.edgeLength, scene.edgeLength, glided);
    if (before == nullptr || before->graph.vertices.empty())
        return;

    const Episode &episode = *explanation.episode();
    const std::map<Coset, Coset> &survivors = m_frame.answers.to<GraphRequest>()->survivors;
    const auto dotOf = [&](Coset coset) {
        if (const auto live = scene.dots.find(coset); live != scene.dots.end())
            return live->second;
        if (const auto old = m_before.dots.find(coset); old != m_before.dots.end())
            return old->second;
        // It was defined and has died since the graph was last drawn, so it gets a place beside its survivor.
        const auto heir = survivors.contains(coset) ? scene.dots.find(survivors.at(coset)) : scene.dots.end();
        const QPointF beside = heir == scene.dots.end() ? QRectF({}, scene.size).center() : heir->second.at;
        return GraphScene::Dot{beside +
                               QLineF::fromPolar(scene.edgeLength * 0.7, 137.0 * number(coset)).p2()};
    };
    std::map<Coset, GraphScene::Dot> dots;
    for (const Coset coset : before->graph.vertices)
        dots[coset] = dotOf(coset);
    if (episode.kind == Episode::Kind::Definition) {
        dots[episode.entry] = dotOf(episode.entry);
        dots[episode.entry].opacity = landed;
    } else if (episode.kind == Episode::Kind::Merge) {
        QPointF &dying = dots[episode.pair->dead].at;
        dying = QLineF(dying, dotOf(episode.pair->survivor).at).pointAt(landed);
    }
    scene.dots = std::move(dots);
    scene.edges = before->graph.edges;
    scene.landed = landed;
}

void GraphView::showEpisode(GraphScene &scene) const
{
    const Explanation &explanation = model().explanation;
    const Episode *episode = explanation.episode();
    const bool isReason = explanation.subject() == Explanation::Subject::Reason;
    if (explanation.before() != nullptr || isReason || (episode != nullptr && episode->step != m_frame.step))
        scene.marks.clear();
    if (episode == nullptr || model().run.frame().scheme != m_frame.scheme ||
        (isReason && model().run.frame().counters.compactions > 0))
        return;
    lightEpisode(scene, *m_frame.scheme, *episode, explanation.lighting(),
                 !isReason && episode->step == m_frame.step);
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
    m_viewpoint = {};
    update();
}

void GraphView::zoomAbout(QPointF point, double notches)
{
    const double zoom = std::clamp(m_viewpoint.zoom * std::pow(1.2, notches), 0.4, 20.0);
    m_viewpoint.pan += (point - rect().center()) / scene().edgeLength * (m_viewpoint.zoom / zoom - 1);
    m_viewpoint.zoom = zoom;
    update();
}

void GraphView::shift(QPointF pixels, bool mayTurn)
{
    if (mayTurn && m_frame.answers.to<GraphRequest>() &&
        m_frame.answers.to<GraphRequest>()->graph.isFinished) {
        const QVector3D axis(static_cast<float>(-pixels.y()), static_cast<float>(pixels.x()), 0);
        m_viewpoint.turn =
            (QQuaternion::fromAxisAndAngle(axis, axis.length() / 2) * m_viewpoint.turn).normalized();
    } else {
        m_viewpoint.pan += pixels / scene().edgeLength;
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
    m_viewpoint.dragged[m_held] += moved / scene().edgeLength;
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
