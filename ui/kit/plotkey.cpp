#include "ui/kit/plotkey.h"

#include "ui/kit/theme.h"

#include <QPainter>

namespace cosetscope::ui {
namespace {

constexpr int swatch = 20;
/// This is in heights of the type.
constexpr int widestName = 10;

} // namespace

void PlotKey::setEntries(const std::vector<PlotLine> &lines, const std::vector<Entry> &others)
{
    std::vector<Entry> entries;
    for (const PlotLine &line : lines) {
        if (!line.name.isEmpty())
            entries.push_back({line.name, QPen(line.colour, line.width, line.style, Qt::FlatCap)});
    }
    entries.insert(entries.end(), others.begin(), others.end());
    if (std::exchange(m_entries, entries) != entries) {
        updateGeometry();
        update();
    }
}

int PlotKey::columnWidth() const
{
    int width = 0;
    for (const Entry &entry : m_entries)
        width = std::max(width, fontMetrics().horizontalAdvance(entry.name));
    return swatch + 12 + std::min(width, widestName * fontMetrics().height());
}

QSize PlotKey::sizeHint() const
{
    constexpr int mostColumns = 3;
    const int count = static_cast<int>(m_entries.size());
    const int rows = std::max(height() / fontMetrics().lineSpacing(), 1);
    return {columnWidth() * std::min((count + rows - 1) / rows, mostColumns),
            count * fontMetrics().lineSpacing()};
}

void PlotKey::resizeEvent(QResizeEvent * /*event*/)
{
    updateGeometry();
}

void PlotKey::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    QRect row(0, 0, columnWidth(), fontMetrics().lineSpacing());
    for (const Entry &entry : m_entries) {
        if (row.bottom() > height())
            row.moveTopLeft({row.right() + 1, 0});
        paintEntry(painter, entry, row);
        row.translate(0, row.height());
    }
}

void PlotKey::paintEntry(QPainter &painter, const Entry &entry, const QRect &row)
{
    painter.fillRect(QRect(row.left(), row.top() + 2, swatch, row.height() - 4), entry.fill);
    painter.setPen(entry.line);
    painter.drawLine(row.left(), row.center().y() + 1, row.left() + swatch, row.center().y() + 1);
    painter.setPen(theme::text());
    painter.drawText(row.adjusted(swatch + 5, 0, 0, 0), Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(entry.name, Qt::ElideMiddle, row.width() - swatch - 5));
}

} // namespace cosetscope::ui
