#include "core/engine/detail/crew.h"

#include <hwy/cache_control.h>

namespace cosetscope::detail {

Crew::~Crew()
{
    {
        const std::scoped_lock lock(m_sleep);
        m_isClosing = true;
    }
    m_wake.notify_all();
    for (std::thread &helper : m_helpers)
        helper.join();
}

void Crew::hire(unsigned helpers)
try {
    m_wanted = helpers;
    while (m_helpers.size() < helpers)
        m_helpers.emplace_back(&Crew::help, this, static_cast<unsigned>(m_helpers.size()));
} catch (const std::system_error &) {
    m_aloneUntil = Clock::now() + std::chrono::seconds(1); // The system has no thread to give.
}

bool Crew::doAPiece()
{
    for (std::uint32_t left = m_unclaimed; left > 0;) {
        if (m_unclaimed.compare_exchange_weak(left, left - 1)) {
            (*m_work)(left - 1);
            --m_unfinished;
            return true;
        }
    }
    return false;
}

void Crew::help(unsigned rank)
{
    constexpr std::chrono::microseconds patience{300};
    const auto isNeeded = [&] { return m_unclaimed > 0 && rank < m_wanted; };
    for (Clock::time_point idleSince = Clock::now(); !m_isClosing; hwy::Pause()) {
        if (isNeeded() && doAPiece()) {
            idleSince = Clock::now();
        } else if (Clock::now() - idleSince > patience) {
            std::unique_lock lock(m_sleep);
            ++m_sleepers;
            m_wake.wait(lock, [&] { return isNeeded() || m_isClosing; });
            --m_sleepers;
            idleSince = Clock::now();
        }
    }
}

void Crew::share(std::uint32_t pieces, unsigned threads, const std::function<void(std::uint32_t)> &work)
{
    constexpr std::chrono::microseconds longWait{500};
    constexpr int timesAlone = 20;
    std::unique_lock lock(m_use, std::defer_lock);
    if (pieces < 2 || threads < 2 || !lock.try_lock() || Clock::now() < m_aloneUntil) {
        for (std::uint32_t piece = 0; piece < pieces; ++piece)
            work(piece);
        return;
    }
    hire(std::min(threads, pieces) - 1);
    const Clock::time_point began = Clock::now();
    m_work = &work;
    m_unfinished = pieces;
    m_unclaimed = pieces;
    if (m_sleepers > 0) {
        const std::scoped_lock waking(m_sleep);
        m_wake.notify_all();
    }
    while (doAPiece()) {
    }
    const Clock::time_point done = Clock::now();
    const Clock::duration usual = done - began + longWait;
    while (m_unfinished > 0)
        Clock::now() - done < usual ? hwy::Pause() : std::this_thread::yield();
    if (const Clock::duration waited = Clock::now() - done; waited > usual)
        m_aloneUntil = done + timesAlone * waited;
}

} // namespace cosetscope::detail
