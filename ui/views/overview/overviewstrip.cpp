#include "ui/views/overview/overviewstrip.h"

#include "ui/kit/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace cosetscope::ui {

OverviewStrip::OverviewStrip(Model &model) : FramePanel(model)
{
    setObjectName("overview");
    setAccessibleName("Overview of the whole table");
    setToolTip("The whole table: complete rows, rows with holes and dead rows. Click to go there");
    setCursor(Qt::PointingHandCursor);
}

void OverviewStrip::paintEvent(QPaintEvent * /*event*/)
{
    const Frame &frame = model().run.frame();
    const std::vector<Stripe> &stripes = frame.answers.to<OverviewRequest>();
    QPainter painter(this);
    painter.fillRect(rect(), theme::wash(Topic::Dead));
    const auto yOf = [&](Count part, Count whole) {
        return static_cast<int>(part * static_cast<Count>(height()) / whole);
    };
    for (std::size_t index = 0; index < stripes.size(); ++index) {
        const Stripe &stripe = stripes[index];
        const int looks = stripe.complete + stripe.withHoles + stripe.dead;
        const int top = yOf(index, stripes.size());
        const int tall = yOf(index + 1, stripes.size()) - top;
        painter.fillRect(0, top, width() * (stripe.complete + stripe.withHoles) / looks, tall,
                         theme::rowsWithHoles());
        painter.fillRect(0, top, width() * stripe.complete / looks, tall, theme::completeRows());
    }
    painter.setPen(theme::rule());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    const int tall = std::clamp(yOf(frame.viewport.rows, frame.rowCount), 3, height() - 2);
    painter.setPen(QPen(theme::text(), 2));
    painter.drawRect(
        1, std::clamp(yOf(number(frame.viewport.firstRow) - 1, frame.rowCount), 1, height() - 1 - tall),
        width() - 2, tall);
}

void OverviewStrip::mouseMoveEvent(QMouseEvent *event)
{
    const double share = std::clamp(event->position().y() / (height() - 1), 0.0, 1.0);
    model().selection.reveal(
        {cosetNumber(1 + static_cast<Count>(share * static_cast<double>(model().run.frame().rowCount - 1)))});
}

} // namespace cosetscope::ui
