#pragma once

class QMenu;

namespace cosetscope::ui {

class Panels;
struct Model;

/// Adds a submenu for each group of examples, and one for the challenges.
void addExamples(QMenu *menu, Model &model, Panels &panels);

/// Opens an example with one great collapse, and plays it in about fifteen seconds.
void watchACollapse(Model &model, Panels &panels);

} // namespace cosetscope::ui
