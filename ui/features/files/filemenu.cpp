#include "ui/features/files/filemenu.h"

#include "core/history/definitions.h"
#include "core/history/experimentfile.h"
#include "core/notations/writing.h"
#include "core/platform/files.h"
#include "core/words/inputlimits.h"
#include "core/words/sourcetext.h"
#include "ui/features/files/exporting.h"
#include "ui/kit/actions.h"
#include "ui/kit/filedialogs.h"
#include "ui/kit/pastedtext.h"
#include "ui/model/model.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QDir>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace cosetscope::ui {
namespace {

using Subject = Messages::Subject;

constexpr const char *presentations = "Presentation only (*.pres)";
constexpr const char *experiments = "Experiment (*.cosets)";
constexpr const char *definitions = "Definitions (*.defs)";
constexpr const char *recentKey = "recentFiles";
constexpr const char *notUnicode = "The file is not Unicode, and was read as Windows-1252.";

bool holdsOnlyText(const QString &file)
{
    return file.endsWith(".pres", Qt::CaseInsensitive);
}

} // namespace

FileMenu::FileMenu(QWidget *window, Model &model) : QObject(window), m_window(window), m_model(model)
{
    model.document.setDiscardPrompt([this] { return askToDiscard(); });
}

void FileMenu::addActions(QMenu *menu, QMenu *editMenu)
{
    addCommand(menu, {"new", "&New", "Ctrl+N", "Type a new presentation"}, [this] { startNew(); });
    const auto askAndOpen = [this](const QString &filters) {
        if (const QString file = askWhatToOpen(m_window, "Open", filters, m_model.document.file());
            !file.isEmpty())
            openAsUser(file);
    };
    addCommand(menu, {"open", "&Open…", "Ctrl+O", "Open an experiment, or a presentation in any notation"},
               [=] { askAndOpen("All files (*);;Presentations and experiments (*.pres *.cosets)"); });
    addCommand(menu,
               {"pasteNew", "New from the &Clipboard", "Ctrl+Shift+V",
                "Read a presentation that was copied from anywhere"},
               [this] {
                   const QMimeData *copied = QGuiApplication::clipboard()->mimeData();
                   const QString text = copied != nullptr ? pastedText(*copied) : QString();
                   if (text.trimmed().isEmpty())
                       m_model.messages.showError(Subject::File, "The clipboard holds no text.");
                   else if (m_model.document.mayDiscard()) {
                       m_model.document.show(text, {});
                       emit typingExpected();
                   }
               });
    QMenu *recent = menu->addMenu("Open &Recent");
    recent->setObjectName("recentMenu");
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString &file : recentFiles())
            recent->addAction(withoutMnemonics(file), this, [this, file] { openAsUser(file); });
        recent->setEnabled(!recent->isEmpty());
    });
    addCommand(menu, {"save", "&Save", "Ctrl+S", "Save the presentation, or the whole experiment"},
               [this] { save(false); });
    addCommand(menu, {"saveAs", "Save &As…", "Ctrl+Shift+S", "Save under a new name"},
               [this] { save(true); });
    menu->addSeparator();
    QMenu *copyAs = editMenu->addMenu("Cop&y the Presentation As");
    for (const Named<Notation> &notation : writtenNotations) {
        copyAs
            ->addAction(qs(notation.label), this,
                        [this, &notation] {
                            if (!m_model.document.applyEdits())
                                return;
                            QGuiApplication::clipboard()->setText(
                                qs(writePresentation(m_model.run.typedPresentation(), notation.value)));
                        })
            ->setObjectName("choice-copy-" + qs(notation.key));
    }
    addCommand(menu, {"importDefs", "&Import Definitions…", "Ctrl+I", "Play a .defs file as a new branch"},
               [=] { askAndOpen(definitions); });
    addCommand(menu,
               {"exportDefs", "Export &Definitions…", "Ctrl+Shift+D",
                "Write the definitions up to this step as a .defs file"},
               [this] {
                   if (const QString file = askWhereToSave(m_window, "Export definitions", definitions);
                       !file.isEmpty())
                       exportDefinitions(m_model, file);
               });
}

void FileMenu::startNew()
{
    if (!m_model.document.mayDiscard())
        return;
    m_model.document.show("generators: a, b\nrelators: a^3, b^2, (ab)^2\nsubgroup: \n", {});
    emit typingExpected();
}

QStringList FileMenu::recentFiles()
{
    return QSettings().value(recentKey).toStringList();
}

void FileMenu::openAsUser(const QString &file)
{
    if (file.endsWith(".defs", Qt::CaseInsensitive))
        importDefinitions(file);
    else if (file.endsWith(".lesson", Qt::CaseInsensitive))
        emit lessonChosen(file);
    else if (m_model.document.mayDiscard())
        open(file);
}

bool FileMenu::open(const QString &file, const std::function<void()> &shown)
{
    const QString saveAs = file == "-" ? QString() : file;
    Subject subject = Subject::File;
    m_model.messages.retract(subject);
    try {
        const std::string bytes = readFile(pathOf(file), limits::recordBytes);
        if (looksLikeExperiment(bytes)) {
            const auto show = [=, this, before = m_model.document.work()](const Experiment &experiment) {
                // What was done during the replay has not been asked about.
                if (m_model.document.work() != before && !m_model.document.mayDiscard())
                    return;
                m_model.document.show(experiment, saveAs);
                m_versions.note(saveAs, bytes);
                if (shown)
                    shown();
                remember(m_model.document.file());
            };
            m_model.jobs.start({Jobs::Kind::Open, "Replaying the saved moves", file},
                               [show, experiment = readExperiment(bytes)](const Jobs::Context &job) mutable {
                                   replayAndCheck(experiment, job.deadline);
                                   return [show, experiment] { show(experiment); };
                               });
            return true;
        }
        // Text with an error is worth showing, unless that would push an experiment out.
        const SourceText source(bytes.size() <= limits::fileBytes ? bytes : "");
        if (m_model.document.isExperiment() || source.size() == 0)
            readPresentation(bytes);
        m_model.document.show(qs(source.text({0, source.size()})), saveAs);
        m_versions.note(saveAs, bytes);
        subject = Subject::Text;
        readPresentation(bytes);
        if (source.hasGuessedEncoding())
            m_model.messages.showNews(notUnicode);
        if (shown)
            shown();
        remember(saveAs);
        return true;
    } catch (const FileError &error) {
        m_model.messages.showError(subject, error.what());
    } catch (const InputError &error) {
        m_model.messages.showError(subject, QString("In %1, %2").arg(file, error.what()));
    } catch (const ExperimentError &error) {
        m_model.messages.showError(subject, QString("In %1: %2").arg(file, error.what()));
    }
    return false;
}

bool FileMenu::askToDiscard()
{
    const Document &document = m_model.document;
    const auto answer = QMessageBox::question(
        m_window, "Unsaved work",
        !document.hasUnsavedMoves() ? "Save the presentation first?"
        : document.hasSearched() ? "Save the experiment first, with the best sequence that the search found?"
                                 : "Save the experiment first?",
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    if (answer == QMessageBox::Save)
        save(false);
    return answer == QMessageBox::Discard || !document.isModified();
}

void FileMenu::save(bool askForName)
{
    QString file = m_model.document.file();
    const bool isExperiment =
        m_model.document.isExperiment() || (!m_model.comparison.pinned().empty() && !file.endsWith(".pres"));
    const bool holdsExperiments = file.endsWith(".cosets") || file.endsWith(".json");
    if (askForName || file.isEmpty() || (!holdsExperiments && (isExperiment || !file.endsWith(".pres")))) {
        const QString filters = QString(isExperiment ? "%2;;%1" : "%1;;%2").arg(presentations, experiments);
        file = askWhereToSave(
            m_window, "Save", filters,
            file.isEmpty() ? file : QFileInfo(file).dir().filePath(QFileInfo(file).completeBaseName()));
    }
    if (!file.isEmpty())
        saveAs(file);
}

bool FileMenu::saveAs(const QString &file)
{
    return m_versions.hasChanged(file) ? saveOverChanges(file) : write(file);
}

/// Whichever the user chooses, both versions are kept.
bool FileMenu::saveOverChanges(const QString &file)
{
    const QString copy = freeNameBeside(file, "replaced");
    QMessageBox question(
        QMessageBox::Warning, "The file has changed",
        QString("Another window or program has changed “%1” since you opened or saved it.\n\n"
                "Save your work under another name, or replace the file. If you replace it, the "
                "other version is kept as “%2”.")
            .arg(QFileInfo(file).fileName(), QFileInfo(copy).fileName()),
        QMessageBox::Save | QMessageBox::Yes | QMessageBox::Cancel, m_window);
    question.setTextFormat(Qt::PlainText);
    question.button(QMessageBox::Save)->setText("Save &As…");
    question.button(QMessageBox::Yes)->setText("&Replace");
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    if (answer == QMessageBox::Save) {
        const QString other =
            askWhereToSave(m_window, "Save", holdsOnlyText(file) ? presentations : experiments,
                           freeNameBeside(QFileInfo(file).absoluteFilePath(), "mine"));
        return !other.isEmpty() && saveAs(other);
    }
    if (answer != QMessageBox::Yes)
        return false;
    if (QFile onDisk(file); onDisk.exists() && !onDisk.copy(copy)) {
        m_model.messages.showError(
            Subject::File, QString("Nothing was saved, because the other version cannot be kept as %1: %2")
                               .arg(copy, onDisk.errorString()));
        return false;
    }
    return write(file);
}

bool FileMenu::write(const QString &file)
{
    const Experiment experiment = m_model.document.experiment();
    const bool withMoves = !holdsOnlyText(file);
    const std::string contents = withMoves ? writeExperiment(experiment) : experiment.text;
    try {
        writeFile(pathOf(file), contents);
    } catch (const FileError &error) {
        m_model.messages.showError(Subject::File, error.what());
        return false;
    }
    m_versions.note(file, contents);
    m_model.messages.retract(Subject::File);
    m_model.messages.retract(notUnicode);
    m_model.document.markSaved(file, withMoves);
    remember(file);
    return true;
}

void FileMenu::importDefinitions(const QString &file)
{
    m_model.jobs.start(
        {Jobs::Kind::ForRun, "Reading the definitions", file},
        [this, file, scheme = m_model.run.frame().scheme](const Jobs::Context &job) {
            Enumerator run = startByHand(scheme);
            return [this, file,
                    sequence = playDefs(readFile(pathOf(file), limits::recordBytes), run, job.deadline)] {
                m_model.jobs.addBranch(sequence, {QFileInfo(file).completeBaseName().toStdString()}, {});
            };
        });
}

void FileMenu::remember(const QString &file)
{
    constexpr qsizetype mostRecent = 10;
    if (file.isEmpty() || m_window->testAttribute(Qt::WA_DontShowOnScreen))
        return;
    QSettings settings;
    QStringList files = settings.value(recentKey).toStringList();
    files.prepend(QFileInfo(file).absoluteFilePath());
    files.removeDuplicates();
    settings.setValue(recentKey, files.mid(0, mostRecent));
}

} // namespace cosetscope::ui
