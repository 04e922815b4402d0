#pragma once

#include "ui/model/run.h"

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
    /// What would be lost, apart from the text.
    struct Work {
        std::vector<std::pair<std::string, std::vector<TimedMove>>> branches;
        std::string notes;
        std::set<Coset> marked;

        bool operator==(const Work &) const = default;
    };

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

    /// These go through the run's own moves first, and then through the runs that were replaced.
    void undo();
    void redo();
    bool canUndo() const { return m_controller.frame().canUndo || !m_earlier.empty(); }
    bool canRedo() const { return m_controller.frame().canRedo || !m_later.empty(); }

    Experiment experiment() const;
    /// The text and the rest of the work, to see later whether any of it has changed.
    std::pair<QString, Work> work() const;
    const QString &file() const { return m_file; }
    /// Whether there is more to it than its text: moves by hand, notes or marks.
    bool isExperiment() const;
    bool isModified() const;
    /// Whether all that is unsaved is moves: no text, notes, marks or result of a search.
    bool hasOnlyUnsavedMoves() const;
    void markSaved(const QString &file, bool withMoves);
    void markUnsaved();
    /// Asks about unsaved work. False if the user would rather stay.
    bool mayDiscard();

signals:
    /// Answered with markSaved(), unless the user cancels or the file cannot be written.
    void saveRequested();

private:
    /// A run that a change of options or text has replaced.
    struct ReplacedRun {
        Experiment experiment;
        QString file;
        Work saved;
    };

    static Work workOf(const Experiment &experiment);
    bool hasUnsavedMoves() const { return workOf(m_controller.experiment()) != m_saved; }
    void start(const Presentation &presentation, const Options &options);
    /// Starts a run in place of this one, which Undo brings back.
    void restart(const Presentation &presentation, const Options &options);
    /// Keeps the run for Undo, if it has begun. True if it was in mid-run.
    bool keepForUndo();
    void offerUndo();
    void exchangeRun(std::vector<ReplacedRun> &from, std::vector<ReplacedRun> &to);
    void onOptionsChosen(const Options &options, bool restarts);
    void onFrame();
    void onEdited();
    void updateTitle();

    QWidget *m_window;
    Controller &m_controller;
    PresentationEditor &m_editor;
    MessageBar &m_messages;
    QString m_file;
    Work m_saved;
    /// The latest text that gave the run's presentation.
    QString m_runText;
    std::vector<ReplacedRun> m_earlier;
    std::vector<ReplacedRun> m_later;
    /// The step, branch and options of the last frame. An error about the run lasts while they stay the same.
    std::tuple<Step, std::size_t, Options> m_position;
    /// Only what the user has chosen, without what an example, a file or the lab brought along.
    Options m_usersOptions;
};

} // namespace cosetscope::ui
