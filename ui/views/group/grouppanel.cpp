#include "ui/views/group/grouppanel.h"

#include "core/words/typography.h"
#include "ui/kit/filedialogs.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/views/group/grouppage.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

namespace cosetscope::ui {

GroupPanel::GroupPanel(Model &model)
    : FramePanel(model), m_page(new GroupPage(model)), m_word(new QLineEdit), m_answer(paragraph()),
      m_refutation(paragraph()), m_showProof(smallButton("showProof", {}, {})),
      m_standardNumbers(new QAction("Number the cosets as GAP does", this)), m_proving(model),
      m_task(model.jobs, "asking"), m_reading(model.jobs, "readingEquation")
{
    m_word->setObjectName("askedWord");
    m_word->setAccessibleName("A word or an equation to ask about");
    m_word->setClearButtonEnabled(true);
    m_answer->setObjectName("wordAnswer");
    m_refutation->setObjectName("refutation");
    m_standardNumbers->setObjectName("choice-standard-numbers");
    m_standardNumbers->setCheckable(true);
    m_standardNumbers->setToolTip(
        "Standard numbers are the same for every strategy. Otherwise they are those of the table on show");

    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 6);
    layout->setSpacing(4);
    layout->addWidget(m_page, 0, 0, 1, 6);
    auto *verdict = new QHBoxLayout;
    verdict->addWidget(m_answer, 1);
    verdict->addWidget(m_showProof);
    layout->addLayout(verdict, 1, 1, 1, 4);
    layout->addWidget(m_refutation, 2, 1, 1, 4);
    layout->addWidget(plainLabel("Ask"), 3, 1);
    layout->addWidget(m_word, 3, 2);
    layout->addWidget(makeFormatsButton(Destination::Clipboard), 3, 3);
    layout->addWidget(makeFormatsButton(Destination::File), 3, 4);
    layout->setColumnMinimumWidth(0, 6);
    layout->setColumnMinimumWidth(5, 2);
    layout->setColumnStretch(2, 1);
    layout->setRowStretch(0, 1);
    m_answer->setFont(bold());
    showVerdict();

    connect(m_page, &GroupPage::raceRequested, this, &GroupPanel::raceRequested);
    connect(m_page, &GroupPage::proofRequested, this, &GroupPanel::proofRequested);
    connect(m_word, &QLineEdit::textChanged, this, [this] {
        if (m_word->text().contains('='))
            m_answerByTable.clear();
        readEquation();
        askAboutWord();
    });
    connect(m_word, &QLineEdit::returnPressed, this, [this] {
        if (m_showProof->isVisible())
            emit proofRequested(m_proving);
    });
    connect(m_showProof, &QToolButton::clicked, this, [this] { emit proofRequested(m_proving); });
    connect(&m_proving, &Proving::changed, this, &GroupPanel::showVerdict);
    connect(&model.group, &GroupStudy::groupReplaced, this, [this] {
        m_reading.abandon();
        m_isEquationStale = true;
    });
    connect(&model.group, &GroupStudy::changed, this, [this] {
        m_answeredFor = {};
        refreshIfVisible();
    });
    connect(&m_task, &Task::failed, this,
            [this](QString cause) { showAnswer({cause.replace("line 1, column", "Column").toStdString()}); });
}

QToolButton *GroupPanel::makeFormatsButton(Destination destination)
{
    const bool isFile = destination == Destination::File;
    const std::string verb = isFile ? "save" : "copy";
    QToolButton *button = smallButton((verb + "Result").c_str(), isFile ? "Save " : "Copy ",
                                      "This page, or the table and its permutations for other programs");
    auto *menu = new QMenu(button);
    menu->setToolTipsVisible(true);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    const auto add = [&](std::string_view key, const QString &label, const QString &suffix,
                         const std::function<bool(const Frame &)> &isPossible,
                         const std::function<void(const QString &)> &deliver) {
        QAction *action = menu->addAction(label + (isFile ? "…" : ""), this, [=, this] {
            const QString filter = QString("%1 (*.%2)").arg(label, suffix);
            if (const QString file = isFile ? askWhereToSave(this, "Save", filter) : "";
                !isFile || !file.isEmpty())
                deliver(file);
        });
        action->setObjectName(qs("choice-" + verb + '-') + qs(key));
        m_formats.emplace_back(action, isPossible);
    };
    const auto isFinished = [](const Frame &frame) { return frame.status == Status::Complete; };
    add(
        "page", "This page", "txt", [](const Frame &) { return true; },
        [this](const QString &file) { emit textRequested(m_page->wholeText(), file); });
    add(
        "subgroup", "Presentation of H", "pres",
        [=](const Frame &frame) {
            return isFinished(frame) && !frame.scheme->presentation().hasTrivialSubgroup();
        },
        [this](const QString &file) { emit subgroupRequested(file); });
    if (isFile)
        add(
            "certificate", "Certificate of the order", "cert",
            [this](const Frame &) { return model().group.recipeToCertify().has_value(); },
            [this](const QString &file) { emit certificateRequested(file); });
    menu->addSeparator();
    for (const Named<Export> &format : exportNames) {
        const Export kind = format.value;
        add(
            format.key, qs(format.label).replace("Standard table", "Table"), qs(suffixOf(kind)),
            [=](const Frame &frame) {
                return frame.activity == Activity::Paused && frame.step != Step::Start &&
                       (isFinished(frame) || !needsFinishedTable(kind));
            },
            [this, kind](const QString &file) {
                emit exportRequested(
                    kind, m_standardNumbers->isChecked() ? Numbering::Standard : Numbering::Own, file);
            });
    }
    menu->addSeparator();
    menu->addAction(m_standardNumbers);
    return button;
}

void GroupPanel::visibilityChanged(bool visible)
{
    model().group.setWanted(visible);
    m_task.abandon();
    m_answeredFor = {};
    if (!visible)
        model().selection.setPath({});
}

void GroupPanel::refresh(const Frame &frame)
{
    m_page->refresh();
    // In the dark theme a field has no outline, and would vanish into the page.
    QPalette colours;
    colours.setColor(QPalette::Base, theme::mix(theme::paper(), theme::text(), 0.07));
    m_word->setPalette(colours);
    if (std::exchange(m_generators, model().group.group().generators) != model().group.group().generators)
        m_word->clear();
    if (m_isEquationStale)
        readEquation();
    for (const auto &[action, isPossible] : m_formats)
        action->setEnabled(isPossible(frame));
    const std::vector<std::string> &names = m_generators;
    const QString first = names.empty() ? "1" : qs(names.front());
    const QString second = names.size() < 2 ? first : qs(names[1]);
    const QString gap = first.size() + second.size() > 2 ? " " : "";
    m_word->setPlaceholderText(
        QString("about a word, such as %1%3%2, or whether %1%3%2 = %2%3%1").arg(first, second, gap));
    const std::tuple place{frame.scheme, frame.branches[frame.currentBranch]->digest, frame.step,
                           frame.activity};
    if (std::exchange(m_answeredFor, place) != place)
        askAboutWord();
}

void GroupPanel::askAboutWord()
{
    m_task.abandon();
    if (m_word->text().trimmed().isEmpty())
        return showAnswer({});
    if (model().run.frame().activity != Activity::Paused)
        return showAnswer({"The answer comes when the run pauses."});
    const GroupStudy &study = model().group;
    m_task.start([this, word = m_word->text().toStdString(), commutator = model().source.reading().convention,
                  group = study.group(), order = study.orderWithAction(), memory = study.limits().memory,
                  borrowed = model().run.borrowRun([](const Enumerator &) { return 0; })](
                     const Task::Context &task) {
        const Enumerator &run = *await(borrowed, task.deadline);
        if (run.scheme().presentation().generators.size() < group.generators.size())
            throw Task::Cancelled(); // The run has been replaced, and the word will be asked again.
        const bool isReadable = run.isCoherent() && run.state().cursor.phase != Phase::Compacting;
        return [this,
                answer = isReadable
                             ? answerAboutWord(word, commutator, group, order, run, {task.deadline, memory})
                             : WordAnswer{"Rows are being merged or moved. Step on until that is done."}] {
            showAnswer(answer);
        };
    });
}

/// A text that cannot be read fails here in silence, since askAboutWord() tells of it.
void GroupPanel::readEquation()
{
    m_reading.abandon();
    m_proving.clear();
    m_isEquationStale = false;
    if (!m_word->text().contains('='))
        return;
    m_reading.start([this, text = m_word->text().toStdString(),
                     commutator = model().source.reading().convention,
                     group = model().group.group()](const Task::Context &) {
        return [this, subject = Proving::Subject{group, proofs::readClaim(text, group, commutator)}] {
            m_proving.setSubject(subject);
            m_proving.glance();
        };
    });
}

void GroupPanel::showVerdict()
{
    constexpr std::size_t longestRefutation = 260;
    const bool isEquation = m_proving.subject() != nullptr;
    const bool isSettledByTable = m_answerByTable.startsWith("True") || m_answerByTable.startsWith("False");
    const bool isByTable = !isEquation || (isSettledByTable && m_proving.proof() == nullptr);
    m_answer->setText(isByTable ? m_answerByTable : m_proving.verdict());
    m_answer->setVisible(!m_answer->text().isEmpty());
    const QString &refutation = m_proving.refutation();
    m_refutation->setText(qs(shortened(refutation.simplified().toStdString(), longestRefutation)));
    m_refutation->setVisible(!refutation.isEmpty());
    m_showProof->setText("▸ " + m_proving.offer());
    m_showProof->setVisible(!m_proving.offer().isEmpty() &&
                            (refutation.isEmpty() || m_refutation->text().endsWith("…")));
}

void GroupPanel::showAnswer(const WordAnswer &answer)
{
    m_answerByTable = qs(answer.text);
    showVerdict();
    model().selection.setPath(answer.path);
    if (m_word->hasFocus() && answer.end != Coset::None)
        model().selection.reveal({answer.end});
}

} // namespace cosetscope::ui
