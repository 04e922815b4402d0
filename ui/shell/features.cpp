#include "ui/shell/features.h"

#include "ui/features/byhand/handmenu.h"
#include "ui/features/editing/editactions.h"
#include "ui/features/examples/examplesmenu.h"
#include "ui/features/figures/figuremenu.h"
#include "ui/features/files/exporting.h"
#include "ui/features/files/filemenu.h"
#include "ui/features/lab/lab.h"
#include "ui/features/lessons/lessonplayer.h"
#include "ui/features/lessons/lessons.h"
#include "ui/features/lessons/pointer.h"
#include "ui/features/practice/practicemenu.h"
#include "ui/features/presenting/presenter.h"
#include "ui/features/race/race.h"
#include "ui/features/shortening/hints.h"
#include "ui/features/shortening/sequences.h"
#include "ui/features/transport/transport.h"
#include "ui/kit/actions.h"
#include "ui/shell/docks.h"
#include "ui/shell/viewmenu.h"
#include "ui/shell/views.h"

#include <QCheckBox>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>

namespace cosetscope::ui {

Features::Features(QMainWindow &window, Model &model, Docks &docks, const Views &views)
    : m_window(window), m_model(model), m_docks(docks), m_views(views)
{
    addFileMenu();
    addLearnMenu();
    addExamples(addMenu("E&xamples"), model, docks);
    addRunMenus();
    addHandMenus();
    addViewMenu();
    addHelpMenu();
}

QWidget *Features::lessonBar() const
{
    return m_lessonBar;
}

QWidget *Features::groupLabel() const
{
    return m_presenter->groupLabel();
}

QMenu *Features::addMenu(const QString &title)
{
    return m_window.menuBar()->addMenu(title);
}

void Features::addFileMenu()
{
    QMenu *menu = addMenu("&File");
    m_files = new FileMenu(&m_window, m_model);
    m_files->addActions(menu);
    menu->addSeparator();
    addEditActions(&m_window, menu, m_model);
    m_figures = new FigureMenu(menu->addMenu("Export a &Figure"), m_model, *m_views.graph, *m_views.chart);
    const QAction *results = addCommand(
        menu, {"results", "Res&ults", "Ctrl+R", "Tables, permutations and words for other programs"},
        [this] { m_docks.bringUp(*m_views.results); });
    menu->addSeparator();
    addCommand(menu, {"quit", "&Quit", "Ctrl+Q", "Leave CosetScope"}, [this] { m_window.close(); });

    QObject::connect(m_files, &FileMenu::typingExpected, m_views.editor, qOverload<>(&QWidget::setFocus));
    QObject::connect(m_views.outcome, &OutcomeBar::resultsRequested, results, &QAction::trigger);
    QObject::connect(m_views.results, &ResultsPanel::exportRequested, m_files,
                     std::bind_front(exportResult, std::ref(m_model)));
}

void Features::addLearnMenu()
{
    QMenu *menu = addMenu("&Learn");
    auto *pointer = new Pointer(&m_window, m_model, m_docks,
                                [this](Target target) -> QWidget & { return widgetFor(target); });
    m_lessonBar = new LessonBar;
    m_lessonPlayer = new LessonPlayer(m_model, m_docks, *m_lessonBar, *pointer);
    m_lessons = new Lessons(menu, m_model, *m_lessonPlayer);
    menu->addSeparator();
    auto *practice = new PracticeMenu(menu, m_model, m_docks, *m_views.practice);

    QObject::connect(m_files, &FileMenu::lessonChosen, m_lessons, &Lessons::open);
    QObject::connect(practice, &PracticeMenu::started, m_lessonPlayer, &LessonPlayer::stop);
    QObject::connect(m_lessonPlayer, &LessonPlayer::playingChanged, practice, [practice](bool playing) {
        if (playing)
            practice->stop();
    });
}

void Features::addRunMenus()
{
    m_transport = new Transport(m_model, addMenu("&Run"), [this] { m_race->start(); });
    m_window.addToolBar(m_transport);
    QMenu *menu = addMenu("&Strategy");
    m_race = new Race(menu, m_model);
    addCommand(
        menu,
        {"pin", "&Pin This Run", "Ctrl+P", "Keep this run's curve on the chart, to compare with others"},
        [this] {
            m_model.comparison.pin();
            m_docks.bringUp(*m_views.compare);
        });
    menu->addSeparator();
    new Lab(&m_window, menu, m_model);

    QObject::connect(m_transport, &Transport::restarted, m_views.chart, &ChartPanel::showAll);
    QObject::connect(m_views.outcome, &OutcomeBar::raceRequested, m_race, &Race::start);
}

void Features::addHandMenus()
{
    auto *hand = new HandMenu(addMenu("&Experiment"), m_transport, m_model);
    m_views.table->addActions(hand->cosetActions());
    QObject::connect(hand, &HandMenu::reasonRequested, &m_docks, [this] { m_docks.bringUp(*m_views.why); });
    QObject::connect(hand, &HandMenu::holdingChosen, &m_docks, [this] { m_docks.bringUp(*m_views.gaps); });

    QMenu *menu = addMenu("Sh&orten");
    new Hints(menu, m_model);
    m_views.search->addCommandTo(menu, m_docks);
    menu->addSeparator();
    const QAction *prune = addSequenceActions(menu, m_model);
    QObject::connect(m_views.definitions, &DefinitionsPanel::pruneRequested, prune, &QAction::trigger);
}

void Features::addViewMenu()
{
    QMenu *menu = addMenu("&View");
    auto *view = new ViewMenu(&m_window, menu, m_transport, m_model, m_docks, *m_views.chart);
    QObject::connect(view, &ViewMenu::zoomChanged, m_views.table, &TableView::setZoom);
    QObject::connect(view, &ViewMenu::zoomChanged, m_views.narration, &NarrationPanel::setZoom);
    QObject::connect(m_views.table, &TableView::zoomRequested, view,
                     [view](int notches) { view->setZoom(view->zoom() + notches); });
    menu->addSeparator();

    m_presenter = new Presenter(
        &m_window, menu, m_model, m_docks,
        {m_window.centralWidget(), m_views.status, m_views.graph, Docks::dockOf(m_views.practice)});
    QObject::connect(&m_transport->stopAction(), &QAction::triggered, m_presenter, &Presenter::leaveIfPaused);
    QObject::connect(m_presenter, &Presenter::forwardClicked, m_lessonPlayer, [this] {
        m_lessonPlayer->isPlaying() ? m_lessonPlayer->advance() : m_transport->stepAction().trigger();
    });
    QObject::connect(m_presenter, &Presenter::backClicked, m_lessonPlayer, [this] {
        m_lessonPlayer->isPlaying() ? m_lessonPlayer->back() : m_transport->stepBackAction().trigger();
    });
}

void Features::addHelpMenu()
{
    addCommand(addMenu("&Help"), {"about", "&About CosetScope", "Shift+F1", "Version and licence"}, [this] {
        QMessageBox::about(&m_window, "About CosetScope",
                           "CosetScope " COSETSCOPE_VERSION
                           "\n\nTodd-Coxeter coset enumeration, after G. Havas, “Coset enumeration "
                           "strategies” (ISSAC 1991).\n\n"
                           "Free software under the GNU General Public License, version 3 or later.");
    });
}

QWidget &Features::widgetFor(Target target) const
{
    switch (target) {
    case Target::Presentation: return *Docks::dockOf(m_views.editor);
    case Target::Story: return *Docks::dockOf(m_views.narration);
    case Target::Graph: return *m_views.graph;
    case Target::Chart: return *Docks::dockOf(m_views.chart);
    case Target::Relators: return *m_views.relators;
    case Target::Preferred: return *Docks::dockOf(m_views.preferred);
    case Target::Queues: return *Docks::dockOf(m_views.queues);
    case Target::Gaps: return *Docks::dockOf(m_views.gaps);
    case Target::Collapses: return m_views.collapses->list();
    case Target::Counts: return m_views.status->counts();
    case Target::Strategy: return m_transport->strategyBox();
    case Target::FillFactor: return m_views.strategy->noFillFactorBox();
    case Target::Step: return *m_transport->widgetForAction(&m_transport->stepAction());
    case Target::End: return *m_transport->widgetForAction(&m_transport->runToEndAction());
    case Target::Table: break;
    }
    return *m_views.table;
}

} // namespace cosetscope::ui
