#pragma once

#include "ui/controller/controller.h"

class QMenu;
class QWidget;

namespace cosetscope {
struct Example;
}

namespace cosetscope::ui {

class MessageBar;
class PresentationEditor;

/// The File menu, and the tie between the text in the editor, its file and the run.
class Document : public QObject {
public:
    Document(QWidget *window, Controller &controller, PresentationEditor &editor, MessageBar &messages);

    void addActions(QMenu *menu);
    void addExamples(QMenu *menu);

    /// False, with a message, if the file cannot be read or has an error. Text with an error still goes
    /// into the editor, to be mended.
    bool open(const QString &file);
    void open(const Example &example);
    /// Starts a run that was found elsewhere, such as in the lab. False if the user would rather not.
    bool open(const Presentation &presentation, const Options &options);
    bool saveAs(const QString &file);
    /// Starts a run of the edited text, unless the run is of that text already. False if it has an error.
    bool applyEdits();
    /// Asks about unsaved work. False if the user would rather stay.
    bool mayDiscard();

private:
    void show(const QString &text, const QString &file, const std::optional<Options> &options = {});
    void onEdited();
    void offerTidying();
    bool save();
    bool askAndSave();
    void updateTitle();

    QWidget *m_window;
    Controller &m_controller;
    PresentationEditor &m_editor;
    MessageBar &m_messages;
    QString m_file;
    /// To go back to after an example that brought its own.
    std::optional<Options> m_usersOptions;
};

} // namespace cosetscope::ui
