// The map's key, and the figure that has both.

#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/views/map/mappainter.h"

#include <QPainter>

namespace cosetscope::ui {
namespace {

struct KeyEntry {
    QString label;
    Rgb colour = 0;
};

std::vector<KeyEntry> entriesOf(const MapScene &scene)
{
    const MapPalette &palette = scene.palette;
    std::vector<KeyEntry> entries;
    if (scene.moment.now.total < scene.moment.lineage.end().total)
        entries.push_back({"to come", palette.unborn});
    switch (scene.colouring) {
    case Colouring::State:
        if (scene.moment.knowsSurvivors)
            entries.push_back({"survives", palette.survivor});
        if (scene.moment.isFinished)
            entries.insert(entries.end(), {{"died first", palette.time[1]}, {"died last", palette.time[4]}});
        else
            entries.insert(
                entries.end(),
                {{"alive", palette.alive}, {"just died", palette.heat[1]}, {"dead", palette.dead}});
        break;
    case Colouring::Definition: break;
    case Colouring::Death: entries.push_back({"alive", palette.other}); break;
    case Colouring::Needed:
        if (scene.needed)
            entries.push_back({"needed", palette.needed});
        entries.push_back({scene.needed ? "not needed" : "not yet known", palette.other});
        break;
    }
    return entries;
}

/// Paints the ramp upright, with the counts at its ends and its middle.
void paintRamp(QPainter &painter, const MapScene &scene, const QRectF &area)
{
    const double line = area.height() / 3;
    const Tally end = scene.moment.lineage.end();
    const bool isOfDeaths = scene.colouring == Colouring::Death;
    const Count last = std::max<Count>(isOfDeaths ? end.deaths : end.total, 1);
    QLinearGradient ramp(area.topLeft(), area.bottomLeft());
    for (std::size_t stop = 0; stop < scene.palette.time.size(); ++stop)
        ramp.setColorAt(static_cast<double>(stop) / static_cast<double>(scene.palette.time.size() - 1),
                        scene.palette.time[stop]);
    painter.fillRect(QRectF(area.left(), area.top() + 0.1 * line, 0.8 * line, 2.8 * line), ramp);
    const QRectF words = area.adjusted(1.1 * line, 0, 0, 0);
    painter.drawText(words, Qt::AlignTop, isOfDeaths ? "death 1" : "total 1");
    painter.drawText(words, Qt::AlignVCenter, countText((last - 1) / (isOfDeaths ? 2 : 4) + 1));
    painter.drawText(words, Qt::AlignBottom, countText(last));
}

} // namespace

void paintMapTitle(QPainter &painter, const QRectF &room, const QString &name, const QString &counts,
                   const QColor &colour)
{
    const QFont usual = painter.font();
    const double line = QFontMetricsF(usual).height();
    const QRectF place(room.left() - line, room.top() - 2.2 * line, room.width() + 2 * line, line);
    painter.setFont(bold(usual));
    painter.setPen(colour);
    painter.drawText(place, Qt::AlignCenter,
                     painter.fontMetrics().elidedText(name, Qt::ElideMiddle, qRound(place.width())));
    painter.setFont(usual);
    painter.setPen(theme::text());
    painter.drawText(place.translated(0, line), Qt::AlignCenter | Qt::TextDontClip, counts);
}

QSizeF mapKeySize(const QFont &font)
{
    const QFontMetricsF metrics(font);
    return {1.2 * metrics.height() + metrics.horizontalAdvance("not yet known"), 5 * metrics.height()};
}

void paintMapKey(QPainter &painter, const DrawnMap &map, const QRectF &area)
{
    const double line = QFontMetricsF(painter.font()).height();
    const std::vector<KeyEntry> entries = entriesOf(map.scene);
    const bool hasRamp =
        map.scene.colouring == Colouring::Definition || map.scene.colouring == Colouring::Death;
    double top = area.bottom() - line * static_cast<double>(entries.size() + (hasRamp ? 3 : 0));
    painter.setPen(map.text);
    for (const KeyEntry &entry : entries) {
        painter.fillRect(QRectF(area.left(), top + 0.1 * line, 0.8 * line, 0.8 * line), QColor(entry.colour));
        painter.drawText(QRectF(area.left() + 1.1 * line, top, area.width(), line), Qt::AlignVCenter,
                         entry.label);
        top += line;
    }
    if (hasRamp)
        paintRamp(painter, map.scene, {area.left(), top, area.width(), 3 * line});
}

void paintMapFigure(QPainter &painter, const DrawnMap &map, QSize size)
{
    constexpr double margin = 12;
    QFont type = painter.font();
    type.setPixelSize(size.height() / 36);
    painter.setFont(type);
    painter.fillRect(QRect({}, size), map.paper);
    const QRectF disc(margin, margin, size.height() - 2 * margin, size.height() - 2 * margin);
    const QRectF side(QPointF(disc.right() + margin, margin), QPointF(size.width(), disc.bottom()));
    paintMap(painter, map, disc);
    paintMapKey(painter, map, side);
    const Tally &now = map.scene.moment.now;
    painter.drawText(
        side, Qt::AlignTop,
        QString("%1 alive\n%2 dead").arg(countText(now.total - now.deaths), countText(now.deaths)));
}

} // namespace cosetscope::ui
