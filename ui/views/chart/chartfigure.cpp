#include "ui/views/chart/chartfigure.h"

#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QApplication>
#include <QPainter>

namespace cosetscope::ui {
namespace {

constexpr QSize plotSize(780, 320);

int lineOfFigure()
{
    return QFontMetrics(QApplication::font()).lineSpacing();
}

} // namespace

QSize ChartFigure::size() const
{
    return plotSize + QSize(2 * lineOfFigure(), (4 + static_cast<int>(key.size())) * lineOfFigure());
}

void ChartFigure::paint(QPainter &painter) const
{
    const int line = lineOfFigure();
    const QRect area({line * 3 / 2, 2 * line}, plotSize);
    painter.fillRect(QRect({}, size()), theme::paper());
    painter.setRenderHint(QPainter::Antialiasing);
    Plot plot("figure", {});
    plot.setAttribute(Qt::WA_DontShowOnScreen);
    plot.resize(plotSize);
    plot.show();
    plot.setData(plotted);
    plot.render(&painter, area, plot.rect());

    painter.setPen(theme::text());
    painter.setFont(bold(QApplication::font()));
    painter.drawText(QRect(area.left(), 0, area.width(), area.top()), Qt::AlignCenter,
                     painter.fontMetrics().elidedText(title, Qt::ElideRight, area.width()));
    painter.setFont(QApplication::font());
    painter.drawText(QRect(area.left(), area.bottom(), area.width(), line), Qt::AlignCenter, "steps");
    painter.save();
    painter.translate(line / 4.0, area.bottom());
    painter.rotate(-90);
    painter.drawText(QRect(0, 0, area.height(), line), Qt::AlignCenter, "cosets");
    painter.restore();
    QRect row(area.left() + 3 * line, area.bottom() + line * 3 / 2, area.width() - 3 * line, line);
    for (const PlotKey::Entry &entry : key) {
        PlotKey::paintEntry(painter, entry, row);
        row.translate(0, line);
    }
}

} // namespace cosetscope::ui
