#include "app/cli/commands.h"

#include "app/cli/input.h"
#include "app/cli/report.h"
#include "core/platform/files.h"
#include "core/teaching/detail/marking.h"
#include "core/teaching/detail/ownlesson.h"

#include <fmt/format.h>

namespace cosetscope::cli {
namespace {

detail::Marker markerFor(const CliArguments &arguments)
{
    const InputText source = readText(arguments);
    std::string suffix = utf8Path(arguments.file).extension().string();
    std::transform(suffix.begin(), suffix.end(), suffix.begin(),
                   [](unsigned char byte) { return static_cast<char>(std::tolower(byte)); });
    const std::vector<Presentation> alone = suffix == ".lesson"
                                                ? std::vector<Presentation>()
                                                : std::vector{readInput(source, arguments).question()};
    try {
        const std::vector<Presentation> exercises =
            alone.empty() ? detail::presentationsOf(detail::exercisesOf(readLesson(source.text))) : alone;
        if (exercises.empty())
            throw std::runtime_error("this lesson has no exercise");
        return {exercises, {}};
    } catch (const std::runtime_error &error) {
        throw FileError(source.name + ": " + error.what());
    }
}

/// A student's text must not steer the terminal.
std::string printable(std::string text)
{
    std::replace_if(
        text.begin(), text.end(), [](unsigned char byte) { return byte < ' ' || byte == 0x7f; }, '?');
    return text;
}

} // namespace

ExitStatus mark(const CliArguments &arguments)
{
    const detail::Marker marker = markerFor(arguments);
    std::vector<detail::Mark> marks;
    Report report;
    for (const std::string &work : arguments.workFiles) {
        for (const std::filesystem::path &file : detail::filesToMark(utf8Path(work), {})) {
            for (detail::Mark &mark : marker.mark(file)) {
                report.lines.push_back(printable(fmt::format(
                    "{}{}{}: {}", mark.file, mark.student.empty() ? "" : " (" + mark.student + ")",
                    mark.exercise ? fmt::format(", exercise {}", *mark.exercise) : "", verdictOf(mark))));
                marks.push_back(std::move(mark));
            }
        }
    }
    if (!arguments.csvFile.empty()) {
        writeFile(utf8Path(arguments.csvFile), asCsv(marks));
        report.lines.clear();
    }
    report.lines.push_back(summaryOf(marks) + ".");
    report.print(arguments);
    return Success;
}

} // namespace cosetscope::cli
