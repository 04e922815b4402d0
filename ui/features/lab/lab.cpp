#include "ui/features/lab/lab.h"

#include "ui/features/lab/labwindow.h"
#include "ui/features/lab/tableonewindow.h"
#include "ui/kit/actions.h"
#include "ui/model/model.h"

#include <QMenu>

namespace cosetscope::ui {

Lab::Lab(QWidget *window, QMenu *menu, Model &model) : QObject(window), m_window(window), m_model(model)
{
    addCommand(
        menu,
        {"openLab", "Strategy &Lab…", "Ctrl+Shift+L", "Try hundreds of strategies on this presentation"},
        [this] {
            if (m_model.document.applyEdits())
                open(m_lab, m_model);
        });
    addCommand(menu,
               {"openTableOne", "&Table 1 of Havas's Paper…", "Ctrl+Shift+T",
                "Compute the table of his 1991 paper, and compare"},
               [this] { open(m_tableOne); });
}

template <class Window, class... Arguments>
void Lab::open(Window *&window, Arguments &...arguments)
{
    if (window == nullptr) {
        window = new Window(arguments..., m_window);
        connect(window, &Window::watchRequested, this,
                [this, window](const Presentation &presentation, const Options &options) {
                    if (!m_model.document.open(presentation, options))
                        return;
                    window->hide(); // It would cover the run. It keeps its results.
                    m_window->activateWindow();
                    m_model.run.send(&Runner::play);
                });
    }
    window->open();
}

} // namespace cosetscope::ui
