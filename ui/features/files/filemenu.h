#pragma once

#include "core/results/exports.h"
#include "ui/model/jobs.h"
#include "ui/model/run.h"

class QMenu;
class QWidget;

namespace cosetscope::ui {

class Document;
class MessageBar;

/// Opens and saves presentations, experiments and definitions files. What fails gets a message, and leaves
/// both the open work and the file as they were.
class FileMenu : public QObject {
    Q_OBJECT

public:
    FileMenu(QWidget *window, Controller &controller, Document &document, MessageBar &messages, Jobs &jobs);

    void addActions(QMenu *menu);

    /// Asks about unsaved work first. A .defs file becomes a branch of the open experiment.
    void openAsUser(const QString &file);
    /// False if it is known at once to be bad. A presentation with an error still goes into the editor, to be
    /// mended. An experiment is shown once a replay has confirmed it; then `shown` is called.
    bool open(const QString &file, const std::function<void()> &shown = {});
    /// A name that ends in .pres gets the presentation alone.
    bool saveAs(const QString &file);
    void importDefinitions(const QString &file);
    void exportDefinitions(const QString &file);
    /// To the clipboard if no file is named.
    void exportResult(Export kind, Numbering numbering, const QString &file);

signals:
    void lessonChosen(const QString &file);

private:
    void save(bool askForName);

    void remember(const QString &file);

    QWidget *m_window;
    Controller &m_controller;
    Document &m_document;
    MessageBar &m_messages;
    Jobs &m_jobs;
};

} // namespace cosetscope::ui
