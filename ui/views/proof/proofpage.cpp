#include "ui/views/proof/proofpage.h"

#include "core/words/typography.h"
#include "ui/kit/filedialogs.h"
#include "ui/kit/text.h"
#include "ui/views/proof/gluingview.h"
#include "ui/views/proof/proofplayer.h"
#include "ui/views/proof/prooftext.h"

#include <QAction>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace cosetscope::ui {
namespace {

QPushButton *buttonOfPage(const char *name, const QString &text, const QString &tip)
{
    auto *button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(tip);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

ProofPage::ProofPage(Model &model)
    : m_model(model), m_status(paragraph()),
      m_shorter(buttonOfPage("showShorter", {}, "Read the shortest proof so far, in place of this one")),
      m_goOn(buttonOfPage("goOnProving", {}, "The search keeps the shortest proof that it has found")),
      m_copy(buttonOfPage("copyProof", "Copy", "Copy this proof as plain text")),
      m_export(buttonOfPage("exportThisProof", "Export…", "Write this proof as PDF, LaTeX or plain text")),
      m_text(new ProofText), m_gluing(new GluingView), m_notice(new QPlainTextEdit),
      m_player(new ProofPlayer(model.motion)), m_ownWork(model), m_writing(model.jobs, "writingUp")
{
    setObjectName("proofPage");
    setAccessibleName("Proof by substitution");
    setAutoFillBackground(true);
    setFocusPolicy(Qt::StrongFocus);
    QPushButton *back = buttonOfPage("leaveProof", "‹ Back", "Return to the run (Esc)");
    m_status->setObjectName("proofStatus");
    m_status->setAlignment(Qt::AlignVCenter);
    m_status->setTextInteractionFlags(Qt::NoTextInteraction);
    m_text->setFocusPolicy(Qt::NoFocus);
    m_shorter->setFont(bold());
    m_notice->setObjectName("proofNotice");
    m_notice->setAccessibleName("What is known of the claim");
    m_notice->setReadOnly(true);
    m_notice->setFrameShape(QFrame::NoFrame);
    m_notice->document()->setDocumentMargin(16);

    auto *top = new QHBoxLayout;
    top->addWidget(back);
    top->addSpacing(6);
    top->addWidget(m_status, 1);
    for (QPushButton *button : {m_shorter, m_goOn, m_copy, m_export})
        top->addWidget(button);
    auto *middle = new QHBoxLayout;
    middle->setSpacing(1);
    middle->addWidget(m_text, 11);
    middle->addWidget(m_gluing, 10);
    middle->addWidget(m_notice, 21);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 2);
    layout->setSpacing(4);
    layout->addLayout(top);
    layout->addLayout(middle, 1);
    layout->addWidget(m_player);

    m_wait.setSingleShot(true);
    m_wait.setInterval(300);
    connect(&m_wait, &QTimer::timeout, this, &ProofPage::writeUpBest);
    connect(back, &QPushButton::clicked, this, &ProofPage::leaveRequested);
    connect(m_shorter, &QPushButton::clicked, this, &ProofPage::writeUpBest);
    connect(m_goOn, &QPushButton::clicked, this,
            [this] { m_work->isWorking() ? m_work->stop() : m_work->persist(); });
    connect(m_copy, &QPushButton::clicked, this, [this] { emit exportRequested({}); });
    connect(m_export, &QPushButton::clicked, this, [this] {
        if (const QString file =
                askWhereToSave(this, "Export the proof", "PDF (*.pdf);;LaTeX (*.tex);;Text (*.txt)", "proof");
            !file.isEmpty() && m_shown != nullptr)
            emit exportRequested(file);
    });
    connect(m_text, &ProofText::chosen, this, [this](std::size_t step) {
        m_player->setPlaying(false);
        m_player->playStep(step);
    });
    connect(m_player, &ProofPlayer::moved, m_gluing, &GluingView::setProgress);
    connect(m_player, &ProofPlayer::stepChanged, this, [this](std::size_t step) {
        const ProofSetter::Substitution &substitution = m_shown->substitutions()[step];
        m_text->setCurrent(step);
        m_gluing->setSubstitution(*substitution.lemma, substitution.link,
                                  m_work->subject()->group.generators);
    });
    connect(&m_writing, &Task::finished, this, &ProofPage::refresh);
    connect(&m_writing, &Task::failed, this, [this](const QString &cause) {
        m_failure = cause;
        refresh();
    });
    for (QWidget *widget : std::initializer_list<QWidget *>{this, back, m_shorter, m_goOn, m_copy, m_export})
        widget->installEventFilter(this);
}

void ProofPage::showWork(Proving &work)
{
    open(work);
    work.persist();
}

void ProofPage::showProof(const Presentation &group, const proofs::Claim &claim, const proofs::Proof &proof)
{
    m_ownWork.setSubject({group, claim}, proof);
    open(m_ownWork);
}

void ProofPage::open(Proving &work)
{
    const auto forget = [this] {
        if (m_work != nullptr) {
            m_work->disconnect(this);
            m_work->stop();
        }
        m_work = nullptr;
        m_wait.stop();
        m_writing.abandon();
        m_taken.reset();
        m_failure.clear();
        setShown({});
    };
    forget();
    m_work = &work;
    connect(&work, &Proving::changed, this, &ProofPage::refresh);
    connect(&work, &Proving::subjectChanged, this, [this, forget] {
        forget();
        if (isVisible())
            emit leaveRequested();
    });
    // A run that moved would take the clock.
    if (const Activity activity = m_model.run.frame().activity;
        activity == Activity::Playing || activity == Activity::Running)
        m_model.run.send(&Runner::pause);
    emit showRequested();
    writeUpBest();
}

void ProofPage::writeUpBest()
{
    m_wait.stop();
    m_failure.clear();
    m_taken = m_work->proof();
    if (m_taken != nullptr) {
        m_writing.start([this, subject = m_work->subject(), proof = m_taken,
                         memory = m_model.group.limits().memory](const Task::Context &task) {
            return [this, setter = std::make_shared<const ProofSetter>(
                              writeUp(subject->group, subject->claim, *proof, {task.deadline, memory}))] {
                setShown(setter);
            };
        });
    }
    refresh();
}

void ProofPage::setShown(std::shared_ptr<const ProofSetter> proof)
{
    m_shown = std::move(proof);
    m_text->setProof(m_shown);
    m_gluing->clear();
    m_player->setStepCount(m_shown == nullptr ? 0 : m_shown->substitutions().size());
}

QString ProofPage::status() const
{
    if (!m_failure.isEmpty())
        return "The proof could not be written out: " + m_failure;
    if (m_writing.isRunning() || m_wait.isActive())
        return "Writing out the proof…";
    if (m_shown == nullptr) {
        return m_work->isWorking() ? "Looking for a proof, and for permutations that refute the claim…"
               : m_work->refutation().isEmpty() ? "Neither proved nor refuted: " + m_work->whyUnknown() + '.'
                                                : m_work->verdict();
    }
    const std::size_t steps = m_shown->substitutions().size();
    return (steps == 0 ? "It needs no substitution."
                       : qs("Proved in " + counted(steps, "step") + ", and checked.")) +
           (m_work->isWorking() ? " Looking for a shorter proof…" : "");
}

void ProofPage::refresh()
{
    if (m_work == nullptr)
        return;
    const std::shared_ptr<const proofs::Proof> &best = m_work->proof();
    if (m_taken == nullptr && best != nullptr && !m_wait.isActive())
        m_wait.start();
    const bool hasProof = m_shown != nullptr;
    const bool hasShorter = m_taken != nullptr && best != m_taken &&
                            (!hasProof || best->steps.size() < m_shown->substitutions().size());
    m_status->setText(status());
    if (hasShorter)
        m_shorter->setText(qs("Show the proof in " + counted(best->steps.size(), "step")));
    m_goOn->setText(m_work->isWorking() ? "Stop" : best != nullptr ? "Shorten further" : "Look again");
    const Proving::Subject &subject = *m_work->subject();
    const QString notice = qs("G = " + shortened(formatGroup(subject.group), 600)) +
                           "\n\nClaim: " + m_work->claimText() + "\n\n" + m_work->refutation();
    if (!hasProof && m_notice->toPlainText() != notice)
        m_notice->setPlainText(notice);

    const bool hasSteps = hasProof && !m_shown->substitutions().empty();
    const QWidget *focused = focusWidget();
    m_shorter->setVisible(hasShorter);
    m_goOn->setVisible(m_work->canGoOn());
    m_notice->setVisible(!hasProof);
    for (QWidget *widget : std::initializer_list<QWidget *>{m_text, m_copy, m_export})
        widget->setVisible(hasProof);
    m_gluing->setVisible(hasSteps);
    m_player->setVisible(hasSteps);
    if (isVisible() && focused != nullptr && focused->isHidden())
        setFocus();
}

/// The page takes the keys of the run for the proof, before the menus or its own buttons get them.
bool ProofPage::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    const auto *key = static_cast<QKeyEvent *>(event);
    QAction *action = m_player->actionFor(*key);
    if ((action == nullptr && key->key() != Qt::Key_Escape) ||
        (key->key() == Qt::Key_Space && watched != this))
        return false;
    event->accept();
    if (event->type() == QEvent::ShortcutOverride)
        return true;
    if (action != nullptr)
        action->trigger();
    else if (m_player->isPlaying())
        m_player->setPlaying(false);
    else
        emit leaveRequested();
    return true;
}

void ProofPage::hideEvent(QHideEvent *event)
{
    if (event->spontaneous() || !isHidden()) // Only the window has gone from sight.
        return;
    m_player->setPlaying(false);
    m_model.motion.finish();
    if (m_work != nullptr)
        m_work->stop();
}

} // namespace cosetscope::ui
