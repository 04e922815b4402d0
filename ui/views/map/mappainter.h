#pragma once

#include "core/collapse/mapscene.h"

#include <QColor>
#include <QRectF>

class QFont;
class QPainter;

namespace cosetscope::ui {

/// A map with all that painting it takes, so that any thread can do it.
struct DrawnMap {
    /// Takes the colours of the theme as it is now. The picture is yet to be drawn.
    explicit DrawnMap(MapMoment moment, int diameter);

    MapScene scene;
    MapPicture picture;
    QColor paper;
    QColor text;
    /// The scene marks cosets in pairs. The pair at this place is joined by a line and has this name.
    std::size_t namedPair = 0;
    QString nameOfPair;
};

QPointF pointOf(Polar point, const QRectF &disc);
void paintMap(QPainter &painter, const DrawnMap &map, const QRectF &disc);

/// Names a run and gives its counts, in two lines above the room of its map.
void paintMapTitle(QPainter &painter, const QRectF &room, const QString &name, const QString &counts,
                   const QColor &colour);

QSizeF mapKeySize(const QFont &font);
/// The key stands on the bottom of the area.
void paintMapKey(QPainter &painter, const DrawnMap &map, const QRectF &area);
/// Paints the map with its key and its counts beside it, on paper.
void paintMapFigure(QPainter &painter, const DrawnMap &map, QSize size);

/// What the tooltip says of a coset.
QString describeTile(const Tile &tile, const MapMoment &moment);

} // namespace cosetscope::ui
