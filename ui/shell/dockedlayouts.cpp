#include "ui/shell/dockedlayouts.h"

#include <QDockWidget>
#include <QMainWindow>

#include <map>

namespace cosetscope::ui {

QString panelAddedTo(Layout layout, const QByteArray &state, const QStringList &keys)
{
    if (state.isEmpty())
        return {};
    static const std::map<Layout, QStringList> usual{
        {Layout::Learn, {"editor", "strategy", "statistics", "graph", "preferred", "queues", "log"}},
        {Layout::Experiment,
         {"editor", "notes", "branches", "strategy", "search", "advice", "definitions", "log"}},
        {Layout::Watch, {"editor", "breakpoints", "statistics", "strategy", "collapses", "queues", "log"}}};
    QMainWindow window;
    QList<QDockWidget *> docks;
    for (const QString &key : keys) {
        docks << new QDockWidget(&window);
        docks.last()->setObjectName(key + "Dock");
        docks.last()->setAttribute(Qt::WA_DontShowOnScreen);
        window.addDockWidget(Qt::LeftDockWidgetArea, docks.last());
        docks.last()->hide();
    }
    window.restoreState(state);
    for (qsizetype index = 0; index < keys.size(); ++index) {
        if (!docks[index]->isHidden() && !usual.at(layout).contains(keys[index]))
            return keys[index];
    }
    return {};
}

} // namespace cosetscope::ui
