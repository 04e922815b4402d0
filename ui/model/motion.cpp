#include "ui/model/motion.h"

namespace cosetscope::ui {

Motion::Motion()
{
    m_timer.setInterval(16);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, [this] { advanceTo(Clock::now() - m_start); });
}

void Motion::start(Seconds duration)
{
    m_duration = m_isReduced ? Seconds(0) : duration;
    m_start = Clock::now();
    if (m_isClockReal)
        m_timer.start();
    advanceTo(Seconds(0));
}

void Motion::finish()
{
    if (isRunning())
        advanceTo(m_duration);
}

void Motion::setReduced(bool reduced)
{
    m_isReduced = reduced;
    finish();
}

void Motion::setTime(Seconds elapsed)
{
    m_isClockReal = false;
    m_timer.stop();
    advanceTo(elapsed);
}

void Motion::advanceTo(Seconds elapsed)
{
    m_progress = elapsed >= m_duration ? 1 : elapsed / m_duration;
    if (!isRunning())
        m_timer.stop();
    emit moved();
}

} // namespace cosetscope::ui
