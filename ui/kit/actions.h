#pragma once

#include <QKeySequence>
#include <QList>
#include <QString>

#include <functional>

class QAction;
class QMenu;
class QWidget;

namespace cosetscope::ui {

struct ActionSpec {
    /// The object name, by which tests find it, and settings remember it.
    const char *name;
    QString text;
    /// There may be several, as in "Space; F5".
    const char *shortcuts;
    QString tip;
};

/// Every action is made here, so that each has a menu entry, a shortcut and a tooltip.
QAction *addCommand(QMenu *menu, const ActionSpec &spec, const std::function<void()> &perform);
QAction *addSwitch(QMenu *menu, const ActionSpec &spec, bool on, const std::function<void(bool)> &toggled);

/// The window that has the menu, which is the parent for the dialogs of its commands. QWidget::window() is no
/// use, since each menu is a window itself.
QWidget *windowOf(QMenu *menu);

} // namespace cosetscope::ui
