#include "core/examples/examples.h"
#include "core/platform/files.h"
#include "core/teaching/detail/ownlesson.h"
#include "tests/bench/bench.h"
#include "tests/support/students.h"

#include <fmt/format.h>

#include <QFileInfo>
#include <QTemporaryDir>

namespace cosetscope::bench {
namespace {

Measure medianOfThree(const QString &program, const QStringList &arguments)
{
    std::vector<Measure> runs;
    for (int run = 0; run < 3; ++run) {
        if (runs.emplace_back(measure(program, arguments)).outcome.status != 0)
            throw std::runtime_error(runs.back().outcome.errors.toStdString());
    }
    return medianOf(runs, [](const Measure &run) { return run.seconds; });
}

std::string pageRow(const QTemporaryDir &folder, const char *name, Strategy strategy)
{
    const Page page = detail::demonstrationOf(
        {{}, example(name).presentation, withStrategy({}, strategy), {}}, {}, Step{200}, {});
    writeFile(utf8Path(folder.filePath("run.lesson").toStdString()), detail::writeLesson({name, {page}}));
    const QString file = folder.filePath("run.html");
    const Measure made =
        medianOfThree(BIN_DIR "/cosetscope", {folder.filePath("run.lesson"), "--figure", "page=" + file});
    return fmt::format("| a page of {} steps of `{}`, {} | {:.1f} s | {:.2f} MB |\n", number(page.run.end),
                       name, nameOf(allStrategyNames, strategy).key, made.seconds,
                       static_cast<double>(QFileInfo(file).size()) / 1e6);
}

std::string markingRow(const QTemporaryDir &folder)
{
    constexpr int students = 400;
    Lesson lesson{"Homework", {}};
    for (const char *name : {"s3", "q8", "a4"})
        lesson.pages.push_back(detail::exerciseOf({{}, example(name).presentation, {}, {}}));
    writeFile(utf8Path(folder.filePath("work.lesson").toStdString()), detail::writeLesson(lesson));
    QStringList arguments{"mark", folder.filePath("work.lesson"), "--csv", "-"};
    testing::TestRandom random(1);
    Count steps = 0;
    for (int student = 0; student < students; ++student) {
        std::string text = fmt::format("student: {}\n", student);
        for (std::size_t exercise = 0; exercise < lesson.pages.size(); ++exercise) {
            text += fmt::format("exercise: {}\n", exercise + 1);
            detail::PaperTable paper(makeScheme(lesson.pages[exercise].start.presentation, WordOrder::Typed));
            for (; const std::optional<Claim> step = takeRandomStep(paper, random); ++steps)
                text += describe(paper.scheme(), *step) + '\n';
            text += fmt::format("index: {}\n",
                                paper.table().rowCount() - paper.working().countOf<event::CosetDied>());
        }
        arguments << folder.filePath(QString("%1.work").arg(student));
        writeFile(utf8Path(arguments.last().toStdString()), text);
    }
    const Measure marked = medianOfThree(BIN_DIR "/cosetscope-cli", arguments);
    if (marked.outcome.out.count(",yes,yes,") != students * std::ssize(lesson.pages))
        throw std::runtime_error("right work was not passed");
    return fmt::format("| marking {} files of three exercises, with {} steps in each file | {:.1f} s | |\n",
                       students, steps / students, marked.seconds);
}

} // namespace

std::string classes()
{
    const QTemporaryDir folder;
    return "| Work | Time | Size |\n|---|---|---|\n" + pageRow(folder, "m12", Strategy::Hlt) +
           pageRow(folder, "psl2-7", Strategy::Textbook) + pageRow(folder, "t01-e1", Strategy::Felsch) +
           pageRow(folder, "f27", Strategy::Felsch) + markingRow(folder);
}

} // namespace cosetscope::bench
