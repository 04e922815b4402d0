#pragma once

#include "ui/model/run.h"

#include <QMainWindow>

namespace cosetscope::ui {

class ChartPanel;
class Jobs;
class DefinitionsPanel;
class Docks;
class Document;
class FigureMenu;
class FileMenu;
class GraphView;
class Lessons;
class LessonBar;
class MessageBar;
class PracticePanel;
class PresentationEditor;
class Recovery;
class ResultsPanel;
class SearchPanel;
class NarrationPanel;
class TableView;
class ViewMenu;

/// Puts the views together round one controller.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Controller &controller() { return m_controller; }
    FileMenu &files() { return *m_files; }
    Docks &docks() { return *m_docks; }
    FigureMenu &figures() { return *m_figures; }
    Lessons &lessons() { return *m_learn; }
    /// The one in the message bar, or nothing.
    QString error() const;
    /// Before it is shown: recalls the layout and settings now, and stores them on closing.
    void usePreferences();
    /// Starts autosaving, and offers any work that a crash has left.
    void startRecovery();
    /// Whether the run and all work beside it have come to rest.
    bool isIdle() const;

protected:
    void showEvent(QShowEvent *event) override;
    bool event(QEvent *event) override;
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void addCentre();
    void addDocks();
    void addMenus();
    void addHelpMenu(QMenu *menu);
    bool isReadyToRun();
    bool mayAbandonExports();

    Controller m_controller;
    TableView *m_table;
    NarrationPanel *m_story;
    ChartPanel *m_chart;
    SearchPanel *m_search;
    DefinitionsPanel *m_definitions;
    ResultsPanel *m_results;
    GraphView *m_graph;
    PracticePanel *m_practice;
    LessonBar *m_lessonBar;
    PresentationEditor *m_editor;
    MessageBar *m_messages;
    Jobs *m_jobs;
    Document *m_document;
    FileMenu *m_files;
    Docks *m_docks;
    std::unique_ptr<Recovery> m_recovery;
    FigureMenu *m_figures = nullptr;
    Lessons *m_learn = nullptr;
    ViewMenu *m_view = nullptr;
    bool m_usesPreferences = false;
    bool m_docksSized = false;
};

} // namespace cosetscope::ui
