#include "ui/features/files/exporting.h"

#include "core/platform/files.h"
#include "ui/kit/text.h"

#include <QClipboard>
#include <QGuiApplication>

namespace cosetscope::ui {

void exportDefinitions(Model &model, const QString &file)
{
    model.jobs.startOnCopy(
        {Jobs::Kind::Export, "Writing the definitions", file},
        [file](Snapshot &snapshot, const Deadline &deadline) {
            if (snapshot.run.counters().translated > 0)
                throw std::runtime_error(
                    "this run translates, so its definitions alone would not give its table");
            const std::optional<Sequence> sequence = snapshot.sequence(deadline);
            if (!deadline.hasPassed())
                writeFile(pathOf(file), writeDefs(sequence.value(), *snapshot.scheme()));
            return Jobs::Outcome();
        });
}

void exportResult(Model &model, Export kind, Numbering numbering, const QString &file)
{
    constexpr std::size_t mostBytesToCopy = 32 << 20;
    const auto bytesNeeded = [=](const Enumerator &run) { return bytesToExport(kind, run, numbering); };
    model.jobs.start(
        {Jobs::Kind::Export, file.isEmpty() ? "Copying the result" : "Writing the result", file},
        [=, borrowed = model.run.borrowRun(bytesNeeded)](const Jobs::Context &job) -> Jobs::Outcome {
            const Enumerator &run = *await(borrowed, job.deadline);
            if (!run.isCoherent() || run.state().cursor.phase == Phase::Compacting ||
                (needsFinishedTable(kind) && run.status() != Status::Complete))
                throw std::runtime_error("the run has moved on; pause it and try again");
            if (!file.isEmpty()) {
                writeFile(pathOf(file),
                          [&](std::ostream &out) { writeExport(out, kind, run, numbering, job.deadline); });
                return {};
            }
            const ExportText copied = exportText(kind, run, numbering, mostBytesToCopy, job.deadline);
            if (!copied.isWhole)
                throw std::runtime_error("that is too long for the clipboard; save it as a file");
            return [text = qs(copied.text)] { QGuiApplication::clipboard()->setText(text); };
        });
}

} // namespace cosetscope::ui
