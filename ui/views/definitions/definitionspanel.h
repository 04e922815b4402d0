#pragma once

#include "ui/kit/backgroundjob.h"
#include "ui/model/framepanel.h"

class QPushButton;

namespace cosetscope::ui {

class ListView;

/// Each definition in order, and what has become of its coset. Once the run is finished, it greys out those
/// that the result does not need.
class DefinitionsPanel : public FramePanel {
    Q_OBJECT

public:
    explicit DefinitionsPanel(Controller &controller);

    bool isBusy() const { return m_job.isRunning(); }

signals:
    void pruneRequested();

protected:
    void refresh(const Frame &frame) override;

private:
    void visibilityChanged(bool visible) override { controller().want(&Wants::definitions, visible); }

    void findNeeded(const Frame &frame);

    ListView *m_list;
    QPushButton *m_prune;
    /// For each definition, once that is known of the run that ended in this state.
    std::vector<bool> m_isNeeded;
    std::optional<std::pair<SharedScheme, Digest>> m_finish;
    BackgroundJob m_job;
};

} // namespace cosetscope::ui
