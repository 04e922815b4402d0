#pragma once

#include <QObject>

class QMenu;
class QToolBar;
class QWidget;

namespace cosetscope::ui {

class ChartPanel;
struct Model;
class Docks;

/// Layouts, zoom, the theme and the list of panels.
class ViewMenu : public QObject {
    Q_OBJECT

public:
    ViewMenu(QWidget *window, QMenu *menu, QToolBar *bar, Model &model, Docks &docks, ChartPanel &chart);

    /// The zoom is counted in notches from the normal size.
    int zoom() const { return m_zoom; }
    void setZoom(int notches);

signals:
    void zoomChanged(double factor);

private:
    void addLayouts(QMenu *menu, QToolBar *bar);
    void addActions(QMenu *menu);
    void askForCoset();

    QWidget *m_window;
    Model &m_model;
    Docks &m_docks;
    ChartPanel &m_chart;
    int m_zoom = 0;
};

} // namespace cosetscope::ui
