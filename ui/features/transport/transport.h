#pragma once

#include "ui/model/run.h"

#include <QToolBar>

class QComboBox;
class QSlider;

namespace cosetscope::ui {

/// The controls that move a run, as a tool bar and as the Run menu.
class Transport : public QToolBar {
public:
    /// readyToRun is asked before each move forwards, and may start a new run first.
    Transport(Controller &controller, QMenu *menu, std::function<bool()> readyToRun);

private:
    void addActions(QMenu *menu);
    void addStrideBox();
    void addSpeedSlider();
    void addLabel(const QString &text);
    void togglePlay();
    void refresh();
    Stride stride() const;

    Controller &m_controller;
    std::function<bool()> m_readyToRun;
    QAction *m_play = nullptr;
    QList<QAction *> m_backwards;
    QComboBox *m_stride = nullptr;
    QSlider *m_speed = nullptr;
};

} // namespace cosetscope::ui
