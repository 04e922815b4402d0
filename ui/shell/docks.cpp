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
namespace {

struct Arrangement {
    /// By slot, the front tab first.
    std::array<QStringList, 5> stacks;
    /// Hundredths of the window's height.
    int lowerLeft;
    int below;
    int upperRight;
    /// Hundredths of its width.
    int right;
};

Arrangement arrangementOf(Layout layout)
{
    switch (layout) {
    case Layout::Experiment:
        return {{{{"editorDock", "notesDock"},
                  {"branchesDock", "strategyDock"},
                  {"boardDock", "chartDock", "searchDock"},
                  {"storyDock", "whyDock"},
                  {"adviceDock", "definitionsDock", "logDock"}}},
                48,
                30,
                42,
                26};
    case Layout::Watch:
        return {{{{"editorDock", "breakpointsDock"},
                  {"statisticsDock", "strategyDock"},
                  {"chartDock"},
                  {"storyDock"},
                  {"collapsesDock", "queuesDock", "logDock"}}},
                48,
                32,
                40,
                26};
    case Layout::Learn: break;
    }
    return {{{{"editorDock"},
              {"strategyDock", "statisticsDock"},
              {"chartDock"},
              {"storyDock"},
              {"graphDock", "preferredDock", "queuesDock", "logDock"}}},
            45,
            21,
            39,
            30};
}

} // namespace

Docks::Docks(QMainWindow *window) : QObject(window), m_window(window)
{
    window->setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window->setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window->setDockOptions(QMainWindow::AllowTabbedDocks);
    window->installEventFilter(this);
}

void Docks::add(const char *name, const QString &title, QWidget *panel, Slot home)
{
    auto *added = new QDockWidget(title, m_window);
    added->setObjectName(name);
    added->setWidget(panel);
    added->hide();
    m_docks.emplace_back(added, home);
}

QDockWidget *Docks::dock(const QString &name) const
{
    return m_window->findChild<QDockWidget *>(name, Qt::FindDirectChildrenOnly);
}

void Docks::addMenu(QMenu *menu)
{
    for (const auto &[panel, home] : m_docks) {
        menu->addAction(panel->toggleViewAction());
        connect(panel->toggleViewAction(), &QAction::triggered, panel, &QWidget::raise);
    }
}

void Docks::bringUp(const QString &name)
{
    dock(name)->show();
    dock(name)->raise();
}

void Docks::putAway(const QString &name)
{
    dock(name)->hide();
    if (m_isSparse && !isPractising()) { // practice had the story's place
        bringUp("storyDock");
        sizeSparsely();
    }
}

bool Docks::isPractising() const
{
    return !dock("practiceDock")->isHidden();
}

void Docks::keepState()
{
    if (!m_isSparse)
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
    m_isSparse = false;
    if (!m_states.contains(m_layout) || !m_window->restoreState(m_states[m_layout]))
        arrangeAfresh(m_layout);
    // Practice changes how the run behaves, so no layout may start or stop it.
    if (wasPractising)
        bringUp("practiceDock");
    else
        putAway("practiceDock");
    emit arranged(m_layout);
}

void Docks::setSparse(bool sparse)
{
    if (!sparse)
        return m_isSparse ? show() : void();
    keepState();
    const bool wasPractising = isPractising();
    arrangeAfresh(Layout::Learn);
    for (const auto &[panel, home] : m_docks)
        panel->hide();
    bringUp(wasPractising ? "practiceDock" : "storyDock");
    bringUp("graphDock");
    m_isSparse = true;
    sizeSparsely();
}

void Docks::tidy()
{
    if (m_isSparse)
        setSparse(true);
    else if (m_layout == Layout::Learn)
        bringUp("graphDock");
}

void Docks::sizeSparsely()
{
    if (!m_isSparse)
        return;
    QDockWidget *upper = dock(isPractising() ? "practiceDock" : "storyDock");
    m_window->resizeDocks({upper}, {m_window->width() * 40 / 100}, Qt::Horizontal);
    m_window->resizeDocks({upper, dock("graphDock")},
                          {m_window->height() * 50 / 100, m_window->height() * 40 / 100}, Qt::Vertical);
}

bool Docks::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Resize && m_isSparse)
        QTimer::singleShot(0, this, &Docks::sizeSparsely);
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
    const Arrangement plan = arrangementOf(layout);
    for (const auto &[panel, home] : m_docks) {
        panel->setFloating(false);
        m_window->removeDockWidget(panel);
    }
    QList<QDockWidget *> fronts;
    for (std::size_t slot = 0; slot < areas.size(); ++slot) {
        fronts << dock(plan.stacks[slot].first());
        m_window->addDockWidget(areas[slot], fronts.last());
        fronts.last()->show();
    }
    for (std::size_t slot = 0; slot < areas.size(); ++slot) {
        for (const QString &name : plan.stacks[slot].mid(1)) {
            m_window->tabifyDockWidget(fronts[static_cast<qsizetype>(slot)], dock(name));
            dock(name)->show();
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
