#pragma once

#include "core/history/branchtree.h"

#include <QStyledItemDelegate>

namespace cosetscope::ui {

/// Draws each branch's name after a dot, with a line from the branch that it leaves.
class TreeDelegate : public QStyledItemDelegate {
public:
    /// The lines must outlive it.
    TreeDelegate(const std::vector<BranchPlace> &lines, std::function<QColor(std::size_t)> colourOfLine,
                 QObject *parent);

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;

private:
    const std::vector<BranchPlace> &m_lines;
    std::function<QColor(std::size_t)> m_colourOfLine;
};

} // namespace cosetscope::ui
