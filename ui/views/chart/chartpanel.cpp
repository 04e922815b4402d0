#include "ui/views/chart/chartpanel.h"

#include "core/history/detail/choices.h"
#include "ui/kit/plotkey.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/views/chart/curvelines.h"

#include <QBoxLayout>
#include <QCheckBox>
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

QString strategyNameOf(const Frame &frame)
{
    return qs(
        detail::choicesOf(frame.startOptions, frame.branches[frame.currentBranch]->moves, frame.frontier)
            .description);
}

} // namespace

ChartPanel::ChartPanel(Model &model)
    : FramePanel(model), m_plot(new Plot("chart", "Cosets by step")), m_key(new PlotKey),
      m_logarithmic(new QCheckBox("log scale")), m_queues(new QCheckBox("queues")),
      m_showAll(new QPushButton("Show all"))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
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
    connect(m_plot, &Plot::pointedAt, this, &ChartPanel::goTo);
    connect(&model.rival, &Rival::changed, this, &ChartPanel::refreshIfVisible);
    connect(&model.bench, &Bench::changed, this, [this] {
        if (m_wasReview || showsReview())
            refreshIfVisible();
    });
}

bool ChartPanel::showsReview() const
{
    return m_offersReview && !model().comparison.overlaysBranches() &&
           !model().bench.findings().review.empty();
}

void ChartPanel::setOffersReview(bool offers)
{
    m_offersReview = offers;
    refreshIfVisible();
}

/// In a review, a click on or beside a rise goes to the position before it.
void ChartPanel::goTo(double x)
{
    if (!showsReview())
        return model().rival.goTo(Step{static_cast<Count>(std::llround(x))});
    const std::vector<detail::Standing> &review = model().bench.findings().review;
    std::size_t place = std::min(static_cast<std::size_t>(std::llround(x)), review.size() - 1);
    double nearest = std::max(static_cast<double>(review.size()) / 100, 0.6);
    for (std::size_t before = 0; before + 1 < review.size(); ++before) {
        if (const double away = std::abs(static_cast<double>(before) + 0.5 - x);
            away < nearest && review[before + 1].total > review[before].total) {
            nearest = away;
            place = before;
        }
    }
    model().bench.goTo(place);
}

PlotData ChartPanel::plotOfReview(const Frame &frame) const
{
    const std::vector<detail::Standing> &review = model().bench.findings().review;
    PlotData plotted;
    plotted.lines = {{"best total in reach", {}, theme::pointer()}};
    for (std::size_t move = 0; move < review.size(); ++move)
        plotted.lines.front().points << QPointF(static_cast<double>(move),
                                                static_cast<double>(review[move].total));
    // A move costs a coset or so, which is little on this axis.
    for (std::size_t move = 1; move < review.size(); ++move) {
        if (review[move].total > review[move - 1].total)
            plotted.bands.push_back(
                {static_cast<double>(move - 1), static_cast<double>(move), theme::wash(Topic::Coincidence)});
    }
    plotted.futureEnd = static_cast<double>(review.size() - 1);
    plotted.right = std::max(plotted.futureEnd, 20.0);
    plotted.cursor = std::min(
        static_cast<double>(std::ranges::lower_bound(review, frame.step, {}, &detail::Standing::step) -
                            review.begin()),
        plotted.futureEnd);
    plotted.startsAtZero = false;
    if (const std::optional<detail::Stretch> worst = detail::costliestStretch(review)) {
        const auto [from, to] = *worst;
        const QString moves =
            from + 1 == to ? QString("move %1").arg(to) : QString("moves %1–%2").arg(from + 1).arg(to);
        plotted.marker = {plotted.lines.front().points[static_cast<qsizetype>(to)],
                          moves + " cost " + countText(review[to].total - review[from].total)};
    }
    m_key->setEntries(plotted.lines, {{"a move that cost", Qt::NoPen, theme::wash(Topic::Coincidence)}});
    return plotted;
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
    if (showsReview())
        return;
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
    if (const std::shared_ptr<const Recording> &other = model().rival.recording()) {
        plotted.lines[1].name = strategyNameOf(frame);
        plotted.lines.push_back({qs(other->name), activePoints(other->curve), theme::secondRun()});
        plotted.right = std::max(plotted.right, static_cast<double>(number(other->lastStep())));
        plotted.cursor = static_cast<double>(number(model().rival.step()));
    }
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
    m_wasReview = showsReview();
    m_showAll->setVisible(m_range && !m_wasReview);
    m_logarithmic->setEnabled(!m_wasReview);
    m_queues->setEnabled(!m_wasReview);
    m_plot->setToolTip(m_wasReview ? "The best total that the analysis knows after each of your moves. Click "
                                     "a rise to go back to before it"
                                   : "Drag the cursor to travel to any step so far. Turn the wheel to zoom");
    m_plot->setData(m_wasReview ? plotOfReview(frame) : plotOf(frame, *m_key));
}

ChartFigure ChartPanel::figureOf(const Frame &frame) const
{
    PlotKey key;
    PlotData plotted = plotOf(frame, key);
    plotted.cursor.reset();
    for (PlotLine &line : plotted.lines) // SVG does not clip.
        line.points = cutTo(line.points, plotted.left, plotted.right);
    std::vector<PlotKey::Entry> entries = key.entries();
    for (PlotKey::Entry &entry : entries) {
        if (entry.line.color() == plotted.lines[0].colour && entry.name == "total")
            entry.name = strategyNameOf(frame) + ": defined in all";
        else if (entry.line.color() == plotted.lines[1].colour && entry.name == plotted.lines[1].name)
            entry.name = strategyNameOf(frame) + ": alive";
    }
    return {nameOfQuestion(frame.scheme->presentation()), std::move(plotted), std::move(entries)};
}

} // namespace cosetscope::ui
