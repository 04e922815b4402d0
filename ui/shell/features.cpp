#include "ui/shell/features.h"

#include "ui/features/byhand/handmenu.h"
#include "ui/features/editing/editactions.h"
#include "ui/features/examples/examplesmenu.h"
#include "ui/features/figures/exportdialog.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/features/figures/prooffiles.h"
#include "ui/features/files/exporting.h"
#include "ui/features/files/filemenu.h"
#include "ui/features/help/helpwindow.h"
#include "ui/features/lab/lab.h"
#include "ui/features/lessons/lessonplayer.h"
#include "ui/features/lessons/lessons.h"
#include "ui/features/lessons/pointer.h"
#include "ui/features/practice/practicemenu.h"
#include "ui/features/presenting/presenter.h"
#include "ui/features/proofs/proofs.h"
#include "ui/features/race/race.h"
#include "ui/features/shortening/sequences.h"
#include "ui/features/start/startpage.h"
#include "ui/features/teacher/teachmenu.h"
#include "ui/features/transport/transport.h"
#include "ui/kit/actions.h"
#include "ui/kit/keys.h"
#include "ui/shell/viewmenu.h"
#include "ui/shell/views.h"
#include "ui/shell/workspace.h"
#include "ui/views/plans/planspanel.h"
#include "ui/views/proof/proofplayer.h"

#include <QCheckBox>
#include <QMainWindow>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>

namespace cosetscope::ui {

Features::Features(QMainWindow &window, Model &model, Workspace &workspace, const Views &views)
    : m_window(window), m_model(model), m_workspace(workspace), m_views(views)
{
    QMenu *file = addMenu("&File");
    QMenu *edit = addMenuForRun("&Edit");
    fillRunMenu(addMenuForRun("&Run"), edit);
    fillEditMenu(edit);
    fillFileMenu(file, edit);
    QMenu *explore = addMenuForRun("E&xplore");
    addTeaching(explore);
    addExamples(explore->addMenu("E&xamples"), model, workspace);
    explore->addSeparator();
    addQuestions(explore);
    addShortening(explore->addMenu("Sh&orten"));
    addViewMenu();
    addProofPage();
    addHelpActions(&window, *window.menuBar(), addMenu("&Help"));
    workspace.setBars(m_transport, m_lessonBar);
}

void Features::showStartPage()
{
    if (m_startPage == nullptr) {
        m_startPage = new StartPage(FileMenu::recentFiles());
        m_startPage->skipBox().setChecked(QSettings().value(skipsStartPage).toBool());
        QObject::connect(&m_startPage->skipBox(), &QCheckBox::toggled, m_startPage,
                         [](bool skips) { QSettings().setValue(skipsStartPage, skips); });
        QObject::connect(m_startPage, &StartPage::fileChosen, m_files, &FileMenu::openAsUser);
        QObject::connect(m_startPage, &StartPage::lessonChosen, m_lessons,
                         [this] { m_lessons->startBuiltIn(0); });
        QObject::connect(m_startPage, &StartPage::typingChosen, m_files, [this] {
            m_workspace.arrange(Layout::Learn);
            m_files->startNew();
        });
        QObject::connect(m_startPage, &StartPage::collapseChosen, m_files,
                         [this] { watchACollapse(m_model, m_workspace); });
    }
    m_lessonPlayer->stop();
    m_workspace.showPage(m_startPage);
}

QMenu *Features::addMenu(const QString &title)
{
    return m_window.menuBar()->addMenu(title);
}

/// A command that acts on the run must show it.
QMenu *Features::addMenuForRun(const QString &title)
{
    QMenu *menu = addMenu(title);
    QObject::connect(menu, &QMenu::triggered, &m_workspace, [this](const QAction *action) {
        if (!action->property(Lab::opensPage).toBool())
            m_workspace.leavePage();
    });
    return menu;
}

void Features::showEditor()
{
    m_workspace.bringUp(*m_views.editor);
    m_views.editor->setFocus();
}

void Features::fillRunMenu(QMenu *menu, QMenu *editMenu)
{
    m_transport = new Transport(m_model, menu);
    menu->addSeparator();
    auto *hand = new HandMenu(menu->addMenu("Work by &Hand"), editMenu, &m_transport->buttons(), m_model);
    m_views.table->addActions(hand->cosetActions());
    const QAction *options =
        addCommand(menu, {"options", "Strategy &Options", "Ctrl+,", "Set every option of the run"},
                   [this] { m_workspace.bringUp(*m_views.strategy); });

    QObject::connect(hand, &HandMenu::holdingChosen, &m_workspace,
                     [this] { m_workspace.bringUp(*m_views.gaps); });
    QObject::connect(m_transport, &Transport::restarted, m_views.chart, &ChartPanel::showAll);
    QObject::connect(m_views.header, &Header::optionsRequested, options, &QAction::trigger);
}

void Features::fillEditMenu(QMenu *menu)
{
    menu->addSeparator();
    const auto show = [this] { showEditor(); };
    addCommand(menu, {"edit", "Edit the &Presentation", "Ctrl+E", "Open the text of the presentation"}, show);
    addEditActions(&m_window, menu, m_model);

    QObject::connect(m_views.header, &Header::editorRequested, m_views.editor, show);
    QObject::connect(&m_model.document, &Document::errorIsInTheWay, m_views.editor, show);
    // The reader's warnings, and its errors, stand below the text.
    QObject::connect(&m_model.source, &Source::started, m_views.editor, [this] {
        if (m_model.source.error() || !m_model.source.reading().notes.empty())
            m_workspace.bringUp(*m_views.editor);
    });
}

void Features::fillFileMenu(QMenu *menu, QMenu *editMenu)
{
    m_files = new FileMenu(&m_window, m_model);
    addCommand(menu, {"start", "Start Pa&ge", "Ctrl+Shift+Home", "Choose again how to begin"},
               [this] { showStartPage(); });
    m_files->addActions(menu, editMenu);
    addExports(menu);
    menu->addSeparator();
    addCommand(menu,
               {"quit", thisDesktop == Desktop::Windows ? "E&xit" : "&Quit", "Ctrl+Q", "Leave CosetScope"},
               [this] { m_window.close(); });

    QObject::connect(m_files, &FileMenu::typingExpected, m_views.editor, [this] {
        showEditor();
        m_views.editor->selectAll(); // Typing then replaces the sample.
    });
    QObject::connect(m_views.group, &GroupPanel::exportRequested, m_files,
                     std::bind_front(exportResult, std::ref(m_model)));
    QObject::connect(m_views.group, &GroupPanel::subgroupRequested, m_files,
                     std::bind_front(exportSubgroup, std::ref(m_model)));
    QObject::connect(m_views.group, &GroupPanel::textRequested, m_files,
                     std::bind_front(exportPlainText, std::ref(m_model)));
    QObject::connect(m_views.group, &GroupPanel::certificateRequested, m_files,
                     std::bind_front(exportCertificateOfOrder, std::ref(m_model)));
}

void Features::addExports(QMenu *menu)
{
    m_figures = new FigureWriter(menu, m_model, *m_views.graph, *m_views.chart, *m_views.map);
    std::vector<Exportable> choices = exportablesOf(*m_figures, m_model);
    choices.push_back({"cosets-proof",
                       "Proof by cosets",
                       "The entries that the result rests on, line by line.",
                       "Ctrl+Shift+E",
                       {"txt", "tex"},
                       std::bind_front(exportProof, std::ref(m_model)),
                       [this] { return previewOfText(startOfProof(m_model)); }});
    choices.push_back({"certificate",
                       "Certificate",
                       "A proof of the index for “cosetscope-cli check”.",
                       "Ctrl+Alt+C",
                       {"cert"},
                       std::bind_front(exportCertificate, std::ref(m_model)),
                       [this] { return previewOfText(startOfCertificate(m_model)); }});
    const auto opening = [this, choices](std::size_t place) {
        return [=, this] { (new ExportDialog(&m_window, m_model, *m_figures, choices, place))->open(); };
    };
    addCommand(menu, {"export", "&Export…", "Ctrl+Shift+X", "A sheet, a figure, a proof or a certificate"},
               opening(0));
    QObject::connect(m_views.outcome, &OutcomeBar::sheetRequested, menu, opening(0));

    // Each choice also has a key that opens the dialog at it. Only the list of keys shows this menu.
    QMenu *keys = addMenu("Export");
    keys->menuAction()->setVisible(false);
    for (std::size_t place = 0; place < choices.size(); ++place) {
        const Exportable &choice = choices[place];
        QAction *action = addCommand(keys,
                                     {("export-" + choice.key).c_str(), choice.label, choice.shortcut.c_str(),
                                      choice.description.chopped(1)},
                                     opening(place));
        m_exportSlides = choice.key == "slides" ? action : m_exportSlides;
    }
    m_window.addActions(keys->actions());
}

void Features::addTeaching(QMenu *menu)
{
    auto *pointer = new Pointer(&m_window, m_model, m_workspace,
                                [this](Target target) -> QWidget & { return widgetFor(target); });
    m_lessonBar = new LessonBar;
    m_lessonPlayer = new LessonPlayer(m_model, m_workspace, *m_lessonBar, *pointer);
    m_lessons = new Lessons(menu->addMenu("L&essons"), m_model, *m_lessonPlayer);
    auto *practice = new PracticeMenu(menu, m_model, m_workspace, *m_views.practice);

    QObject::connect(m_views.table, &TableView::claimTyped, m_views.practice, &PracticePanel::takeClaim);
    QObject::connect(m_views.table, &TableView::placeTyped, m_views.practice, &PracticePanel::takePlace);
    QObject::connect(m_files, &FileMenu::lessonChosen, m_lessons, &Lessons::open);
    QObject::connect(m_views.outcome, &OutcomeBar::practiceRequested, practice, &PracticeMenu::toggle);
    QObject::connect(practice, &PracticeMenu::started, m_lessonPlayer, [this] {
        if (!m_lessonPlayer->isAtExercise())
            m_lessonPlayer->stop();
    });
    QObject::connect(m_lessonPlayer, &LessonPlayer::turning, practice, &PracticeMenu::stop);
    QObject::connect(m_lessonPlayer, &LessonPlayer::exerciseReached, practice, &PracticeMenu::startExercise);

    auto *teach = new TeachMenu(&m_window, menu->addMenu("Tea&ch"), m_model);
    QObject::connect(teach, &TeachMenu::showRequested, m_lessons, &Lessons::show);
    QObject::connect(teach, &TeachMenu::exportRequested, m_lessons, [this] {
        if (m_lessonPlayer->isPlaying())
            m_exportSlides->trigger();
    });
}

void Features::addQuestions(QMenu *menu)
{
    const QAction *group = addCommand(menu,
                                      {"results", "The Gro&up", "Ctrl+R",
                                       "Its order, name and structure, and the table for other programs"},
                                      [this] {
                                          if (m_model.document.applyEdits())
                                              m_workspace.bringUp(*m_views.group);
                                      });
    addInfinityCommand(menu, m_model);
    m_race = new Race(menu, m_model);
    menu->addSeparator();
    addCommand(
        menu,
        {"pin", "Pi&n This Run", "Ctrl+P", "Keep this run's curve on the chart, to compare with others"},
        [this] {
            m_model.comparison.pin();
            m_workspace.bringUp(*m_views.compare);
        });
    auto *lab = new Lab(&m_window, menu, m_model, m_workspace);
    QObject::connect(m_views.editor, &PresentationEditor::familyRequested, lab, &Lab::openLab);
    QObject::connect(lab, &Lab::aboutToPlay, m_transport, &Transport::suitSpeedTo);
    QObject::connect(lab, &Lab::editorRequested, m_views.header, &Header::editorRequested);

    QObject::connect(m_views.outcome, &OutcomeBar::groupRequested, group, &QAction::trigger);
    QObject::connect(m_views.header, &Header::raceRequested, m_race,
                     [this] { m_race->start(Approach::Auto); });
    QObject::connect(m_views.outcome, &OutcomeBar::answerRequested, m_race,
                     [this] { m_race->start(Approach::Fastest); });
    QObject::connect(m_views.group, &GroupPanel::raceRequested, m_race,
                     [this] { m_race->start(Approach::Subgroups); });
    QObject::connect(m_race, &Race::orderFound, m_views.group, [this] {
        if (m_workspace.layout() != Layout::Watch)
            m_workspace.bringUp(*m_views.group);
    });
    QObject::connect(m_views.outcome, &OutcomeBar::proofRequested, m_race,
                     [this] { explainAnswer(m_model); });
}

void Features::addShortening(QMenu *menu)
{
    QAction *analyse = addSwitch(menu,
                                 {"analyse", "&Analyse from Here", "Ctrl+K; Ctrl+Shift+F",
                                  "Search for short ways to finish as you play"},
                                 false, [this](bool on) {
                                     if (on == m_model.bench.isAnalysing())
                                         return;
                                     m_model.bench.setAnalysing(on);
                                     if (on)
                                         m_workspace.bringUp(*m_views.plans);
                                 });
    QObject::connect(&m_model.bench, &Bench::changed, analyse,
                     [this, analyse] { analyse->setChecked(m_model.bench.isAnalysing()); });
    menu->addSeparator();
    const QAction *prune = addSequenceActions(menu, m_model);
    QObject::connect(m_views.definitions, &DefinitionsPanel::pruneRequested, prune, &QAction::trigger);
}

void Features::addViewMenu()
{
    QMenu *menu = addMenu("&View");
    auto *view = new ViewMenu(&m_window, menu, m_model, m_workspace, *m_views.chart);
    m_views.inspector->addMenu(menu->addMenu("&Panels"), m_workspace);
    QObject::connect(view, &ViewMenu::zoomChanged, m_views.table, &TableView::setZoom);
    QObject::connect(view, &ViewMenu::zoomChanged, m_views.narration, &NarrationPanel::setZoom);
    QObject::connect(m_views.table, &TableView::zoomRequested, view,
                     [view](int notches) { view->setZoom(view->zoom() + notches); });
    menu->addSeparator();

    m_presenter = new Presenter(&m_window, menu, m_model, m_workspace);
    QObject::connect(&m_transport->stopAction(), &QAction::triggered, m_presenter, &Presenter::leaveIfPaused);
    QObject::connect(m_presenter, &Presenter::forwardClicked, m_lessonPlayer, [this] {
        m_lessonPlayer->isPlaying() ? m_lessonPlayer->advance() : m_transport->stepAction().trigger();
    });
    QObject::connect(m_presenter, &Presenter::backClicked, m_lessonPlayer, [this] {
        m_lessonPlayer->isPlaying() ? m_lessonPlayer->retreat() : m_transport->stepBackAction().trigger();
    });
}

void Features::addProofPage()
{
    ProofPage *page = m_views.proof;
    page->player().shareSpeedWith(m_transport->speedSlider());
    QObject::connect(m_views.group, &GroupPanel::proofRequested, page, &ProofPage::showWork);
    QObject::connect(m_views.collapses, &CollapsesPanel::proofRequested, page, &ProofPage::showProof);
    QObject::connect(page, &ProofPage::showRequested, &m_workspace,
                     [=, this] { m_workspace.showPage(page); });
    QObject::connect(page, &ProofPage::leaveRequested, &m_workspace, &Workspace::leavePage);
    QObject::connect(page, &ProofPage::exportRequested, m_files,
                     [=, this](const QString &file) { exportWrittenProof(m_model, page->shown(), file); });
}

QWidget &Features::widgetFor(Target target) const
{
    switch (target) {
    case Target::Presentation: return m_views.header->presentationLine();
    case Target::Story: return *m_views.narration;
    case Target::Graph: return *m_views.graph;
    case Target::Chart: return *m_views.chart;
    case Target::Relators: return *m_views.table;
    case Target::Preferred: return *m_views.preferred;
    case Target::Queues: return *m_views.queues;
    case Target::Gaps: return *m_views.gaps;
    case Target::Collapses: return m_views.collapses->list();
    case Target::Map: return *m_views.map;
    case Target::Spark: return m_views.collapses->partShown(Anatomy::Part::Spark);
    case Target::Spread: return m_views.collapses->partShown(Anatomy::Part::Spread);
    case Target::Needs: return m_views.collapses->partShown(Anatomy::Part::Needs);
    case Target::Counts: return m_views.status->counts();
    case Target::Strategy: return m_views.header->strategyBox();
    case Target::FillFactor: return m_views.strategy->noFillFactorBox();
    case Target::Step: return *m_transport->buttons().widgetForAction(&m_transport->stepAction());
    case Target::End: return *m_transport->buttons().widgetForAction(&m_transport->runToEndAction());
    case Target::Powers:
    case Target::Table: break;
    }
    return *m_views.table;
}

} // namespace cosetscope::ui
