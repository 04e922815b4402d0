#include "ui/model/jobs.h"

#include "ui/kit/text.h"
#include "ui/model/conditions.h"

#include <QFileInfo>
#include <QTimer>

#include <algorithm>
#include <utility>

namespace cosetscope::ui {
namespace {

QString titleOf(const Jobs::Spec &spec)
{
    return spec.file.isEmpty() ? spec.name : spec.name + " (" + QFileInfo(spec.file).fileName() + ')';
}

} // namespace

Jobs::Jobs(Run &run, Messages &messages) : m_run(run), m_messages(messages)
{
    connect(&run, &Run::loaded, this, [this] {
        m_messages.remove(Messages::Place::StoppedJobs);
        stop([](const Spec &spec) { return spec.kind != Kind::Export; }, "the run was replaced");
    });
    // A reason such as "the index is infinite" need not hold for the new question.
    connect(&run, &Run::questionChanged, this, [this] { m_messages.remove(Messages::Place::StoppedJobs); });
}

void Jobs::start(const Spec &spec, Task::Work work)
{
    constexpr int delayOfLine = 200; // Most jobs end within so many milliseconds, and need no line.
    for (Job &job : m_jobs) {
        if (spec.kind != Kind::Export && job.spec.name == spec.name && job.spec.file == spec.file)
            cancel(job); // It has been asked for again.
    }
    if (spec.kind == Kind::Open)
        stop([](const Spec &other) { return other.kind == Kind::Open; }, "something else is being opened");
    if (!spec.file.isEmpty() || spec.kind == Kind::Export)
        m_messages.retract(Messages::Subject::File);

    Job &job = m_jobs.emplace_back(*this, spec);
    job.place = m_messages.newPlace();
    QTimer::singleShot(delayOfLine, &job.task, [this, &job] {
        if (job.place && !m_messages.all().contains(*job.place))
            showLine(job, titleOf(job.spec) + "…");
    });
    connect(&job.task, &Task::progressText, this, [this, &job](const QString &text) { showLine(job, text); });
    connect(&job.task, &Task::failed, this, [this, &job](const QString &cause) {
        if (!job.task.wasStopped())
            showFailure(job.spec, cause);
    });
    connect(&job.task, &Task::finished, this, [this, &job] {
        cancel(job);
        // The task is still in the middle of a signal.
        QTimer::singleShot(
            0, this, [this, &job] { m_jobs.remove_if([&](const Job &other) { return &other == &job; }); });
    });
    job.task.start([this, &job, work = std::move(work)](const Context &context) {
        return [this, &job, outcome = work(context)] { succeed(job, outcome); };
    });
}

void Jobs::startOnCopy(const Spec &spec, WorkOnCopy work)
{
    start(spec, [work = std::move(work), copy = m_run.snapshot()](const Context &job) {
        return work(*await(copy, job.deadline), job.deadline);
    });
}

void Jobs::addBranch(const Sequence &sequence, const Branch &like, const QString &news)
{
    const Frame &frame = m_run.frame();
    start({Kind::ForRun, QString("Playing “%1”").arg(qs(like.name))},
          [=, this, scheme = frame.scheme, options = frame.startOptions](const Context &job) {
              const std::optional<Branch> played =
                  branchOf(sequence, scheme, options, like.name, job.deadline);
              job.deadline.check();
              Branch branch = played.value();
              branch.origin = like.origin;
              branch.isAided = like.isAided;
              return [=, this] {
                  m_run.send(&Runner::addBranch, scheme, branch);
                  if (!news.isEmpty())
                      m_messages.showNews(news, whileOnThisBranch(m_run));
              };
          });
}

void Jobs::stop(const std::function<bool(const Spec &)> &matches, const QString &reason)
{
    QStringList titles;
    for (Job &job : m_jobs) {
        if (job.place && matches(job.spec)) {
            titles << titleOf(job.spec);
            cancel(job);
        }
    }
    if (titles.isEmpty())
        return;
    m_messages.show(
        Messages::Place::StoppedJobs,
        {Message::Kind::StoppedJobs, QString("Stopped, because %1: %2.").arg(reason, titles.join("; "))});
}

void Jobs::showLine(Job &job, const QString &text)
{
    if (job.place)
        m_messages.show(*job.place, {Message::Kind::Job, text, {{"Cancel", [this, &job] { cancel(job); }}}});
}

void Jobs::cancel(Job &job)
{
    if (job.task.isRunning())
        job.task.stop();
    if (const std::optional<Messages::Place> place = std::exchange(job.place, std::nullopt))
        m_messages.remove(*place);
}

void Jobs::succeed(Job &job, const Outcome &outcome)
{
    cancel(job);
    if (job.task.wasStopped())
        return;
    if (outcome)
        outcome();
    if (job.spec.kind == Kind::Export && !job.spec.file.isEmpty())
        m_messages.showNews("Wrote " + job.spec.file);
}

void Jobs::showFailure(const Spec &spec, const QString &cause)
{
    const bool isAboutRun = spec.file.isEmpty() && spec.kind == Kind::ForRun;
    m_messages.showError(isAboutRun ? Messages::Subject::Run : Messages::Subject::File,
                         cause.contains(spec.file)   ? cause
                         : spec.kind == Kind::Export ? QString("Cannot write %1: %2").arg(spec.file, cause)
                                                     : QString("In %1: %2").arg(spec.file, cause));
}

bool Jobs::isBusy() const
{
    const auto isAwaited = [](const Task *task) {
        return task->kind() == Task::Kind::Awaited && task->isRunning();
    };
    const QList<Task *> all = tasks();
    return std::any_of(m_jobs.begin(), m_jobs.end(), [](const Job &job) { return job.place.has_value(); }) ||
           std::any_of(all.begin(), all.end(), isAwaited);
}

bool Jobs::isRunning(const QString &name) const
{
    return std::any_of(m_jobs.begin(), m_jobs.end(),
                       [&](const Job &job) { return job.place && job.spec.name == name; });
}

QString Jobs::unfinishedExport() const
{
    for (const Job &job : m_jobs) {
        if (job.place && job.spec.kind == Kind::Export)
            return titleOf(job.spec);
    }
    return {};
}

} // namespace cosetscope::ui
