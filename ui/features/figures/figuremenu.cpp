#include "ui/features/figures/figuremenu.h"

#include "core/platform/files.h"
#include "core/teaching/solution.h"
#include "ui/kit/actions.h"
#include "ui/kit/filedialogs.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/model/model.h"
#include "ui/views/chart/chartpanel.h"
#include "ui/views/graph/graphview.h"
#include "ui/views/relators/relatorview.h"
#include "ui/views/table/tablepainter.h"

#include <QApplication>
#include <QFileInfo>
#include <QMenu>
#include <QPainter>

#include <fmt/format.h>

namespace cosetscope::ui {
namespace {

constexpr Count mostRows = 100;
constexpr std::size_t mostColumns = 100;

} // namespace

FigureMenu::FigureMenu(QMenu *menu, Model &model, const GraphView &graph, const ChartPanel &chart,
                       const RelatorView &relators)
    : QObject(menu), m_model(model), m_graph(graph), m_chart(chart), m_relators(relators)
{
    int key = 0;
    for (const Named<Figure> &figure : figureNames) {
        addCommand(
            menu,
            {("figure-" + std::string(figure.key)).c_str(), qs(figure.label) + "…",
             fmt::format("Ctrl+Alt+{}", ++key).c_str(),
             "Write it as " + qs(fmt::format("{}", fmt::join(suffixesOf(figure.value), ", "))).toUpper()},
            [this, menu, &figure] { ask(figure.value, menu->parentWidget()->parentWidget()); });
    }
}

void FigureMenu::ask(Figure figure, QWidget *parent)
{
    QStringList filters;
    for (const std::string_view suffix : suffixesOf(figure))
        filters << QString("%1 (*.%2)").arg(suffix == "tex" ? "LaTeX" : qs(suffix).toUpper(), qs(suffix));
    const Named<Figure> &name = nameOf(figureNames, figure);
    if (const QString file = askWhereToSave(parent, qs(name.label), filters.join(";;"), qs(name.key));
        !file.isEmpty())
        write(figure, file);
}

void FigureMenu::write(Figure figure, const QString &file)
{
    const QString suffix = QFileInfo(file).suffix().toLower();
    const std::vector<std::string_view> known = suffixesOf(figure);
    if (std::find(known.begin(), known.end(), suffix.toStdString()) == known.end())
        m_model.messages.showError(Messages::Subject::File,
                                   QString("The name “%1” must end in .%2")
                                       .arg(file, qs(fmt::format("{}", fmt::join(known, " or .")))));
    else if (figure == Figure::Solution)
        writeSolution(file, suffix);
    else
        writeView(figure, file, suffix);
}

void FigureMenu::writeSolution(const QString &file, const QString &suffix)
{
    const Frame &frame = m_model.run.frame();
    m_model.jobs.start({Jobs::Kind::Export, "Writing the worked solution", file},
                       [=, scheme = frame.scheme, options = frame.startOptions,
                        branch = frame.branches[frame.currentBranch]](const Jobs::Context &job) {
                           const std::optional<Article> article =
                               workedSolution({scheme, options, branch->moves}, job.deadline);
                           const std::string contents = !article          ? ""
                                                        : suffix == "pdf" ? asPdf(*article)
                                                        : suffix == "tex" ? asLatex(*article)
                                                                          : asPlainText(*article);
                           if (!job.deadline.hasPassed())
                               writeFile(pathOf(file), contents);
                           return Jobs::Outcome();
                       });
}

void FigureMenu::writeView(Figure figure, const QString &file, const QString &suffix)
{
    const bool isShort = m_model.run.frame().rowCount <= mostRows;
    const Viewport rows{
        isShort ? Coset::Subgroup : m_model.run.viewport().firstRow, mostRows - 1, {}, mostColumns, false};
    Requests requests;
    if (figure == Figure::Graph)
        requests.set(std::optional(GraphRequest{m_model.selection.current().coset}));
    if (figure == Figure::Relators)
        requests.set(std::optional(
            RelatorRequest{isShort ? Coset::Subgroup : m_relators.request().firstRow, mostRows}));
    requests.set(m_chart.range());
    m_model.jobs.start({Jobs::Kind::Export, "Drawing the figure", file},
                       [=, this, answer = m_model.run.frameOf(rows, requests)](const Jobs::Context &job) {
                           // Views can be drawn on the window's thread only.
                           return [=, this, frame = await(answer, job.deadline)] {
                               writeFile(pathOf(file), contentsOf(figure, *frame, suffix));
                           };
                       });
}

std::string FigureMenu::contentsOf(Figure figure, const Frame &frame, const QString &suffix) const
{
    if (suffix == "dot") {
        std::vector<std::string> colours(frame.scheme->presentation().generators.size());
        for (std::size_t generator = 0; generator < colours.size(); ++generator)
            colours[generator] = theme::series(generator).name().toStdString();
        return writeDot(frame.answers.to<GraphRequest>()->graph, *frame.scheme, colours);
    }
    const Drawing drawing = drawingOf(figure, frame);
    const QString title = qs(frame.scheme->presentation().title);
    return suffix == "svg" ? asSvg(drawing, title) : suffix == "pdf" ? asPdf(drawing, title) : asPng(drawing);
}

Drawing FigureMenu::drawingOf(Figure figure, const Frame &frame) const
{
    QFont type = QApplication::font();
    type.setPixelSize(16);
    if (figure == Figure::Table) {
        const TableGeometry geometry = TableGeometry::round(frame, type);
        return {geometry.size.toSize(),
                [&frame, geometry](QPainter &painter) { paintTable(painter, frame, geometry); }};
    }
    if (figure == Figure::Relators) {
        const RelatorGeometry geometry(frame, type, 0);
        return {geometry.sizeOf(frame.answers.to<RelatorRequest>()).toSize(),
                [&frame, geometry](QPainter &painter) {
                    paintRelatorTables(painter, frame, geometry,
                                       geometry.sizeOf(frame.answers.to<RelatorRequest>()));
                }};
    }
    if (figure == Figure::Graph) {
        const int side = frame.answers.to<GraphRequest>()->graph.vertices.size() <= 20 ? 480 : 800;
        return {{side, side}, [this, &frame, side](QPainter &painter) {
                    paintGraph(painter, frame,
                               m_graph.sceneOf(frame, QSize(side, side), GraphView::Framing::Whole));
                }};
    }
    constexpr QSize size(800, 340);
    return {size, [this, &frame, size](QPainter &painter) { m_chart.paintFigure(painter, frame, size); }};
}

} // namespace cosetscope::ui
