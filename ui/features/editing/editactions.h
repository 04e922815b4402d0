#pragma once

#include "ui/model/model.h"

class QMenu;
class QWidget;

namespace cosetscope::ui {

/// Adds the commands that tidy the text and start a run of it.
void addEditActions(QWidget *window, QMenu *menu, Model &model);

} // namespace cosetscope::ui
