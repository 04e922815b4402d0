#pragma once

#include "core/engine/deadline.h"

#include <QObject>

#include <functional>
#include <future>
#include <list>
#include <memory>
#include <thread>

namespace cosetscope::ui {

/// Long work on a thread of its own, which reports back to the window's.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// Runs a function on the window's thread, unless another job has been started since.
    using Report = std::function<void(std::function<void()>)>;
    using Work = std::function<void(const Deadline &, const Report &)>;

    /// Ends the work without a failure.
    struct Cancelled : std::exception {};

    ~BackgroundJob() override;

    /// Abandons any job under way.
    void start(Work work);
    /// The work's deadline passes. It still reports what it has, and then finished() is emitted.
    void stop();
    /// Stops the work and drops its reports. It does not wait, so the work must own all that it uses.
    void abandon();
    /// Abandons the work, and waits for its thread.
    void abandonAndWait();

    bool isRunning() const { return m_running; }
    bool wasStopped() const { return !m_threads.empty() && m_threads.back().isStopped; }

signals:
    void finished();
    void failed(const QString &cause);

private:
    struct Thread {
        std::thread thread;
        std::atomic<bool> isStopped = false;
        std::atomic<bool> isDone = false;
    };

    /// The last is the current one. Any others were abandoned, and may not have ended yet.
    std::list<Thread> m_threads;
    bool m_running = false;
    unsigned m_generation = 0;
};

/// Waits for the worker's answer. Throws what the worker threw, or BackgroundJob::Cancelled at the deadline.
template <class Answer>
const Answer &await(const std::shared_future<Answer> &answer, const Deadline &deadline)
{
    while (answer.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) {
        if (deadline.hasPassed())
            throw BackgroundJob::Cancelled();
    }
    return answer.get();
}

} // namespace cosetscope::ui
