#pragma once

#include "ui/controller/controller.h"

#include <QMainWindow>

namespace cosetscope::ui {

class ChartPanel;
class Document;
class MessageBar;
class PresentationEditor;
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
    Document &document() { return *m_document; }
    /// Whether the run and all work beside it have come to rest.
    bool isIdle() const;

protected:
    void showEvent(QShowEvent *event) override;
    bool event(QEvent *event) override;
    void closeEvent(QCloseEvent *event) override;

private:
    void addCentre();
    void addDocks();
    QDockWidget *addDock(const char *name, const QString &title, QWidget *panel, Qt::DockWidgetArea area);
    void sizeDocks();
    void addMenus();
    void addViewMenu(QMenu *menu);
    void addHelpMenu(QMenu *menu);
    void zoomBy(int notches);

    Controller m_controller;
    TableView *m_table;
    StoryPanel *m_story;
    ChartPanel *m_chart;
    PresentationEditor *m_editor;
    MessageBar *m_messages;
    Document *m_document;
    StrategyMenu *m_strategies = nullptr;
    int m_zoomNotches = 0;
    bool m_docksSized = false;
};

} // namespace cosetscope::ui
