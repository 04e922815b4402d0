#pragma once

#include <atomic>
#include <chrono>

namespace cosetscope {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

/// When long work should hand control back: at a time, or once another thread raises a flag.
class Deadline {
public:
    Deadline() = default;
    explicit Deadline(const std::atomic<bool> &cancelled) : m_cancelled(&cancelled) {}
    static Deadline in(Seconds time) { return Deadline().orIn(time); }

    /// This deadline or the given time from now, whichever comes first.
    Deadline orIn(Seconds time) const
    {
        Deadline sooner = *this;
        if (const Clock::time_point now = Clock::now(); time < m_time - now)
            sooner.m_time = now + std::chrono::duration_cast<Clock::duration>(time);
        return sooner;
    }

    bool hasPassed() const
    {
        return (m_cancelled != nullptr && *m_cancelled) ||
               (m_time != Clock::time_point::max() && Clock::now() >= m_time);
    }

private:
    Clock::time_point m_time = Clock::time_point::max();
    const std::atomic<bool> *m_cancelled = nullptr;
};

} // namespace cosetscope
