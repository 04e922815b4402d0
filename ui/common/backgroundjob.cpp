#include "ui/common/backgroundjob.h"

namespace cosetscope::ui {

BackgroundJob::~BackgroundJob()
{
    abandon();
}

void BackgroundJob::abandon()
{
    stop();
    if (m_thread.joinable())
        m_thread.join(); // work looks at its deadline every few milliseconds
    m_running = false;
    ++m_generation;
}

void BackgroundJob::start(Work work)
{
    abandon();
    m_stopped = false;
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
    m_thread = std::thread([this, report, work = std::move(work)] {
        QString failure;
        try {
            work(Deadline(m_stopped), report);
        } catch (const std::bad_alloc &) {
            failure = "The machine has no more memory to give.";
        } catch (const std::exception &error) {
            failure = error.what();
        }
        report([this, failure] {
            m_running = false;
            emit finished();
            if (!failure.isEmpty())
                emit failed(failure);
        });
    });
}

} // namespace cosetscope::ui
