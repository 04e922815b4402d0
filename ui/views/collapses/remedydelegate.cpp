#include "ui/views/collapses/remedydelegate.h"

#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/views/collapses/remedywork.h"

#include <QPainter>

#include <cmath>

namespace cosetscope::ui {

QSize RemedyDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*index*/) const
{
    return {0, option.fontMetrics.height() * 5 / 4};
}

void RemedyDelegate::paintBar(QPainter &painter, std::size_t row, const QRectF &area) const
{
    const std::vector<RemedyLine> &lines = m_work.lines();
    const auto logarithmOf = [&](std::size_t line) {
        return std::log(static_cast<double>(lines[lines[line].branch ? line : 0].branch.value().total) + 1);
    };
    const auto endOf = [&](std::size_t line) {
        return area.left() + area.width() * logarithmOf(line) / logarithmOf(0);
    };
    QRectF bar = area;
    bar.setRight(endOf(row));
    if (lines[row].kind != RemedyLine::Kind::Stair) {
        const double margin = area.height() / 4;
        painter.fillRect(bar.adjusted(0, margin, 0, -margin), lines[row].kind == RemedyLine::Kind::Original
                                                                  ? theme::faintText()
                                                                  : theme::accent());
        return;
    }
    // The first stair falls from the run's own total, for which the heading above it stands.
    painter.fillRect(bar, theme::mix(theme::paper(), theme::accent(), 0.3));
    painter.setPen(QPen(theme::accent(), 2, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    const double top = bar.top() + 1;
    painter.drawPolyline(QList<QPointF>{{endOf(row - 1) + 1, top}, {bar.right(), top}, bar.bottomRight()});
}

void RemedyDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                           const QModelIndex &index) const
{
    const auto row = static_cast<std::size_t>(index.row());
    if (row >= m_work.lines().size())
        return;
    const RemedyLine &line = m_work.lines()[row];
    const int gap = option.fontMetrics.height() / 2;
    const bool isPointedAt =
        line.kind != RemedyLine::Kind::Heading && option.state.testFlag(QStyle::State_MouseOver);
    painter->save();
    if (m_work.isOnShow(line) || isPointedAt)
        painter->fillRect(option.rect, theme::mix(theme::paper(), theme::accent(), isPointedAt ? 0.12 : 0.2));
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(theme::faintText(), 1, Qt::DotLine));
        painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
    }
    QRect rest = option.rect.adjusted(gap / 2, 0, -gap / 2, 0);
    const auto write = [&](const QString &text, const QFont &font, const QColor &colour, Qt::Alignment side) {
        painter->setFont(font);
        painter->setPen(colour);
        painter->drawText(rest, static_cast<int>(side | Qt::AlignVCenter),
                          painter->fontMetrics().elidedText(text, Qt::ElideRight, rest.width()));
    };
    if (line.branch) {
        const int barWidth = rest.width() / 6;
        paintBar(*painter, row, QRectF(rest.left(), rest.top(), barWidth, rest.height()));
        const QRect whole = rest;
        const QFont heavy = bold(option.font);
        rest.setWidth(
            barWidth + gap +
            QFontMetrics(heavy).horizontalAdvance(countText(m_work.lines().front().branch.value().total)));
        write(countText(line.branch->total), heavy, theme::text(), Qt::AlignRight);
        rest = whole.adjusted(rest.width() + 3 * gap / 2, 0, 0, 0);
    }
    const bool isLink = line.kind == RemedyLine::Kind::Proof;
    const QString note = isLink ? "Read its " + qs(line.note) + " ▸" : qs(line.note);
    // In a narrow panel the relation matters more than where it comes from.
    if (const int width = option.fontMetrics.horizontalAdvance(note); isLink || 2 * width < rest.width()) {
        write(note, option.font, isLink ? theme::accent() : theme::faintText(), Qt::AlignRight);
        rest.setRight(rest.right() - width - gap);
    }
    write(qs(line.text), line.branch ? option.font : bold(option.font), theme::text(), Qt::AlignLeft);
    painter->restore();
}

} // namespace cosetscope::ui
