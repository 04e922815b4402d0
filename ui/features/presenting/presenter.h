#pragma once

#include "ui/model/model.h"

class QAction;
class QLabel;
class QMenu;
class QWidget;

namespace cosetscope::ui {

class Panels;

/// Full screen with large type and few panels, driven by a clicker's two keys.
class Presenter : public QObject {
    Q_OBJECT

public:
    /// The widgets are those whose type grows.
    Presenter(QWidget *window, QMenu *menu, Model &model, Panels &panels, QList<QWidget *> enlarged);

    /// Shows the presentation while the editor is put away. The shell places it.
    QWidget *groupLabel() const;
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
    QList<QWidget *> m_enlarged;
    QAction *m_present;
    QLabel *m_group;
    QList<QAction *> m_clicks;
    Qt::WindowStates m_stateBefore;
};

} // namespace cosetscope::ui
