#include "ui/window/document.h"

#include "core/examples/examples.h"
#include "core/notations/presformat.h"
#include "ui/editor/presentationeditor.h"
#include "ui/editor/tidydialog.h"
#include "ui/window/messagebar.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QRegularExpression>

namespace cosetscope::ui {

Document::Document(QWidget *window, Controller &controller, PresentationEditor &editor, MessageBar &messages)
    : QObject(window), m_window(window), m_controller(controller), m_editor(editor), m_messages(messages)
{
    connect(&editor, &PresentationEditor::edited, this, &Document::onEdited);
    connect(&editor, &PresentationEditor::applyRequested, this, &Document::applyEdits);
    connect(&editor, &PresentationEditor::modificationChanged, this, &Document::updateTitle);
    connect(&controller, &Controller::frameChanged, this, [this] {
        if (m_controller.isIdle())
            updateTitle();
    });
    connect(&controller, &Controller::notesChanged, this, &Document::updateTitle);
    connect(&controller, &Controller::refused, &messages, &MessageBar::showError);
}

void Document::show(const QString &text, const QString &file, const std::optional<Options> &options)
{
    m_file = file;
    m_editor.setText(text);
    const Options usual = m_usersOptions.value_or(m_controller.options());
    m_usersOptions = options || m_editor.asksForOptions() ? std::optional(usual) : std::nullopt;
    start(m_editor.presentation().value_or(Presentation{}),
          options.value_or(m_editor.withAskedOptions(usual)));
}

void Document::show(const Example &example)
{
    show(qs("# " + example.note + "\n") + qs(example.text), {}, example.options);
}

void Document::show(const Experiment &experiment, const QString &file)
{
    m_file = file;
    m_messages.hide();
    m_editor.setText(qs(experiment.text.empty() ? writePres(experiment.presentation) : experiment.text));
    m_editor.setPending(m_editor.presentation() && m_editor.presentation() != experiment.presentation);
    m_usersOptions = m_usersOptions.value_or(m_controller.options());
    m_controller.load(experiment);
    m_saved = workOf(experiment);
    updateTitle();
}

void Document::start(const Presentation &presentation, const Options &options)
{
    // Saving the new run over an experiment's file would lose the moves in it.
    if (m_saved != Work{})
        m_file = m_file.endsWith(".pres") ? m_file : QString();
    m_messages.hide();
    m_editor.setPending(false);
    m_controller.load(presentation, options);
    m_saved = {};
    updateTitle();
}

bool Document::open(const Presentation &presentation, const Options &options)
{
    const bool sameText = m_editor.presentation() == presentation;
    if ((!sameText || hasUnsavedMoves()) && !mayDiscard())
        return false;
    if (sameText)
        start(presentation, options);
    else
        show(qs(writePres(presentation)), {}, options);
    return true;
}

/// While nothing has been done there is nothing to lose, so the table follows the typing.
void Document::onEdited()
{
    const std::optional<Presentation> &edited = m_editor.presentation();
    const bool differs = edited && *edited != m_controller.presentation();
    if (differs && m_controller.frame().countersAtFrontier.total == 1 && !isExperiment())
        applyEdits();
    else
        m_editor.setPending(differs);
}

bool Document::applyEdits()
{
    const std::optional<Presentation> &edited = m_editor.presentation();
    if (!edited) {
        m_messages.showError("The presentation has an error; it is underlined in the editor.");
        m_editor.goToError();
        return false;
    }
    if (*edited == m_controller.presentation())
        return true;
    if (hasUnsavedMoves() && !mayDiscard())
        return false;
    start(*edited, m_editor.withAskedOptions(m_controller.options()));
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
    return !m_editor.isModified() && work.notes.empty() && work.marked.empty();
}

void Document::markSaved(const QString &file, bool withMoves)
{
    m_file = file;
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
        hasUnsavedMoves() ? "Save the experiment first?" : "Save the presentation first?",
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
