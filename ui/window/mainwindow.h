#pragma once

#include "ui/controller/controller.h"

#include <QMainWindow>

namespace cosetscope::ui {

class ChartPanel;
class Chores;
class DefinitionsPanel;
class Docks;
class Document;
class FileMenu;
class MessageBar;
class PresentationEditor;
class Recovery;
class ResultsPanel;
class SearchPanel;
class StoryPanel;
class StrategyMenu;
class TableView;

/// Puts the views together round one controller.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Controller &controller() { return m_controller; }
    FileMenu &files() { return *m_files; }
    Docks &docks() { return *m_docks; }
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
    void addLayouts(QMenu *menu, QToolBar *bar);
    void addMenus();
    void addViewMenu(QMenu *menu);
    void addHelpMenu(QMenu *menu);
    void zoomBy(int notches);
    void askForCoset();
    bool isReadyToRun();

    Controller m_controller;
    TableView *m_table;
    StoryPanel *m_story;
    ChartPanel *m_chart;
    SearchPanel *m_search;
    DefinitionsPanel *m_definitions;
    ResultsPanel *m_results;
    PresentationEditor *m_editor;
    MessageBar *m_messages;
    Chores *m_chores;
    Document *m_document;
    FileMenu *m_files;
    Docks *m_docks;
    std::unique_ptr<Recovery> m_recovery;
    StrategyMenu *m_strategies = nullptr;
    int m_zoomNotches = 0;
    bool m_docksSized = false;
};

} // namespace cosetscope::ui
