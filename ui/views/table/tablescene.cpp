#include "ui/views/table/tablescene.h"

#include "ui/kit/theme.h"

#include <QPainter>

namespace cosetscope::ui {
namespace {

/// Fades out an edge beyond which there is more, and points there.
void paintEdge(QPainter &painter, const QRectF &strip, bool isRight)
{
    QColor clear = theme::paper();
    clear.setAlpha(0);
    QLinearGradient fade(strip.topLeft(), strip.topRight());
    fade.setStops({{isRight ? 0 : 0.4, isRight ? clear : theme::paper()},
                   {isRight ? 0.6 : 1, isRight ? theme::paper() : clear}});
    painter.fillRect(strip, fade);
    painter.setPen(theme::accent());
    painter.drawText(strip, Qt::AlignVCenter | (isRight ? Qt::AlignRight : Qt::AlignLeft),
                     isRight ? "▸" : "◂");
}

/// A torn edge stands wherever rows have been folded away.
void paintFolds(QPainter &painter, const TableScene &scene)
{
    const std::vector<RowView> &rows = scene.frame().rows;
    const double tooth = std::max(scene.geometry.font.pixelSize() / 7.0, 2.0);
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t line = 1; line < rows.size(); ++line) {
        if (number(rows[line].coset) == number(rows[line - 1].coset) + 1)
            continue;
        QPolygonF edge;
        const QRectF row = scene.geometry.rowRect(line);
        for (int corner = 0; 2 * tooth * corner < row.width(); ++corner)
            edge << row.topLeft() + QPointF(2 * tooth * corner, (corner % 2 - 0.6) * tooth);
        for (const QPen &pen : {QPen(theme::paper(), 2 * tooth), QPen(theme::text(), 1.2)}) {
            painter.setPen(pen);
            painter.drawPolyline(edge);
        }
    }
}

void paintStrip(QPainter &painter, const TableScene &scene)
{
    const QRectF room = scene.geometry.stripRect();
    const TableGeometry strip = scene.geometry.strip(scene.frame());
    painter.save();
    painter.fillRect(QRectF(room.topLeft(), QSizeF(room.width(), 1)), theme::faintText());
    painter.setClipRect(room);
    painter.translate(room.topLeft());
    paintRelatorTables(painter, {scene.latest, strip, scene.emphasis, scene.episode, scene.lit, scene.before,
                                 scene.isReason, scene.showsProof});
    painter.restore();
}

} // namespace

void paintTable(QPainter &painter, const TableScene &scene)
{
    const TableGeometry &geometry = scene.geometry;
    const double bottom = geometry.stripRect().top();
    painter.fillRect(QRectF({}, geometry.size), theme::paper());
    painter.save();
    painter.setClipRect(
        QRectF(geometry.pinnedWidth(), 0, geometry.size.width() - geometry.pinnedWidth(), bottom));
    if (!geometry.isWrapped())
        paintRelatorTables(painter, scene);
    painter.setClipRect(QRectF(0, 0, geometry.size.width(), bottom));
    paintCosetTable(painter, scene);
    paintFolds(painter, scene);
    painter.restore();

    if (geometry.stripHeight > 0)
        paintStrip(painter, scene);

    const double width = 2.0 * geometry.font.pixelSize();
    const QRectF scrolling = geometry.isWrapped() ? geometry.stripRect() : QRectF(0, 0, 0, bottom);
    painter.setFont(geometry.font);
    if (geometry.scrolled > 0)
        paintEdge(painter, {geometry.pinnedWidth() + 1, scrolling.top(), width, scrolling.height()}, false);
    if (geometry.contentWidth() - geometry.scrolled > geometry.size.width() + 1)
        paintEdge(painter, {geometry.size.width() - width, scrolling.top(), width, scrolling.height()}, true);
    if (geometry.footerHeight > 0)
        paintPreferredList(painter, scene);
}

} // namespace cosetscope::ui
