#include "app/cli/infinitywatch.h"

#include "app/cli/console.h"

namespace cosetscope::cli {

InfinityWatch::InfinityWatch(const Presentation &presentation, Use use) : m_presentation(presentation)
{
    try {
        if (use != Use::Nothing)
            m_result = std::async(std::launch::async, [this, use] { return search(use); });
    } catch (const std::system_error &) {
        return; // The run needs no second thread, and finish() will still search.
    }
}

InfinityWatch::~InfinityWatch()
{
    if (m_result.valid()) {
        m_isStopped = true;
        m_hurry.set_value();
    }
}

std::optional<InfinitySearch> InfinityWatch::stop()
{
    m_isStopped = true;
    return m_result.valid() ? finish() : std::nullopt;
}

std::optional<InfinitySearch> InfinityWatch::finish()
{
    if (!m_result.valid()) {
        InfinitySearch found = searchForInfinity(m_presentation, untilInterrupted());
        return found.proof || !wasInterrupted() ? std::optional(std::move(found)) : std::nullopt;
    }
    m_hurry.set_value();
    while (m_result.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
        if (wasInterrupted())
            m_isStopped = true;
    }
    return m_result.get();
}

std::optional<InfinitySearch> InfinityWatch::search(Use use)
{
    const Clock::time_point start = Clock::now();
    std::optional<InfinitySearch> latest;
    for (const SearchStage &stage : {glanceForInfinity, fullSearchForInfinity}) {
        m_isHurried.wait_for(stage.after - (Clock::now() - start));
        if (m_isStopped)
            break;
        try {
            InfinitySearch found = searchForInfinity(m_presentation, Deadline(m_isStopped), stage.work);
            if (found.proof || !m_isStopped)
                latest = std::move(found);
        } catch (const std::bad_alloc &) {
            break; // The run has the first claim on the memory.
        }
        if (latest && latest->proof) {
            if (use == Use::StopRun)
                stopAsInfinite();
            break;
        }
    }
    return latest;
}

} // namespace cosetscope::cli
