#include "ui/shell/mainwindow.h"

#include "core/examples/examples.h"
#include "ui/features/byhand/handmenu.h"
#include "ui/features/examples/examplesmenu.h"
#include "ui/features/figures/figuremenu.h"
#include "ui/features/files/filemenu.h"
#include "ui/features/files/recovery.h"
#include "ui/features/lab/strategymenu.h"
#include "ui/features/lessons/lessonplayer.h"
#include "ui/features/lessons/lessons.h"
#include "ui/features/lessons/pointer.h"
#include "ui/features/practice/practicepanel.h"
#include "ui/features/presenting/presenter.h"
#include "ui/features/shortening/searchpanel.h"
#include "ui/features/shortening/shortenmenu.h"
#include "ui/features/transport/transport.h"
#include "ui/kit/actions.h"
#include "ui/kit/icons.h"
#include "ui/kit/text.h"
#include "ui/model/document.h"
#include "ui/model/jobs.h"
#include "ui/shell/docks.h"
#include "ui/shell/viewmenu.h"
#include "ui/views/branches/branchespanel.h"
#include "ui/views/breakpoints/breakpointspanel.h"
#include "ui/views/chart/chartpanel.h"
#include "ui/views/collapses/collapsespanel.h"
#include "ui/views/compare/comparepanel.h"
#include "ui/views/definitions/definitionspanel.h"
#include "ui/views/editor/presentationeditor.h"
#include "ui/views/gaps/gapspanel.h"
#include "ui/views/graph/graphview.h"
#include "ui/views/log/logpanel.h"
#include "ui/views/messages/messagebar.h"
#include "ui/views/narration/narrationpanel.h"
#include "ui/views/notes/notespanel.h"
#include "ui/views/outcome/outcomebar.h"
#include "ui/views/overview/overviewstrip.h"
#include "ui/views/preferred/preferredpanel.h"
#include "ui/views/queues/queuespanel.h"
#include "ui/views/relators/relatorview.h"
#include "ui/views/results/resultspanel.h"
#include "ui/views/statistics/statisticspanel.h"
#include "ui/views/status/statusline.h"
#include "ui/views/strategy/strategypanel.h"
#include "ui/views/table/legend.h"
#include "ui/views/table/tableview.h"
#include "ui/views/why/whypanel.h"
#include "ui/window/preferences.h"

#include <QCheckBox>
#include <QCloseEvent>
#include <QComboBox>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScreen>
#include <QVBoxLayout>

namespace cosetscope::ui {

constexpr const char *yourTurn =
    "It is your turn: nothing more happens until you make a move, or give the run back.";

MainWindow::MainWindow()
    : m_table(new TableView(m_controller)), m_story(new NarrationPanel(m_controller)),
      m_chart(new ChartPanel(m_controller)), m_search(new SearchPanel(m_controller)),
      m_definitions(new DefinitionsPanel(m_controller)), m_results(new ResultsPanel(m_controller)),
      m_graph(new GraphView(m_controller)), m_practice(new PracticePanel(m_controller)),
      m_lessonBar(new LessonBar), m_editor(new PresentationEditor), m_messages(new MessageBar),
      m_jobs(new Jobs(this, m_controller, *m_messages)),
      m_document(new Document(this, m_controller, *m_editor, *m_messages)),
      m_files(new FileMenu(this, m_controller, *m_document, *m_messages, *m_jobs)), m_docks(new Docks(this))
{
    setWindowIcon(applicationIcon());
    addCentre();
    addDocks();
    addMenus();
    setStatusBar(new StatusLine(m_controller));
    resize(1280, 720);
    setAcceptDrops(true);
    for (QPlainTextEdit *text : findChildren<QPlainTextEdit *>())
        text->setAcceptDrops(false); // a dropped file is for the window, not a name to paste
    connect(&m_controller, &Controller::frameChanged, this, [this] {
        if (m_controller.frame().status != Status::Waiting)
            m_messages->retract(yourTurn);
    });
    m_document->show(examples().front());
    m_table->setFocus();
}

MainWindow::~MainWindow()
{
    // The views refer to the controller, a member, which would otherwise go first.
    m_recovery.reset();
    delete m_jobs;
    delete findChild<LessonPlayer *>();
    delete findChild<Pointer *>();
    qDeleteAll(findChildren<QDockWidget *>());
    delete takeCentralWidget();
}

bool MainWindow::isIdle() const
{
    return m_controller.isIdle() && !m_jobs->isBusy() && !m_search->isSearching() &&
           !m_definitions->isBusy() && !m_results->isBusy();
}

void MainWindow::usePreferences()
{
    m_usesPreferences = true;
    if (recallPreferences(*this, *m_docks, *m_view))
        return;
    // On a projector's screen, the title bar would push the counts off the bottom.
    if (const QSize room = screen()->availableSize() - QSize(20, 60); room.boundedTo(size()) != size())
        setWindowState(Qt::WindowMaximized);
    m_messages->showNews("New to coset enumeration? Seven short lessons explain it.", "Start the first",
                         [this] { m_learn->startBuiltIn(0); });
    m_messages->addChoice("Dismiss", {});
}

QString MainWindow::error() const
{
    return m_messages->error();
}

void MainWindow::startRecovery()
{
    m_recovery = std::make_unique<Recovery>(*m_document, *m_files, *m_messages);
    m_recovery->offer();
}

void MainWindow::addCentre()
{
    auto *centre = new QWidget;
    auto *layout = new QVBoxLayout(centre);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(m_messages);
    layout->addWidget(m_lessonBar);
    layout->addWidget(new OutcomeBar(m_controller));
    QLabel *group = paragraph(); // for the Presenter
    group->setObjectName("group");
    group->hide();
    layout->addWidget(group);
    auto *overview = new OverviewStrip(m_controller);
    auto *legend = new Legend;
    auto *row = new QHBoxLayout;
    row->addWidget(m_table, 1);
    row->addWidget(overview);
    layout->addLayout(row, 1);
    layout->addWidget(legend);
    connect(m_docks, &Docks::arranged, this, [=, this](Layout arranged) {
        overview->setVisible(arranged == Layout::Watch);
        legend->setOverviewShown(arranged == Layout::Watch);
        m_chart->queuesBox()->setChecked(arranged == Layout::Watch);
    });
    setCentralWidget(centre);
}

void MainWindow::addDocks()
{
    using Slot = Docks::Slot;
    m_docks->add("editorDock", "Presentation", m_editor, Slot::UpperLeft);
    m_docks->add("notesDock", "Notes", new NotesPanel(m_controller), Slot::UpperLeft);
    m_docks->add("strategyDock", "Strategy", new StrategyPanel(m_controller), Slot::LowerLeft);
    m_docks->add("statisticsDock", "Statistics", new StatisticsPanel(m_controller), Slot::LowerLeft);
    m_docks->add("branchesDock", "Branches", new BranchesPanel(m_controller), Slot::LowerLeft);
    m_docks->add("chartDock", "Cosets by step", m_chart, Slot::Below);
    m_docks->add("boardDock", "Relator tables", new RelatorView(m_controller), Slot::Below);
    m_docks->add("searchDock", "Search", m_search, Slot::Below);
    m_docks->add("storyDock", "What just happened", m_story, Slot::UpperRight);
    m_docks->add("whyDock", "Why?", new WhyPanel(m_controller), Slot::UpperRight);
    m_docks->add("practiceDock", "Practice", m_practice, Slot::UpperRight);
    m_docks->add("graphDock", "Graph", m_graph, Slot::LowerRight);
    m_docks->add("preferredDock", "Preferred list", new PreferredPanel(m_controller), Slot::LowerRight);
    m_docks->add("queuesDock", "Queues", new QueuesPanel(m_controller), Slot::LowerRight);
    m_docks->add("adviceDock", "Gaps", new GapsPanel(m_controller), Slot::LowerRight);
    m_docks->add("definitionsDock", "Definitions", m_definitions, Slot::LowerRight);
    m_docks->add("collapsesDock", "Collapses", new CollapsesPanel(m_controller), Slot::LowerRight);
    m_docks->add("breakpointsDock", "Stop at", new BreakpointsPanel(m_controller), Slot::UpperLeft);
    m_docks->add("resultsDock", "Results", m_results, Slot::LowerRight);
    m_docks->add("logDock", "Log", new LogPanel(m_controller), Slot::LowerRight);
    m_docks->add("compareDock", "Compare", new ComparePanel(m_controller), Slot::LowerRight);
}

void MainWindow::addMenus()
{
    QMenu *file = menuBar()->addMenu("&File");
    m_files->addActions(file);
    m_figures = new FigureMenu(file->addMenu("Export a &Figure"), m_controller, *m_jobs, *m_messages,
                               *m_graph, *m_chart);
    addCommand(file, {"results", "Res&ults", "Ctrl+R", "Tables, permutations and words for other programs"},
               [this] { m_docks->bringUp("resultsDock"); });
    connect(m_results, &ResultsPanel::exportRequested, m_files, &FileMenu::exportResult);
    connect(&m_controller, &Controller::resultsRequested, findChild<QAction *>("results"), &QAction::trigger);
    file->addSeparator();
    addCommand(file, {"quit", "&Quit", "Ctrl+Q", "Leave CosetScope"}, [this] { close(); });
    auto *lesson = new LessonPlayer(this, m_controller, *m_document, *m_docks, *m_lessonBar);
    m_learn = new Lessons(menuBar()->addMenu("&Learn"), m_controller, *m_document, *m_docks, *m_jobs,
                          *m_messages, *lesson, *m_practice);
    connect(m_files, &FileMenu::lessonChosen, m_learn, &Lessons::open);
    addExamples(menuBar()->addMenu("E&xamples"), m_controller, *m_document, *m_messages, *m_docks);
    auto *bar = new Transport(m_controller, menuBar()->addMenu("&Run"), [this] { return isReadyToRun(); });
    addToolBar(bar);
    new StrategyMenu(this, menuBar()->addMenu("&Strategy"), m_controller, *m_document, *m_messages, *m_jobs,
                     *m_docks);
    QMenu *experiment = menuBar()->addMenu("&Experiment");
    new HandMenu(experiment, bar, m_controller, *m_document, *m_docks);
    m_table->addActions({findChild<QAction *>("why"), findChild<QAction *>("mark"),
                         findChild<QAction *>("fillRow"), experiment->findChild<QMenu *>()->menuAction()});
    new ShortenMenu(menuBar()->addMenu("Sh&orten"), m_controller, *m_jobs, *m_messages, *m_docks, *m_search);
    connect(m_definitions, &DefinitionsPanel::pruneRequested, findChild<QAction *>("prune"),
            &QAction::trigger);
    QMenu *view = menuBar()->addMenu("&View");
    m_view = new ViewMenu(this, view, bar, m_controller, *m_docks, *m_chart);
    connect(m_view, &ViewMenu::zoomChanged, m_table, &TableView::setZoom);
    connect(m_view, &ViewMenu::zoomChanged, m_story, &NarrationPanel::setZoom);
    connect(m_table, &TableView::zoomRequested, this,
            [this](int notches) { m_view->setZoom(m_view->zoom() + notches); });
    view->addSeparator();
    new Presenter(this, view, m_controller, *m_docks, *lesson);
    addHelpMenu(menuBar()->addMenu("&Help"));
}

void MainWindow::addHelpMenu(QMenu *menu)
{
    addCommand(menu, {"about", "&About CosetScope", "Shift+F1", "Version and licence"}, [this] {
        QMessageBox::about(this, "About CosetScope",
                           "CosetScope " COSETSCOPE_VERSION
                           "\n\nTodd-Coxeter coset enumeration, after G. Havas, “Coset enumeration "
                           "strategies” (ISSAC 1991).\n\n"
                           "Free software under the GNU General Public License, version 3 or later.");
    });
}

bool MainWindow::isReadyToRun()
{
    if (!m_document->applyEdits())
        return false;
    const Frame &frame = m_controller.frame();
    if (!m_controller.isIdle() || frame.status != Status::Waiting || frame.canAdvance)
        return true;
    m_messages->showNews(yourTurn, "Let the strategy go on", [this] {
        m_controller.setByHand(false);
        m_controller.play();
    });
    m_messages->addChoice("Dismiss", {});
    return false;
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
        m_docks->show();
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
        m_files->openAsUser(file);
    });
}

bool MainWindow::mayAbandonExports()
{
    const QString name = m_jobs->unfinishedExport();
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
    event->setAccepted(mayAbandonExports() && m_document->mayDiscard());
    if (event->isAccepted() && m_usesPreferences)
        storePreferences(*this, *m_docks, *m_view);
}

} // namespace cosetscope::ui
