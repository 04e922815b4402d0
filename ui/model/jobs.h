#pragma once

#include "core/history/snapshot.h"
#include "ui/kit/backgroundjob.h"
#include "ui/model/messages.h"
#include "ui/model/run.h"

#include <QPointer>

namespace cosetscope::ui {

/// Long work beside the run. Jobs run side by side, and each has a line in the message bar that can cancel
/// it. A job that is stopped for any other reason says so.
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

    struct Context {
        const Deadline &deadline;
        /// Replaces the text of the job's line.
        std::function<void(const QString &)> showProgress;
    };

    /// Runs on the window's thread, unless the job was stopped. It may be empty.
    using Outcome = std::function<void()>;
    /// What it throws, or its outcome throws, is shown as an error.
    using Work = std::function<Outcome(const Context &)>;
    using WorkOnCopy = std::function<Outcome(Snapshot &, const Deadline &)>;

    Jobs(Run &run, Messages &messages);

    void start(const Spec &spec, Work work);
    /// Gives the work a copy of the run as it stands.
    void startOnCopy(const Spec &spec, WorkOnCopy work);
    /// Plays the sequence as a new branch, and then shows the news, if there is any.
    void addBranch(const Sequence &sequence, const QString &name, const QString &news);
    /// Stops the jobs that match, and says why. The reason is a clause.
    void stop(const std::function<bool(const Spec &)> &matches, const QString &reason);

    /// Counts a view's own work, which has no message, in isBusy().
    void watch(const BackgroundJob &job) { m_watched.emplace_back(&job); }
    bool isBusy() const;
    bool isRunning(const QString &name) const;
    /// The name of an export that is under way, or nothing.
    QString unfinishedExport() const;

private:
    struct Job {
        Spec spec;
        /// This is empty once the job has ended or been stopped.
        std::optional<Messages::Place> place;
        Outcome outcome;
        bool hasSucceeded = false;
        BackgroundJob thread;
    };

    void showLine(Job &job, const QString &text);
    void cancel(Job &job);
    void finish(Job &job);
    void showFailure(const Spec &spec, const QString &cause);

    Run &m_run;
    Messages &m_messages;
    std::vector<QPointer<const BackgroundJob>> m_watched;
    /// A job that was stopped stays here until its thread has ended.
    std::list<Job> m_jobs;
};

} // namespace cosetscope::ui
