#include "ui/views/narration/mergeview.h"

#include "ui/kit/marks.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QPainter>

namespace cosetscope::ui {

MergeView::MergeView()
{
    setObjectName("mergedRows");
    setAccessibleName("The two rows that are one coset");
}

void MergeView::setPair(SharedScheme scheme, Episode::Pair pair, double landing)
{
    m_scheme = std::move(scheme);
    m_pair = std::move(pair);
    m_landing = landing;
    update();
}

std::vector<Column> MergeView::columnsShown(std::size_t room) const
{
    std::vector<Column> columns = m_pair.clashes;
    for (std::size_t column = 0; column < m_pair.deadRow.size(); ++column) {
        if (std::count(m_pair.clashes.begin(), m_pair.clashes.end(), columnNumber(column)) == 0)
            columns.push_back(columnNumber(column));
    }
    columns.resize(std::min(columns.size(), room));
    std::sort(columns.begin(), columns.end());
    return columns;
}

void MergeView::paintEvent(QPaintEvent * /*event*/)
{
    if (m_scheme == nullptr)
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QFontMetricsF metrics(font());
    const double em = metrics.height();
    const double least = std::max(metrics.horizontalAdvance(countText(m_pair.dead) + "000"), 1.7 * em);
    const std::vector<Column> columns =
        columnsShown(static_cast<std::size_t>(std::max((width() - em) / least - 1, 1.0)));
    const auto count = static_cast<double>(columns.size()) + 1;
    const QSizeF size(std::min((width() - em) / count, 3.2 * em), std::min(height() / 3.0, 1.9 * em));
    const QPointF corner((width() - count * size.width()) / 2, (height() - 3 * size.height()) / 2);
    const auto boxAt = [&](double row, double column) {
        return QRectF(corner + QPointF(column * size.width(), row * size.height()), size);
    };
    const auto write = [&](const QRectF &box, const QString &text, const QColor &colour) {
        painter.setPen(colour);
        painter.drawText(box, Qt::AlignCenter, text);
    };
    const auto entryText = [](Coset coset) { return coset == Coset::None ? QString() : countText(coset); };
    const QColor dying = m_landing >= 1 ? theme::faintText() : theme::text();
    const QRectF both = boxAt(1, 0).united(boxAt(2, count - 1));
    painter.fillRect(both, theme::mix(theme::paper(), theme::wash(Topic::Coincidence), 0.5));
    painter.fillRect(QRectF(boxAt(1, 1).topLeft(), QSizeF(1, both.height())), theme::faintText());
    write(boxAt(1, 0), countText(m_pair.survivor), theme::text());
    write(boxAt(2, 0), countText(m_pair.dead), dying);
    double place = 0;
    for (const Column column : columns) {
        const Coset upper = m_pair.survivorRow[number(column)];
        const Coset lower = m_pair.deadRow[number(column)];
        ++place;
        write(boxAt(0, place), qs(m_scheme->columnName(column)),
              theme::series(m_scheme->letter(column).generatorIndex()));
        write(boxAt(1, place), entryText(upper), theme::text());
        write(boxAt(2, place), entryText(lower), dying);
        if (upper == Coset::None && m_landing > 0)
            write(boxAt(2 - m_landing, place),
                  entryText(lower == m_pair.dead && m_landing >= 1 ? m_pair.survivor : lower),
                  theme::ink(Topic::Deduction));
        if (std::count(m_pair.clashes.begin(), m_pair.clashes.end(), column) > 0) {
            const double inset = std::max((size.width() - least) / 2, 2.0);
            painter.setPen(QPen(theme::error(), 2));
            painter.drawRoundedRect(boxAt(1, place).united(boxAt(2, place)).adjusted(inset, 2, -inset, -2),
                                    em * 0.7, em * 0.7);
        }
    }
    if (columns.size() < m_pair.deadRow.size())
        write({both.right(), both.top(), em / 2, both.height()}, "⋮", theme::faintText());
    if (m_landing >= 1)
        painter.fillRect(QRectF(both.left(), boxAt(2, 0).center().y(), both.width(), 1), theme::faintText());
}

} // namespace cosetscope::ui
