#include "ui/views/branches/treedelegate.h"

#include "ui/kit/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace cosetscope::ui {

TreeDelegate::TreeDelegate(const std::vector<BranchPlace> &lines,
                           std::function<QColor(std::size_t)> colourOfLine, QObject *parent)
    : QStyledItemDelegate(parent), m_lines(lines), m_colourOfLine(std::move(colourOfLine))
{
}

void TreeDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                         const QModelIndex &index) const
{
    const auto line = static_cast<std::size_t>(index.row());
    if (line >= m_lines.size())
        return;
    const QRectF cell = option.rect;
    std::size_t deepest = 1;
    for (const BranchPlace &place : m_lines)
        deepest = std::max(deepest, place.depth);
    const double indent = std::min(0.9 * cell.height(), 0.4 * cell.width() / static_cast<double>(deepest));
    const auto xOf = [&](std::size_t which) {
        return cell.left() + cell.height() / 2 + indent * static_cast<double>(m_lines[which].depth);
    };
    const QPointF dot(xOf(line), cell.center().y());
    const bool isCurrent = option.state.testFlag(QStyle::State_Selected);

    painter->save();
    if (isCurrent)
        painter->fillRect(cell, option.palette.highlight());
    painter->setRenderHint(QPainter::Antialiasing);
    const QColor ink = isCurrent ? option.palette.highlightedText().color() : theme::text();
    painter->setPen(QPen(isCurrent ? ink : theme::faintText(), 1.3));
    for (std::size_t later = line; later < m_lines.size(); ++later) {
        const std::optional<std::size_t> parent = m_lines[later].parent;
        if (!parent || *parent > line)
            continue;
        const double x = xOf(*parent);
        QPainterPath path({x, *parent == line ? dot.y() : cell.top()});
        if (later == line)
            path.quadTo({x, dot.y()}, dot);
        else
            path.lineTo(x, cell.bottom());
        painter->drawPath(path);
    }
    painter->setBrush(m_colourOfLine(line));
    painter->setPen(isCurrent ? QPen(ink, 1.3) : QPen(Qt::NoPen));
    painter->drawEllipse(dot, 0.24 * cell.height(), 0.24 * cell.height());
    const QRectF words(QPointF(dot.x() + cell.height() / 2, cell.top()), cell.bottomRight());
    painter->setPen(ink);
    painter->drawText(
        words, Qt::AlignVCenter,
        option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, qRound(words.width())));
    painter->restore();
}

} // namespace cosetscope::ui
