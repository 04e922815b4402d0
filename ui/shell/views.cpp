#include "ui/shell/views.h"

#include "ui/shell/docks.h"

namespace cosetscope::ui {

Views::Views(Model &model, Docks &docks)
    : table(new TableView(model)), outcome(new OutcomeBar(model)), status(new StatusLine(model))
{
    using enum Docks::Slot;
    editor = docks.add(new PresentationEditor(model), "editorDock", "Presentation", UpperLeft);
    notes = docks.add(new NotesPanel(model), "notesDock", "Notes", UpperLeft);
    strategy = docks.add(new StrategyPanel(model), "strategyDock", "Strategy", LowerLeft);
    statistics = docks.add(new StatisticsPanel(model), "statisticsDock", "Statistics", LowerLeft);
    branches = docks.add(new BranchesPanel(model), "branchesDock", "Branches", LowerLeft);
    chart = docks.add(new ChartPanel(model), "chartDock", "Cosets by step", Below);
    relators = docks.add(new RelatorView(model), "boardDock", "Relator tables", Below);
    search = docks.add(new SearchPanel(model), "searchDock", "Search", Below);
    narration = docks.add(new NarrationPanel(model), "storyDock", "What just happened", UpperRight);
    why = docks.add(new WhyPanel(model), "whyDock", "Why?", UpperRight);
    practice = docks.add(new PracticePanel(model), "practiceDock", "Practice", UpperRight);
    graph = docks.add(new GraphView(model), "graphDock", "Graph", LowerRight);
    preferred = docks.add(new PreferredPanel(model), "preferredDock", "Preferred list", LowerRight);
    queues = docks.add(new QueuesPanel(model), "queuesDock", "Queues", LowerRight);
    gaps = docks.add(new GapsPanel(model), "adviceDock", "Gaps", LowerRight);
    definitions = docks.add(new DefinitionsPanel(model), "definitionsDock", "Definitions", LowerRight);
    collapses = docks.add(new CollapsesPanel(model), "collapsesDock", "Collapses", LowerRight);
    breakpoints = docks.add(new BreakpointsPanel(model), "breakpointsDock", "Stop at", UpperLeft);
    results = docks.add(new ResultsPanel(model), "resultsDock", "Results", LowerRight);
    log = docks.add(new LogPanel(model), "logDock", "Log", LowerRight);
    compare = docks.add(new ComparePanel(model), "compareDock", "Compare", LowerRight);

    const Docks::Arrangement learn{
        {{{editor}, {strategy, statistics}, {chart}, {narration}, {graph, preferred, queues, log}}},
        45,
        21,
        39,
        30};
    const Docks::Arrangement experiment{{{{editor, notes},
                                          {branches, strategy},
                                          {relators, chart, search},
                                          {narration, why},
                                          {gaps, definitions, log}}},
                                        48,
                                        30,
                                        42,
                                        26};
    const Docks::Arrangement watch{
        {{{editor, breakpoints}, {statistics, strategy}, {chart}, {narration}, {collapses, queues, log}}},
        48,
        32,
        40,
        26};
    docks.setPlans({{Layout::Learn, learn}, {Layout::Experiment, experiment}, {Layout::Watch, watch}},
                   {narration, practice, graph});
}

} // namespace cosetscope::ui
