#include "ui/kit/marks.h"

#include "ui/kit/theme.h"

#include <QPainter>

namespace cosetscope::ui {

void paintMark(QPainter &painter, const QRectF &box, Topic topic, const QString &text)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor ink = theme::ink(topic);
    const double unit = box.height() / 16;
    const QPointF centre = box.center();
    QFont font = painter.font();
    font.setBold(topic != Topic::Dead && topic != Topic::Housekeeping);
    QColor textColour = ink;
    painter.setPen(QPen(ink, std::max(unit, 1.2)));
    painter.setBrush(theme::wash(topic));

    switch (topic) {
    case Topic::Definition:
        painter.setBrush(ink);
        painter.drawRoundedRect(box, 3 * unit, 3 * unit);
        textColour = theme::paper();
        break;
    case Topic::Deduction:
        painter.fillRect(box, theme::wash(topic));
        painter.fillRect(QRectF(box.left(), box.bottom() - 2 * unit, box.width(), 2 * unit), ink);
        break;
    case Topic::Coincidence: {
        const double inset = std::max(1.3 * unit, 2.2);
        painter.setPen(QPen(ink, std::max(unit / 2, 1.0)));
        painter.drawRect(box);
        painter.drawRect(box.adjusted(inset, inset, -inset, -inset));
        break;
    }
    case Topic::Gap: {
        const double r = 6 * unit;
        painter.drawPolygon(QPolygonF({centre + QPointF(0, -r), centre + QPointF(r, 0),
                                       centre + QPointF(0, r), centre + QPointF(-r, 0)}));
        break;
    }
    case Topic::Preferred:
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawEllipse(centre, 7.5 * unit, 7.5 * unit);
        font.setPixelSize(std::max(qRound(unit * (text.size() > 2 ? 6.5 : text.size() > 1 ? 8.5 : 10.5)), 1));
        textColour = theme::paper();
        break;
    case Topic::Dead:
        painter.fillRect(box, theme::wash(topic));
        font.setStrikeOut(true);
        if (text.isEmpty())
            painter.drawLine(QPointF(box.left() + unit, centre.y()), QPointF(box.right() - unit, centre.y()));
        break;
    case Topic::Housekeeping: break;
    }
    painter.setFont(font);
    painter.setPen(textColour);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
    painter.restore();
}

} // namespace cosetscope::ui
