#pragma once

#include "ui/model/model.h"

class QAction;
class QMenu;
class QWidget;

namespace cosetscope::ui {

class Panels;

/// Full screen with nothing but the mathematics, driven by a clicker's two keys.
class Presenter : public QObject {
    Q_OBJECT

public:
    Presenter(QWidget *window, QMenu *menu, Model &model, Panels &panels);

    /// Leaves the full screen, unless the run is moving.
    void leaveIfPaused();

signals:
    void forwardClicked();
    void backClicked();

private:
    void setPresenting(bool on);

    QWidget *m_window;
    Model &m_model;
    Panels &m_panels;
    QAction *m_present;
    QList<QAction *> m_clicks;
    Qt::WindowStates m_stateBefore;
};

} // namespace cosetscope::ui
