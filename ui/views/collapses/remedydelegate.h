#pragma once

#include <QStyledItemDelegate>

namespace cosetscope::ui {

class RemedyWork;

/// Draws a line of "Why so late?": its total as a bar on a logarithmic scale, the total, and the text. The
/// bars of a proof's lemmas touch, and so form a staircase.
class RemedyDelegate : public QStyledItemDelegate {
public:
    RemedyDelegate(const RemedyWork &work, QObject *parent) : QStyledItemDelegate(parent), m_work(work) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;

private:
    void paintBar(QPainter &painter, std::size_t row, const QRectF &area) const;

    const RemedyWork &m_work;
};

} // namespace cosetscope::ui
