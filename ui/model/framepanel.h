#pragma once

#include "ui/model/model.h"

#include <QEvent>
#include <QWidget>

namespace cosetscope::ui {

/// A view that shows the run's latest frame, and costs nothing while it is hidden.
class FramePanel : public QWidget {
public:
    explicit FramePanel(Model &model) : m_model(model)
    {
        connect(&model.run, &Run::frameChanged, this, [this] { refreshIfVisible(); });
    }

protected:
    virtual void refresh(const Frame &frame) = 0;
    virtual void visibilityChanged(bool /*visible*/) {}
    Model &model() const { return m_model; }

    void refreshIfVisible()
    {
        if (isVisible())
            refresh(m_model.run.frame());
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
    Model &m_model;
};

} // namespace cosetscope::ui
