#include "ui/window/document.h"

#include "core/examples/examples.h"
#include "core/platform/files.h"
#include "core/words/inputlimits.h"
#include "core/words/presformat.h"
#include "core/words/sourcetext.h"
#include "ui/common/actions.h"
#include "ui/common/filedialogs.h"
#include "ui/common/text.h"
#include "ui/editor/presentationeditor.h"
#include "ui/editor/tidydialog.h"
#include "ui/window/messagebar.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QRegularExpression>

namespace cosetscope::ui {
namespace {

constexpr const char *fileFilter = "Presentations (*.pres);;All files (*)";

} // namespace

Document::Document(QWidget *window, Controller &controller, PresentationEditor &editor, MessageBar &messages)
    : QObject(window), m_window(window), m_controller(controller), m_editor(editor), m_messages(messages)
{
    connect(&editor, &PresentationEditor::edited, this, &Document::onEdited);
    connect(&editor, &PresentationEditor::applyRequested, this, &Document::applyEdits);
    connect(&editor, &PresentationEditor::modificationChanged, this, &Document::updateTitle);
}

void Document::addActions(QMenu *menu)
{
    addCommand(menu, {"new", "&New", "Ctrl+N", "Type a new presentation"}, [this] {
        if (mayDiscard()) {
            show("generators: a, b\nrelators: \nsubgroup: \n", {});
            m_editor.setFocus();
        }
    });
    addCommand(menu, {"open", "&Open…", "Ctrl+O", "Open a presentation"}, [this] {
        const QString file =
            QFileDialog::getOpenFileName(m_window, "Open", QFileInfo(m_file).path(), fileFilter);
        if (!file.isEmpty() && mayDiscard())
            open(file);
    });
    addCommand(menu, {"save", "&Save", "Ctrl+S", "Save the presentation"}, [this] { save(); });
    addCommand(menu, {"saveAs", "Save &As…", "Ctrl+Shift+S", "Save the presentation under a new name"},
               [this] { askAndSave(); });
    menu->addSeparator();
    addCommand(menu,
               {"tidy", "&Tidy the Presentation…", "Ctrl+T",
                "Cancel, reduce exponents and drop repeats, showing each change"},
               [this] { offerTidying(); });
    addCommand(menu,
               {"apply", "Start with the &Edited Presentation", "Ctrl+Return; Ctrl+Enter",
                "Drop the run and start one of the text in the editor"},
               [this] { applyEdits(); });
}

void Document::addExamples(QMenu *menu)
{
    std::map<std::string, QMenu *> groups;
    for (const Example &example : examples()) {
        QMenu *&group = groups[example.group];
        if (group == nullptr) {
            group = menu->addMenu(qs(example.group));
            group->setToolTipsVisible(true);
        }
        QAction *action =
            group->addAction(withoutMnemonics(qs(example.presentation.title)), this, [this, &example] {
                if (mayDiscard())
                    open(example);
            });
        action->setObjectName("example-" + qs(example.name));
        action->setToolTip(plainToolTip(qs(example.note)));
    }
}

bool Document::open(const QString &file)
{
    try {
        const std::string bytes = readFile(pathOf(file), limits::fileBytes);
        const SourceText source(bytes);
        show(qs(source.text({0, source.size()})), file == "-" ? QString() : file);
        readPres(bytes); // for its error, if it has one
        return true;
    } catch (const FileError &error) {
        m_messages.showError(error.what());
    } catch (const InputError &error) {
        m_messages.showError(QString("In %1, %2").arg(file, error.what()));
    }
    return false;
}

void Document::open(const Example &example)
{
    show(qs("# " + example.note + "\n") + qs(example.text), {}, example.options);
}

bool Document::open(const Presentation &presentation, const Options &options)
{
    if (m_editor.presentation() == presentation) {
        m_controller.load(presentation, options);
        return true;
    }
    if (!mayDiscard())
        return false;
    show(qs(writePres(presentation)), {}, options);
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

void Document::show(const QString &text, const QString &file, const std::optional<Options> &options)
{
    m_file = file;
    m_messages.hide();
    m_editor.setText(text);
    m_editor.setPending(false);
    const Options usual = m_usersOptions.value_or(m_controller.options());
    m_usersOptions = options ? std::optional(usual) : std::nullopt;
    m_controller.load(m_editor.presentation().value_or(Presentation{}), options.value_or(usual));
    updateTitle();
}

/// While no step has been taken there is nothing to lose, so the table follows the typing.
void Document::onEdited()
{
    const std::optional<Presentation> &edited = m_editor.presentation();
    const bool differs = edited && *edited != m_controller.presentation();
    if (differs && m_controller.frame().frontier == Step::Start)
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
    if (*edited != m_controller.presentation()) {
        m_messages.hide();
        m_controller.load(*edited, m_controller.options());
    }
    m_editor.setPending(false);
    return true;
}

bool Document::mayDiscard()
{
    if (!m_editor.isModified())
        return true;
    const auto answer = QMessageBox::question(m_window, "Unsaved work", "Save the presentation first?",
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
                                              QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool Document::save()
{
    return m_file.isEmpty() ? askAndSave() : saveAs(m_file);
}

bool Document::askAndSave()
{
    const QString file = askWhereToSave(m_window, "Save", fileFilter, m_file);
    return !file.isEmpty() && saveAs(file);
}

bool Document::saveAs(const QString &file)
{
    try {
        writeFile(pathOf(file), m_editor.text().toStdString());
    } catch (const FileError &error) {
        m_messages.showError(error.what());
        return false;
    }
    m_file = file;
    m_editor.setModified(false);
    updateTitle();
    return true;
}

void Document::updateTitle()
{
    const QString name = QFileInfo(m_file).fileName().replace("[*]", "[*][*]");
    m_window->setWindowTitle(m_file.isEmpty() ? "CosetScope[*]" : name + "[*] – CosetScope");
    m_window->setWindowModified(m_editor.isModified());
}

} // namespace cosetscope::ui
