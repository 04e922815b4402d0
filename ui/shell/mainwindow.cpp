#include "ui/shell/mainwindow.h"

#include "core/examples/examples.h"
#include "ui/features/files/filemenu.h"
#include "ui/features/files/recovery.h"
#include "ui/kit/icons.h"
#include "ui/kit/keys.h"
#include "ui/shell/views.h"

#include <QApplication>
#include <QCheckBox>
#include <QCloseEvent>
#include <QComboBox>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScreen>
#include <QSettings>

namespace cosetscope::ui {

MainWindow::MainWindow(Model &model)
    : m_model(model), m_views(std::make_unique<Views>(model)), m_workspace(new Workspace(model, *m_views))
{
    setWindowIcon(applicationIcon());
    setCentralWidget(m_workspace);
    setStatusBar(m_views->status);
    m_features = std::make_unique<Features>(*this, model, *m_workspace, *m_views);
    // The keys must go on working while the menu bar is hidden.
    addActions(menuBar()->actions());
    connect(m_workspace, &Workspace::modeChanged, this, [this] {
        menuBar()->setVisible(!m_workspace->isPresenting());
        statusBar()->setVisible(!m_workspace->isPresenting() && !m_workspace->showsPage() &&
                                !m_model.ownTables.isShown());
        scaleType();
    });
    setMinimumSize(800, 500);
    resize(1280, 720);
    setAcceptDrops(true);
    qApp->installEventFilter(this);
    // A dropped file is for the window to open, and not a name to paste.
    for (QPlainTextEdit *text : findChildren<QPlainTextEdit *>())
        text->setAcceptDrops(false);
    new NativeToolTips(this);
    connect(&model.document, &Document::changed, this, &MainWindow::updateTitle);
    model.document.show(examples().front());
    m_views->table->setFocus();
}

MainWindow::~MainWindow()
{
    hide(); // Panels react to being hidden, and need the members for that.
}

/// The type grows with the window, and is larger still while presenting.
void MainWindow::scaleType()
{
    const double scale = m_workspace->isPresenting() ? 1.3 : 1;
    QFont type;
    type.setPixelSize(std::max(qRound(scale * std::min({width() / 102.0, height() / 57.0, 22.0})),
                               QFontInfo(QFont()).pixelSize()));
    if (type.pixelSize() != font().pixelSize())
        setFont(type);
}

void MainWindow::offerStartPage()
{
    if (!QSettings().value(Features::skipsStartPage).toBool())
        m_features->showStartPage();
}

void MainWindow::updateTitle()
{
    const QString &file = m_model.document.file();
    const QString name = QFileInfo(file).fileName().replace("[*]", "[*][*]");
    setWindowTitle(file.isEmpty() ? "CosetScope[*]" : name + "[*] – CosetScope");
    setWindowModified(m_model.document.isModified());
}

void MainWindow::usePreferences()
{
    m_usesPreferences = true;
    QSettings settings;
    settings.beginGroup("window");
    m_model.preferences.recall(settings);
    m_workspace->recall(settings);
    if (restoreGeometry(settings.value("geometry").toByteArray()))
        return;
    // On a projector's screen, the title bar would push the counts off the bottom.
    if (const QSize room = screen()->availableSize() - QSize(20, 60); room.boundedTo(size()) != size())
        setWindowState(Qt::WindowMaximized);
}

void MainWindow::storePreferences()
{
    QSettings settings;
    settings.beginGroup("window");
    m_model.preferences.store(settings);
    m_workspace->store(settings);
    if (!isFullScreen())
        settings.setValue("geometry", saveGeometry());
}

void MainWindow::startRecovery()
{
    m_recovery = std::make_unique<Recovery>(m_model, files());
    m_recovery->offer();
}

bool MainWindow::event(QEvent *event)
{
    // Any key but a modifier finishes the motion, and then does its own work.
    if (event->type() == QEvent::ShortcutOverride) {
        const int key = static_cast<QKeyEvent *>(event)->key();
        if (key != Qt::Key_Shift && key != Qt::Key_Control && key != Qt::Key_Alt && key != Qt::Key_Meta)
            m_model.motion.finish();
    }
    // Space plays and pauses, except on a control that it would operate.
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent *>(event)->key() == Qt::Key_Space &&
        (qobject_cast<QAbstractButton *>(focusWidget()) != nullptr ||
         qobject_cast<QComboBox *>(focusWidget()) != nullptr)) {
        event->accept();
        return true;
    }
    return QMainWindow::event(event);
}

void MainWindow::resizeEvent(QResizeEvent * /*event*/)
{
    scaleType();
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    openSoon(event->mimeData()->urls().value(0).toLocalFile());
}

/// macOS names a double-clicked file in an event to the application, and not on the command line.
bool MainWindow::eventFilter(QObject *watched, QEvent *event)
{
    if (watched != qApp || event->type() != QEvent::FileOpen)
        return QMainWindow::eventFilter(watched, event);
    if (const QString file = static_cast<QFileOpenEvent *>(event)->file(); !file.isEmpty())
        openSoon(file);
    return true;
}

/// A question about unsaved work must not hold up the program that the file came from. Nor may the work be
/// replaced behind a dialog that is about it.
void MainWindow::openSoon(const QString &file)
{
    constexpr int millisecondsBetweenTries = 50;
    const int delay = QApplication::activeModalWidget() != nullptr ? millisecondsBetweenTries : 0;
    QTimer::singleShot(delay, this, [this, file] {
        if (QApplication::activeModalWidget() != nullptr)
            openSoon(file);
        else
            files().openAsUser(file);
    });
}

bool MainWindow::mayAbandonWork()
{
    const QString name = m_model.jobs.unfinishedExport();
    if (name.isEmpty() && std::ranges::all_of(m_model.course.attempts, &Course::Attempt::isSaved))
        return true;
    QMessageBox question(
        QMessageBox::Question, "Unfinished work",
        (name.isEmpty() ? "Your earlier practice is not saved; File ▸ Export ▸ Work to be marked saves it."
                        : name + " is not finished.") +
            " Quit all the same?",
        QMessageBox::Yes | QMessageBox::No, this);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::No);
    return question.exec() == QMessageBox::Yes;
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(mayAbandonWork() && m_model.document.mayDiscard());
    if (event->isAccepted() && m_usesPreferences)
        storePreferences();
}

} // namespace cosetscope::ui
