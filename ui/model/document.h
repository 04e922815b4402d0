#pragma once

#include "ui/model/comparison.h"
#include "ui/model/messages.h"
#include "ui/model/selection.h"
#include "ui/model/source.h"

namespace cosetscope {
struct Example;
}

namespace cosetscope::ui {

/// The work in the window: it ties the text in the editor to the run, and knows what is unsaved.
class Document : public QObject {
    Q_OBJECT

public:
    /// The work that closing the document would lose, apart from the text.
    struct Work {
        std::vector<std::pair<std::string, std::vector<TimedMove>>> branches;
        std::string notes;
        std::set<Coset> marked;
        PracticeRecord practice;

        bool operator==(const Work &) const = default;
    };

    Document(Run &run, Source &source, SelectionModel &selection, Comparison &comparison, Messages &messages);

    /// These three replace the work without asking. `file` may be empty.
    void show(const QString &text, const QString &file, const std::optional<Options> &options = {});
    void show(const Example &example);
    void show(const Experiment &experiment, const QString &file);

    // These three start a run, after asking about unsaved work. They give false if the user would rather not.

    /// Runs any presentation. Unless the text gives that presentation, it replaces the work as an example
    /// does.
    bool open(const Presentation &presentation, const Options &options);
    /// Runs another form of the typed presentation, with its relators reordered, rotated or abbreviated. The
    /// text stays as it is.
    bool runForm(const Presentation &form, const Options &options);
    /// Runs such a form and writes it into the text. Undo brings the old text back.
    bool adoptForm(const Presentation &form, const Options &options);

    /// Starts a run of the edited text, unless the run is of that text already. False if it has an error, or
    /// if the user would rather keep the moves made so far.
    bool applyEdits();
    /// Whether the edits only add words, so that the run can go on with them.
    bool canGoOnWithEdits();
    void goOnWithEdits();
    /// New limits apply from the current step on. So does any change once there are moves to lose; before
    /// that, it starts the run afresh.
    void setOptions(Options options);

    /// The options, but with the textbook strategy if they have the default and the user has chosen none.
    Options forTeaching(const Options &options) const;

    const std::string &notes() const { return m_notes; }
    void setNotes(std::string notes);
    const PracticeRecord &practice() const { return m_practice; }
    void setPractice(const PracticeRecord &record);
    /// Takes the best branch that a search has found so far. It is part of experiment(), but not yet of the
    /// run.
    void setFoundBranch(Branch branch);
    /// Adds that branch to the run, if there is one.
    void openFoundBranch();
    /// Whether a search has found anything since the run was loaded.
    bool hasSearched() const { return m_hasSearched; }
    /// The total of the branch that openFoundBranch() would add.
    std::optional<Count> foundTotal() const
    {
        return m_found && !m_isFoundSent ? std::optional(m_found->total) : std::nullopt;
    }

    /// Undo and redo go through the run's own moves first, and then through the runs that were replaced.
    void undo();
    void redo();
    bool canUndo() const { return m_run.frame().canUndo || !m_earlier.empty(); }
    bool canRedo() const { return m_run.frame().canRedo || !m_later.empty(); }

    Experiment experiment() const;
    /// The text and the rest of the work, to see later whether any of it has changed.
    std::pair<QString, Work> work() const;
    const QString &file() const { return m_file; }
    /// Whether the document holds more than text: moves by hand, notes, marks or a practice record.
    bool isExperiment() const;
    bool isModified() const;
    bool hasUnsavedMoves() const
    {
        return workOf(withoutText()) != m_saved || (m_hasUnsavedPins && m_file.endsWith(".cosets"));
    }
    /// Whether all that is unsaved is moves: no text, notes, marks, practice record or result of a search.
    bool hasOnlyUnsavedMoves() const;
    void markSaved(const QString &file, bool withMoves);
    /// Notes whether the practice record, as it stands, is kept elsewhere.
    void markPracticeSaved(bool isSaved = true);
    void markUnsaved();
    /// Asks about unsaved work. False if the user would rather stay.
    bool mayDiscard() { return !isModified() || m_askToDiscard(); }
    /// Sets the function that asks about unsaved work, and saves it if the user wishes.
    void setDiscardPrompt(std::function<bool()> askToDiscard) { m_askToDiscard = std::move(askToDiscard); }

signals:
    /// The file, or whether there is unsaved work, may have changed.
    void changed();
    /// Says whether the text gives another presentation than that of the run.
    void pendingChanged(bool isPending);
    /// A command could not go on, because the text has an error.
    void errorIsInTheWay();

private:
    /// A run that a change of options or text has replaced.
    struct ReplacedRun {
        Experiment experiment;
        Presentation typed;
        QString file;
        Work saved;
    };

    static Work workOf(const Experiment &experiment);
    Experiment withoutText() const;
    /// In these three, `typed` is what the user wrote, and the run may be of another form of it.
    void load(const Experiment &experiment, const Presentation &typed);
    void start(const Presentation &presentation, const Presentation &typed, const Options &options);
    /// Starts a run in place of this one, which Undo brings back.
    void restart(const Presentation &presentation, const Presentation &typed, const Options &options);
    bool hasBegun() const;
    /// Whether the run is in mid-run or has moves by hand, so that the user should be told of Undo.
    bool isWorthOfferingUndo() const;
    void keepForUndo();
    void offerUndo();
    void exchangeRun(std::vector<ReplacedRun> &from, std::vector<ReplacedRun> &to);
    void onFrame();
    void onEdited();
    /// Notes whether the text gives the presentation of the run, and emits pendingChanged.
    void compareTextWithRun();
    void followQuestion(const Presentation &before);

    Run &m_run;
    Source &m_source;
    SelectionModel &m_selection;
    Comparison &m_comparison;
    Messages &m_messages;
    std::function<bool()> m_askToDiscard = [] { return false; };
    std::string m_notes;
    PracticeRecord m_practice;
    std::optional<Branch> m_found;
    /// Whether m_found has been sent to the run, whose frames may not show it yet.
    bool m_isFoundSent = false;
    bool m_hasSearched = false;
    QString m_file;
    Work m_saved;
    /// The latest text that gave the run's presentation.
    QString m_runText;
    /// If that text gives a family, the value that gave the run's presentation.
    std::optional<std::int64_t> m_runMember;
    /// The texts of the other questions that this experiment has put.
    std::vector<std::pair<Presentation, QString>> m_questionTexts;
    /// Pins outlast a run, so they are unsaved work only for a file that is an experiment.
    bool m_hasUnsavedPins = false;
    std::vector<ReplacedRun> m_earlier;
    std::vector<ReplacedRun> m_later;
    /// The step, branch and options of the last frame. An error about the run lasts while they stay the same.
    std::tuple<Step, std::size_t, Options> m_position;
    /// The options that the user has chosen, without any that an example, a file or the lab brought along.
    Options m_usersOptions;
    bool m_hasChosenStrategy = false;
};

} // namespace cosetscope::ui
