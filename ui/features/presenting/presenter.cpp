#include "ui/features/presenting/presenter.h"

#include "core/words/typography.h"
#include "ui/kit/actions.h"
#include "ui/kit/text.h"
#include "ui/model/model.h"
#include "ui/model/panels.h"

#include <QAction>
#include <QLabel>
#include <QScreen>

namespace cosetscope::ui {

Presenter::Presenter(QWidget *window, QMenu *menu, Model &model, Panels &panels, QList<QWidget *> enlarged)
    : QObject(window), m_window(window), m_model(model), m_panels(panels), m_enlarged(std::move(enlarged)),
      m_present(addSwitch(menu,
                          {"present", "Pre&sent", "F11", "Full screen with large type, for a projector"},
                          false, [this](bool on) { setPresenting(on); })),
      m_group(paragraph()), m_clicks{addCommand(menu,
                                                {"clickForward", "Presenting: Forw&ard", "PgDown",
                                                 "The next step, or the lesson's next task"},
                                                [this] { emit forwardClicked(); }),
                                     addCommand(menu,
                                                {"clickBack", "Presenting: &Back", "PgUp",
                                                 "The step before, or the lesson's page before"},
                                                [this] { emit backClicked(); })}
{
    m_group->setObjectName("group");
    m_group->hide();
    for (QAction *click : m_clicks)
        click->setEnabled(false); // The table pages with these keys.
    connect(&model.run, &Run::loaded, this, [this, &model] {
        const Presentation &presentation = model.run.presentation();
        m_group->setText(qs("G = " + shortened(formatGroup(presentation), 160) +
                            "    H = " + shortened(formatSubgroup(presentation))));
    });
}

QWidget *Presenter::groupLabel() const
{
    return m_group;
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
    QFont type;
    if (on) {
        type.setPixelSize(
            std::max(m_window->screen()->size().height() / 44, m_window->fontInfo().pixelSize()));
        m_stateBefore = m_window->windowState();
    }
    for (QWidget *part : m_enlarged)
        part->setFont(type);
    m_group->setVisible(on);
    m_panels.setPresenting(on);
    m_window->setWindowState(on ? Qt::WindowFullScreen : m_stateBefore);
}

} // namespace cosetscope::ui
