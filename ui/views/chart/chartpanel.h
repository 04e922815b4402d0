#pragma once

#include "ui/model/framepanel.h"

class QCheckBox;
class QPushButton;

namespace cosetscope::ui {

class Plot;
struct PlotData;
class PlotKey;

/// Active and total cosets against steps. Its cursor is the timeline: dragging it travels.
class ChartPanel : public FramePanel {
public:
    explicit ChartPanel(Controller &controller);

    QCheckBox *logarithmicBox() const { return m_logarithmic; }
    QCheckBox *queuesBox() const { return m_queues; }
    /// About the cursor; in if positive.
    void zoom(double notches);
    void showAll();
    /// With its key, and without the cursor.
    void paintFigure(QPainter &painter, const Frame &frame, QSize size) const;

protected:
    void refresh(const Frame &frame) override;

private:
    void zoomAt(double x, double notches);
    /// Also fills in the key.
    PlotData plotOf(const Frame &frame, PlotKey &key) const;

    Plot *m_plot;
    PlotKey *m_key;
    QCheckBox *m_logarithmic;
    QCheckBox *m_queues;
    QPushButton *m_showAll;
};

} // namespace cosetscope::ui
