#pragma once

#include "core/engine/deadline.h"

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace cosetscope::detail {

/// Threads that help with pieces of work that take only microseconds. The caller works too, and never waits
/// for a helper that has not started on a piece.
class Crew {
public:
    Crew() = default;
    Crew(const Crew &) = delete;
    Crew &operator=(const Crew &) = delete;
    ~Crew();

    /// Does each piece once, on up to so many threads. If another thread is using the crew, it works alone.
    /// The work must not throw.
    void share(std::uint32_t pieces, unsigned threads, const std::function<void(std::uint32_t)> &work);

private:
    void hire(unsigned helpers);
    void help(unsigned rank);
    bool doAPiece();

    std::mutex m_use;
    std::vector<std::thread> m_helpers;
    /// The caller works alone until then, because a helper has lost its core in the middle of a piece.
    Clock::time_point m_aloneUntil;
    const std::function<void(std::uint32_t)> *m_work = nullptr;
    alignas(128) std::atomic<std::uint32_t> m_unclaimed = 0;
    alignas(128) std::atomic<std::uint32_t> m_unfinished = 0;

    alignas(128) std::mutex m_sleep;
    std::condition_variable m_wake;
    std::atomic<unsigned> m_sleepers = 0;
    std::atomic<unsigned> m_wanted = 0;
    std::atomic<bool> m_isClosing = false;
};

} // namespace cosetscope::detail
