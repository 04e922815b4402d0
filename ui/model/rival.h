#pragma once

#include "core/collapse/recording.h"
#include "core/engine/presets.h"
#include "ui/model/run.h"
#include "ui/model/task.h"

namespace cosetscope::ui {

/// A second run of the presentation on show, under another strategy, to watch beside the first. It is run
/// once, and is then shown at the step of the first.
class Rival : public QObject {
    Q_OBJECT

public:
    Rival(Run &run, Jobs &jobs);

    const std::optional<Strategy> &strategy() const { return m_strategy; }
    void choose(std::optional<Strategy> strategy);
    /// It is nullptr until the run has ended.
    const std::shared_ptr<const Recording> &recording() const { return m_recording; }
    /// Why there will be no recording, as a clause.
    const QString &failure() const { return m_failure; }

    /// The one clock of both runs. It can go on after the first run has ended.
    Step step() const { return m_beyond.value_or(m_run.frame().step); }
    /// Sends the first run to the step, or as near as it has come.
    void goTo(Step step);

signals:
    void chosen();
    void changed();

private:
    void start();

    Run &m_run;
    std::optional<Strategy> m_strategy;
    /// The second run is of this presentation.
    Presentation m_presentation;
    std::shared_ptr<const Recording> m_recording;
    QString m_failure;
    std::optional<Step> m_beyond;
    Task m_task;
};

} // namespace cosetscope::ui
