#pragma once

#include "ui/model/model.h"

class QMenu;

namespace cosetscope::ui {

class Panels;
class PracticePanel;

/// Starts and stops practice.
class PracticeMenu : public QObject {
    Q_OBJECT

public:
    PracticeMenu(QMenu *menu, Model &model, Panels &panels, PracticePanel &practice);

    void toggle();
    void stop();
    /// Replaces the work on show without asking.
    void startExercise(const Position &start);

signals:
    void started();

private:
    void start(bool byHand);
    void resume();

    Model &m_model;
    Panels &m_panels;
    PracticePanel &m_practice;
};

} // namespace cosetscope::ui
