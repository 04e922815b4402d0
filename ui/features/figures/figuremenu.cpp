#include "ui/features/figures/figuremenu.h"

#include "core/platform/files.h"
#include "core/teaching/solution.h"
#include "ui/features/figures/prooffiles.h"
#include "ui/features/figures/sheetpdf.h"
#include "ui/kit/actions.h"
#include "ui/kit/filedialogs.h"
#include "ui/kit/text.h"
#include "ui/model/model.h"

#include <QFileInfo>
#include <QMenu>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace cosetscope::ui {

FigureMenu::FigureMenu(QMenu *menu, Model &model, const GraphView &graph, const ChartPanel &chart,
                       const MapView &map)
    : QObject(menu), m_model(model), m_graph(graph), m_chart(chart), m_map(map)
{
    int key = 0;
    for (const Named<Figure> &figure : figureNames) {
        if (figure.value == Figure::Proof) // The page of a proof exports the one that is being read.
            continue;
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
    else if (figure == Figure::Sheet || figure == Figure::Worksheet)
        writeSheet(figure, file, suffix);
    else if (figure == Figure::Proof)
        proveAndExport(m_model, file);
    else if (figure == Figure::Map)
        writeMap(file, suffix);
    else if (figure == Figure::Replay)
        writeReplay(file);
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

void FigureMenu::writeSheet(Figure figure, const QString &file, const QString &suffix)
{
    const Frame &frame = m_model.run.frame();
    const PracticeRecord &record = m_model.document.practice();
    // In the middle of practice, the sheet must not work ahead of the student.
    const Step until = frame.isPractising || record.isUnderWay() ? frame.frontier : Step::Never;
    m_model.jobs.start({Jobs::Kind::Export, "Writing the sheet", file},
                       [=, scheme = frame.scheme, options = frame.startOptions,
                        branch = frame.branches[frame.currentBranch]](const Jobs::Context &job) {
                           const detail::Sheet sheet =
                               figure == Figure::Worksheet
                                   ? detail::worksheet(scheme, options)
                                   : detail::sheetToHandIn({scheme, options, branch->moves}, record, until);
                           const std::string contents = suffix == "pdf" ? asPdf(sheet) : asLatex(sheet);
                           if (!job.deadline.hasPassed())
                               writeFile(pathOf(file), contents);
                           return Jobs::Outcome();
                       });
}

} // namespace cosetscope::ui
