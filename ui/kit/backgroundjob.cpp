#include "ui/kit/backgroundjob.h"

#include <utility>

namespace cosetscope::ui {

BackgroundJob::~BackgroundJob()
{
    abandonAndWait();
}

void BackgroundJob::stop()
{
    if (!m_threads.empty())
        m_threads.back().isStopped = true;
}

void BackgroundJob::abandon()
{
    stop();
    m_running = false;
    ++m_generation;
}

void BackgroundJob::abandonAndWait()
{
    abandon();
    for (Thread &earlier : m_threads) {
        if (earlier.thread.joinable())
            earlier.thread.join();
    }
}

void BackgroundJob::start(Work work)
{
    abandon();
    m_threads.remove_if([](Thread &earlier) {
        if (earlier.isDone && earlier.thread.joinable())
            earlier.thread.join();
        return !earlier.thread.joinable();
    });
    m_running = true;
    const Report report = [this, generation = m_generation](std::function<void()> show) {
        QMetaObject::invokeMethod(
            this,
            [this, generation, show = std::move(show)] {
                if (generation == m_generation)
                    show();
            },
            Qt::QueuedConnection);
    };
    Thread &own = m_threads.emplace_back();
    own.thread = std::thread([this, &own, report, work = std::move(work)]() mutable {
        QString failure;
        try {
            std::exchange(work, {})(Deadline(own.isStopped), report);
        } catch (const Cancelled &) {
        } catch (const std::bad_alloc &) {
            failure = "The machine has no more memory to give.";
        } catch (const std::exception &error) {
            failure = error.what();
        }
        const auto reportTheEnd = [&] {
            report([this, failure] {
                m_running = false;
                emit finished();
                if (!failure.isEmpty())
                    emit failed(failure);
            });
        };
        // Even the report takes a little memory.
        for (bool isReported = false; !isReported;) {
            try {
                reportTheEnd();
                isReported = true;
            } catch (const std::bad_alloc &) {
                std::this_thread::sleep_for(std::chrono::milliseconds(50));
            }
        }
        own.isDone = true;
    });
}

} // namespace cosetscope::ui
