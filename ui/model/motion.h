#pragma once

#include "core/engine/deadline.h"

#include <QObject>
#include <QTimer>

#include <optional>

namespace cosetscope::ui {

/// The one clock that drives all that moves, so that the views move together.
class Motion : public QObject {
    Q_OBJECT

public:
    Motion();

    /// Replaces any motion under way. It is over at once if motion is reduced.
    void start(Seconds duration);
    void finish();
    bool isRunning() const { return m_progress < 1; }
    /// This goes from 0 to 1, and is 1 at rest.
    double progress() const { return m_progress; }
    Seconds duration() const { return m_duration; }

    bool isReduced() const { return m_isReduced; }
    void setReduced(bool reduced);
    /// Stops the real clock for good, and sets the time since the motion started. Tests and films use it.
    void setTime(Seconds elapsed);

signals:
    void moved();

private:
    void advanceTo(Seconds elapsed);

    QTimer m_timer;
    Clock::time_point m_start;
    Seconds m_duration{};
    double m_progress = 1;
    bool m_isReduced = false;
    bool m_isClockReal = true;
};

} // namespace cosetscope::ui
