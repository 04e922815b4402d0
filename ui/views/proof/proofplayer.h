#pragma once

#include "ui/model/motion.h"

#include <QWidget>

class QAction;
class QKeyEvent;
class QLabel;
class QSlider;
class QToolBar;

namespace cosetscope::ui {

/// The controls that move through the steps of a proof, on the window's clock. They have the keys that move a
/// run, and a clicker's.
class ProofPlayer : public QWidget {
    Q_OBJECT

public:
    explicit ProofPlayer(Motion &motion);

    /// The proof plays at the speed of this slider, and moves it too.
    void shareSpeedWith(QSlider &slider);
    /// Goes to the first of so many steps.
    void setStepCount(std::size_t count);
    /// Goes to a step, from 0, and shows its motion.
    void playStep(std::size_t step);
    bool isPlaying() const { return m_isPlaying; }
    void setPlaying(bool playing);
    /// The action that a key stands for, or nullptr.
    QAction *actionFor(const QKeyEvent &event) const;

signals:
    void stepChanged(std::size_t step);
    /// The motion of the step has got so far, from 0 to 1.
    void moved(double progress);

protected:
    void changeEvent(QEvent *event) override;

private:
    QAction *addKeys(const char *keys, const std::function<void()> &perform);
    void showStep(std::size_t step);
    void togglePlay();
    void onMotion();
    Seconds duration() const;
    void fitToFont();
    void refresh();

    Motion &m_motion;
    QToolBar *m_buttons;
    QLabel *m_place;
    QSlider *m_speed;
    QAction *m_play = nullptr;
    QAction *m_back = nullptr;
    QAction *m_forward = nullptr;
    QAction *m_last = nullptr;
    /// These are no shortcuts of Qt's, which would clash with those of the run.
    std::vector<std::pair<QList<QKeySequence>, QAction *>> m_keys;
    /// While the proof plays, this gives time to read each step.
    QTimer m_rest;
    std::size_t m_step = 0;
    std::size_t m_count = 0;
    bool m_isPlaying = false;
    /// Whether the motion on the clock is that of the step.
    bool m_isMoving = false;
};

} // namespace cosetscope::ui
