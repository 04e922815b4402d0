#pragma once

#include "core/certificates/infiniteindex.h"

#include <future>

namespace cosetscope::cli {

/// Looks for a proof that the index is infinite, on a thread of its own, once the run has grown long.
class InfinityWatch {
public:
    /// What a proof is for while the run goes on. With Nothing, there is no search until finish().
    enum class Use : std::uint8_t { Nothing, Report, StopRun };

    /// The presentation must outlive it.
    InfinityWatch(const Presentation &presentation, Use use);
    InfinityWatch(const InfinityWatch &) = delete;
    InfinityWatch &operator=(const InfinityWatch &) = delete;
    ~InfinityWatch();

    /// Ends the search, and gives what it has found if it got anywhere.
    std::optional<InfinitySearch> stop();
    /// Has the whole search made now, unless Ctrl-C stops it.
    std::optional<InfinitySearch> finish();

private:
    std::optional<InfinitySearch> search(Use use);

    const Presentation &m_presentation;
    std::atomic<bool> m_isStopped = false;
    std::promise<void> m_hurry;
    std::future<void> m_isHurried = m_hurry.get_future();
    std::future<std::optional<InfinitySearch>> m_result;
};

} // namespace cosetscope::cli
