// How the views are drawn as figures.

#include "core/platform/files.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/kit/theme.h"
#include "ui/views/chart/chartpanel.h"
#include "ui/views/graph/graphview.h"
#include "ui/views/table/tablescene.h"

#include <QApplication>
#include <QPainter>

namespace cosetscope::ui {
namespace {

constexpr Count mostRows = 100;
constexpr std::size_t mostColumns = 100;

} // namespace

std::shared_future<SharedFrame> FigureWriter::frameFor(Figure figure) const
{
    const bool isShort = m_model.run.frame().rowCount <= mostRows;
    const Viewport rows{
        isShort ? Coset::Subgroup : m_model.run.viewport().firstRow, mostRows - 1, {}, mostColumns, false};
    Requests requests;
    if (figure == Figure::Graph)
        requests.set(std::optional(GraphRequest{m_model.selection.current().coset}));
    if (figure == Figure::Relators)
        requests.set(std::optional(RelatorRequest()));
    requests.set(std::optional(HeldRowsRequest()));
    requests.set(m_chart.range());
    return m_model.run.frameOf(rows, requests);
}

void FigureWriter::writeDot(const QString &file)
{
    std::vector<std::string> colours(m_model.run.presentation().generators.size());
    for (std::size_t generator = 0; generator < colours.size(); ++generator)
        colours[generator] = theme::series(generator).name().toStdString();
    m_model.jobs.start(
        {Jobs::Kind::Export, "Drawing the figure", file},
        [=, answer = frameFor(Figure::Graph)](const Jobs::Context &job) {
            const Frame &frame = *await(answer, job.deadline);
            writeFile(pathOf(file),
                      cosetscope::writeDot(frame.answers.to<GraphRequest>()->graph, *frame.scheme, colours));
            return Jobs::Outcome();
        });
}

DrawingWork FigureWriter::drawingOfView(Figure figure) const
{
    return [=, this, answer = frameFor(figure)](const Deadline &deadline) {
        return [=, this, frame = await(answer, deadline)] { return drawingOf(figure, frame); };
    };
}

Drawing FigureWriter::drawingOf(Figure figure, const SharedFrame &frame) const
{
    QFont type = QApplication::font();
    type.setPixelSize(16);
    if (figure == Figure::Table || figure == Figure::Relators) {
        const TableGeometry geometry = TableGeometry::round(*frame, type);
        return {geometry.size.toSize(), [frame, geometry](QPainter &painter) {
                    paintTable(painter, {*frame, geometry});
                }};
    }
    if (figure == Figure::Graph) {
        const int side = frame->answers.to<GraphRequest>()->graph.vertices.size() <= 20 ? 480 : 800;
        return {{side, side}, [this, frame, side](QPainter &painter) {
                    paintGraph(painter, *frame, m_graph.sceneOf(*frame, QSize(side, side), Framing::Whole));
                }};
    }
    const ChartFigure chart = m_chart.figureOf(*frame);
    return {chart.size(), [chart](QPainter &painter) { chart.paint(painter); }};
}

} // namespace cosetscope::ui
