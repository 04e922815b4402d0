#include "ui/features/practice/practicepanel.h"

#include "core/words/typography.h"
#include "ui/kit/cycleview.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace cosetscope::ui {

PracticePanel::PracticePanel(Model &model)
    : FramePanel(model), m_prompt(paragraph()), m_answer(new QLineEdit), m_check(new QPushButton("Check")),
      m_hint(new QPushButton("Hint")), m_feedback(paragraph()), m_cycle(new CycleView),
      m_byHand(new QCheckBox("I make the definitions")), m_score(plainLabel())
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    QFont bold;
    bold.setBold(true);
    m_prompt->setFont(bold);
    m_prompt->setObjectName("practicePrompt");
    m_answer->setObjectName("practiceAnswer");
    m_answer->setAccessibleName("Your answer");
    m_answer->setPlaceholderText("2a = 3, or 5 = 3");
    m_answer->setToolTip("Type A or a^-1 for a⁻¹. Clicking an empty cell begins the answer for you");
    m_answer->setMaxLength(200);
    m_check->setObjectName("practiceCheck");
    m_hint->setObjectName("practiceHintButton");
    m_hint->setToolTip("Each hint says more than the last (F2)");
    m_feedback->setObjectName("practiceFeedback");
    m_cycle->setObjectName("practiceCycle");
    m_byHand->setObjectName("practiceByHand");
    m_byHand->setToolTip("Start again, and click the cells to define yourself");
    m_score->setObjectName("practiceScore");
    setFocusProxy(m_answer);

    auto *entry = new QHBoxLayout;
    entry->addWidget(m_answer, 1);
    entry->addWidget(m_check);
    entry->addWidget(m_hint);
    auto *foot = new QHBoxLayout;
    foot->addWidget(m_byHand, 1);
    foot->addWidget(m_score);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 4, 8, 2);
    layout->setSpacing(3);
    layout->addWidget(m_prompt);
    layout->addLayout(entry);
    layout->addWidget(m_feedback);
    layout->addWidget(m_cycle, 1);
    layout->addLayout(foot);

    connect(m_answer, &QLineEdit::returnPressed, this, &PracticePanel::check);
    connect(m_check, &QPushButton::clicked, this, &PracticePanel::check);
    connect(m_hint, &QPushButton::clicked, this, &PracticePanel::hint);
    connect(m_byHand, &QCheckBox::clicked, this, &PracticePanel::restartRequested);
    connect(&model.run, &Run::loaded, this, &PracticePanel::reset);
    connect(&model.selection, &SelectionModel::changed, this, &PracticePanel::quoteSelection);
    reset();
}

void PracticePanel::visibilityChanged(bool visible)
{
    model().run.send(&Runner::setPractising, visible);
    model().run.request(QuestionRequest(), visible);
}

void PracticePanel::reset()
{
    m_practice = {};
    m_defined.clear();
    m_lastStep = Step::Start;
    m_movesOn = true;
    m_answer->clear();
    tell({Feedback::Kind::Hint,
          "Trace the relators from both ends, and at coset 1 the generators of H too. One missing entry is a "
          "deduction; two ends that disagree are a coincidence."});
}

const Question *PracticePanel::openQuestion() const
{
    const Frame &frame = model().run.frame();
    const Question *question = frame.answers.to<QuestionRequest>().get();
    const bool isOpen = isVisible() && question != nullptr && question->run.step() == frame.step &&
                        !m_practice.isAnswered(*question);
    return isOpen ? question : nullptr;
}

bool PracticePanel::moveOn(const Frame &frame, const Question &question)
{
    const bool isPassed = !question.findings.empty() && m_practice.isAnswered(question);
    const Step target = question.run.step() + (isPassed ? 1 : 0);
    if (!m_movesOn || target == frame.step)
        return false;
    for (const Claim &definition : question.definitions)
        m_defined << qs(describe(*frame.scheme, definition));
    model().run.send(&Runner::seek, target);
    return true;
}

QString PracticePanel::promptFor(const Frame &frame) const
{
    constexpr qsizetype mostListed = 4;
    const QString defined = m_defined.isEmpty() ? QString()
                            : m_defined.size() <= mostListed
                                ? "Defined: " + m_defined.join(", ") + ". "
                                : QString("%1 cosets were defined. ").arg(m_defined.size());
    if (frame.status == Status::Complete)
        return "Finished: " + qs(describeIndex(frame.scheme->presentation(), frame.counters.active)) + ".";
    if (frame.answers.to<QuestionRequest>() == nullptr)
        return "The table is too large for practice. Choose one from Examples ▸ First steps.";
    if (const Question *question = openQuestion())
        return defined + qs(m_practice.prompt(*question));
    if (frame.status == Status::Waiting)
        return "Nothing more is forced. Click an empty cell to define it.";
    return frame.status == Status::AtLimit ? "The run has reached its limit." : "You have gone back.";
}

void PracticePanel::refresh(const Frame &frame)
{
    theme::tint(m_feedback, m_lastKind == Feedback::Kind::Right  ? theme::ink(Topic::Definition)
                            : m_lastKind == Feedback::Kind::Hint ? theme::text()
                                                                 : theme::error());
    if (!model().run.isCurrent() || frame.activity != Activity::Paused)
        return;
    if (frame.step < std::exchange(m_lastStep, frame.step)) {
        m_practice.forgetAnswers();
        m_defined.clear();
        m_movesOn = frame.step == Step::Start;
    }
    m_movesOn = m_movesOn || frame.status == Status::Waiting;
    if (frame.answers.to<QuestionRequest>() && moveOn(frame, *frame.answers.to<QuestionRequest>()))
        return;
    m_prompt->setText(promptFor(frame));
    const bool isAsking = openQuestion() != nullptr;
    const bool canGoOn = !isAsking && frame.answers.to<QuestionRequest>() && frame.status == Status::Running;
    m_check->setText(canGoOn ? "Go on" : "Check");
    m_check->setEnabled(isAsking || canGoOn);
    if (isAsking && !m_hint->isEnabled()) // A definition by hand has left the focus in the table.
        m_answer->setFocus();
    m_hint->setEnabled(isAsking);
    m_byHand->setChecked(frame.options.byHand);
    const Practice::Score &score = m_practice.score();
    m_score->setText(QString("%1 right, %2 wrong").arg(score.right).arg(score.wrong));
    m_score->setToolTip(qs(counted(score.hints, "hint")));
}

void PracticePanel::check()
{
    m_movesOn = true;
    if (const Question *question = openQuestion()) {
        const Feedback feedback = m_practice.answer(*question, m_answer->text().toStdString());
        tell(feedback);
        if (feedback.kind == Feedback::Kind::Right) {
            m_answer->clear();
            m_defined.clear();
        } else {
            m_answer->selectAll();
        }
    }
    m_answer->setFocus();
    refreshIfVisible();
}

void PracticePanel::hint()
{
    if (const Question *question = openQuestion()) {
        tell(m_practice.hint(*question));
        m_answer->setFocus();
        refreshIfVisible();
    }
}

void PracticePanel::tell(const Feedback &feedback)
{
    m_lastKind = feedback.kind;
    m_feedback->setText(qs(feedback.text));
    if (feedback.cycle)
        m_cycle->setCycle(*model().run.frame().scheme, *feedback.cycle, {});
    else
        m_cycle->clear();
}

void PracticePanel::quoteSelection()
{
    const Selection &selection = model().selection.current();
    const Question *question = openQuestion();
    if (question == nullptr || !selection.column || !question->run.table().isAlive(selection.coset))
        return;
    if (const Cell cell{selection.coset, *selection.column};
        question->run.table().entry(cell) == Coset::None) {
        m_answer->setText(qs(describe(question->run.scheme(), cell)) + " = ");
        // The arrow keys must be able to go on in the table.
        if (QGuiApplication::mouseButtons() != Qt::NoButton)
            m_answer->setFocus();
    }
}

} // namespace cosetscope::ui
