#include "ui/features/lessons/pointer.h"

#include "ui/kit/theme.h"
#include "ui/views/table/tableview.h"

#include <QDockWidget>
#include <QEvent>
#include <QPainter>
#include <QScrollArea>
#include <QToolBar>

namespace cosetscope::ui {
namespace {

QWidget *widgetFor(Target target, const QWidget &window)
{
    static const std::map<Target, QString> names{{Target::Table, "cosetTable"},
                                                 {Target::Presentation, "editorDock"},
                                                 {Target::Story, "storyDock"},
                                                 {Target::Graph, "graph"},
                                                 {Target::Chart, "chartDock"},
                                                 {Target::Relators, "board"},
                                                 {Target::Preferred, "preferredDock"},
                                                 {Target::Queues, "queuesDock"},
                                                 {Target::Gaps, "adviceDock"},
                                                 {Target::Collapses, "collapseList"},
                                                 {Target::Counts, "counts"},
                                                 {Target::Strategy, "strategy"},
                                                 {Target::FillFactor, "noFillFactor"},
                                                 {Target::Step, "step"},
                                                 {Target::End, "runToEnd"}};
    if (auto *widget = window.findChild<QWidget *>(names.at(target)))
        return widget;
    return window.findChild<QToolBar *>("transport")
        ->widgetForAction(window.findChild<QAction *>(names.at(target)));
}

} // namespace

Pointer::Pointer(QWidget *window, const Controller &controller) : QWidget(window), m_controller(controller)
{
    setObjectName("pointer");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    connect(&controller, &Controller::frameChanged, this, &Pointer::follow);
}

void Pointer::pointAt(Target target, const Selection &part)
{
    m_subject = widgetFor(target, *parentWidget());
    m_part = part;
    for (QWidget *holder = m_subject; holder != nullptr; holder = holder->parentWidget()) {
        holder->installEventFilter(this);
        if (auto *area = qobject_cast<QScrollArea *>(holder))
            area->ensureWidgetVisible(m_subject);
        if (qobject_cast<QDockWidget *>(holder) != nullptr) {
            holder->show();
            holder->raise();
        }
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
    if (table != nullptr && m_controller.frame().row(m_part.coset) != nullptr) {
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
