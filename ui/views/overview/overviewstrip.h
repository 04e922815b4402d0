#pragma once

#include "core/analysis/overview.h"
#include "ui/model/framepanel.h"

namespace cosetscope::ui {

/// Asks for a sample of the rows in each of 200 stripes.
struct OverviewRequest {
    using Answer = std::vector<Stripe>;

    bool operator==(const OverviewRequest &) const = default;
    Answer answer(const RequestContext &context) const { return overviewOf(context.run().table(), 200); }
};

/// The whole table, top to bottom, in one strip: rows that are complete, that have holes, and that are
/// dead. The frame on it is the part on screen; clicking or dragging goes there.
class OverviewStrip : public FramePanel {
public:
    explicit OverviewStrip(Model &model);

protected:
    void refresh(const Frame & /*frame*/) override { update(); }
    void visibilityChanged(bool visible) override { model().run.request(OverviewRequest(), visible); }
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent *event) override;
};

} // namespace cosetscope::ui
