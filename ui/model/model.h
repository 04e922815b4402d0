#pragma once

#include "ui/kit/preferences.h"
#include "ui/model/anatomy.h"
#include "ui/model/bench.h"
#include "ui/model/comparison.h"
#include "ui/model/course.h"
#include "ui/model/document.h"
#include "ui/model/evidence.h"
#include "ui/model/explanation.h"
#include "ui/model/groupstudy.h"
#include "ui/model/jobs.h"
#include "ui/model/owntables.h"
#include "ui/model/rival.h"

namespace cosetscope::ui {

/// All that views and features share. It must outlive the window.
struct Model {
    Messages messages;
    Run run;
    SelectionModel selection{run};
    Motion motion;
    Explanation explanation{run, motion};
    OwnTables ownTables;
    Source source;
    Comparison comparison{run};
    Document document{run, source, selection, comparison, messages};
    Jobs jobs{run, messages};
    Bench bench{run, document, jobs};
    Rival rival{run, jobs};
    Anatomy anatomy{run, jobs};
    Evidence evidence{run, jobs};
    GroupStudy group{run, evidence, jobs};
    Course course;
    Preferences preferences;

    /// Whether the run and all work beside it have come to rest.
    bool isIdle() const { return run.isIdle() && !jobs.isBusy(); }
};

} // namespace cosetscope::ui
