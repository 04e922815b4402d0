#pragma once

#include "core/teaching/lesson.h"
#include "ui/model/frame.h"

#include <QWidget>

namespace cosetscope::ui {

struct Model;
class Panels;

/// A ring round the part of the window that a lesson speaks of. Clicks pass through it.
class Pointer : public QWidget {
    Q_OBJECT

public:
    /// Gives the widget that a lesson means by a target.
    using WidgetFor = std::function<QWidget &(Target)>;

    Pointer(QWidget *window, Model &model, Panels &panels, WidgetFor widgetFor);

    /// Brings its panel to the front. In the table it can single out a row or a cell.
    void pointAt(Target target, const Selection &part = {});
    void putAway();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void follow();

    Model &m_model;
    Panels &m_panels;
    WidgetFor m_widgetFor;
    QWidget *m_subject = nullptr;
    Selection m_part;
};

} // namespace cosetscope::ui
