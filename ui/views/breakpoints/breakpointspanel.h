#pragma once

#include "ui/model/model.h"

#include <QWidget>

namespace cosetscope::ui {

/// What a run should stop at, when it is playing or running to the end.
class BreakpointsPanel : public QWidget {
public:
    explicit BreakpointsPanel(Model &model);
};

} // namespace cosetscope::ui
