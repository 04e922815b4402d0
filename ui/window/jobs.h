#pragma once

#include "core/history/snapshot.h"
#include "ui/common/backgroundjob.h"
#include "ui/controller/controller.h"

namespace cosetscope::ui {

class MessageBar;

/// Does one piece of long work at a time beside the run. The message bar names it and can cancel it.
class Chores : public QObject {
public:
    using Report = BackgroundJob::Report;
    using WorkOnRun = std::function<void(Snapshot &, const Deadline &, const Report &)>;

    Chores(QObject *parent, Controller &controller, MessageBar &messages);

    /// A failure is shown as being in the file, if one is named.
    void start(const QString &doing, const BackgroundJob::Work &work, const QString &file = {});
    /// Gives the work a copy of the run as it stands.
    void startOnRun(const QString &doing, const WorkOnRun &work, const QString &file = {});
    /// Plays the sequence as a new branch, and then shows the news, if there is any.
    void addBranch(const Sequence &sequence, const QString &name, const QString &news);
    /// For a chore to report with: a message that stays once the chore is over.
    void announce(const QString &news, const QString &button = {},
                  const std::function<void()> &onButton = {});
    void retract(const QString &news);
    void fail(const QString &cause);
    bool isBusy() const { return m_job.isRunning(); }

private:
    Controller &m_controller;
    MessageBar &m_messages;
    BackgroundJob m_job;
    QString m_file;
    bool m_hasAnnounced = false;
};

} // namespace cosetscope::ui
