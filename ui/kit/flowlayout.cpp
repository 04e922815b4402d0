#include "ui/kit/flowlayout.h"

namespace cosetscope::ui {

FlowLayout::FlowLayout(QWidget *parent) : QLayout(parent)
{
    setContentsMargins(0, 0, 0, 0);
    QLayout::setSpacing(4);
}

FlowLayout::~FlowLayout()
{
    qDeleteAll(m_items);
}

QSize FlowLayout::minimumSize() const
{
    QSize size;
    for (const QLayoutItem *item : m_items)
        size = size.expandedTo(item->sizeHint());
    return size.grownBy(contentsMargins());
}

void FlowLayout::setGeometry(const QRect &rect)
{
    QLayout::setGeometry(rect);
    flow(rect, true);
}

int FlowLayout::flow(const QRect &rect, bool place) const
{
    const QRect area = rect.marginsRemoved(contentsMargins());
    const int lineHeight = minimumSize().shrunkBy(contentsMargins()).height();
    QPoint at = area.topLeft();
    for (QLayoutItem *item : m_items) {
        if (item->isEmpty())
            continue;
        const int width = item->sizeHint().width();
        if (at.x() > area.left() && at.x() + width > area.right() + 1)
            at = {area.left(), at.y() + lineHeight + 2};
        if (place)
            item->setGeometry({at, QSize(width, lineHeight)});
        at.rx() += width + spacing();
    }
    return at.y() + lineHeight - rect.top() + contentsMargins().bottom();
}

} // namespace cosetscope::ui
