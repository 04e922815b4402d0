#pragma once

class QMainWindow;

// What the window remembers from one start to the next.
namespace cosetscope::ui {

class Docks;
class ViewMenu;

/// Before the window is shown. False if nothing has been stored yet.
bool recallPreferences(QMainWindow &window, Docks &docks, ViewMenu &view);
void storePreferences(const QMainWindow &window, Docks &docks, const ViewMenu &view);

} // namespace cosetscope::ui
