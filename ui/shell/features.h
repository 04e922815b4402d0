#pragma once

#include "core/teaching/lesson.h"
#include "ui/model/model.h"

class QAction;
class QMainWindow;
class QMenu;

namespace cosetscope::ui {

class FigureWriter;
class FileMenu;
class LessonBar;
class LessonPlayer;
class Lessons;
class Presenter;
class Race;
class StartPage;
class Transport;
class Workspace;
struct Views;

/// Makes the features, gives each its place in the menus, and connects them to the views and to each other.
/// The window owns them.
class Features {
public:
    /// This setting says whether the user would rather do without the start page.
    static constexpr const char *skipsStartPage = "window/skipStartPage";

    Features(QMainWindow &window, Model &model, Workspace &workspace, const Views &views);

    FileMenu &files() const { return *m_files; }
    FigureWriter &figures() const { return *m_figures; }
    Lessons &lessons() const { return *m_lessons; }
    Race &race() const { return *m_race; }
    void showStartPage();

private:
    QMenu *addMenu(const QString &title);
    QMenu *addMenuForRun(const QString &title);
    void fillRunMenu(QMenu *menu, QMenu *editMenu);
    void fillEditMenu(QMenu *menu);
    void fillFileMenu(QMenu *menu, QMenu *editMenu);
    void addExports(QMenu *menu);
    void addTeaching(QMenu *menu);
    void addQuestions(QMenu *menu);
    void addShortening(QMenu *menu);
    void showEditor();
    void addViewMenu();
    void addProofPage();
    QWidget &widgetFor(Target target) const;

    QMainWindow &m_window;
    Model &m_model;
    Workspace &m_workspace;
    const Views &m_views;
    FileMenu *m_files = nullptr;
    FigureWriter *m_figures = nullptr;
    QAction *m_exportSlides = nullptr;
    LessonBar *m_lessonBar = nullptr;
    LessonPlayer *m_lessonPlayer = nullptr;
    Lessons *m_lessons = nullptr;
    Race *m_race = nullptr;
    Transport *m_transport = nullptr;
    Presenter *m_presenter = nullptr;
    StartPage *m_startPage = nullptr;
};

} // namespace cosetscope::ui
