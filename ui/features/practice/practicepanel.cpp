#include "ui/features/practice/practicepanel.h"

#include "core/words/typography.h"
#include "ui/kit/answerfield.h"
#include "ui/kit/cycleview.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace cosetscope::ui {

PracticePanel::PracticePanel(Model &model)
    : FramePanel(model), m_prompt(paragraph()), m_answer(new AnswerField), m_check(new QPushButton("Check")),
      m_hint(new QPushButton("Hint")), m_feedback(paragraph()), m_cycle(new CycleView),
      m_byHand(new QCheckBox("I make the definitions")), m_complete(new QPushButton("The table is complete")),
      m_levels(new QButtonGroup(this)), m_score(paragraph()), m_footer(new QWidget),
      m_column(new QWidget(this))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_prompt->setObjectName("practicePrompt");
    setMinimumSize(300, 200);
    m_answer->setObjectName("practiceAnswer");
    m_answer->setAccessibleName("Your answer");
    m_answer->setToolTip("Type A or a^-1 for a⁻¹. You can also type a number straight into an empty cell");
    m_answer->setMaxLength(200);
    m_check->setObjectName("practiceCheck");
    m_hint->setObjectName("practiceHintButton");
    m_hint->setToolTip("Each hint says more than the last (F2)");
    m_feedback->setObjectName("practiceFeedback");
    m_cycle->setObjectName("practiceCycle");
    m_byHand->setObjectName("practiceByHand");
    m_byHand->setToolTip("Start again, and click the cells to define yourself");
    m_score->setObjectName("practiceScore");
    QToolButton *again =
        smallButton("practiceAgain", "Start again", "Start this run again, with a new record");
    m_complete->setObjectName("practiceComplete");
    m_complete->setToolTip("Say that no cell is empty, and that every row closes");
    setFocusProxy(m_answer);

    auto *entry = new QHBoxLayout;
    entry->addWidget(m_answer, 1);
    entry->addWidget(m_check);
    entry->addWidget(m_hint);
    auto *foot = new QHBoxLayout(m_footer);
    foot->setContentsMargins({});
    foot->addWidget(m_byHand);
    foot->addWidget(m_complete);
    foot->addStretch();
    foot->addWidget(again);
    auto *layout = new QVBoxLayout(m_column);
    layout->setContentsMargins(8, 4, 8, 2);
    layout->setSpacing(3);
    layout->addLayout(makeLevelButtons());
    layout->addWidget(m_prompt);
    layout->addLayout(entry);
    layout->addWidget(m_feedback, 1);
    layout->addWidget(m_score);
    layout->addWidget(m_footer);
    m_cycle->setParent(this);

    connect(m_answer, &QLineEdit::returnPressed, this, &PracticePanel::check);
    connect(m_check, &QPushButton::clicked, this, &PracticePanel::check);
    connect(m_hint, &QPushButton::clicked, this, &PracticePanel::hint);
    connect(m_byHand, &QCheckBox::clicked, this, &PracticePanel::restartRequested);
    connect(again, &QToolButton::clicked, this, [this] { emit restartRequested(m_byHand->isChecked()); });
    connect(m_complete, &QPushButton::clicked, this, [this] { tellOwn(m_own->sayComplete()); });
    connect(&model.ownTables, &OwnTables::undoRequested, this, [this] { tellOwn(m_own->undo()); });
    connect(&model.run, &Run::frameChanged, this, &PracticePanel::follow);
    connect(&model.run, &Run::loaded, this, &PracticePanel::reset);
    connect(&model.selection, &SelectionModel::changed, this, &PracticePanel::quoteSelection);
    reset();
}

QLayout *PracticePanel::makeLevelButtons()
{
    constexpr auto levels = std::to_array<std::array<const char *, 3>>({
        {"practiceGuided", "1 Guided", "Easy: you are told whenever something is forced, and say what"},
        {"practiceOwnSteps", "2 Own steps",
         "Harder: you take every step unprompted, and the relator tables are filled in for you"},
        {"practiceBlankTables", "3 Blank tables", "As on paper: you fill in the relator tables too"},
    });
    auto *row = new QHBoxLayout;
    for (const auto &[name, text, tip] : levels) {
        QToolButton *button = smallButton(name, text, tip);
        button->setCheckable(true);
        m_levels->addButton(button, static_cast<int>(m_levels->buttons().size()));
        row->addWidget(button);
    }
    connect(m_levels, &QButtonGroup::idClicked, this, [this](int level) {
        m_nextLevel = static_cast<PracticeLevel>(level);
        if (m_nextLevel != m_level)
            emit restartRequested(false);
    });
    QToolButton *stop = smallButton("practiceStop", "Stop", "Close practice and keep its record (F4)");
    connect(stop, &QToolButton::clicked, this, &PracticePanel::stopRequested);
    row->addStretch();
    row->addWidget(stop);
    return row;
}

void PracticePanel::callOffRestart()
{
    m_nextLevel = m_level;
    refreshIfVisible();
}

void PracticePanel::visibilityChanged(bool visible)
{
    model().run.send(&Runner::setPractising, visible);
    model().run.request(ExerciseRequest(), visible);
    publish();
}

void PracticePanel::resizeEvent(QResizeEvent * /*event*/)
{
    arrange();
}

void PracticePanel::arrange()
{
    const QSize least = m_cycle->minimumSizeHint();
    // A tall panel has larger words, and its controls stay where they are as the replies change.
    const bool isTall = m_level != PracticeLevel::Guided && height() > 30 * fontMetrics().height();
    QFont type = font();
    type.setPixelSize(QFontInfo(type).pixelSize() * (isTall ? 13 : 10) / 10);
    m_feedback->setFont(type);
    m_answer->setFont(type);
    m_prompt->setFont(bold(type));
    const int steady = isTall ? height() * 3 / 5 : 0;
    const int spare = height() - std::max(m_column->heightForWidth(width()), steady);
    const int beside = std::min(height() * 4 / 3, width() - 26 * fontMetrics().height());
    QRect loop;
    QRect column = rect();
    if (height() * 5 < width() * 3 && beside >= least.width()) {
        column.setWidth(width() - beside);
        loop = {column.width(), 0, beside, height()};
    } else if (spare >= least.height()) {
        column.setHeight(height() - spare);
        loop = {0, column.height(), width(), spare};
    }
    m_column->setGeometry(column);
    m_cycle->setGeometry(loop);
    m_cycle->setVisible(!loop.isEmpty());

    // The reply needs the room more than the lines under it do.
    m_footer->show();
    m_footer->setVisible(m_column->heightForWidth(column.width()) <= column.height());
}

void PracticePanel::follow()
{
    if (m_level != PracticeLevel::Guided)
        return;
    const Frame &frame = model().run.frame();
    if (isVisible() || m_attempt.record().isUnderWay())
        m_attempt.follow(frame.scheme, frame.startOptions, frame.branches.at(frame.currentBranch)->moves,
                         frame.step);
    else
        m_attempt.excuse(frame.step);
    publish();
}

void PracticePanel::publish()
{
    publishOwn();
    if (m_level != PracticeLevel::Guided)
        return;
    model().document.setPractice(m_attempt.record());
    // While the panel is closed, the pencil is free for a lesson to use.
    if (!std::exchange(m_hasPencil, isVisible()) && !isVisible())
        return;
    detail::Pencilled pencilled = isVisible() ? m_attempt.pencilled() : detail::Pencilled();
    model().selection.setPencilled(std::move(pencilled.entries), std::move(pencilled.merges));
}

void PracticePanel::reset()
{
    const Experiment loaded = model().run.experiment();
    m_level = m_nextLevel = loaded.practice.isEmpty() ? m_nextLevel : loaded.practice.level;
    m_own.reset();
    m_attempt = detail::Attempt(loaded.practice, loaded.branches.at(loaded.current).end);
    m_mustRecall = loaded.practice.isUnderWay();
    model().selection.setPencilled({}, {});
    m_defined.clear();
    m_lastStep = Step::Start;
    m_movesOn = true;
    m_answer->clear();
    tell({Feedback::Kind::Hint,
          "Follow each word from both ends. One missing entry is a deduction; ends that disagree are a "
          "coincidence."});
    if (m_level != PracticeLevel::Guided)
        startOwnWork(loaded);
    publishOwn();
}

const Exercise *PracticePanel::openExercise() const
{
    const Frame &frame = model().run.frame();
    const Exercise *exercise = frame.answers.to<ExerciseRequest>().get();
    const bool isOpen = m_level == PracticeLevel::Guided && isVisible() && exercise != nullptr &&
                        exercise->run.step() == frame.step && !m_attempt.practice().isAnswered(*exercise);
    return isOpen ? exercise : nullptr;
}

bool PracticePanel::moveOn(const Frame &frame, const Exercise &exercise)
{
    const bool isPassed = !exercise.findings.empty() && m_attempt.practice().isAnswered(exercise);
    const Step target = exercise.run.step() + (isPassed ? 1 : 0);
    if (!m_movesOn || target == frame.step)
        return false;
    for (const Claim &definition : exercise.definitions)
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
    if (frame.answers.to<ExerciseRequest>() == nullptr)
        return "The table is too large for practice. Choose one from Explore ▸ Examples ▸ First steps.";
    if (const Exercise *exercise = openExercise())
        return defined + qs(m_attempt.practice().prompt(*exercise));
    if (frame.status == Status::Waiting)
        return "Nothing more is forced. Click an empty cell to define it, or type the definition.";
    return frame.status == Status::AtLimit ? "The run has reached its limit." : "You have gone back.";
}

void PracticePanel::refresh(const Frame &frame)
{
    theme::tint(m_feedback, m_lastKind == Feedback::Kind::Right  ? theme::ink(Topic::Definition)
                            : m_lastKind == Feedback::Kind::Hint ? theme::text()
                                                                 : theme::error());
    if (m_level != PracticeLevel::Guided)
        return refreshOwn();
    if (!model().run.isCurrent() || frame.activity != Activity::Paused)
        return;
    follow();
    if (const auto &exercise = frame.answers.to<ExerciseRequest>();
        exercise && std::exchange(m_mustRecall, false)) {
        m_attempt.recallAnswers(*exercise);
        publish();
    }
    if (frame.step < std::exchange(m_lastStep, frame.step)) {
        m_defined.clear();
        tell({Feedback::Kind::Hint, {}}); // The last reply was about a later table.
        m_movesOn = frame.step == Step::Start;
    }
    m_movesOn = m_movesOn || frame.status == Status::Waiting;
    if (frame.answers.to<ExerciseRequest>() && moveOn(frame, *frame.answers.to<ExerciseRequest>()))
        return;
    m_prompt->setText(withFormulasWhole(promptFor(frame)));
    const bool isAsking = openExercise() != nullptr;
    const bool canGoOn = !isAsking && frame.answers.to<ExerciseRequest>() && frame.status == Status::Running;
    m_check->setText(canGoOn ? "Go on" : "Check");
    m_check->setEnabled(isAsking || canGoOn || frame.status == Status::Waiting);
    if (isAsking && !m_hint->isEnabled()) // A definition by hand has left the focus in the table.
        m_answer->setFocus();
    m_hint->setEnabled(isAsking);
    m_byHand->setChecked(frame.options.byHand);
    showState(m_attempt.record(), isAsking || frame.status == Status::Waiting);
}

void PracticePanel::showState(const PracticeRecord &record, bool isAsking)
{
    using Kind = PracticeNote::Kind;
    const std::vector<std::string> &generators = model().run.presentation().generators;
    m_answer->setPlaceholderText(
        isAsking && !generators.empty() ? "as in 2" + qs(generators.front()) + " = 3, or 5 = 3" : "");
    m_levels->button(static_cast<int>(m_level))->setChecked(true);
    m_byHand->setVisible(m_level == PracticeLevel::Guided);
    m_complete->setVisible(m_level != PracticeLevel::Guided);
    m_score->setText(QString("%1 right, %2 wrong, %3, %4 revealed")
                         .arg(countText(record.count(Kind::Right)), countText(record.mistakes()),
                              qs(counted(record.count(Kind::Hint), "hint")),
                              countText(record.count(Kind::Revealed))));
    arrange();
}

void PracticePanel::check()
{
    m_level == PracticeLevel::Guided ? judge(m_answer->text()) : checkOwn();
    m_answer->setFocus();
}

void PracticePanel::takeClaim(const Claim &claim)
{
    if (m_own) {
        tellOwn(m_own->state(claim));
        if (m_lastKind == Feedback::Kind::Hint) // The reply asks for a coincidence, which no cell takes.
            m_answer->setFocus();
    } else if (m_level == PracticeLevel::Guided) {
        judge(qs(describe(*model().run.frame().scheme, claim)));
    }
}

bool PracticePanel::definesByHand(const QString &answer)
try {
    const Frame &frame = model().run.frame();
    const Claim claim = readClaim(answer.toStdString(), *frame.scheme);
    if (!claim.column || number(claim.b) != frame.rowCount + 1)
        return false;
    model().run.send(&Runner::define, Cell{claim.a, *claim.column});
    return true;
} catch (const std::invalid_argument &) {
    return false;
}

void PracticePanel::judge(const QString &answer)
{
    m_movesOn = true;
    const Frame &frame = model().run.frame();
    if (const Exercise *exercise = openExercise()) {
        Feedback feedback = m_attempt.answer(*exercise, answer.toStdString());
        if (feedback.kind == Feedback::Kind::Right) {
            feedback.cycle.reset(); // It would stand under the next question, as if it were about that.
            m_answer->clear();
            m_defined.clear();
        }
        m_answer->selectAll();
        tell(feedback);
        publish();
    } else if (frame.status == Status::Waiting) {
        const bool isDefined = definesByHand(answer);
        isDefined ? m_answer->clear() : m_answer->selectAll();
        tell({Feedback::Kind::Hint, isDefined
                                        ? ""
                                        : "A definition gives an empty cell the next new number, which is " +
                                              grouped(frame.rowCount + 1) + "."});
    } else if (!answer.isEmpty()) {
        m_answer->clear();
        tell({Feedback::Kind::Hint, "No question is open, so that was not counted."});
    }
    refreshIfVisible();
}

void PracticePanel::hint()
{
    if (m_own && !m_own->record().finished)
        tellOwn(m_own->hint());
    if (const Exercise *exercise = openExercise()) {
        tell(m_attempt.hint(*exercise));
        publish();
        m_answer->setFocus();
        refreshIfVisible();
    }
}

void PracticePanel::tell(const Feedback &feedback)
{
    m_lastKind = feedback.kind;
    m_feedback->setText(withFormulasWhole(qs(feedback.text)));
    m_cycle->setPicture(feedback.cycle ? CyclePicture(*model().run.frame().scheme, *feedback.cycle, {})
                                       : CyclePicture());
    arrange();
}

void PracticePanel::quoteSelection()
{
    const Selection &selection = model().selection.current();
    if (std::exchange(m_selection, selection) == selection) // Only the pencilled entries have changed.
        return;
    const Exercise *exercise = openExercise();
    if (exercise == nullptr || !selection.column || !exercise->run.table().isAlive(selection.coset))
        return;
    if (const Cell cell{selection.coset, *selection.column};
        exercise->run.table().entry(cell) == Coset::None &&
        !model().selection.emphasis().pencilled.contains(cell)) {
        m_answer->setText(qs(describe(exercise->run.scheme(), cell)) + " = ");
        // The arrow keys must be able to go on in the table.
        if (QGuiApplication::mouseButtons() != Qt::NoButton)
            m_answer->setFocus();
    }
}

} // namespace cosetscope::ui
