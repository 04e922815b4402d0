#pragma once

#include "ui/model/framepanel.h"
#include "ui/views/chart/chartfigure.h"

class QCheckBox;
class QPushButton;

namespace cosetscope::ui {

/// Asks for the curve between two steps, in more detail than a frame has.
struct ZoomRequest {
    struct Answer {
        std::vector<Sample> curve;
        std::vector<Band> bands;
    };

    Step from = Step::Start;
    Step to = Step::Start;

    bool operator==(const ZoomRequest &) const = default;
    Answer answer(const RequestContext &context) const
    {
        const Curve &curve = context.timeline.curve();
        return {curve.thinned(chartSamples, from, to), curve.bands(chartSamples, from, to)};
    }
};

/// Active and total cosets against steps. Its cursor is the timeline: dragging it travels.
class ChartPanel : public FramePanel {
public:
    explicit ChartPanel(Model &model);

    QCheckBox *logarithmicBox() const { return m_logarithmic; }
    QCheckBox *queuesBox() const { return m_queues; }
    /// Zooms about the cursor, inwards if the number is positive.
    void zoom(double notches);
    void showAll() { setRange(std::nullopt); }
    /// The steps that it is zoomed to, if it is.
    const std::optional<ZoomRequest> &range() const { return m_range; }
    ChartFigure figureOf(const Frame &frame) const;
    /// Whether it gives way to the review of a branch, while the analysis has one.
    void setOffersReview(bool offers);

protected:
    void refresh(const Frame &frame) override;

private:
    void setRange(std::optional<ZoomRequest> range);
    void zoomAt(double x, double notches);
    /// Makes the lines to plot, and fills in the key.
    PlotData plotOf(const Frame &frame, PlotKey &key) const;

    bool showsReview() const;
    PlotData plotOfReview(const Frame &frame) const;
    void goTo(double x);

    std::optional<ZoomRequest> m_range;
    bool m_offersReview = false;
    bool m_wasReview = false;
    Plot *m_plot;
    PlotKey *m_key;
    QCheckBox *m_logarithmic;
    QCheckBox *m_queues;
    QPushButton *m_showAll;
};

} // namespace cosetscope::ui
