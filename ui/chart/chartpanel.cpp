#include "ui/chart/chartpanel.h"

#include "ui/chart/curvelines.h"
#include "ui/chart/plotkey.h"
#include "ui/common/text.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QCheckBox>

#include <cmath>

namespace cosetscope::ui {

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
    plotted.logarithmic = m_logarithmic->isChecked();
    if (frame.peak.active > 1)
        plotted.marker = {plotPoint(frame.peak.step, frame.peak.active),
                          "peak " + countText(frame.peak.active)};
    m_key->setEntries(plotted.lines);
    m_plot->setData(std::move(plotted));
}

} // namespace cosetscope::ui
