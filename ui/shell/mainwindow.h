#pragma once

#include "ui/shell/features.h"
#include "ui/shell/workspace.h"

#include <QMainWindow>

namespace cosetscope::ui {

class Recovery;

/// Puts the views and the features together round one model, which must outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Model &model);
    ~MainWindow() override;

    Workspace &workspace() const { return *m_workspace; }
    const Views &views() const { return *m_views; }
    FileMenu &files() const { return m_features->files(); }
    FigureWriter &figures() const { return m_features->figures(); }
    Lessons &lessons() const { return m_features->lessons(); }
    Race &race() const { return m_features->race(); }
    /// The first error on show, or nothing.
    QString error() const { return m_model.messages.error(); }
    /// Recalls the layout and settings now, and stores them on closing. Call it before the window is shown.
    void usePreferences();
    /// Shows the start page, unless the user has chosen to skip it.
    void offerStartPage();
    /// Starts autosaving, and offers any work that a crash has left.
    void startRecovery();

protected:
    void resizeEvent(QResizeEvent *event) override;
    bool event(QEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void openSoon(const QString &file);
    void scaleType();
    void updateTitle();
    void storePreferences();
    bool mayAbandonWork();

    Model &m_model;
    std::unique_ptr<Views> m_views;
    Workspace *m_workspace;
    std::unique_ptr<Features> m_features;
    std::unique_ptr<Recovery> m_recovery;
    bool m_usesPreferences = false;
};

} // namespace cosetscope::ui
