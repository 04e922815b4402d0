#include "ui/views/map/mappainter.h"

#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <numbers>

namespace cosetscope::ui {
namespace {

QColor withOpacity(QColor colour, double opacity)
{
    colour.setAlphaF(static_cast<float>(std::clamp(opacity, 0.0, 1.0)));
    return colour;
}

QRectF circleOf(double radius, const QRectF &disc)
{
    const double size = radius * disc.width() / 2;
    return {disc.center() - QPointF(size, size), QSizeF(2 * size, 2 * size)};
}

/// The length of an arc's middle line, and its depth.
QSizeF sizeOf(const Arc &arc, const QRectF &disc)
{
    return QSizeF(std::numbers::pi * (arc.inner.radius + arc.outer.radius) *
                      (arc.outer.turn - arc.inner.turn),
                  (arc.outer.radius - arc.inner.radius) * (arc.inner.radius == 0 ? 2 : 1)) *
           disc.width() / 2;
}

QPainterPath outlineOf(const Arc &arc, const QRectF &disc)
{
    const double from = 90 - 360 * arc.inner.turn;
    const double sweep = -360 * (arc.outer.turn - arc.inner.turn);
    QPainterPath path;
    path.arcMoveTo(circleOf(arc.outer.radius, disc), from);
    path.arcTo(circleOf(arc.outer.radius, disc), from, sweep);
    if (arc.inner.radius > 0)
        path.arcTo(circleOf(arc.inner.radius, disc), from + sweep, -sweep);
    path.closeSubpath();
    return path;
}

QString wordOf(Serial serial, const MapMoment &moment, std::size_t longest)
{
    const std::optional<Word> word = moment.lineage.wordOf(serial, *moment.scheme, longest);
    if (!word)
        return {};
    return word->empty() ? "H" : "H" + qs(formatWord(*word, moment.scheme->presentation().generators));
}

/// The lines between cosets fade out as the cosets grow small, so that a crowd reads as one surface.
void paintEdges(QPainter &painter, const DrawnMap &map, const QRectF &disc)
{
    const double strongest = map.picture.tiles.size() < 200 ? 1 : 0.45;
    for (const Tile &tile : map.picture.tiles) {
        const Arc &arc = tile.arc;
        const QSizeF size = sizeOf(arc, disc);
        if (arc.inner.radius == 0)
            continue;
        const double opacity = std::min(std::min(size.width(), size.height()) / 40, 1.0) * strongest;
        painter.setPen(QPen(withOpacity(map.paper, opacity), 1));
        for (const double turn : {arc.inner.turn, arc.outer.turn}) {
            if (arc.outer.turn - arc.inner.turn < 1)
                painter.drawLine(pointOf({turn, arc.inner.radius}, disc),
                                 pointOf({turn, arc.outer.radius}, disc));
        }
        const int parts = 1 + static_cast<int>(90 * (arc.outer.turn - arc.inner.turn));
        QPolygonF edge;
        for (int part = 0; part <= parts; ++part)
            edge << pointOf({std::lerp(arc.inner.turn, arc.outer.turn, 1.0 * part / parts), arc.inner.radius},
                            disc);
        painter.drawPolyline(edge);
    }
}

void paintLabels(QPainter &painter, const DrawnMap &map, const QRectF &disc)
{
    constexpr std::size_t longestWord = 24;
    const QFont usual = painter.font();
    const double em = QFontInfo(usual).pixelSize();
    for (const Tile &tile : map.picture.tiles) {
        const QSizeF size = sizeOf(tile.arc, disc);
        const double side = std::min(size.width(), size.height());
        if (tile.coset == Coset::None || side < 1.3 * em)
            continue;
        QFont type = usual;
        type.setPixelSize(qRound(std::clamp(side / 3.2, 0.8 * em, 1.7 * em)));
        QString label = countText(tile.coset);
        const QFontMetricsF metrics(type);
        const double wide = metrics.horizontalAdvance(label) + 3;
        // A number that is too long to stand upright lies along its ring, or across it.
        double angle = 0;
        if (wide > side) {
            if (wide >
                std::max(std::min(size.width(), tile.arc.middle().radius * disc.width() / 3), size.height()))
                continue;
            angle = std::fmod(360 * tile.arc.middle().turn + (wide <= size.height() ? 180 : 90), 180) - 90;
        } else if (const QString word = wordOf(tile.serial, map.scene.moment, longestWord);
                   !word.isEmpty() && side > 2.6 * metrics.height() &&
                   metrics.horizontalAdvance(word) < 0.9 * side) {
            label += '\n' + word;
        }
        painter.save();
        painter.setFont(type);
        painter.setPen(withOpacity(qGray(tile.colour) > 135 ? Qt::black : Qt::white, 0.85));
        painter.translate(pointOf(tile.arc.middle(), disc));
        painter.rotate(angle);
        painter.drawText(QRectF(-wide - side, -side, 2 * (wide + side), 2 * side), Qt::AlignCenter, label);
        painter.restore();
    }
}

/// A single death among millions is far smaller than a pixel.
void paintSparks(QPainter &painter, const DrawnMap &map, const QRectF &disc)
{
    const std::vector<Tile> &sparks = map.picture.sparks;
    painter.setPen(Qt::NoPen);
    for (std::size_t age = sparks.size(); age-- > 0;) {
        if (const QSizeF size = sizeOf(sparks[age].arc, disc); std::min(size.width(), size.height()) > 8)
            continue;
        const double radius = disc.width() / (age == 0 ? 90 : 160);
        const QPointF centre = pointOf(sparks[age].arc.middle(), disc);
        painter.setBrush(withOpacity(sparks[age].colour, 0.35));
        painter.drawEllipse(centre, 1.9 * radius, 1.9 * radius);
        painter.setBrush(QColor(sparks[age].colour));
        painter.drawEllipse(centre, radius, radius);
    }
    painter.setBrush(Qt::NoBrush);
}

/// Strokes light on dark, which shows on any of the map's colours.
void stroke(QPainter &painter, const QPainterPath &path, double width)
{
    painter.strokePath(path, QPen(withOpacity(Qt::black, 0.7), width + 2));
    painter.strokePath(path, QPen(Qt::white, width));
}

QPainterPath ringRound(const Tile &tile, const QRectF &disc)
{
    if (const QSizeF size = sizeOf(tile.arc, disc); std::min(size.width(), size.height()) > 8)
        return outlineOf(tile.arc, disc);
    QPainterPath ring;
    ring.addEllipse(pointOf(tile.arc.middle(), disc), 5, 5);
    return ring;
}

void paintMarks(QPainter &painter, const DrawnMap &map, const QRectF &disc)
{
    const auto &marked = map.picture.marked;
    for (std::size_t pair = 0; 2 * pair < marked.size(); ++pair) {
        if (marked[2 * pair] && pair != map.namedPair)
            stroke(painter, ringRound(*marked[2 * pair], disc), 0.8);
    }
    if (2 * map.namedPair >= marked.size())
        return;
    const std::optional<Tile> &one = marked[2 * map.namedPair];
    const std::optional<Tile> &other = marked[2 * map.namedPair + 1];
    for (const std::optional<Tile> &end : {one, other}) {
        if (end)
            stroke(painter, ringRound(*end, disc), 1.8);
    }
    if (!one || !other)
        return;
    const QPointF from = pointOf(one->arc.middle(), disc);
    const QPointF to = pointOf(other->arc.middle(), disc);
    // Large cosets have numbers, which a line would cross.
    if (map.scene.moment.now.total > map.picture.tiles.size()) {
        QPainterPath chord(from);
        chord.quadTo((from + to + disc.center()) / 3, to);
        stroke(painter, chord, 1);
        QRectF tag = QFontMetricsF(painter.font()).boundingRect(map.nameOfPair).adjusted(-4, -1, 4, 1);
        tag.moveCenter(from + QPointF(0, from.y() < disc.center().y() ? 1.2 : -1.2) * tag.height());
        tag.moveLeft(std::clamp(tag.left(), disc.left(), std::max(disc.right() - tag.width(), disc.left())));
        painter.setPen(Qt::NoPen);
        painter.setBrush(withOpacity(map.paper, 0.9));
        painter.drawRoundedRect(tag, 3, 3);
        painter.setPen(map.text);
        painter.drawText(tag, Qt::AlignCenter, map.nameOfPair);
    }
}

} // namespace

DrawnMap::DrawnMap(MapMoment moment, int diameter)
    : scene{std::move(moment), theme::mapPalette(), diameter}, paper(theme::paper()), text(theme::text())
{
}

QPointF pointOf(Polar point, const QRectF &disc)
{
    const double angle = 2 * std::numbers::pi * point.turn;
    return disc.center() + QPointF(std::sin(angle), -std::cos(angle)) * point.radius * disc.width() / 2;
}

void paintMap(QPainter &painter, const DrawnMap &map, const QRectF &disc)
{
    const MapPicture &picture = map.picture;
    painter.save();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(disc, QImage(reinterpret_cast<const uchar *>(picture.pixels.data()), picture.diameter,
                                   picture.diameter, QImage::Format_ARGB32_Premultiplied));
    painter.setRenderHint(QPainter::Antialiasing);
    paintEdges(painter, map, disc);
    if (map.scene.sector.span < 1) { // The two sides of the sector meet here.
        painter.setPen(QPen(map.paper, 3));
        painter.drawLine(pointOf({0, 0.1}, disc), pointOf({0, 1}, disc));
    }
    paintLabels(painter, map, disc);
    paintSparks(painter, map, disc);
    paintMarks(painter, map, disc);
    for (const std::optional<Tile> &tile : {picture.selected, picture.pointed}) {
        if (tile)
            stroke(painter, ringRound(*tile, disc), 1.5);
    }
    painter.restore();
}

QString describeTile(const Tile &tile, const MapMoment &moment)
{
    constexpr std::size_t longestWord = 400;
    const bool isDead = tile.life == Life::JustDied || tile.life == Life::Dead;
    QString text = tile.coset != Coset::None ? "Coset " + countText(tile.coset) : QString("A coset");
    if (number(tile.coset) != number(tile.serial))
        text += ", defined at total " + countText(number(tile.serial));
    text += isDead                        ? ": death " + countText(tile.death) + " of the run"
            : tile.life == Life::Survivor ? QString(": survives to the end")
                                          : QString(": alive");
    const QString word = wordOf(tile.serial, moment, longestWord);
    return text + '\n' + (word.isEmpty() ? QString("Its word has over %1 letters.").arg(longestWord) : word);
}

} // namespace cosetscope::ui
