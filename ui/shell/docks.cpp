#include "ui/shell/docks.h"

#include "ui/kit/text.h"

#include <QDockWidget>
#include <QEvent>
#include <QLayout>
#include <QMainWindow>
#include <QMenu>
#include <QSettings>
#include <QTimer>

namespace cosetscope::ui {

Docks::Docks(QMainWindow *window) : QObject(window), m_window(window)
{
    window->setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window->setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window->setDockOptions(QMainWindow::AllowTabbedDocks);
    window->installEventFilter(this);
}

void Docks::addDock(QWidget *panel, const char *key, const QString &title, Slot home)
{
    auto *added = new QDockWidget(title, m_window);
    added->setObjectName(key);
    added->setWidget(panel);
    added->hide();
    m_docks.emplace_back(added, home);
}

void Docks::setPlans(std::map<Layout, Arrangement> plans, const Essentials &essentials)
{
    m_plans = std::move(plans);
    m_essentials = essentials;
}

QDockWidget *Docks::dockOf(QWidget *widget)
{
    while (widget != nullptr && qobject_cast<QDockWidget *>(widget) == nullptr)
        widget = widget->parentWidget();
    return static_cast<QDockWidget *>(widget);
}

void Docks::addMenu(QMenu *menu)
{
    for (const auto &[panel, home] : m_docks) {
        menu->addAction(panel->toggleViewAction());
        connect(panel->toggleViewAction(), &QAction::triggered, panel, &QWidget::raise);
    }
}

void Docks::bringUp(QWidget &widget)
{
    if (QDockWidget *dock = dockOf(&widget)) {
        dock->show();
        dock->raise();
    }
}

void Docks::putAway(QWidget &panel)
{
    dockOf(&panel)->hide();
    if (m_isPresenting) {
        bringUp(upperEssential());
        sizeForPresenting();
    }
}

QWidget &Docks::upperEssential() const
{
    return isPractising() ? *m_essentials.practice : *m_essentials.narration;
}

bool Docks::isPractising() const
{
    return !dockOf(m_essentials.practice)->isHidden();
}

void Docks::keepState()
{
    if (!m_isPresenting)
        m_states[m_layout] = m_window->saveState();
}

void Docks::arrange(Layout layout)
{
    keepState();
    if (std::exchange(m_layout, layout) == layout)
        m_states.erase(layout);
    show();
}

void Docks::show()
{
    const bool wasPractising = isPractising();
    m_isPresenting = false;
    if (!m_states.contains(m_layout) || !m_window->restoreState(m_states[m_layout]))
        arrangeAfresh(m_layout);
    // Practice changes how the run behaves, so no layout may start or stop it.
    if (wasPractising)
        bringUp(*m_essentials.practice);
    else
        putAway(*m_essentials.practice);
    emit arranged(m_layout);
}

void Docks::setPresenting(bool presenting)
{
    if (!presenting)
        return m_isPresenting ? show() : void();
    keepState();
    QWidget &upper = upperEssential();
    arrangeAfresh(Layout::Learn);
    for (const auto &[panel, home] : m_docks)
        panel->hide();
    bringUp(upper);
    bringUp(*m_essentials.graph);
    m_isPresenting = true;
    sizeForPresenting();
}

void Docks::showUsualPanels()
{
    if (m_isPresenting)
        setPresenting(true);
    else if (m_layout == Layout::Learn)
        bringUp(*m_essentials.graph);
}

void Docks::sizeForPresenting()
{
    if (!m_isPresenting)
        return;
    QDockWidget *upper = dockOf(&upperEssential());
    m_window->resizeDocks({upper}, {m_window->width() * 40 / 100}, Qt::Horizontal);
    m_window->resizeDocks({upper, dockOf(m_essentials.graph)},
                          {m_window->height() * 50 / 100, m_window->height() * 40 / 100}, Qt::Vertical);
}

bool Docks::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Resize && m_isPresenting)
        QTimer::singleShot(0, this, &Docks::sizeForPresenting);
    return false;
}

void Docks::recall(const QSettings &settings)
{
    m_layout = valueOf(layoutNames, settings.value("layout").toString().toStdString()).value_or(m_layout);
    for (const Named<Layout> &layout : layoutNames) {
        if (const QString key = "panels/" + qs(layout.key); settings.contains(key))
            m_states[layout.value] = settings.value(key).toByteArray();
    }
}

void Docks::store(QSettings &settings)
{
    keepState();
    settings.setValue("layout", qs(nameOf(layoutNames, m_layout).key));
    for (const auto &[layout, state] : m_states)
        settings.setValue("panels/" + qs(nameOf(layoutNames, layout).key), state);
}

void Docks::arrangeAfresh(Layout layout)
{
    constexpr std::array areas{Qt::LeftDockWidgetArea, Qt::LeftDockWidgetArea, Qt::BottomDockWidgetArea,
                               Qt::RightDockWidgetArea, Qt::RightDockWidgetArea};
    const Arrangement &plan = m_plans.at(layout);
    for (const auto &[panel, home] : m_docks) {
        panel->setFloating(false);
        m_window->removeDockWidget(panel);
    }
    QList<QDockWidget *> fronts;
    for (std::size_t slot = 0; slot < areas.size(); ++slot) {
        fronts << dockOf(plan.stacks[slot].first());
        m_window->addDockWidget(areas[slot], fronts.last());
        fronts.last()->show();
    }
    for (std::size_t slot = 0; slot < areas.size(); ++slot) {
        for (QWidget *panel : plan.stacks[slot].mid(1)) {
            m_window->tabifyDockWidget(fronts[static_cast<qsizetype>(slot)], dockOf(panel));
            dockOf(panel)->show();
        }
    }
    for (const auto &[panel, home] : m_docks) {
        if (m_window->dockWidgetArea(panel) == Qt::NoDockWidgetArea) {
            m_window->tabifyDockWidget(fronts[static_cast<qsizetype>(home)], panel);
            panel->hide();
        }
    }
    for (QDockWidget *front : fronts)
        front->raise();

    const int width = m_window->width();
    const int height = m_window->height();
    const int side = height - 90;
    const int lowerLeft = std::min(height * plan.lowerLeft / 100, 420);
    m_window->layout()->activate();
    m_window->resizeDocks({fronts[0], fronts[3]}, {std::max(width * 17 / 100, 262), width * plan.right / 100},
                          Qt::Horizontal);
    m_window->resizeDocks(fronts,
                          {side - lowerLeft, lowerLeft, height * plan.below / 100,
                           height * plan.upperRight / 100, side - height * plan.upperRight / 100},
                          Qt::Vertical);
}

} // namespace cosetscope::ui
