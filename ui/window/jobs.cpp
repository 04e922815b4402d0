#include "ui/window/chores.h"

#include "ui/window/messagebar.h"

namespace cosetscope::ui {

Chores::Chores(QObject *parent, Controller &controller, MessageBar &messages)
    : QObject(parent), m_controller(controller), m_messages(messages)
{
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString &cause) {
        m_messages.showError(cause.contains(m_file) ? cause : QString("In %1: %2").arg(m_file, cause));
    });
    connect(&m_job, &BackgroundJob::finished, this, [this] {
        if (!m_hasAnnounced)
            m_messages.hide();
    });
}

void Chores::start(const QString &doing, const BackgroundJob::Work &work, const QString &file)
{
    m_file = file;
    m_hasAnnounced = false;
    m_messages.showNews(doing, "Cancel", [this] { m_job.abandon(); });
    m_job.start(work);
}

void Chores::startOnRun(const QString &doing, const WorkOnRun &work, const QString &file)
{
    start(
        doing,
        [work, copy = m_controller.snapshot()](const Deadline &deadline, const Report &report) {
            work(*copy.get(), deadline, report);
        },
        file);
}

void Chores::addBranch(const Sequence &sequence, const QString &name, const QString &news)
{
    const Frame &frame = m_controller.frame();
    start("Playing the definitions…", [=, this, scheme = frame.scheme,
                                       options = frame.startOptions](const Deadline &, const Report &report) {
        report([=, this, branch = branchOf(sequence, scheme, options, name.toStdString())] {
            m_controller.addBranch(scheme, branch);
            if (!news.isEmpty())
                announce(news);
        });
    });
}

void Chores::fail(const QString &cause)
{
    m_hasAnnounced = true;
    m_messages.showError(cause);
}

void Chores::retract(const QString &news)
{
    m_messages.retract(news);
}

void Chores::announce(const QString &news, const QString &button, const std::function<void()> &onButton)
{
    m_hasAnnounced = true;
    if (button.isEmpty())
        return m_messages.showNews(news);
    m_messages.showNews(news, button, onButton);
    m_messages.addChoice("Dismiss", {});
}

} // namespace cosetscope::ui
