// Paints the preferred list below the table.

#include "ui/kit/marks.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/views/table/tablescene.h"

#include <QEasingCurve>
#include <QPainter>

namespace cosetscope::ui {
namespace {

constexpr const char *heading = "Preferred list";

/// Gives the place of each open entry that there is room for, in the order of their turns.
std::vector<std::pair<PreferredEntry, QRectF>> placesOf(const Frame &frame, const QRectF &strip,
                                                        const QFontMetricsF &metrics)
{
    const double em = metrics.height();
    std::vector<std::pair<PreferredEntry, QRectF>> places;
    double left = strip.left() + metrics.horizontalAdvance(heading) + em;
    for (const PreferredEntry &entry : frame.preferred.entries) {
        if (entry.rank == 0 || entry.repeat)
            continue;
        const double width = 2.2 * em + metrics.horizontalAdvance(qs(describe(*frame.scheme, entry.cell)));
        if (left + width > strip.right() - 2 * em)
            break;
        places.emplace_back(entry, QRectF(left, strip.top(), width, strip.height()));
        left += width + 0.8 * em;
    }
    return places;
}

void paintFlight(QPainter &painter, const TableScene &scene, const QRectF &strip)
{
    const Episode *episode = scene.episode;
    if (scene.before == nullptr || scene.lit.isTravelling() || scene.frame().cell(episode->cell) == nullptr)
        return;
    const bool isLeaving = episode->isFromPreferredList;
    if (!isLeaving && episode->kind != Episode::Kind::Gap)
        return;
    const QFontMetricsF metrics(painter.font());
    QPointF listed(strip.right() - metrics.height(), strip.center().y());
    for (const auto &[entry, place] : placesOf(isLeaving ? scene.frame() : scene.latest, strip, metrics)) {
        if (entry.cell == episode->cell)
            listed = {place.left() + metrics.height(), place.center().y()};
    }
    const TableGeometry &geometry = scene.geometry;
    const QPointF cell =
        geometry.cellRect(geometry.rowRect(scene.frame(), episode->cell.coset), episode->cell.column)
            .center();
    const double done = QEasingCurve(QEasingCurve::InOutQuad)
                            .valueForProgress(isLeaving ? scene.lit.landing * 1.4 : scene.lit.landing);
    QRectF diamond(0, 0, 1.3 * geometry.font.pixelSize(), 1.3 * geometry.font.pixelSize());
    diamond.moveCenter(QLineF(cell, listed).pointAt(isLeaving ? 1 - done : done));
    if (done < 1)
        paintMark(painter, diamond, Topic::Gap);
}

} // namespace

void paintPreferredList(QPainter &painter, const TableScene &scene)
{
    const Frame &frame = scene.frame();
    const QRectF footer = scene.geometry.footerRect();
    const QRectF strip = footer.adjusted(8, 1, -4, 0);
    QFont type = scene.geometry.font;
    type.setPixelSize(qRound(footer.height() / 2));
    painter.setFont(type);
    painter.fillRect(QRectF(0, footer.top(), footer.width(), 1), theme::rule());
    painter.setPen(theme::faintText());
    const QFontMetricsF metrics(type);
    const double em = metrics.height();
    if (const bool isFull = frame.status == Status::Complete; isFull || !frame.options.usesPreferredList()) {
        const QString remark = scene.isFigure ? ""
                               : isFull
                                   ? "Click an entry to see why it is there."
                                   : "Click an empty cell to define it, or an entry to see why it is there.";
        return painter.drawText(strip, Qt::AlignVCenter,
                                metrics.elidedText(remark, Qt::ElideRight, strip.width()));
    }
    const std::vector<std::pair<PreferredEntry, QRectF>> places = placesOf(frame, strip, metrics);
    painter.drawText(strip, Qt::AlignVCenter, places.empty() ? heading + QString(": empty") : heading);
    const bool hasMore = std::any_of(frame.preferred.entries.begin(), frame.preferred.entries.end(),
                                     [&](const PreferredEntry &entry) { return entry.rank > places.size(); });
    if (hasMore)
        painter.drawText(strip, Qt::AlignVCenter | Qt::AlignRight, "…");
    for (const auto &[entry, place] : places) {
        paintMark(painter, {place.left(), place.center().y() - em / 2, 1.9 * em, em}, Topic::Preferred,
                  ordinal(entry.rank));
        painter.setPen(theme::text());
        painter.drawText(place, Qt::AlignVCenter | Qt::AlignRight, qs(describe(*frame.scheme, entry.cell)));
    }
    paintFlight(painter, scene, strip);
}

} // namespace cosetscope::ui
