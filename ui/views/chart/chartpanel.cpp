#include "ui/views/chart/chartpanel.h"

#include "ui/kit/plotkey.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/views/chart/curvelines.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPainter>
#include <QPushButton>

#include <cmath>

namespace cosetscope::ui {

namespace {

QList<QPointF> cutTo(const QList<QPointF> &line, double left, double right)
{
    QList<QPointF> cut;
    for (qsizetype index = 0; index < line.size(); ++index) {
        const QLineF part(line[std::max<qsizetype>(index - 1, 0)], line[index]);
        for (const double edge : {left, right}) {
            if (part.x1() < edge && edge < part.x2())
                cut << part.pointAt((edge - part.x1()) / part.dx());
        }
        if (left <= part.x2() && part.x2() <= right)
            cut << part.p2();
    }
    return cut;
}

/// Lets the axis of counts close in on the active cosets. A line that is far from them would stretch it
/// again, so it is left out, and so is its name.
void scaleToActive(PlotData &plotted)
{
    const auto rangeOf = [](const PlotLine &line) {
        const auto [low, high] = std::minmax_element(line.points.begin(), line.points.end(),
                                                     [](QPointF a, QPointF b) { return a.y() < b.y(); });
        return line.points.isEmpty() ? std::pair(0.0, 0.0) : std::pair(low->y(), high->y());
    };
    for (PlotLine &line : plotted.lines)
        line.points = cutTo(line.points, plotted.left, plotted.right);
    plotted.startsAtZero = false;
    const auto [low, high] = rangeOf(plotted.lines[1]);
    const double reach = std::max(high - low, 10.0);
    for (PlotLine &line : plotted.lines) {
        if (const auto [from, to] = rangeOf(line);
            !plotted.logarithmic && (to < low - reach || from > high + reach))
            line = {};
    }
}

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

ChartPanel::ChartPanel(Model &model)
    : FramePanel(model), m_plot(new Plot("chart", "Cosets by step")), m_key(new PlotKey),
      m_logarithmic(new QCheckBox("log scale")), m_queues(new QCheckBox("queues")),
      m_showAll(new QPushButton("Show all"))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_plot->setToolTip("Drag the cursor to travel to any step so far. Turn the wheel to zoom");
    m_plot->viewport()->setCursor(Qt::SizeHorCursor);
    m_logarithmic->setObjectName("logScale");
    m_logarithmic->setToolTip("Show the counts on a logarithmic axis");

    m_queues->setObjectName("showQueues");
    m_queues->setToolTip("Also show how many dead rows and deductions are waiting");
    m_showAll->setObjectName("showAll");
    m_showAll->setToolTip("Zoom out to the whole run");

    auto *side = new QVBoxLayout;
    side->setContentsMargins(0, 6, 4, 2);
    side->setSpacing(0);
    side->addWidget(m_logarithmic);
    side->addWidget(m_queues);
    side->addWidget(m_showAll);
    side->addStretch();
    m_showAll->hide();
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(m_plot, 1);
    auto *key = new QVBoxLayout;
    key->setContentsMargins(0, 8, 0, 0);
    key->addWidget(m_key, 1);
    m_key->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    layout->addLayout(key);
    layout->addLayout(side);

    connect(m_logarithmic, &QCheckBox::toggled, this, &ChartPanel::refreshIfVisible);
    connect(m_queues, &QCheckBox::toggled, this, &ChartPanel::refreshIfVisible);
    connect(&model.comparison, &Comparison::changed, this, &ChartPanel::refreshIfVisible);
    connect(m_showAll, &QPushButton::clicked, this, &ChartPanel::showAll);
    connect(&model.run, &Run::loaded, this, &ChartPanel::showAll);
    connect(m_plot, &Plot::zoomedAt, this, &ChartPanel::zoomAt);
    connect(m_plot, &Plot::pointedAt, this, [&model](double x) {
        model.run.send(&Runner::seek,
                       std::min(Step{static_cast<Count>(std::llround(x))}, model.run.frame().frontier));
    });
}

void ChartPanel::setRange(std::optional<ZoomRequest> range)
{
    m_range = range;
    model().run.request(range.value_or(ZoomRequest()), range.has_value());
}

void ChartPanel::zoom(double notches)
{
    zoomAt(static_cast<double>(number(model().run.frame().step)), notches);
}

void ChartPanel::zoomAt(double x, double notches)
{
    constexpr double narrowest = 10;
    const Step end = model().run.frame().frontier;
    const auto [from, to] = m_range.value_or(ZoomRequest{Step::Start, end});
    const double width = std::max(static_cast<double>(stepsBetween(from, to)), narrowest);
    const double newWidth = std::max(width * std::pow(1.5, -notches), narrowest);
    const double room = static_cast<double>(number(end)) - newWidth;
    if (room <= 0)
        return showAll();
    const double left = std::clamp(
        x - std::clamp((x - static_cast<double>(number(from))) / width, 0.0, 1.0) * newWidth, 0.0, room);
    setRange(
        ZoomRequest{Step{static_cast<Count>(left)}, Step{static_cast<Count>(std::ceil(left + newWidth))}});
}

PlotData ChartPanel::plotOf(const Frame &frame, PlotKey &key) const
{
    constexpr Step shortestAxis{20};
    PlotData plotted;
    const bool zoomed = m_range && !frame.answers.to<ZoomRequest>().curve.empty();
    const std::vector<Sample> &curve = zoomed ? frame.answers.to<ZoomRequest>().curve : frame.curve;
    plotted.lines = {{"total", pointsOf(curve, &Sample::total), theme::faintText(), Qt::DashLine, 1.5},
                     {"active", activePoints(curve), theme::accent()}};
    if (m_queues->isChecked()) {
        plotted.lines.push_back({"rows to merge", pointsOf(curve, &Sample::pendingRows),
                                 theme::ink(Topic::Coincidence), Qt::SolidLine, 1.2});
        plotted.lines.push_back({"entries to scan", pointsOf(curve, &Sample::pendingDeductions),
                                 theme::ink(Topic::Deduction), Qt::DotLine, 1.5});
    }
    plotted.right = static_cast<double>(number(std::max(frame.frontier, shortestAxis)));
    plotted.cursor = static_cast<double>(number(frame.step));
    plotted.futureEnd = static_cast<double>(number(frame.frontier));
    plotted.logarithmic = m_logarithmic->isChecked();
    if (frame.peak.active > 1)
        plotted.marker = {plotPoint(frame.peak.step, frame.peak.active),
                          "peak " + countText(frame.peak.active)};
    for (const PinnedRun &run : model().comparison.pinned()) {
        plotted.lines.push_back({run.nameBeside(originOf(frame.scheme)->presentation()),
                                 activePoints(run.curve), theme::series(run.colour), Qt::SolidLine, 1.4});
        plotted.right = std::max(plotted.right, plotted.lines.back().points.last().x());
    }
    for (std::size_t index = 0; index < frame.branches.size() && model().comparison.overlaysBranches();
         ++index) {
        const Branch &branch = *frame.branches[index];
        if (index != frame.currentBranch)
            plotted.lines.push_back(
                {qs(branch.name), activePoints(branch.curve), theme::series(index + 1), Qt::SolidLine, 1.4});
        plotted.right = std::max(plotted.right, static_cast<double>(number(branch.end)));
    }
    if (zoomed) {
        plotted.left = static_cast<double>(number(m_range->from));
        plotted.right = static_cast<double>(number(m_range->to));
        scaleToActive(plotted);
    }
    key.setEntries(plotted.lines,
                   addBands(plotted, zoomed ? frame.answers.to<ZoomRequest>().bands : frame.bands));
    return plotted;
}

void ChartPanel::refresh(const Frame &frame)
{
    m_showAll->setVisible(m_range.has_value());
    m_plot->setData(plotOf(frame, *m_key));
}

void ChartPanel::paintFigure(QPainter &painter, const Frame &frame, QSize size) const
{
    PlotKey key;
    PlotData plotted = plotOf(frame, key);
    plotted.cursor.reset();
    for (PlotLine &line : plotted.lines) // SVG does not clip.
        line.points = cutTo(line.points, plotted.left, plotted.right);
    key.resize(key.sizeHint());
    Plot plot("figure", {});
    plot.setAttribute(Qt::WA_DontShowOnScreen);
    plot.resize(size.width() - key.width() - 8, size.height());
    plot.show();
    plot.setData(std::move(plotted));
    painter.fillRect(QRect({}, size), theme::paper());
    painter.setRenderHint(QPainter::Antialiasing);
    plot.render(&painter, plot.rect(), plot.rect());
    painter.translate(plot.width() + 4, 12);
    key.paint(painter);
}

} // namespace cosetscope::ui
