#pragma once

#include "core/history/snapshot.h"
#include "ui/model/messages.h"
#include "ui/model/run.h"
#include "ui/model/task.h"

#include <list>

namespace cosetscope::ui {

/// Knows every task of the window, and runs the jobs. A job is a task that the user has asked for once, such
/// as an export. Each job has a line in the message bar that can cancel it, and says so if anything else
/// stops it.
class Jobs : public QObject {
public:
    enum class Kind : std::uint8_t {
        /// Its result is for the current run, so it stops when that is replaced.
        ForRun,
        /// It will replace the run. It stops when something else does, or when another of its kind starts.
        Open,
        /// It writes a file or the clipboard, and goes on whatever happens to the run.
        Export,
    };

    struct Spec {
        Kind kind = Kind::ForRun;
        /// The name reads like "Writing the proof".
        QString name;
        /// The file that it reads or writes, if any.
        QString file = {};
    };

    using Context = Task::Context;
    /// A job's outcome is dropped if the job was stopped.
    using Outcome = Task::Outcome;
    using WorkOnCopy = std::function<Outcome(Snapshot &, const Deadline &)>;

    Jobs(Run &run, Messages &messages);

    /// The work's progress text goes on the job's line, and its failure is shown as an error.
    void start(const Spec &spec, Task::Work work);
    /// Gives the work a copy of the run as it stands.
    void startOnCopy(const Spec &spec, WorkOnCopy work);
    /// Plays the sequence as a new branch, and then shows the news, if there is any.
    /// `like` gives the branch its name, its origin and whether it is aided.
    void addBranch(const Sequence &sequence, const Branch &like, const QString &news);
    /// Stops the jobs that match, and says why. The reason is a clause.
    void stop(const std::function<bool(const Spec &)> &matches, const QString &reason);

    /// The tasks of all views and features, running or not, and those of the jobs.
    QList<Task *> tasks() const { return findChildren<Task *>(); }
    /// Whether a job or an awaited task is under way.
    bool isBusy() const;
    bool isRunning(const QString &name) const;
    /// The name of an export that is under way, or nothing.
    QString unfinishedExport() const;

private:
    struct Job {
        Job(Jobs &jobs, const Spec &of) : spec(of), task(jobs, of.name, Task::Kind::Background) {}

        Spec spec;
        /// The place of the job's line. It is empty once the job has ended or been stopped.
        std::optional<Messages::Place> place;
        Task task;
    };

    void showLine(Job &job, const QString &text);
    void cancel(Job &job);
    void succeed(Job &job, const Outcome &outcome);
    void showFailure(const Spec &spec, const QString &cause);

    Run &m_run;
    Messages &m_messages;
    /// A job that was stopped stays here until its thread has ended.
    std::list<Job> m_jobs;
};

} // namespace cosetscope::ui
