#pragma once

#include <QObject>

class QMenu;
class QWidget;

namespace cosetscope::ui {

class ChartPanel;
struct Model;
class Panels;

/// Chooses the workspace, the zoom, the theme and whether things move.
class ViewMenu : public QObject {
    Q_OBJECT

public:
    ViewMenu(QWidget *window, QMenu *menu, Model &model, Panels &panels, ChartPanel &chart);

    /// The zoom is counted in notches from the normal size.
    int zoom() const { return m_zoom; }
    void setZoom(int notches);

signals:
    void zoomChanged(double factor);

private:
    void addLayouts(QMenu *menu);
    void addActions(QMenu *menu);
    void askForCoset();

    QWidget *m_window;
    Model &m_model;
    Panels &m_panels;
    ChartPanel &m_chart;
    int m_zoom = 0;
};

} // namespace cosetscope::ui
