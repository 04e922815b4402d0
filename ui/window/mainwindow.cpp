#include "ui/window/mainwindow.h"

#include "core/examples/examples.h"
#include "ui/chart/chartpanel.h"
#include "ui/common/actions.h"
#include "ui/common/choicebox.h"
#include "ui/editor/presentationeditor.h"
#include "ui/editor/strategypanel.h"
#include "ui/hand/advicepanel.h"
#include "ui/hand/boardview.h"
#include "ui/hand/branchespanel.h"
#include "ui/hand/definitionspanel.h"
#include "ui/hand/notespanel.h"
#include "ui/hand/whypanel.h"
#include "ui/lists/comparepanel.h"
#include "ui/lists/logpanel.h"
#include "ui/lists/preferredpanel.h"
#include "ui/lists/queuespanel.h"
#include "ui/lists/statisticspanel.h"
#include "ui/results/resultspanel.h"
#include "ui/search/searchpanel.h"
#include "ui/story/storypanel.h"
#include "ui/table/legend.h"
#include "ui/table/outcomebar.h"
#include "ui/table/tableview.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/watch/breakpointspanel.h"
#include "ui/watch/collapsespanel.h"
#include "ui/watch/overviewstrip.h"
#include "ui/window/docks.h"
#include "ui/window/document.h"
#include "ui/window/examplesmenu.h"
#include "ui/window/filemenu.h"
#include "ui/window/handmenu.h"
#include "ui/window/messagebar.h"
#include "ui/window/recovery.h"
#include "ui/window/shortenmenu.h"
#include "ui/window/statusline.h"
#include "ui/window/strategymenu.h"
#include "ui/window/transport.h"

#include <QActionGroup>
#include <QCheckBox>
#include <QCloseEvent>
#include <QComboBox>
#include <QDockWidget>
#include <QInputDialog>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QVBoxLayout>

#include <cmath>

namespace cosetscope::ui {

MainWindow::MainWindow()
    : m_table(new TableView(m_controller)), m_story(new StoryPanel(m_controller)),
      m_chart(new ChartPanel(m_controller)), m_search(new SearchPanel(m_controller)),
      m_definitions(new DefinitionsPanel(m_controller)), m_results(new ResultsPanel(m_controller)),
      m_editor(new PresentationEditor), m_messages(new MessageBar),
      m_chores(new Chores(this, m_controller, *m_messages)),
      m_document(new Document(this, m_controller, *m_editor, *m_messages)),
      m_files(new FileMenu(this, m_controller, *m_document, *m_messages, *m_chores)), m_docks(new Docks(this))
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
    m_document->show(examples().front());
    m_table->setFocus();
}

MainWindow::~MainWindow()
{
    // The views refer to the controller, a member, which would otherwise go first.
    m_recovery.reset();
    delete m_chores;
    qDeleteAll(findChildren<QDockWidget *>());
    delete takeCentralWidget();
}

bool MainWindow::isIdle() const
{
    return m_controller.isIdle() && !m_strategies->isRacing() && !m_chores->isBusy() &&
           !m_search->isSearching() && !m_definitions->isBusy() && !m_results->isBusy();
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
    layout->addWidget(new OutcomeBar(m_controller));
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
    connect(m_table, &TableView::zoomRequested, this, &MainWindow::zoomBy);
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
    m_docks->add("boardDock", "Relator tables", new BoardView(m_controller), Slot::Below);
    m_docks->add("searchDock", "Search", m_search, Slot::Below);
    m_docks->add("storyDock", "What just happened", m_story, Slot::UpperRight);
    m_docks->add("whyDock", "Why?", new WhyPanel(m_controller), Slot::UpperRight);
    m_docks->add("preferredDock", "Preferred list", new PreferredPanel(m_controller), Slot::LowerRight);
    m_docks->add("queuesDock", "Queues", new QueuesPanel(m_controller), Slot::LowerRight);
    m_docks->add("adviceDock", "Gaps", new AdvicePanel(m_controller), Slot::LowerRight);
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
    addCommand(file, {"results", "Res&ults", "Ctrl+R", "Tables, permutations and words for other programs"},
               [this] { m_docks->bringUp("resultsDock"); });
    connect(m_results, &ResultsPanel::exportRequested, m_files, &FileMenu::exportResult);
    connect(&m_controller, &Controller::resultsRequested, findChild<QAction *>("results"), &QAction::trigger);
    file->addSeparator();
    addCommand(file, {"quit", "&Quit", "Ctrl+Q", "Leave CosetScope"}, [this] { close(); });
    addExamples(menuBar()->addMenu("E&xamples"), m_controller, *m_document, *m_messages, *m_docks);
    auto *bar = new Transport(m_controller, menuBar()->addMenu("&Run"), [this] { return isReadyToRun(); });
    addToolBar(bar);
    m_strategies = new StrategyMenu(this, menuBar()->addMenu("&Strategy"), m_controller, *m_document,
                                    *m_messages, *m_docks);
    QMenu *experiment = menuBar()->addMenu("&Experiment");
    new HandMenu(experiment, bar, m_controller, *m_docks);
    m_table->addActions({findChild<QAction *>("why"), findChild<QAction *>("mark"),
                         findChild<QAction *>("fillRow"), experiment->findChild<QMenu *>()->menuAction()});
    new ShortenMenu(menuBar()->addMenu("Sh&orten"), m_controller, *m_chores, *m_docks, *m_search);
    connect(m_definitions, &DefinitionsPanel::pruneRequested, findChild<QAction *>("prune"),
            &QAction::trigger);
    QMenu *view = menuBar()->addMenu("&View");
    addLayouts(view, bar);
    addViewMenu(view);
    addHelpMenu(menuBar()->addMenu("&Help"));
}

void MainWindow::addLayouts(QMenu *menu, QToolBar *bar)
{
    addCommand(menu, {"layoutLearn", "Layout: Lea&rn", "Ctrl+1", "The panels for following a small run"},
               [this] { m_docks->arrange(Layout::Learn); });
    addCommand(menu, {"layoutExperiment", "Layout: &Experiment", "Ctrl+2", "The panels for working by hand"},
               [this] { m_docks->arrange(Layout::Experiment); });
    addCommand(menu, {"layoutWatch", "Layout: &Watch", "Ctrl+3", "The panels for a large run"},
               [this] { m_docks->arrange(Layout::Watch); });
    menu->addSeparator();
    QComboBox *box = choiceBox(layoutNames, "layout", "Layout");
    box->setToolTip("Which panels show (Ctrl+1, 2, 3)");
    connect(box, &QComboBox::activated, this, [this, box] { m_docks->arrange(chosen<Layout>(box)); });
    connect(m_docks, &Docks::arranged, box, [box](Layout layout) { choose(box, layout); });
    auto *stretch = new QWidget;
    stretch->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(stretch);
    bar->addWidget(plainLabel("Layout "));
    bar->addWidget(box);
}

void MainWindow::addViewMenu(QMenu *menu)
{
    addCommand(menu, {"zoomIn", "Zoom &In", "Ctrl++; Ctrl+=", "Larger type in the table and the story"},
               [this] { zoomBy(1); });
    addCommand(menu, {"zoomOut", "Zoom &Out", "Ctrl+-", "Smaller type, and more rows"},
               [this] { zoomBy(-1); });
    addCommand(menu, {"zoomReset", "&Normal Size", "Ctrl+0", "Fit the type to the window"},
               [this] { zoomBy(-m_zoomNotches); });
    menu->addSeparator();
    QAction *follow =
        addSwitch(menu, {"follow", "&Follow the Action", "Ctrl+F", "Scroll the table to each event"}, true,
                  [this](bool on) { m_controller.setFollowing(on); });
    connect(&m_controller, &Controller::followingChanged, follow, &QAction::setChecked);
    QAction *log = addSwitch(
        menu, {"logarithmic", "&Logarithmic Chart", "Ctrl+L", "Show the counts on a logarithmic axis"}, false,
        [this](bool on) { m_chart->logarithmicBox()->setChecked(on); });
    connect(m_chart->logarithmicBox(), &QCheckBox::toggled, log, &QAction::setChecked);
    addCommand(menu, {"chartIn", "Zoom the &Chart In", "Ctrl+]", "Show fewer steps, about the cursor"},
               [this] { m_chart->zoom(2); });
    addCommand(menu, {"chartOut", "Zoom the C&hart Out", "Ctrl+[", "Show more steps"},
               [this] { m_chart->zoom(-2); });
    addCommand(menu, {"goTo", "&Go to Coset…", "Ctrl+J", "Scroll the table to a coset"},
               [this] { askForCoset(); });
    menu->addSeparator();

    QMenu *themes = menu->addMenu("&Theme");
    auto *group = new QActionGroup(themes);
    const auto addTheme = [&](const ActionSpec &spec, theme::Mode mode) {
        group->addAction(addSwitch(themes, spec, theme::mode() == mode, [mode](bool on) {
            if (on)
                theme::apply(mode);
        }));
    };
    addTheme({"themeSystem", "&System", "Ctrl+Alt+S", "Light or dark, as the desktop is"},
             theme::Mode::System);
    addTheme({"themeLight", "&Light", "Ctrl+Alt+I", "Dark type on white"}, theme::Mode::Light);
    addTheme({"themeDark", "&Dark", "Ctrl+Alt+K", "Light type on black"}, theme::Mode::Dark);

    m_docks->addMenu(menu->addMenu("&Panels"));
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
    m_messages->showNews("It is your turn: nothing more happens until you make a move, or give the run back.",
                         "Let the strategy go on", [this] {
                             m_controller.setByHand(false);
                             m_controller.play();
                         });
    m_messages->addChoice("Dismiss", {});
    return false;
}

void MainWindow::askForCoset()
{
    auto *dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle("Go to coset");
    dialog->setLabelText("Coset, from 1 to " + countText(m_controller.frame().rowCount));
    dialog->setIntRange(1, static_cast<int>(m_controller.frame().rowCount));
    dialog->setIntValue(static_cast<int>(number(m_controller.selection().coset)));
    connect(dialog, &QInputDialog::intValueSelected, this,
            [this](int coset) { m_controller.reveal({cosetNumber(coset)}); });
    dialog->open();
}

void MainWindow::zoomBy(int notches)
{
    m_zoomNotches = std::clamp(m_zoomNotches + notches, -6, 8);
    const double zoom = std::pow(1.15, m_zoomNotches);
    m_table->setZoom(zoom);
    m_story->setZoom(zoom);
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
        m_docks->arrange(m_docks->layout());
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

void MainWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(m_document->mayDiscard());
}

} // namespace cosetscope::ui
