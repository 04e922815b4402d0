#include "ui/model/document.h"

#include "core/examples/examples.h"
#include "core/notations/presformat.h"
#include "ui/features/tidy/tidydialog.h"
#include "ui/views/editor/presentationeditor.h"
#include "ui/views/messages/messagebar.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QRegularExpression>

namespace cosetscope::ui {
namespace {

using Subject = MessageBar::Subject;

constexpr const char *restarted = "The run has started again. Undo brings the last one back.";
constexpr std::size_t mostRunsKept = 20;

/// The usual options, with whatever differs between before and after.
Options withChanges(const Options &usual, Options before, Options after)
{
    before.byHand = after.byHand = false;
    Options result = after.choosesLike(before) ? usual : after;
    const auto carry = [&](auto member) {
        result.*member = (after.*member != before.*member ? after : usual).*member;
    };
    carry(&Options::reuse);
    carry(&Options::order);
    carry(&Options::earlyExit);
    carry(&Options::maxCosets);
    carry(&Options::maxMemory);
    result.holdCoincidences = false;
    return result;
}

} // namespace

Document::Document(QWidget *window, Controller &controller, PresentationEditor &editor, MessageBar &messages)
    : QObject(window), m_window(window), m_controller(controller), m_editor(editor), m_messages(messages)
{
    connect(&editor, &PresentationEditor::edited, this, &Document::onEdited);
    connect(&editor, &PresentationEditor::applyRequested, this, &Document::applyEdits);
    connect(&editor, &PresentationEditor::modificationChanged, this, &Document::updateTitle);
    connect(&controller, &Controller::frameChanged, this, &Document::onFrame);
    connect(&controller, &Controller::notesChanged, this, &Document::updateTitle);
    connect(&controller, &Controller::optionsChosen, this, &Document::onOptionsChosen);
    connect(&controller, &Controller::refused, this, [this](const QString &cause) {
        onFrame();
        m_messages.showError(Subject::Run, cause);
    });
}

void Document::onFrame()
{
    const Frame &frame = m_controller.frame();
    const std::tuple position{frame.step, frame.currentBranch, frame.options};
    if (std::exchange(m_position, position) != position)
        m_messages.retract(Subject::Run);
    if (m_controller.isCurrent() && frame.counters.total > 1)
        m_messages.retract(restarted);
    if (m_controller.isIdle())
        updateTitle();
}

void Document::onOptionsChosen(const Options &options, bool restarts)
{
    m_usersOptions = withChanges(m_usersOptions, m_controller.options(), options);
    if (restarts && keepForUndo())
        offerUndo();
}

void Document::show(const QString &text, const QString &file, const std::optional<Options> &options)
{
    m_file = file;
    m_earlier.clear();
    m_later.clear();
    m_editor.setText(text);
    start(m_editor.presentation().value_or(Presentation{}),
          options.value_or(m_editor.withAskedOptions(m_usersOptions)));
}

void Document::show(const Example &example)
{
    std::optional<Options> options = example.options;
    if (options)
        options->maxMemory = m_usersOptions.maxMemory;
    show(qs("# " + example.note + "\n") + qs(example.text), {}, options);
}

void Document::show(const Experiment &experiment, const QString &file)
{
    m_file = file;
    m_earlier.clear();
    m_later.clear();
    m_messages.clear();
    m_editor.setText(qs(experiment.text.empty() ? writePres(experiment.presentation) : experiment.text));
    m_editor.setPending(m_editor.presentation() && m_editor.presentation() != experiment.presentation);
    m_runText = m_editor.presentation() == experiment.presentation ? m_editor.text()
                                                                   : qs(writePres(experiment.presentation));
    m_controller.load(experiment);
    m_saved = workOf(experiment);
    updateTitle();
}

void Document::start(const Presentation &presentation, const Options &options)
{
    // Saving the new run over an experiment's file would lose the moves in it.
    if (m_saved != Work{})
        m_file = m_file.endsWith(".pres") ? m_file : QString();
    m_messages.clear();
    m_editor.setPending(false);
    m_runText = m_editor.text();
    m_controller.load(presentation, options);
    m_saved = {};
    updateTitle();
}

void Document::restart(const Presentation &presentation, const Options &options)
{
    const bool wasInMidRun = keepForUndo();
    start(presentation, options);
    if (wasInMidRun)
        offerUndo();
}

bool Document::keepForUndo()
{
    Experiment run = m_controller.experiment();
    if (std::all_of(run.branches.begin(), run.branches.end(),
                    [](const Branch &branch) { return branch.total == 1; }))
        return false;
    const bool isFinished = run.branches[run.current].finished;
    run.text = m_runText.toStdString();
    if (m_earlier.size() == mostRunsKept)
        m_earlier.erase(m_earlier.begin());
    m_earlier.push_back({std::move(run), m_file, m_saved});
    m_later.clear();
    return !isFinished;
}

void Document::offerUndo()
{
    m_messages.showNews(restarted, "Undo", [this] { exchangeRun(m_earlier, m_later); });
    m_messages.addChoice("Dismiss", {});
}

void Document::undo()
{
    // A move that the frame does not show yet is the one to undo.
    if (m_controller.frame().canUndo || m_earlier.empty() || !m_controller.isCurrent())
        m_controller.undo();
    else
        exchangeRun(m_earlier, m_later);
}

void Document::redo()
{
    if (m_controller.frame().canRedo || m_later.empty() || !m_controller.isCurrent())
        m_controller.redo();
    else
        exchangeRun(m_later, m_earlier);
}

void Document::exchangeRun(std::vector<ReplacedRun> &from, std::vector<ReplacedRun> &to)
{
    if (from.empty() ||
        (hasUnsavedMoves() && workOf(m_controller.experiment()) != workOf(from.back().experiment) &&
         !mayDiscard()))
        return;
    const ReplacedRun run = std::move(from.back());
    from.pop_back();
    to.push_back({experiment(), m_file, m_saved});
    const bool isSameGroup = run.experiment.presentation == m_controller.presentation();
    m_file = run.file;
    m_saved = run.saved;
    m_messages.clear();
    m_controller.load(run.experiment);
    if (!isSameGroup)
        m_editor.replaceText(qs(run.experiment.text));
    updateTitle();
}

bool Document::open(const Presentation &presentation, const Options &options)
{
    const bool sameText = m_editor.presentation() == presentation;
    if ((!sameText || hasUnsavedMoves()) && !mayDiscard())
        return false;
    if (sameText)
        restart(presentation, options);
    else
        show(qs(writePres(presentation)), {}, options);
    return true;
}

/// While nothing has been done there is nothing to lose, so the table follows the typing.
void Document::onEdited()
{
    const std::optional<Presentation> &edited = m_editor.presentation();
    const bool differs = edited && *edited != m_controller.presentation();
    if (edited)
        m_messages.retract(Subject::Text);
    if (edited && !differs)
        m_runText = m_editor.text();
    if (differs && m_controller.frame().countersAtFrontier.total == 1 && !isExperiment())
        applyEdits();
    else
        m_editor.setPending(differs);
}

bool Document::applyEdits()
{
    const std::optional<Presentation> &edited = m_editor.presentation();
    if (!edited) {
        m_messages.showError(Subject::Text, "The presentation has an error; it is underlined in the editor.");
        m_editor.goToError();
        return false;
    }
    if (*edited == m_controller.presentation())
        return true;
    if (hasUnsavedMoves() && !mayDiscard())
        return false;
    restart(*edited, m_editor.withAskedOptions(m_controller.options()));
    return true;
}

void Document::offerTidying()
{
    if (!m_editor.presentation())
        return m_editor.goToError();
    const Tidied tidied = tidy(*m_editor.presentation());
    if (tidied.changes.empty())
        return m_messages.showNews("The presentation is tidy already: nothing cancels, reduces or repeats.");
    auto *dialog = new TidyDialog(tidied, m_window);
    connect(dialog, &QDialog::accepted, this, [this, text = qs(writePres(tidied.presentation))] {
        const QStringList comments = m_editor.text().split('\n').filter(QRegularExpression(R"(^\s*#)"));
        m_editor.replaceText((comments + QStringList(text)).join('\n'));
    });
    dialog->open();
}

Experiment Document::experiment() const
{
    Experiment experiment = m_controller.experiment();
    experiment.text = m_editor.text().toStdString();
    return experiment;
}

std::pair<QString, Document::Work> Document::work() const
{
    return {m_editor.text(), workOf(m_controller.experiment())};
}

Document::Work Document::workOf(const Experiment &experiment)
{
    Work work{{}, experiment.notes, experiment.marked};
    if (experiment.hasMovesByHand()) {
        for (const Branch &branch : experiment.branches)
            work.branches.emplace_back(branch.name, branch.moves);
    }
    return work;
}

bool Document::isExperiment() const
{
    return workOf(m_controller.experiment()) != Work{};
}

bool Document::isModified() const
{
    return m_editor.isModified() || hasUnsavedMoves();
}

bool Document::hasOnlyUnsavedMoves() const
{
    const Work work = workOf(m_controller.experiment());
    return !m_editor.isModified() && work.notes.empty() && work.marked.empty() && !m_controller.hasSearched();
}

void Document::markSaved(const QString &file, bool withMoves)
{
    m_file = file;
    for (std::vector<ReplacedRun> *runs : {&m_earlier, &m_later}) {
        for (ReplacedRun &run : *runs) {
            if (run.file == file)
                run.saved = {}; // The file no longer holds it.
        }
    }
    if (withMoves)
        m_saved = workOf(m_controller.experiment());
    m_editor.setModified(false);
    updateTitle();
}

void Document::markUnsaved()
{
    m_saved = {};
    m_editor.setModified(true);
    updateTitle();
}

bool Document::mayDiscard()
{
    if (!isModified())
        return true;
    const auto answer = QMessageBox::question(
        m_window, "Unsaved work",
        !hasUnsavedMoves() ? "Save the presentation first?"
        : m_controller.hasSearched()
            ? "Save the experiment first, with the best sequence that the search found?"
            : "Save the experiment first?",
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    if (answer == QMessageBox::Save)
        emit saveRequested();
    return answer == QMessageBox::Discard || !isModified();
}

void Document::updateTitle()
{
    const QString name = QFileInfo(m_file).fileName().replace("[*]", "[*][*]");
    m_window->setWindowTitle(m_file.isEmpty() ? "CosetScope[*]" : name + "[*] – CosetScope");
    m_window->setWindowModified(isModified());
}

} // namespace cosetscope::ui
