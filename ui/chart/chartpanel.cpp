#include "ui/chart/chartpanel.h"

#include "ui/chart/curvelines.h"
#include "ui/chart/plotkey.h"
#include "ui/common/text.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QCheckBox>

#include <cmath>

namespace cosetscope::ui {

namespace {

/// Returns the keys of the kinds that are there.
std::vector<PlotKey::Entry> addBands(PlotData &plotted, const std::vector<Band> &bands)
{
    std::vector<PlotKey::Entry> keys;
    for (const Band &band : bands) {
        const bool isLookahead = band.phase == Phase::Lookahead;
        const QBrush fill = isLookahead ? QBrush(theme::mix(theme::paper(), theme::accent(), 0.22))
                                        : QBrush(theme::faintText(), Qt::Dense4Pattern);
        plotted.bands.push_back(
            {plotPoint(band.from, 0).x(), plotPoint(band.to, 0).x(), fill.color(), fill.style()});
        if (keys.empty() || keys.back().fill != fill)
            keys.push_back({isLookahead ? "lookahead" : "compaction", Qt::NoPen, fill});
    }
    return keys;
}

} // namespace

ChartPanel::ChartPanel(Controller &controller)
    : FramePanel(controller), m_plot(new Plot("chart", "Cosets by step")), m_key(new PlotKey),
      m_logarithmic(new QCheckBox("log scale"))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_plot->setToolTip("Drag the cursor to travel to any step so far");
    m_plot->viewport()->setCursor(Qt::SizeHorCursor);
    m_logarithmic->setObjectName("logScale");
    m_logarithmic->setToolTip("Show the counts on a logarithmic axis");

    auto *side = new QVBoxLayout;
    side->setContentsMargins(0, 6, 4, 2);
    side->addWidget(m_key, 1);
    side->addWidget(m_logarithmic);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(m_plot, 1);
    layout->addLayout(side);

    connect(m_logarithmic, &QCheckBox::toggled, this, &ChartPanel::refreshIfVisible);
    connect(m_plot, &Plot::pointedAt, this, [&controller](double x) {
        controller.seek(std::min(Step{static_cast<Count>(std::llround(x))}, controller.frame().frontier));
    });
}

void ChartPanel::refresh(const Frame &frame)
{
    constexpr Step shortestAxis{20};
    PlotData plotted;
    plotted.lines = {{"total", pointsOf(frame.curve, &Sample::total), theme::faintText(), Qt::DashLine, 1.5},
                     {"active", activePoints(frame.curve), theme::accent()}};
    plotted.right = static_cast<double>(number(std::max(frame.frontier, shortestAxis)));
    plotted.cursor = static_cast<double>(number(frame.step));
    plotted.futureEnd = static_cast<double>(number(frame.frontier));
    plotted.logarithmic = m_logarithmic->isChecked();
    if (frame.peak.active > 1)
        plotted.marker = {plotPoint(frame.peak.step, frame.peak.active),
                          "peak " + countText(frame.peak.active)};
    for (const PinnedRun &run : controller().pinned()) {
        plotted.lines.push_back({run.nameBeside(frame.scheme->presentation()), activePoints(run.curve),
                                 theme::series(run.colour), Qt::SolidLine, 1.4});
        plotted.right = std::max(plotted.right, plotted.lines.back().points.last().x());
    }
    for (std::size_t index = 0; index < frame.branches.size() && controller().overlaysBranches(); ++index) {
        const Branch &branch = *frame.branches[index];
        if (index != frame.currentBranch)
            plotted.lines.push_back(
                {qs(branch.name), activePoints(branch.curve), theme::series(index + 1), Qt::SolidLine, 1.4});
        plotted.right = std::max(plotted.right, static_cast<double>(number(branch.end)));
    }
    m_key->setEntries(plotted.lines, addBands(plotted, frame.bands));
    m_plot->setData(std::move(plotted));
}

} // namespace cosetscope::ui
