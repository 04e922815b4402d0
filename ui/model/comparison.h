#pragma once

#include "ui/model/pinnedrun.h"
#include "ui/model/run.h"

namespace cosetscope::ui {

/// The other curves that the chart shows: pinned runs, and the experiment's other branches.
class Comparison : public QObject {
    Q_OBJECT

public:
    explicit Comparison(const Run &run) : m_run(run) {}

    const std::vector<PinnedRun> &pinned() const { return m_pinned; }
    void pin();
    void unpin(std::size_t index);
    bool overlaysBranches() const { return m_overlaysBranches; }
    void setOverlaysBranches(bool on);

signals:
    void changed();

private:
    const Run &m_run;
    std::vector<PinnedRun> m_pinned;
    bool m_overlaysBranches = false;
};

} // namespace cosetscope::ui
