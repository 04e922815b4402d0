#pragma once

#include "core/teaching/practice.h"
#include "ui/model/framepanel.h"

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace cosetscope::ui {

class CycleView;

/// While it is open, the run waits before each deduction and coincidence until the student has named it.
class PracticePanel : public FramePanel {
    Q_OBJECT

public:
    explicit PracticePanel(Controller &controller);

    void hint();

signals:
    void restartRequested(bool byHand);

protected:
    void refresh(const Frame &frame) override;
    void visibilityChanged(bool visible) override;

private:
    void reset();
    /// The question, if the run stands at one that is not answered.
    const Question *openQuestion() const;
    /// False if the run is where it should be.
    bool moveOn(const Frame &frame, const Question &question);
    QString promptFor(const Frame &frame) const;
    void check();
    void tell(const Feedback &feedback);
    void quoteSelection();

    QLabel *m_prompt;
    QLineEdit *m_answer;
    QPushButton *m_check;
    QPushButton *m_hint;
    QLabel *m_feedback;
    CycleView *m_cycle;
    QCheckBox *m_byHand;
    QLabel *m_score;

    Practice m_practice;
    Feedback::Kind m_lastKind = Feedback::Kind::Hint;
    /// Since the last answer.
    QStringList m_defined;
    Step m_lastStep = Step::Start;
    /// Not after the student has gone back, until they ask to go on.
    bool m_movesOn = true;
};

} // namespace cosetscope::ui
