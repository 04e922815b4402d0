#include "ui/features/lessons/pointer.h"

#include "ui/kit/theme.h"
#include "ui/model/model.h"
#include "ui/model/panels.h"
#include "ui/views/table/tableview.h"

#include <QEvent>
#include <QPainter>
#include <QScrollArea>

namespace cosetscope::ui {

Pointer::Pointer(QWidget *window, Model &model, Panels &panels, WidgetFor widgetFor)
    : QWidget(window), m_model(model), m_panels(panels), m_widgetFor(std::move(widgetFor))
{
    setObjectName("pointer");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    connect(&model.run, &Run::frameChanged, this, &Pointer::follow);
}

void Pointer::pointAt(Target target, const Selection &part)
{
    m_subject = &m_widgetFor(target);
    m_panels.bringUp(*m_subject);
    m_part = part;
    for (QWidget *holder = m_subject; holder != nullptr; holder = holder->parentWidget()) {
        holder->installEventFilter(this);
        if (auto *area = qobject_cast<QScrollArea *>(holder))
            area->ensureWidgetVisible(m_subject);
    }
    follow();
}

void Pointer::putAway()
{
    m_subject = nullptr;
    hide();
}

/// The subject moves whenever a widget that holds it does.
bool Pointer::eventFilter(QObject * /*watched*/, QEvent *event)
{
    constexpr std::array moves{QEvent::Move, QEvent::Resize, QEvent::Show, QEvent::Hide};
    if (m_subject != nullptr && std::find(moves.begin(), moves.end(), event->type()) != moves.end())
        QMetaObject::invokeMethod(this, &Pointer::follow, Qt::QueuedConnection);
    return false;
}

void Pointer::follow()
{
    if (m_subject == nullptr)
        return;
    const bool isInView = m_subject->isVisible() && m_subject->window() == window();
    setVisible(isInView);
    if (!isInView)
        return;
    QRect area = m_subject->rect();
    const auto *table = qobject_cast<TableView *>(m_subject);
    if (table != nullptr && m_model.run.frame().row(m_part.coset) != nullptr) {
        area = table->rectOf({m_part.coset, m_part.column.value_or(Column{})})
                   .translated(table->viewport()->pos());
        if (!m_part.column)
            area = {0, area.top(), area.left(), area.height()};
    }
    setGeometry(area.translated(m_subject->mapTo(parentWidget(), QPoint())).adjusted(-2, -2, 2, 2) &
                parentWidget()->rect());
    raise();
}

void Pointer::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme::pointer(), 3));
    painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 6, 6);
}

} // namespace cosetscope::ui
