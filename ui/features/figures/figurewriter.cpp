#include "ui/features/figures/figurewriter.h"

#include "core/platform/files.h"
#include "core/teaching/detail/webpage.h"
#include "ui/features/figures/prooffiles.h"
#include "ui/features/figures/sheetpdf.h"
#include "ui/features/figures/slidefiles.h"
#include "ui/features/figures/slides.h"
#include "ui/kit/text.h"
#include "ui/model/coursework.h"

#include <QApplication>
#include <QFileInfo>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace cosetscope::ui {

namespace {

bool isSheet(Figure figure)
{
    return figure == Figure::Sheet || figure == Figure::Worksheet || figure == Figure::Solution;
}

bool isOfSlides(Figure figure)
{
    return figure == Figure::Slides || figure == Figure::Page;
}

} // namespace

FigureWriter::FigureWriter(QObject *parent, Model &model, const GraphView &graph, const ChartPanel &chart,
                           const MapView &map)
    : QObject(parent), m_model(model), m_graph(graph), m_chart(chart), m_map(map)
{
    model.preferences.keep(
        "student", [this] { return m_student; },
        [this](const QVariant &name) { m_student = name.toString(); });
}

void FigureWriter::write(Figure figure, const QString &file)
{
    const QString suffix = QFileInfo(file).suffix().toLower();
    const std::vector<std::string_view> known = suffixesOf(figure);
    if (std::find(known.begin(), known.end(), suffix.toStdString()) == known.end())
        m_model.messages.showError(Messages::Subject::File,
                                   QString("The name “%1” must end in .%2")
                                       .arg(file, qs(fmt::format("{}", fmt::join(known, " or .")))));
    else if (isOfSlides(figure))
        writeSlides(figure, file);
    else if (suffix == "html")
        writeWebWorksheet(file);
    else if (isSheet(figure))
        writeSheet(figure, file, suffix);
    else if (figure == Figure::Proof)
        proveAndExport(m_model, file);
    else if (figure == Figure::Film)
        writeFilm(file, suffix);
    else if (figure == Figure::Replay)
        writeReplay(file);
    else if (suffix == "dot")
        writeDot(file);
    else
        writeDrawing(figure, file, suffix);
}

DrawingWork FigureWriter::drawingOf(Figure figure) const
{
    if (isOfSlides(figure))
        return [lesson = lessonForSlides(), font = QApplication::font()](const Deadline &deadline) {
            return [sample = sampleSlideOf(lesson(deadline), font, deadline)] { return sample; };
        };
    if (figure == Figure::Film)
        return drawingOfFilm();
    if (!isSheet(figure))
        return figure == Figure::Map || figure == Figure::Replay ? drawingOfMap() : drawingOfView(figure);
    return [work = sheetOf(figure)](const Deadline &deadline) {
        return [sheet = std::make_shared<const detail::Sheet>(work(deadline))] { return firstPageOf(sheet); };
    };
}

void FigureWriter::writeDrawing(Figure figure, const QString &file, const QString &suffix)
{
    m_model.jobs.start(
        {Jobs::Kind::Export, figure == Figure::Map ? "Drawing the map" : "Drawing the figure", file},
        [=, work = drawingOf(figure),
         title = qs(m_model.run.presentation().title)](const Jobs::Context &job) {
            return [=, draw = work(job.deadline)] {
                writeFile(pathOf(file), fileContentsOf(draw(), title, suffix));
            };
        });
}

FigureWriter::SheetWork FigureWriter::sheetOf(Figure figure) const
{
    if (const std::shared_ptr<const Lesson> lesson = assignmentOnShow(m_model);
        lesson && figure != Figure::Sheet)
        return [=, student = m_student.trimmed().toStdString()](const Deadline &deadline) {
            return figure == Figure::Worksheet ? detail::worksheet(*lesson, student, deadline)
                                               : detail::solutionSheet(*lesson, deadline);
        };
    const Frame &frame = m_model.run.frame();
    const PracticeRecord &record = m_model.document.practice();
    // In the middle of practice, the sheet must not work ahead of the student.
    const Step until = frame.isPractising || record.isUnderWay() ? frame.frontier : Step::Never;
    return
        [=, scheme = frame.scheme, options = frame.startOptions, branch = frame.branches[frame.currentBranch],
         student = m_student.trimmed().toStdString()](const Deadline &deadline) {
            if (figure == Figure::Worksheet)
                return detail::worksheet(scheme, options, student);
            Timeline timeline(scheme, options, branch->moves);
            return figure == Figure::Solution
                       ? detail::solutionSheet(std::move(timeline), deadline)
                       : detail::sheetToHandIn(std::move(timeline), record, until, student);
        };
}

void FigureWriter::writeSheet(Figure figure, const QString &file, const QString &suffix)
{
    m_model.jobs.start({Jobs::Kind::Export,
                        figure == Figure::Solution ? "Writing the worked solution" : "Writing the sheet",
                        file},
                       [=, work = sheetOf(figure)](const Jobs::Context &job) {
                           const detail::Sheet sheet = work(job.deadline);
                           const std::string contents = suffix == "pdf"   ? asPdf(sheet)
                                                        : suffix == "tex" ? asLatex(sheet)
                                                                          : asPlainText(asArticle(sheet));
                           if (!job.deadline.hasPassed())
                               writeFile(pathOf(file), contents);
                           return Jobs::Outcome();
                       });
}

std::function<Lesson(const Deadline &)> FigureWriter::lessonForSlides() const
{
    return [lesson = m_model.course.lesson,
            run = demonstrationOfRun(m_model, Step{mostSlides - 1})](const Deadline &deadline) {
        if (lesson != nullptr)
            return *lesson;
        const Page page = run(deadline);
        return Lesson{page.heading.empty() ? "A coset enumeration" : page.heading, {page}};
    };
}

void FigureWriter::writeSlides(Figure figure, const QString &file)
{
    m_model.jobs.start(
        {Jobs::Kind::Export, figure == Figure::Slides ? "Drawing the slides" : "Drawing the web page", file},
        [=, lesson = lessonForSlides(), font = QApplication::font()](const Jobs::Context &job) {
            const auto draw = figure == Figure::Slides ? slidesAsPdf : slidesAsWebPage;
            writeFile(pathOf(file), draw(lesson(job.deadline), font, job.deadline));
            return Jobs::Outcome();
        });
}

void FigureWriter::writeWebWorksheet(const QString &file)
try {
    const std::shared_ptr<const Lesson> lesson = assignmentOnShow(m_model);
    m_model.jobs.start({Jobs::Kind::Export, "Writing the sheet", file},
                       [=, exercises = exercisesOnShow(m_model)](const Jobs::Context & /*job*/) {
                           writeFile(pathOf(file),
                                     detail::webWorksheet(
                                         lesson ? lesson->title : "Worksheet: coset enumeration", exercises));
                           return Jobs::Outcome();
                       });
} catch (const std::runtime_error &error) {
    m_model.messages.showError(Messages::Subject::File,
                               QString("The worksheet cannot be written: %1.").arg(error.what()));
}

} // namespace cosetscope::ui
