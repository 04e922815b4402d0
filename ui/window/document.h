#pragma once

#include "ui/controller/controller.h"

class QWidget;

namespace cosetscope {
struct Example;
}

namespace cosetscope::ui {

class MessageBar;
class PresentationEditor;

/// The work in the window: it ties the text in the editor to the run, and knows what is unsaved.
class Document : public QObject {
    Q_OBJECT

public:
    Document(QWidget *window, Controller &controller, PresentationEditor &editor, MessageBar &messages);

    /// These three replace the work without asking. `file` may be empty.
    void show(const QString &text, const QString &file, const std::optional<Options> &options = {});
    void show(const Example &example);
    void show(const Experiment &experiment, const QString &file);
    /// Starts a run that was found elsewhere, such as in the lab. False if the user would rather not.
    bool open(const Presentation &presentation, const Options &options);

    /// Starts a run of the edited text, unless the run is of that text already. False if it has an error, or
    /// if the user would rather keep the moves made so far.
    bool applyEdits();
    void offerTidying();

    Experiment experiment() const;
    const QString &file() const { return m_file; }
    /// Whether there is more to it than its text: moves by hand, notes or marks.
    bool isExperiment() const;
    bool isModified() const;
    /// Whether all that is unsaved is moves: no text, notes or marks.
    bool hasOnlyUnsavedMoves() const;
    void markSaved(const QString &file, bool withMoves);
    void markUnsaved();
    /// Asks about unsaved work. False if the user would rather stay.
    bool mayDiscard();

signals:
    /// Answered with markSaved(), unless the user cancels or the file cannot be written.
    void saveRequested();

private:
    /// What would be lost, apart from the text.
    struct Work {
        std::vector<std::pair<std::string, std::vector<TimedMove>>> branches;
        std::string notes;
        std::set<Coset> marked;

        bool operator==(const Work &) const = default;
    };

    static Work workOf(const Experiment &experiment);
    bool hasUnsavedMoves() const { return workOf(m_controller.experiment()) != m_saved; }
    void start(const Presentation &presentation, const Options &options);
    void onEdited();
    void updateTitle();

    QWidget *m_window;
    Controller &m_controller;
    PresentationEditor &m_editor;
    MessageBar &m_messages;
    QString m_file;
    Work m_saved;
    /// To go back to after an example or a file that brought its own.
    std::optional<Options> m_usersOptions;
};

} // namespace cosetscope::ui
