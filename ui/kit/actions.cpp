#include "ui/kit/actions.h"
#include "ui/kit/keys.h"

#include <QMenu>

namespace cosetscope::ui {
namespace {

QAction *addDescribed(QMenu *menu, const ActionSpec &spec)
{
    QAction *action = menu->addAction(spec.text);
    action->setObjectName(spec.name);
    action->setShortcuts(QKeySequence::listFromString(keysOn(thisDesktop, spec.shortcuts)));
    // macOS keeps these two in the application's menu, and would guess at others from their words.
    const std::string_view name = spec.name;
    action->setMenuRole(name == "quit"    ? QAction::QuitRole
                        : name == "about" ? QAction::AboutRole
                                          : QAction::NoRole);
    action->setToolTip(
        QString("%1 (%2)").arg(spec.tip, action->shortcut().toString(QKeySequence::NativeText)));
    menu->setToolTipsVisible(true);
    return action;
}

} // namespace

QAction *addCommand(QMenu *menu, const ActionSpec &spec, const std::function<void()> &perform)
{
    QAction *action = addDescribed(menu, spec);
    QObject::connect(action, &QAction::triggered, menu, perform);
    return action;
}

QAction *addSwitch(QMenu *menu, const ActionSpec &spec, bool on, const std::function<void(bool)> &toggled)
{
    QAction *action = addDescribed(menu, spec);
    action->setCheckable(true);
    action->setChecked(on);
    QObject::connect(action, &QAction::toggled, menu, toggled);
    return action;
}

QWidget *windowOf(QMenu *menu)
{
    QWidget *window = menu;
    while (window->parentWidget() != nullptr)
        window = window->parentWidget();
    return window;
}

} // namespace cosetscope::ui
