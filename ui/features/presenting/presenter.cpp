#include "ui/features/presenting/presenter.h"

#include "core/words/typography.h"
#include "ui/features/lessons/lessonplayer.h"
#include "ui/kit/actions.h"
#include "ui/kit/text.h"
#include "ui/model/run.h"
#include "ui/shell/docks.h"

#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QMainWindow>
#include <QScreen>
#include <QStatusBar>

namespace cosetscope::ui {

Presenter::Presenter(QMainWindow *window, QMenu *menu, const Controller &controller, Docks &docks,
                     LessonPlayer &lesson)
    : QObject(window), m_window(window), m_docks(docks), m_lesson(lesson),
      m_present(addSwitch(menu,
                          {"present", "Pre&sent", "F11", "Full screen with large type, for a projector"},
                          false, [this](bool on) { setPresenting(on); })),
      m_group(window->findChild<QLabel *>("group")),
      m_clicks{addCommand(menu,
                          {"clickForward", "Presenting: Forw&ard", "PgDown",
                           "The next step, or the lesson's next deed"},
                          [this] { forward(); }),
               addCommand(
                   menu,
                   {"clickBack", "Presenting: &Back", "PgUp", "The step before, or the lesson's page before"},
                   [this] { back(); })}
{
    for (QAction *click : m_clicks)
        click->setEnabled(false); // the table pages with these keys
    connect(&controller, &Controller::loaded, this, [this, &controller] {
        const Presentation &presentation = controller.presentation();
        m_group->setText(qs("G = " + shortened(formatGroup(presentation), 160) +
                            "    H = " + shortened(formatSubgroup(presentation))));
    });
    // Esc pauses a run, and otherwise leaves the full screen.
    connect(window->findChild<QAction *>("stop"), &QAction::triggered, this, [this, &controller] {
        if (controller.frame().activity == Activity::Paused)
            m_present->setChecked(false);
    });
}

void Presenter::setPresenting(bool on)
{
    for (QAction *click : m_clicks)
        click->setEnabled(on);
    QFont type;
    if (on) {
        type.setPixelSize(
            std::max(m_window->screen()->size().height() / 44, m_window->fontInfo().pixelSize()));
        m_stateBefore = m_window->windowState();
    }
    for (QWidget *part :
         {m_window->centralWidget(), static_cast<QWidget *>(m_window->statusBar()),
          m_window->findChild<QWidget *>("graph"), m_window->findChild<QWidget *>("practiceDock")})
        part->setFont(type);
    m_group->setVisible(on);
    m_docks.setSparse(on);
    m_window->setWindowState(on ? Qt::WindowFullScreen : m_stateBefore);
}

void Presenter::forward()
{
    if (!m_lesson.isPlaying())
        m_window->findChild<QAction *>("step")->trigger();
    else if (m_lesson.isDone())
        m_lesson.next();
    else
        m_lesson.demonstrate();
}

void Presenter::back()
{
    if (m_lesson.isPlaying())
        m_lesson.back();
    else
        m_window->findChild<QAction *>("stepBack")->trigger();
}

} // namespace cosetscope::ui
