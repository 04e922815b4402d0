#pragma once

#include "ui/model/framepanel.h"

namespace cosetscope::ui {

/// The whole table, top to bottom, in one strip: rows that are complete, that have holes, and that are
/// dead. The frame on it is the part on screen; clicking or dragging goes there.
class OverviewStrip : public FramePanel {
public:
    explicit OverviewStrip(Controller &controller);

    static QBrush completeBrush();
    static QBrush holesBrush();
    static QBrush deadBrush();

protected:
    void refresh(const Frame & /*frame*/) override { update(); }
    void visibilityChanged(bool visible) override { controller().want(&Wants::overview, visible); }
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent *event) override;
};

} // namespace cosetscope::ui
