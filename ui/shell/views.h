#pragma once

#include "ui/features/practice/practicepanel.h"
#include "ui/shell/header.h"
#include "ui/shell/inspector.h"
#include "ui/views/branches/branchespanel.h"
#include "ui/views/chart/chartpanel.h"
#include "ui/views/collapses/collapsespanel.h"
#include "ui/views/compare/comparepanel.h"
#include "ui/views/definitions/definitionspanel.h"
#include "ui/views/editor/presentationeditor.h"
#include "ui/views/gaps/gapspanel.h"
#include "ui/views/graph/graphview.h"
#include "ui/views/group/grouppanel.h"
#include "ui/views/map/mapview.h"
#include "ui/views/narration/narrationpanel.h"
#include "ui/views/outcome/outcomebar.h"
#include "ui/views/overview/overviewstrip.h"
#include "ui/views/plans/planspanel.h"
#include "ui/views/preferred/preferredpanel.h"
#include "ui/views/proof/proofpage.h"
#include "ui/views/queues/queuespanel.h"
#include "ui/views/status/statusline.h"
#include "ui/views/strategy/strategypanel.h"
#include "ui/views/table/tableview.h"

namespace cosetscope::ui {

/// Makes the views, and keeps those that the workspace or a feature refers to. The workspace owns them.
struct Views {
    explicit Views(Model &model);

    Header *header;
    Inspector *inspector;
    TableView *table;
    MapView *map;
    OutcomeBar *outcome;
    OverviewStrip *overview;
    NarrationPanel *narration;
    PracticePanel *practice;
    ChartPanel *chart;
    StatusLine *status;
    ProofPage *proof;
    PlansPanel *plans;

    // These are pages of the inspector.
    GraphView *graph;
    PresentationEditor *editor;
    StrategyPanel *strategy;
    PreferredPanel *preferred;
    QueuesPanel *queues;
    GroupPanel *group;
    GapsPanel *gaps;
    DefinitionsPanel *definitions;
    BranchesPanel *branches;
    CollapsesPanel *collapses;
    ComparePanel *compare;
};

} // namespace cosetscope::ui
