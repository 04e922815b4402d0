#pragma once

#include "ui/model/model.h"

class QAction;
class QMenu;

namespace cosetscope::ui {

/// Adds the commands that work on a whole sequence of definitions, and returns the one that prunes it.
QAction *addSequenceActions(QMenu *menu, Model &model);

/// Writes LaTeX if the name ends in .tex, and otherwise plain text.
void exportProof(Model &model, const QString &file);
/// Work that gives that proof for a preview, if it is short. Throws std::runtime_error if there is none.
std::function<std::string(const Deadline &)> startOfProof(Model &model);

} // namespace cosetscope::ui
