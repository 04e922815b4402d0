#include "ui/window/docks.h"

#include <QDockWidget>
#include <QLayout>
#include <QMainWindow>
#include <QMenu>

namespace cosetscope::ui {
namespace {

struct Arrangement {
    /// By slot, the front tab first.
    std::array<QStringList, 5> stacks;
    /// Hundredths of the window's height.
    int lowerLeft;
    int below;
    int upperRight;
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
                42};
    case Layout::Watch:
        return {{{{"editorDock", "breakpointsDock"},
                  {"statisticsDock", "strategyDock"},
                  {"chartDock"},
                  {"storyDock"},
                  {"collapsesDock", "queuesDock", "logDock"}}},
                48,
                32,
                40};
    case Layout::Learn: break;
    }
    return {{{{"editorDock"},
              {"strategyDock", "statisticsDock"},
              {"chartDock"},
              {"storyDock"},
              {"preferredDock", "queuesDock", "logDock"}}},
            45,
            21,
            43};
}

} // namespace

Docks::Docks(QMainWindow *window) : QObject(window), m_window(window)
{
    window->setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window->setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window->setDockOptions(QMainWindow::AllowTabbedDocks);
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

void Docks::arrange(Layout layout)
{
    m_states[m_layout] = m_window->saveState();
    if (layout == m_layout || !m_states.contains(layout) || !m_window->restoreState(m_states[layout]))
        arrangeAfresh(layout);
    m_layout = layout;
    emit arranged(layout);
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
    m_window->resizeDocks({fronts[0], fronts[3]}, {std::max(width * 17 / 100, 262), width * 26 / 100},
                          Qt::Horizontal);
    m_window->resizeDocks(fronts,
                          {side - lowerLeft, lowerLeft, height * plan.below / 100,
                           height * plan.upperRight / 100, side - height * plan.upperRight / 100},
                          Qt::Vertical);
}

} // namespace cosetscope::ui
