#pragma once

#include <QObject>

class QAction;
class QLabel;
class QMainWindow;
class QMenu;

namespace cosetscope::ui {

class Controller;
class Docks;
class LessonPlayer;

/// Full screen with large type and few panels, driven by a clicker's two keys.
class Presenter : public QObject {
public:
    Presenter(QMainWindow *window, QMenu *menu, const Controller &controller, Docks &docks,
              LessonPlayer &lesson);

private:
    void setPresenting(bool on);
    void forward();
    void back();

    QMainWindow *m_window;
    Docks &m_docks;
    LessonPlayer &m_lesson;
    QAction *m_present;
    /// The presentation, since the editor is put away.
    QLabel *m_group;
    QList<QAction *> m_clicks;
    Qt::WindowStates m_stateBefore;
};

} // namespace cosetscope::ui
