#pragma once

#include "core/teaching/lesson.h"
#include "ui/controller/insights.h"

#include <QWidget>

namespace cosetscope::ui {

class Controller;

/// A ring round the part of the window that a lesson speaks of. Clicks pass through it.
class Pointer : public QWidget {
    Q_OBJECT

public:
    Pointer(QWidget *window, const Controller &controller);

    /// Brings its panel to the front. In the table it can single out a row or a cell.
    void pointAt(Target target, const Selection &part = {});
    void putAway();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void follow();

    const Controller &m_controller;
    QWidget *m_subject = nullptr;
    Selection m_part;
};

} // namespace cosetscope::ui
