#pragma once

#include "ui/features/practice/practicepanel.h"
#include "ui/features/shortening/searchpanel.h"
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
#include "ui/views/narration/narrationpanel.h"
#include "ui/views/notes/notespanel.h"
#include "ui/views/outcome/outcomebar.h"
#include "ui/views/preferred/preferredpanel.h"
#include "ui/views/queues/queuespanel.h"
#include "ui/views/relators/relatorview.h"
#include "ui/views/results/resultspanel.h"
#include "ui/views/statistics/statisticspanel.h"
#include "ui/views/status/statusline.h"
#include "ui/views/strategy/strategypanel.h"
#include "ui/views/table/tableview.h"
#include "ui/views/why/whypanel.h"

namespace cosetscope::ui {

class Docks;

/// Makes the views, and keeps those that features or layouts refer to. The window owns them.
struct Views {
    Views(Model &model, Docks &docks);

    TableView *table;
    OutcomeBar *outcome;
    StatusLine *status;
    PresentationEditor *editor;
    NotesPanel *notes;
    StrategyPanel *strategy;
    StatisticsPanel *statistics;
    BranchesPanel *branches;
    ChartPanel *chart;
    RelatorView *relators;
    SearchPanel *search;
    NarrationPanel *narration;
    WhyPanel *why;
    PracticePanel *practice;
    GraphView *graph;
    PreferredPanel *preferred;
    QueuesPanel *queues;
    GapsPanel *gaps;
    DefinitionsPanel *definitions;
    CollapsesPanel *collapses;
    BreakpointsPanel *breakpoints;
    ResultsPanel *results;
    LogPanel *log;
    ComparePanel *compare;
};

} // namespace cosetscope::ui
