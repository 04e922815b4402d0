#include "ui/shell/mainwindow.h"

#include "core/examples/examples.h"
#include "ui/features/files/filemenu.h"
#include "ui/features/files/recovery.h"
#include "ui/features/lessons/lessons.h"
#include "ui/kit/icons.h"
#include "ui/shell/views.h"
#include "ui/views/messages/messagebar.h"
#include "ui/views/overview/overviewstrip.h"
#include "ui/views/table/legend.h"

#include <QCheckBox>
#include <QCloseEvent>
#include <QComboBox>
#include <QFileInfo>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QVBoxLayout>

namespace cosetscope::ui {

MainWindow::MainWindow(Model &model) : m_model(model), m_views(std::make_unique<Views>(model, m_docks))
{
    setWindowIcon(applicationIcon());
    setCentralWidget(new QWidget);
    setStatusBar(m_views->status);
    m_features = std::make_unique<Features>(*this, model, m_docks, *m_views);
    fillCentre();
    resize(1280, 720);
    setAcceptDrops(true);
    // A dropped file is for the window to open, and not a name to paste.
    for (QPlainTextEdit *text : findChildren<QPlainTextEdit *>())
        text->setAcceptDrops(false);
    connect(&model.document, &Document::changed, this, &MainWindow::updateTitle);
    model.document.show(examples().front());
    m_views->table->setFocus();
}

MainWindow::~MainWindow() = default;

void MainWindow::fillCentre()
{
    auto *layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(new MessageBar(m_model.messages));
    layout->addWidget(m_features->lessonBar());
    layout->addWidget(m_views->outcome);
    layout->addWidget(m_features->groupLabel());
    auto *overview = new OverviewStrip(m_model);
    auto *legend = new Legend;
    auto *row = new QHBoxLayout;
    row->addWidget(m_views->table, 1);
    row->addWidget(overview);
    layout->addLayout(row, 1);
    layout->addWidget(legend);
    connect(&m_docks, &Docks::arranged, this, [=, this](Layout arranged) {
        overview->setVisible(arranged == Layout::Watch);
        legend->setOverviewShown(arranged == Layout::Watch);
        m_views->chart->queuesBox()->setChecked(arranged == Layout::Watch);
    });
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
    m_docks.recall(settings);
    if (restoreGeometry(settings.value("geometry").toByteArray()))
        return;
    // On a projector's screen, the title bar would push the counts off the bottom.
    if (const QSize room = screen()->availableSize() - QSize(20, 60); room.boundedTo(size()) != size())
        setWindowState(Qt::WindowMaximized);
    m_model.messages.showNews("New to coset enumeration? Seven short lessons explain it.", "Start the first",
                              [this] { lessons().startBuiltIn(0); });
    m_model.messages.addChoice("Dismiss", {});
}

void MainWindow::storePreferences()
{
    QSettings settings;
    settings.beginGroup("window");
    m_model.preferences.store(settings);
    m_docks.store(settings);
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

void MainWindow::showEvent(QShowEvent *event)
{
    QMainWindow::showEvent(event);
    if (!std::exchange(m_docksSized, true))
        m_docks.show();
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    // Later, because a question about unsaved work must not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, file = event->mimeData()->urls().value(0).toLocalFile()] {
        files().openAsUser(file);
    });
}

bool MainWindow::mayAbandonExports()
{
    const QString name = m_model.jobs.unfinishedExport();
    if (name.isEmpty())
        return true;
    QMessageBox question(QMessageBox::Question, "Unfinished work",
                         name + " is not finished. Quit all the same?", QMessageBox::Yes | QMessageBox::No,
                         this);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::No);
    return question.exec() == QMessageBox::Yes;
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(mayAbandonExports() && m_model.document.mayDiscard());
    if (event->isAccepted() && m_usesPreferences)
        storePreferences();
}

} // namespace cosetscope::ui
