#include "ui/shell/views.h"

#include "ui/views/breakpoints/breakpointspanel.h"
#include "ui/views/log/logpanel.h"
#include "ui/views/notes/notespanel.h"
#include "ui/views/statistics/statisticspanel.h"

namespace cosetscope::ui {

Views::Views(Model &model)
    : header(new Header(model)), inspector(new Inspector), table(new TableView(model)),
      map(new MapView(model)), outcome(new OutcomeBar(model)), overview(new OverviewStrip(model)),
      narration(new NarrationPanel(model)), practice(new PracticePanel(model)), chart(new ChartPanel(model)),
      status(new StatusLine(model)), proof(new ProofPage(model)), plans(new PlansPanel(model))
{
    graph = inspector->add(new GraphView(model), "graph", "Graph");
    group = inspector->add(new GroupPanel(model), "results", "The group");
    editor = inspector->add(new PresentationEditor(model), "editor", "Presentation");
    strategy = inspector->add(new StrategyPanel(model), "strategy", "Strategy options");
    preferred = inspector->add(new PreferredPanel(model), "preferred", "Preferred list");
    queues = inspector->add(new QueuesPanel(model), "queues", "Queues");
    inspector->add(new LogPanel(model), "log", "Log");
    gaps = inspector->add(new GapsPanel(model), "advice", "Gaps");
    definitions = inspector->add(new DefinitionsPanel(model), "definitions", "Definitions");
    branches = inspector->add(new BranchesPanel(model), "branches", "Branches");
    inspector->add(new NotesPanel(model), "notes", "Notes");
    collapses = inspector->add(new CollapsesPanel(model), "collapses", "Collapses");
    inspector->add(new BreakpointsPanel(model), "breakpoints", "Stop at");
    compare = inspector->add(new ComparePanel(model), "compare", "Compare");
    inspector->add(new StatisticsPanel(model), "statistics", "Statistics");
    inspector->setUsualPages(
        {{Layout::Learn, graph}, {Layout::Experiment, branches}, {Layout::Watch, collapses}});
    inspector->setLarge(group, true);
    QObject::connect(&model.anatomy, &Anatomy::changed, inspector,
                     [pages = inspector, page = collapses, &model] {
                         pages->setLarge(page, model.anatomy.part() == Anatomy::Part::Needs);
                     });
}

} // namespace cosetscope::ui
