#pragma once

#include "ui/model/model.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QLabel;
class QSlider;
class QToolBar;

namespace cosetscope::ui {

/// The controls that move a run, beside the timeline and in the Run menu.
class Transport : public QWidget {
    Q_OBJECT

public:
    Transport(Model &model, QMenu *menu);

    QToolBar &buttons() const { return *m_buttons; }
    QSlider &speedSlider() const { return *m_speed; }
    QAction &stepAction() const { return *m_step; }
    QAction &stepBackAction() const { return *m_backwards.last(); }
    QAction &runToEndAction() const { return *m_runToEnd; }
    QAction &stopAction() const { return *m_stop; }
    /// Chooses the speed at which a run of about this total plays in some twenty seconds.
    void suitSpeedTo(Count total);

signals:
    void restarted();

protected:
    void changeEvent(QEvent *event) override;

private:
    void fitToFont();
    void addActions(QMenu *menu);
    void addStrideBox();
    void addSpeedSlider();
    /// Comes before each move forwards, and starts a new run first if the text has been edited.
    bool prepareToRun();
    void togglePlay();
    void refresh();
    Stride stride() const;

    Model &m_model;
    QAction *m_step = nullptr;
    QAction *m_runToEnd = nullptr;
    QAction *m_stop = nullptr;
    QToolBar *m_buttons;
    QHBoxLayout *m_pace;
    QLabel *m_reading = nullptr;
    QAction *m_play = nullptr;
    QList<QAction *> m_backwards;
    QComboBox *m_stride = nullptr;
    QSlider *m_speed = nullptr;
};

} // namespace cosetscope::ui
