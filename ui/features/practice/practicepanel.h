#pragma once

#include "core/teaching/detail/attempt.h"
#include "core/teaching/detail/ownwork.h"
#include "ui/model/framepanel.h"

class QButtonGroup;
class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace cosetscope::ui {

class CycleView;

/// Asks what the student must find next. There is an answer while the run is paused, if the table is small.
struct ExerciseRequest {
    using Answer = std::shared_ptr<const Exercise>;

    bool operator==(const ExerciseRequest &) const = default;
    Answer answer(const RequestContext &context) const
    {
        return context.frame.activity == Activity::Paused ? nextExercise(context.run()) : nullptr;
    }
};

/// At the guided level, the run waits before each deduction and coincidence until the student has named it.
/// At the others, the student takes every step, in tables of their own.
class PracticePanel : public FramePanel {
    Q_OBJECT

public:
    explicit PracticePanel(Model &model);

    void hint();
    /// These two judge a number that has been typed into the table.
    void takeClaim(const Claim &claim);
    void takePlace(Cycle row, std::size_t letters, Coset coset);
    /// The level at which the next attempt is to start.
    PracticeLevel nextLevel() const { return m_nextLevel; }
    /// Work that is to be marked needs tables of the student's own.
    void leaveGuidedLevel()
    {
        m_nextLevel = m_nextLevel == PracticeLevel::Guided ? PracticeLevel::BlankTables : m_nextLevel;
    }
    /// Puts the controls back as they were, after a restart that the student has called off.
    void callOffRestart();

signals:
    void restartRequested(bool byHand);
    void stopRequested();

protected:
    void refresh(const Frame &frame) override;
    void visibilityChanged(bool visible) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void reset();
    /// Keeps the record and the pencilled answers up with the run, even while the panel is hidden.
    void follow();
    void publish();
    /// Gives the loop the room that the texts leave, beside them or below them.
    void arrange();
    /// The question, if the run stands at one that is not answered.
    const Exercise *openExercise() const;
    /// Moves the run to the next open question. Returns false if it is there already.
    bool moveOn(const Frame &frame, const Exercise &exercise);
    QString promptFor(const Frame &frame) const;
    void check();
    void judge(const QString &answer);
    /// Makes the definition, if the text is one and the student is to make it.
    bool definesByHand(const QString &answer);
    void tell(const Feedback &feedback);
    void showState(const PracticeRecord &record, bool isAsking);
    void quoteSelection();
    QLayout *makeLevelButtons();

    // These are in ownpractice.cpp.
    void startOwnWork(const Experiment &loaded);
    void tellOwn(const detail::Reply &reply);
    void publishOwn();
    void refreshOwn();
    void checkOwn();

    QLabel *m_prompt;
    QLineEdit *m_answer;
    QPushButton *m_check;
    QPushButton *m_hint;
    QLabel *m_feedback;
    CycleView *m_cycle;
    QCheckBox *m_byHand;
    QPushButton *m_complete;
    QButtonGroup *m_levels;
    QLabel *m_score;
    QWidget *m_footer;
    /// This holds all but the loop.
    QWidget *m_column;

    PracticeLevel m_level = PracticeLevel::Guided;
    PracticeLevel m_nextLevel = m_level;
    /// The work at an upper level. It is empty if the group is too large for that.
    std::optional<detail::OwnWork> m_own;
    OwnTables::Pointing m_pointing;

    // The rest is for the guided level.
    detail::Attempt m_attempt;
    /// Whether the answers of a record that was opened have yet to be taken up.
    bool m_mustRecall = false;
    bool m_hasPencil = false;
    Feedback::Kind m_lastKind = Feedback::Kind::Hint;
    /// These definitions have been made since the last answer.
    QStringList m_defined;
    Selection m_selection;
    Step m_lastStep = Step::Start;
    /// The run stays put after the student has gone back, until they ask to go on.
    bool m_movesOn = true;
};

} // namespace cosetscope::ui
