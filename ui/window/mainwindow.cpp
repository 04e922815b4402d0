#include "ui/window/mainwindow.h"

#include "core/examples/examples.h"
#include "ui/chart/chartpanel.h"
#include "ui/common/actions.h"
#include "ui/editor/presentationeditor.h"
#include "ui/editor/strategypanel.h"
#include "ui/lists/comparepanel.h"
#include "ui/lists/logpanel.h"
#include "ui/lists/preferredpanel.h"
#include "ui/lists/queuespanel.h"
#include "ui/lists/statisticspanel.h"
#include "ui/story/storypanel.h"
#include "ui/table/legend.h"
#include "ui/table/outcomebar.h"
#include "ui/table/tableview.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/window/document.h"
#include "ui/window/messagebar.h"
#include "ui/window/statusline.h"
#include "ui/window/strategymenu.h"
#include "ui/window/transport.h"

#include <QActionGroup>
#include <QCheckBox>
#include <QCloseEvent>
#include <QComboBox>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QVBoxLayout>

#include <cmath>

namespace cosetscope::ui {

MainWindow::MainWindow()
    : m_table(new TableView(m_controller)), m_story(new StoryPanel(m_controller)),
      m_chart(new ChartPanel(m_controller)), m_editor(new PresentationEditor), m_messages(new MessageBar),
      m_document(new Document(this, m_controller, *m_editor, *m_messages))
{
    setWindowIcon(applicationIcon());
    addCentre();
    addDocks();
    addMenus();
    setStatusBar(new StatusLine(m_controller));
    resize(1280, 720);
    m_document->open(examples().front());
    m_table->setFocus();
}

MainWindow::~MainWindow()
{
    // The views refer to the controller, a member, which would otherwise go first.
    qDeleteAll(findChildren<QDockWidget *>());
    delete takeCentralWidget();
}

bool MainWindow::isIdle() const
{
    return m_controller.isIdle() && !m_strategies->isRacing();
}

void MainWindow::addCentre()
{
    auto *centre = new QWidget;
    auto *layout = new QVBoxLayout(centre);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(m_messages);
    layout->addWidget(new OutcomeBar(m_controller));
    layout->addWidget(m_table, 1);
    layout->addWidget(new Legend);
    setCentralWidget(centre);
    connect(m_table, &TableView::zoomRequested, this, &MainWindow::zoomBy);
}

QDockWidget *MainWindow::addDock(const char *name, const QString &title, QWidget *panel,
                                 Qt::DockWidgetArea area)
{
    auto *dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setWidget(panel);
    addDockWidget(area, dock);
    return dock;
}

void MainWindow::addDocks()
{
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    addDock("editorDock", "Presentation", m_editor, Qt::LeftDockWidgetArea);
    QDockWidget *strategy =
        addDock("strategyDock", "Strategy", new StrategyPanel(m_controller), Qt::LeftDockWidgetArea);
    tabifyDockWidget(strategy, addDock("statisticsDock", "Statistics", new StatisticsPanel(m_controller),
                                       Qt::LeftDockWidgetArea));
    strategy->raise();
    addDock("chartDock", "Cosets by step", m_chart, Qt::BottomDockWidgetArea);
    addDock("storyDock", "What just happened", m_story, Qt::RightDockWidgetArea);
    QDockWidget *preferred =
        addDock("preferredDock", "Preferred list", new PreferredPanel(m_controller), Qt::RightDockWidgetArea);
    tabifyDockWidget(preferred,
                     addDock("queuesDock", "Queues", new QueuesPanel(m_controller), Qt::RightDockWidgetArea));
    tabifyDockWidget(preferred,
                     addDock("logDock", "Log", new LogPanel(m_controller), Qt::RightDockWidgetArea));
    QDockWidget *compare =
        addDock("compareDock", "Compare", new ComparePanel(m_controller), Qt::RightDockWidgetArea);
    tabifyDockWidget(preferred, compare);
    compare->hide();
    preferred->raise();
}

void MainWindow::sizeDocks()
{
    const auto dock = [this](const char *name) { return findChild<QDockWidget *>(name); };
    resizeDocks({dock("editorDock"), dock("storyDock")},
                {std::max(width() * 18 / 100, 270), width() * 26 / 100}, Qt::Horizontal);
    resizeDocks({dock("chartDock"), dock("editorDock"), dock("strategyDock"), dock("storyDock"),
                 dock("preferredDock")},
                {height() * 21 / 100, height() - 420, 320, height() * 43 / 100, height() * 45 / 100},
                Qt::Vertical);
}

void MainWindow::addMenus()
{
    QMenu *file = menuBar()->addMenu("&File");
    m_document->addActions(file);
    file->addSeparator();
    addCommand(file, {"quit", "&Quit", "Ctrl+Q", "Leave CosetScope"}, [this] { close(); });
    m_document->addExamples(menuBar()->addMenu("E&xamples"));
    addToolBar(
        new Transport(m_controller, menuBar()->addMenu("&Run"), [this] { return m_document->applyEdits(); }));
    m_strategies =
        new StrategyMenu(this, menuBar()->addMenu("&Strategy"), m_controller, *m_document, *m_messages);
    addViewMenu(menuBar()->addMenu("&View"));
    addHelpMenu(menuBar()->addMenu("&Help"));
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

    QMenu *panels = menu->addMenu("&Panels");
    for (QDockWidget *dock : findChildren<QDockWidget *>())
        panels->addAction(dock->toggleViewAction());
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
        sizeDocks();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(m_document->mayDiscard());
}

} // namespace cosetscope::ui
