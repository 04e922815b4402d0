#pragma once

#include "core/collapse/remedytext.h"
#include "ui/model/model.h"

namespace cosetscope::ui {

/// The search for what would have helped the run. Its results stay while the user goes between that run and
/// the branches opened from them, and are dropped for any other run.
class RemedyWork : public QObject {
    Q_OBJECT

public:
    explicit RemedyWork(Model &model);

    /// While it is wanted, the search starts as soon as the run has ended and its anatomy is out of the way.
    void setWanted(bool wanted);
    /// Keeps what has been found.
    void stop() { m_task.stop(); }
    void restart();
    /// Goes to the line's branch, and adds it first if need be. The other branches stay on the chart.
    void open(const RemedyLine &line);

    /// Whether the current branch has finished or reached its limit, so that it has a total to compare with.
    bool hasRunEnded() const;
    bool isRunning() const { return m_task.isRunning(); }
    /// Nothing until the search has started.
    const std::optional<Remedies> &found() const { return m_found; }
    const std::vector<RemedyLine> &lines() const { return m_lines; }
    bool isOnShow(const RemedyLine &line) const;
    const QString &failure() const { return m_failure; }

signals:
    void changed();

private:
    void follow();
    void forget();
    void start();
    void show(Remedies found);

    Model &m_model;
    bool m_isWanted = false;
    /// The run that is searched, and its branch.
    RemedySearch m_search;
    Branch m_original;
    /// The moves of the branches that have been opened.
    std::vector<std::vector<TimedMove>> m_opened;
    std::optional<Remedies> m_found;
    std::vector<RemedyLine> m_lines;
    QString m_failure;
    Task m_task;
};

} // namespace cosetscope::ui
