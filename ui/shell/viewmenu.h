#pragma once

#include <QObject>

class QMenu;
class QToolBar;
class QWidget;

namespace cosetscope::ui {

class ChartPanel;
class Controller;
class Docks;

/// Layouts, zoom, the theme and the list of panels.
class ViewMenu : public QObject {
    Q_OBJECT

public:
    ViewMenu(QWidget *window, QMenu *menu, QToolBar *bar, Controller &controller, Docks &docks,
             ChartPanel &chart);

    /// In notches from the normal size.
    int zoom() const { return m_zoom; }
    void setZoom(int notches);

signals:
    void zoomChanged(double factor);

private:
    void addLayouts(QMenu *menu, QToolBar *bar);
    void addActions(QMenu *menu);
    void askForCoset();

    QWidget *m_window;
    Controller &m_controller;
    Docks &m_docks;
    ChartPanel &m_chart;
    int m_zoom = 0;
};

} // namespace cosetscope::ui
