#pragma once

#include "ui/common/framepanel.h"

class QCheckBox;

namespace cosetscope::ui {

class Plot;
class PlotKey;

/// Active and total cosets against steps. Its cursor is the timeline: dragging it travels.
class ChartPanel : public FramePanel {
public:
    explicit ChartPanel(Controller &controller);

    QCheckBox *logarithmicBox() const { return m_logarithmic; }

protected:
    void refresh(const Frame &frame) override;

private:
    Plot *m_plot;
    PlotKey *m_key;
    QCheckBox *m_logarithmic;
};

} // namespace cosetscope::ui
