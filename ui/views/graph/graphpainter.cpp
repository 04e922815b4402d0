#include "ui/views/graph/graphpainter.h"

#include "ui/kit/marks.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QPainter>
#include <QPainterPath>

#include <numbers>

namespace cosetscope::ui {
namespace {

std::optional<QRectF> roomBeside(const QPainterPath &edge, QSizeF size,
                                 const std::vector<QPainterPath> &obstacles)
{
    for (const double percent : {0.45, 0.25, 0.62}) {
        for (const double side : {90, -90}) {
            QRectF box({}, size);
            box.moveCenter(edge.pointAtPercent(percent) +
                           QLineF::fromPolar(std::max(size.width(), size.height()) * 0.95,
                                             edge.angleAtPercent(percent) + side)
                               .p2());
            if (std::none_of(obstacles.begin(), obstacles.end(),
                             [&](const QPainterPath &obstacle) { return obstacle.intersects(box); }))
                return box;
        }
    }
    return std::nullopt;
}

class GraphPainter {
public:
    using Edge = CosetGraph::Edge;
    using Dot = GraphScene::Dot;

    GraphPainter(QPainter &painter, const Frame &frame, const GraphScene &scene)
        : m_painter(painter), m_scheme(*frame.scheme), m_graph(frame.answers.to<GraphRequest>()->graph),
          m_scene(scene), m_font(painter.font()), m_radius(scene.radiusOf({}))
    {
        for (const Edge &edge : m_scene.edges) {
            m_bundles[std::minmax(edge.from, edge.to)].push_back(edge);
            const QPointF along = dot(edge.to).at - dot(edge.from).at;
            m_freeSides[edge.from] -= along;
            m_freeSides[edge.to] += along;
        }
    }

    void paint()
    {
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.fillRect(QRectF({}, m_scene.size), theme::paper());
        paintCycle();
        std::multimap<double, std::variant<Edge, Coset>> backToFront;
        for (const Edge &edge : m_scene.edges)
            backToFront.emplace(nearnessOf(edge) - 0.01, edge);
        for (const auto &[coset, shown] : m_scene.dots)
            backToFront.emplace(shown.nearness, coset);
        for (const auto &[nearness, part] : backToFront)
            std::visit([this](const auto &which) { paint(which); }, part);
        paintLabels();
        paintKey();
    }

private:
    const Dot &dot(Coset coset) const { return m_scene.dots.at(coset); }
    double nearnessOf(const Edge &edge) const
    {
        return (dot(edge.from).nearness + dot(edge.to).nearness) / 2;
    }
    double opacityOf(const Edge &edge) const
    {
        return std::min(
            {dot(edge.from).opacity, dot(edge.to).opacity, edge == m_scene.landing ? m_scene.landed : 1});
    }
    QColor colourOf(Column column) const { return theme::series(m_scheme.letter(column).generatorIndex()); }

    static QColor faded(const QColor &colour, double nearness)
    {
        return theme::mix(theme::paper(), colour, std::clamp(1.9 * nearness - 0.15, 0.22, 1.0));
    }

    /// An edge runs from rim to rim. Edges between the same two cosets bow apart, and loops stand on the free
    /// side.
    QPainterPath pathOf(const Edge &edge) const
    {
        const std::vector<Edge> &bundle = m_bundles.at(std::minmax(edge.from, edge.to));
        const double place =
            static_cast<double>(std::find(bundle.begin(), bundle.end(), edge) - bundle.begin()) -
            static_cast<double>(bundle.size() - 1) / 2;
        const auto towards = [](QPointF from, double degrees, double length) {
            return from + QLineF::fromPolar(length, degrees).p2();
        };
        const Dot &from = dot(edge.from);
        const Dot &to = dot(edge.to);
        if (edge.from == edge.to) {
            const double spread = std::min(100.0, 360 / static_cast<double>(bundle.size()));
            const double angle = QLineF({}, m_freeSides.at(edge.from)).angle() + spread * place;
            const double radius = m_scene.radiusOf(from);
            QPainterPath loop(towards(from.at, angle - 25, radius));
            loop.cubicTo(towards(from.at, angle - 35, 3.8 * radius),
                         towards(from.at, angle + 35, 3.8 * radius), towards(from.at, angle + 25, radius));
            return loop;
        }
        const QLineF chord(from.at, to.at);
        const QPointF middle = towards(chord.center(), chord.angle() + (edge.from < edge.to ? 90 : -90),
                                       place * chord.length() * 0.36);
        QPainterPath path(towards(from.at, QLineF(from.at, middle).angle(), m_scene.radiusOf(from)));
        path.quadTo(middle, towards(to.at, QLineF(to.at, middle).angle(), m_scene.radiusOf(to)));
        return path;
    }

    void paintCycle()
    {
        for (const Edge &edge : m_scene.edges) {
            if (m_scene.lit.contains(edge))
                m_painter.strokePath(pathOf(edge), QPen(theme::trail(), std::max(m_radius * 0.9, 7.0),
                                                        Qt::SolidLine, Qt::RoundCap));
        }
    }

    void paint(const Edge &edge)
    {
        const QPainterPath path = pathOf(edge);
        const QColor colour = faded(colourOf(edge.column), nearnessOf(edge));
        const bool isNew = edge == m_scene.landing;
        const double width = std::clamp(m_radius / 7, 1.0, 3.0) * (isNew ? 2 : 1);
        m_painter.setOpacity(opacityOf(edge));
        m_painter.strokePath(path, QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
        if (!m_scheme.isInvolution(edge.column)) {
            const double length = std::min(2.5 + 3 * width, path.length() * 0.6);
            const double percent = edge.from == edge.to ? 0.85 : 0.8;
            const QPointF along = QLineF::fromPolar(length / 2, path.angleAtPercent(percent)).p2();
            const QPointF side = QPointF(along.y(), -along.x()) * 0.85;
            const QPointF centre = path.pointAtPercent(percent);
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(colour);
            m_painter.drawPolygon(
                QPolygonF({centre + along * 1.3, centre - along + side, centre - along - side}));
        }
    }

    /// Each goes beside its edge where there is room. Where there is none, the colour must do.
    void paintLabels()
    {
        constexpr std::size_t mostLabels = 24;
        if (m_scene.edges.size() > mostLabels || m_scene.edgeLength <= 50)
            return;
        std::vector<QPainterPath> obstacles;
        for (const Edge &edge : m_scene.edges)
            obstacles.push_back(QPainterPathStroker().createStroke(pathOf(edge)));
        for (const auto &[coset, shown] : m_scene.dots)
            obstacles.emplace_back().addEllipse(shown.at, m_scene.radiusOf(shown), m_scene.radiusOf(shown));
        useType(m_radius, false);
        for (const Edge &edge : m_scene.edges) {
            const QString name = qs(m_scheme.columnName(edge.column));
            const QSizeF size(m_painter.fontMetrics().horizontalAdvance(name), m_radius * 0.8);
            const std::optional<QRectF> box = roomBeside(pathOf(edge), size, obstacles);
            if (!box || nearnessOf(edge) <= 0.4)
                continue;
            obstacles.emplace_back().addRect(*box);
            m_painter.setOpacity(opacityOf(edge));
            m_painter.setPen(faded(colourOf(edge.column), nearnessOf(edge)));
            m_painter.drawText(*box, Qt::AlignCenter | Qt::TextDontClip, name);
        }
    }

    void paint(Coset coset)
    {
        const Dot &shown = dot(coset);
        const double radius = m_scene.radiusOf(shown);
        const QRectF box(shown.at - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
        const QString label = QString::number(number(coset));
        const double type = radius * std::min(1.2, 2.7 / static_cast<double>(label.size()));
        const bool isLegible = type >= 5.5;
        m_painter.setOpacity(shown.opacity);
        useType(type, coset == Coset::Subgroup);
        if (const auto mark = m_scene.marks.find(coset); mark != m_scene.marks.end())
            return paintMark(m_painter, box, mark->second, isLegible ? label : QString());
        const QColor ink = faded(theme::text(), shown.nearness);
        const bool isPicked = shown.background != Qt::transparent;
        m_painter.setPen(isPicked ? QPen(theme::accent(), 3) : QPen(ink, coset == Coset::Subgroup ? 2.2 : 1));
        m_painter.setBrush(isPicked ? shown.background : theme::paper());
        m_painter.drawEllipse(box);
        m_painter.setPen(ink);
        if (isLegible)
            m_painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
    }

    void useType(double pixels, bool bold)
    {
        QFont type = m_font;
        type.setPixelSize(std::max(qRound(pixels), 1));
        type.setBold(bold);
        m_painter.setFont(type);
    }

    void paintKey()
    {
        m_painter.setOpacity(1);
        m_painter.setFont(m_font);
        const QFontMetricsF metrics(m_font);
        const double line = metrics.height();
        const std::vector<std::string> &names = m_scheme.presentation().generators;
        QPointF at(6, 2 + metrics.ascent());
        for (std::size_t generator = 0; generator < names.size(); ++generator) {
            const double width = 1.3 * line + metrics.horizontalAdvance(qs(names[generator]));
            if (at.x() + width > m_scene.size.width())
                break;
            m_painter.fillRect(QRectF(at.x(), at.y() - line * 0.3, line, line / 6), theme::series(generator));
            m_painter.setPen(theme::text());
            m_painter.drawText(at + QPointF(1.3 * line, 0), qs(names[generator]));
            at.rx() += width + line * 0.8;
        }
        m_painter.setPen(theme::faintText());
        if (m_graph.centre != Coset::None)
            m_painter.drawText(QPointF(6, m_scene.size.height() - 5),
                               "Round coset " + countText(m_graph.centre) + " only");
        else if (m_graph.vertices.empty())
            m_painter.drawText(QRectF({}, m_scene.size), Qt::AlignCenter, "The rows are being renumbered.");
    }

    QPainter &m_painter;
    const Scheme &m_scheme;
    const CosetGraph &m_graph;
    const GraphScene &m_scene;
    QFont m_font;
    double m_radius;
    std::map<std::pair<Coset, Coset>, std::vector<Edge>> m_bundles;
    std::map<Coset, QPointF> m_freeSides;
};

} // namespace

double GraphScene::radiusOf(const Dot &dot) const
{
    return std::clamp(std::min(edgeLength * 0.27, 5 + edgeLength * 0.12), 2.0, 28.0) *
           (0.7 + 0.3 * dot.nearness);
}

void paintGraph(QPainter &painter, const Frame &frame, const GraphScene &scene)
{
    painter.save();
    GraphPainter(painter, frame, scene).paint();
    painter.restore();
}

} // namespace cosetscope::ui
