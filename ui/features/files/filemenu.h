#pragma once

#include "ui/features/files/fileversions.h"
#include "ui/model/model.h"

class QMenu;
class QWidget;

namespace cosetscope::ui {

/// Opens and saves presentations, experiments and definitions files. What fails gets a message, and leaves
/// both the open work and the file as they were.
class FileMenu : public QObject {
    Q_OBJECT

public:
    FileMenu(QWidget *window, Model &model);

    void addActions(QMenu *menu, QMenu *editMenu);

    /// Starts a small presentation to type over, after asking about unsaved work.
    void startNew();
    static QStringList recentFiles();
    /// Asks about unsaved work first. A .defs file becomes a branch of the open experiment.
    void openAsUser(const QString &file);
    /// Returns false if the file is known at once to be bad. A presentation with an error still goes into the
    /// editor, to be mended. An experiment is shown once a replay has confirmed it; then `shown` is called.
    bool open(const QString &file, const std::function<void()> &shown = {});
    /// A name that ends in .pres gets the presentation alone. If the file has changed since this window
    /// opened or saved it, the user is asked first.
    bool saveAs(const QString &file);
    void importDefinitions(const QString &file);
    FileVersions &versions() { return m_versions; }

signals:
    void lessonChosen(const QString &file);
    /// The user has a presentation to type, or one to look over.
    void typingExpected();

private:
    bool askToDiscard();
    void save(bool askForName);
    bool saveOverChanges(const QString &file);
    bool write(const QString &file);
    void remember(const QString &file);

    QWidget *m_window;
    Model &m_model;
    FileVersions m_versions;
};

} // namespace cosetscope::ui
