#include "ui/features/figures/film.h"

#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/views/chart/curvelines.h"
#include "ui/views/map/mappainter.h"

#include <QPainter>

namespace cosetscope::ui {
namespace {

QColor colourOfRun(std::size_t run)
{
    return run == 0 ? theme::accent() : theme::secondRun();
}

} // namespace

Film::Film(std::vector<Recording> runs, QSize size, const QFont &font)
    : m_runs(std::move(runs)), m_mappers(m_runs.size()), m_size(size.width() / 2 * 2, size.height() / 2 * 2),
      m_font(font)
{
    if (size.width() > largestSize.width() || size.height() > largestSize.height())
        throw std::runtime_error(QString("a film can be %1×%2 at most")
                                     .arg(largestSize.width())
                                     .arg(largestSize.height())
                                     .toStdString());
    m_font.setPixelSize(std::max(std::min(m_size.height() / 36, m_size.width() / 56), 7));
    for (const Recording &run : m_runs) {
        m_lastStep = std::max(m_lastStep, run.lastStep());
        m_largestTotal = std::max(m_largestTotal, run.end.lineage.end().total);
    }
}

QImage Film::frame(int number)
{
    const double share = std::min(static_cast<double>(number) / movingFrames, 1.0);
    const Step step{static_cast<Count>(share * static_cast<double>(cosetscope::number(m_lastStep)))};
    QImage image(m_size, QImage::Format_RGB32);
    image.fill(theme::paper());
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    const double line = QFontMetricsF(m_font).height();
    QRectF rest = QRectF(image.rect()).adjusted(0.8 * line, 0.4 * line, -0.8 * line, -0.4 * line);
    QFont large = bold(m_font);
    large.setPixelSize(m_font.pixelSize() * 4 / 3);
    painter.setFont(large);
    painter.setPen(theme::text());
    painter.drawText(
        rest, Qt::AlignTop | Qt::AlignHCenter,
        painter.fontMetrics().elidedText(nameOfQuestion(m_runs.front().end.scheme->presentation()),
                                         Qt::ElideRight, qRound(rest.width())));
    painter.setFont(m_font);
    rest.adjust(0, 1.7 * line, 0, 0);

    // One map has its curve beside it, and two have theirs below.
    const bool isBeside = m_runs.size() == 1 && rest.width() > 1.4 * rest.height();
    const QRectF maps = isBeside ? QRectF(rest.topLeft(), QSizeF(rest.height() + line, rest.height()))
                                 : rest.adjusted(0, 0, 0, -6 * line);
    const double width = maps.width() / static_cast<double>(m_runs.size());
    for (std::size_t run = 0; run < m_runs.size(); ++run)
        paintRun(painter, run, step,
                 {maps.left() + width * static_cast<double>(run), maps.top(), width, maps.height()});
    paintCurves(painter, step,
                isBeside ? rest.adjusted(maps.width() + line, rest.height() / 4, 0, -rest.height() / 4)
                         : rest.adjusted(0, maps.height() + 0.3 * line, 0, 0));
    return image;
}

void Film::paintRun(QPainter &painter, std::size_t run, Step step, const QRectF &area)
{
    const Recording &recording = m_runs[run];
    const double line = QFontMetricsF(m_font).height();
    const QRectF below = area.adjusted(0, 2.3 * line, 0, 0);
    QRectF room(0, 0, 1, 1);
    room.setSize(QSizeF(1, 1) * std::floor(std::min(below.width() - 3.4 * line, below.height())));
    room.moveCenter(below.center());
    const int side =
        diameterOnOneScale(qRound(room.width()), recording.end.lineage.end().total, m_largestTotal);
    DrawnMap map(recording.at(step), side);
    map.picture = m_mappers[run].draw(map.scene);
    paintMap(painter, map,
             {QPointF((room.center() - QPointF(side, side) / 2).toPoint()), QSizeF(side, side)});
    paintMapKey(painter, map, area);
    paintMapTitle(painter, room, qs(recording.name), qs(recording.countsAt(step)), colourOfRun(run));
}

void Film::paintCurves(QPainter &painter, Step step, const QRectF &area) const
{
    const double line = QFontMetricsF(m_font).height();
    const QRectF plot = area.adjusted(0, line, 0, -line);
    double peak = 1;
    std::vector<QList<QPointF>> curves;
    for (const Recording &run : m_runs) {
        for (const QPointF &point : curves.emplace_back(activePoints(run.curve)))
            peak = std::max(peak, point.y());
    }
    painter.setPen(theme::faintText());
    painter.drawText(area, Qt::AlignTop | Qt::AlignLeft,
                     "cosets alive, up to " + countText(static_cast<Count>(peak)));
    painter.drawText(area, Qt::AlignBottom | Qt::AlignRight,
                     QString("step %1 of %2").arg(countText(step), countText(m_lastStep)));
    painter.drawPolyline(QPolygonF({plot.topLeft(), plot.bottomLeft(), plot.bottomRight()}));
    const QTransform toPlot =
        QTransform::fromTranslate(plot.left(), plot.bottom())
            .scale(plot.width() / std::max(plotPoint(m_lastStep, 0).x(), 1.0), -plot.height() / peak);
    for (std::size_t run = 0; run < curves.size(); ++run) {
        curves[run].removeIf([&](QPointF point) { return point.x() > plotPoint(step, 0).x(); });
        painter.setPen(QPen(colourOfRun(run), line / 9));
        // Many short lines are drawn far faster than one long one.
        const QPolygonF points = toPlot.map(QPolygonF(curves[run]));
        for (qsizetype from = 0, to = 1; to < points.size(); ++to) {
            if (QLineF(points[from], points[to]).length() >= 2 || to + 1 == points.size())
                painter.drawLine(points[std::exchange(from, to)], points[to]);
        }
    }
}

QList<QRgb> Film::palette()
{
    const MapPalette map = theme::mapPalette();
    QList<QRgb> colours;
    const auto blend = [&](const QColor &from, const QColor &to, int parts) {
        for (int part = 0; part <= parts; ++part) {
            if (const QRgb colour = theme::mix(from, to, static_cast<double>(part) / parts).rgb();
                !colours.contains(colour))
                colours << colour;
        }
    };
    blend(theme::paper(), theme::text(), 15);
    for (const QColor &ink :
         {theme::accent(), theme::secondRun(), QColor(map.alive), QColor(map.dead), QColor(map.survivor),
          QColor(map.heat[1]), QColor(map.time[2]), QColor(map.time[4])})
        blend(theme::paper(), ink, 7);
    for (const Rgb other : {map.unborn, map.dead, map.survivor, map.heat[0], map.heat[2]})
        blend(map.alive, other, 8);
    blend(map.dead, map.unborn, 4);
    for (std::size_t stop = 1; stop < map.heat.size(); ++stop) {
        blend(map.heat[stop - 1], map.heat[stop], 12);
        blend(map.time[stop - 1], map.time[stop], stop == 1 ? 2 : 20);
    }
    return colours;
}

} // namespace cosetscope::ui
