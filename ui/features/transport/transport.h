#pragma once

#include "ui/model/model.h"

#include <QToolBar>

class QComboBox;
class QSlider;

namespace cosetscope::ui {

/// The controls that move a run, as a tool bar and as the Run menu.
class Transport : public QToolBar {
    Q_OBJECT

public:
    /// `race` is called when the user asks for the strategies to be raced.
    Transport(Model &model, QMenu *menu, const std::function<void()> &race);

    QAction &stepAction() const { return *m_step; }
    QAction &stepBackAction() const { return *m_backwards.last(); }
    QAction &runToEndAction() const { return *m_runToEnd; }
    QAction &stopAction() const { return *m_stop; }
    QWidget &strategyBox() const;

signals:
    void restarted();

private:
    void addActions(QMenu *menu);
    void addStrideBox();
    void addSpeedSlider();
    void addLabel(const QString &text);
    /// Comes before each move forwards, and starts a new run first if the text has been edited.
    bool prepareToRun();
    void togglePlay();
    void refresh();
    Stride stride() const;

    Model &m_model;
    QAction *m_step = nullptr;
    QAction *m_runToEnd = nullptr;
    QAction *m_stop = nullptr;
    QComboBox *m_strategy = nullptr;
    QAction *m_play = nullptr;
    QList<QAction *> m_backwards;
    QComboBox *m_stride = nullptr;
    QSlider *m_speed = nullptr;
};

} // namespace cosetscope::ui
