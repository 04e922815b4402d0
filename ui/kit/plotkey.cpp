#include "ui/kit/plotkey.h"

#include "ui/kit/theme.h"

#include <QPainter>

namespace cosetscope::ui {
namespace {

constexpr int swatch = 20;
constexpr int widestName = 150;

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

QSize PlotKey::sizeHint() const
{
    int width = 0;
    for (const Entry &entry : m_entries)
        width = std::max(width, fontMetrics().horizontalAdvance(entry.name));
    return {swatch + 8 + std::min(width, widestName),
            static_cast<int>(m_entries.size()) * fontMetrics().lineSpacing()};
}

void PlotKey::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    paint(painter);
}

void PlotKey::paint(QPainter &painter) const
{
    painter.setFont(font());
    QRect row(0, 0, width(), fontMetrics().lineSpacing());
    for (const Entry &entry : m_entries) {
        if (row.bottom() > height())
            return;
        painter.fillRect(QRect(0, row.top() + 2, swatch, row.height() - 4), entry.fill);
        painter.setPen(entry.line);
        painter.drawLine(0, row.center().y() + 1, swatch, row.center().y() + 1);
        painter.setPen(theme::text());
        painter.drawText(row.adjusted(swatch + 5, 0, 0, 0), Qt::AlignVCenter,
                         fontMetrics().elidedText(entry.name, Qt::ElideMiddle, width() - swatch - 5));
        row.translate(0, row.height());
    }
}

} // namespace cosetscope::ui
