#pragma once

#include "core/engine/deadline.h"

#include <QObject>

#include <functional>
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

    ~BackgroundJob() override;

    /// Abandons any job under way.
    void start(Work work);
    /// The work's deadline passes. It still reports what it has, and then finished() is emitted.
    void stop() { m_stopped = true; }
    /// Stops the work and drops its reports.
    void abandon();

    bool isRunning() const { return m_running; }
    bool wasStopped() const { return m_stopped; }

signals:
    void finished();
    void failed(const QString &cause);

private:
    std::thread m_thread;
    std::atomic<bool> m_stopped = false;
    bool m_running = false;
    unsigned m_generation = 0;
};

} // namespace cosetscope::ui
