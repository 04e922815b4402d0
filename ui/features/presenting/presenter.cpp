#include "ui/features/presenting/presenter.h"

#include "ui/kit/actions.h"
#include "ui/model/model.h"
#include "ui/model/panels.h"

#include <QAction>
#include <QWidget>

namespace cosetscope::ui {

Presenter::Presenter(QWidget *window, QMenu *menu, Model &model, Panels &panels)
    : QObject(window), m_window(window), m_model(model), m_panels(panels),
      m_present(addSwitch(menu,
                          {"present", "Pre&sent", "F11", "Full screen with large type, for a projector"},
                          false, [this](bool on) { setPresenting(on); })),
      m_clicks{addCommand(menu,
                          {"clickForward", "Presenting: Forw&ard", "PgDown",
                           "The next step, or the lesson's next task"},
                          [this] { emit forwardClicked(); }),
               addCommand(
                   menu,
                   {"clickBack", "Presenting: &Back", "PgUp", "The step before, or the lesson's page before"},
                   [this] { emit backClicked(); })}
{
    for (QAction *click : m_clicks)
        click->setEnabled(false); // The table pages with these keys.
}

void Presenter::leaveIfPaused()
{
    if (m_model.run.frame().activity == Activity::Paused)
        m_present->setChecked(false);
}

void Presenter::setPresenting(bool on)
{
    for (QAction *click : m_clicks)
        click->setEnabled(on);
    if (on)
        m_stateBefore = m_window->windowState();
    m_panels.setPresenting(on);
    m_window->setWindowState(on ? Qt::WindowFullScreen : m_stateBefore);
}

} // namespace cosetscope::ui
