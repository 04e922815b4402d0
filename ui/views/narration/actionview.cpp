#include "ui/views/narration/actionview.h"

#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QPainter>

#include <set>

namespace cosetscope::ui {
namespace {

QString weightText(std::int64_t weight)
{
    return (weight < 0 ? "−" : weight > 0 ? "+" : "") + QString::number(std::abs(weight));
}

std::set<std::pair<ActionPoint, std::size_t>> movesOfWitness(const InfinityProof &proof)
{
    std::set<std::pair<ActionPoint, std::size_t>> moves;
    ActionPoint point = 0;
    for (const Letter letter : proof.witness) {
        const ActionPoint from = std::exchange(point, proof.action.image(point, letter));
        moves.emplace(letter.inverted ? point : from, letter.generatorIndex());
    }
    return moves;
}

} // namespace

ActionView::ActionView()
{
    setObjectName("actionAndWeights");
    setAccessibleName("Where each generator takes each point, and with what weight");
}

void ActionView::setProof(SharedScheme scheme, std::shared_ptr<const InfinitySearch> search)
{
    m_scheme = std::move(scheme);
    m_search = std::move(search);
    update();
}

/// Points run across and generators down, in as many bands as there is room for.
void ActionView::paintEvent(QPaintEvent * /*event*/)
{
    if (m_search == nullptr)
        return;
    const InfinityProof &proof = m_search->proof.value();
    const std::vector<std::string> &names = m_scheme->presentation().generators;
    const std::size_t points = proof.action.points();
    QPainter painter(this);
    const QFontMetricsF metrics(font());
    const double line = 1.25 * metrics.height();
    double widest = 0;
    for (const std::int64_t weight : proof.weights)
        widest = std::max(widest, metrics.horizontalAdvance(weightText(weight)));
    const double margin = metrics.horizontalAdvance("point ");
    const double pointWidth = points > 1 ? metrics.horizontalAdvance(QString::number(points)) : 0;
    const double cell = pointWidth + widest + 0.6 * line;
    const auto fitting = [](double count, std::size_t most) {
        return std::min(static_cast<std::size_t>(std::max(count, 1.0)), most);
    };
    const double lines = height() / line - 1;
    const std::size_t generators = fitting(lines - 1, names.size());
    const std::size_t mostAcross = fitting((width() - margin) / cell, points);
    const std::size_t bands = fitting((lines + 0.3) / (static_cast<double>(generators) + 1.3),
                                      (points + mostAcross - 1) / mostAcross);
    const std::size_t across = std::min(mostAcross, (points + bands - 1) / bands);
    const double bandHeight = (static_cast<double>(generators) + 1.3) * line;
    const double tableWidth = margin + static_cast<double>(across) * cell;
    const QPointF corner(
        (width() - tableWidth) / 2,
        std::max((height() - static_cast<double>(bands) * bandHeight - 0.7 * line) / 2, 0.0));
    const auto write = [&](const QRectF &place, const QColor &colour, Qt::Alignment side,
                           const QString &text) {
        painter.setPen(colour);
        painter.drawText(place, static_cast<int>(side | Qt::AlignVCenter),
                         metrics.elidedText(text, Qt::ElideRight, place.width() + 1));
    };

    const auto lit = movesOfWitness(proof);
    const std::size_t shown = std::min(points, bands * across);
    for (ActionPoint point = 0; point < shown; ++point) {
        const std::size_t band = point / across;
        QRectF place(corner + QPointF(margin + static_cast<double>(point % across) * cell,
                                      static_cast<double>(band) * bandHeight),
                     QSizeF(cell, line));
        const auto label = [&](const QColor &colour, const QString &text) {
            if (point % across == 0)
                write({corner.x(), place.y(), margin, line}, colour, Qt::AlignLeft, text);
        };
        const auto number = [&](const QColor &colour, ActionPoint which) {
            if (points > 1)
                write({place.x() + 0.15 * line, place.y(), pointWidth, line}, colour, Qt::AlignRight,
                      QString::number(which + 1));
        };
        label(theme::faintText(), points > 1 ? "point" : "");
        number(theme::faintText(), point);
        painter.setPen(theme::rule());
        painter.drawLine(place.bottomLeft() - QPointF(point % across == 0 ? margin : 0, 0),
                         place.bottomRight());
        for (std::size_t generator = 0; generator < generators; ++generator) {
            place.translate(0, line);
            if (lit.contains({point, generator}))
                painter.fillRect(place.adjusted(1, 1, -1, 0), theme::wash(Topic::Deduction));
            label(theme::text(), qs(names[generator]));
            number(theme::text(), proof.action.image(point, letterOf(generator)));
            if (const std::int64_t weight = proof.weight(point, generator); weight != 0 || points == 1)
                write(place.adjusted(pointWidth + 0.3 * line, 0, 0, 0), theme::ink(Topic::Coincidence),
                      Qt::AlignLeft, weightText(weight));
        }
    }
    const bool isWhole = shown == points && generators == names.size();
    write({0, corner.y() + static_cast<double>(bands) * bandHeight - 0.3 * line, static_cast<double>(width()),
           line},
          theme::faintText(), Qt::AlignHCenter,
          !isWhole     ? "This is a part. A certificate has it all."
          : points > 1 ? "Weights not shown are 0. The word's moves are lit."
                       : "");
}

} // namespace cosetscope::ui
