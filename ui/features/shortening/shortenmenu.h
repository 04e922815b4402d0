#pragma once

#include "core/search/hint.h"
#include "ui/model/jobs.h"

class QAction;
class QMenu;

namespace cosetscope::ui {

class Docks;
class SearchPanel;

/// The Shorten menu: hints, pruning, the search, and the proof of a result.
class ShortenMenu : public QObject {
public:
    ShortenMenu(QMenu *menu, Controller &controller, Jobs &jobs, MessageBar &messages, Docks &docks,
                SearchPanel &search);

    /// In LaTeX if the name ends in .tex.
    void exportProof(const QString &file);

private:
    using Tidying = std::optional<Sequence> (*)(const SharedScheme &, const Sequence &, const Deadline &);

    void hint();
    void findHint();
    void showHint(const std::optional<Hint> &hint);
    /// `mustShorten` is false for a change that is worth having at the same length.
    void tidy(Tidying tidying, const QString &name, bool mustShorten);
    void openOurBest();
    void enableActions();

    Controller &m_controller;
    Jobs &m_jobs;
    MessageBar &m_messages;
    QList<QAction *> m_forFinishedRuns;
    QAction *m_hint;
    QAction *m_ourBest;
    bool m_awaitsTurn = false;
    Sequence m_plan;
    /// The step and the branch for which a hint stands, or is being sought.
    std::optional<std::pair<Step, std::size_t>> m_hintedAt;
    QString m_hintText;
};

} // namespace cosetscope::ui
