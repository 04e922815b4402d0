#pragma once

#include "ui/model/run.h"

#include <QEvent>
#include <QWidget>

namespace cosetscope::ui {

/// A view that shows the controller's latest frame, and costs nothing while it is hidden.
class FramePanel : public QWidget {
public:
    explicit FramePanel(Controller &controller) : m_controller(controller)
    {
        connect(&controller, &Controller::frameChanged, this, [this] { refreshIfVisible(); });
    }

protected:
    virtual void refresh(const Frame &frame) = 0;
    virtual void visibilityChanged(bool /*visible*/) {}
    Controller &controller() const { return m_controller; }

    void refreshIfVisible()
    {
        if (isVisible())
            refresh(m_controller.frame());
    }

    bool event(QEvent *event) override
    {
        if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
            visibilityChanged(event->type() == QEvent::Show);
        if (event->type() == QEvent::Show || event->type() == QEvent::PaletteChange)
            refreshIfVisible();
        return QWidget::event(event);
    }

private:
    Controller &m_controller;
};

} // namespace cosetscope::ui
