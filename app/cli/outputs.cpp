#include "app/cli/outputs.h"

#include "app/cli/console.h"
#include "app/cli/report.h"
#include "core/group/powers.h"
#include "core/group/rewriting.h"
#include "core/group/runorder.h"
#include "core/history/tracefile.h"
#include "core/platform/files.h"
#include "core/solve/detail/stages.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <ostream>

namespace cosetscope::cli {
namespace {

void writeText(const std::string &file, std::string_view text, const Deadline &deadline)
{
    constexpr std::size_t block = 1 << 20;
    writeFile(utf8Path(file), [&](std::ostream &out) {
        for (std::size_t begin = 0; begin < text.size() && out; begin += block) {
            deadline.check();
            out << text.substr(begin, block);
        }
    });
}

class OutputWriter {
public:
    OutputWriter(Answer &answer, const CliArguments &arguments, const Deadline &deadline)
        : m_answer(answer), m_arguments(arguments), m_deadline(deadline)
    {
    }

    ExitStatus writeAll()
    {
        const CliArguments &arguments = m_arguments;
        const bool hasTable = m_answer.run && m_answer.run->step() != Step::Start;
        const bool isFinished = m_answer.index.has_value();
        write(arguments.traceFile, hasTable, [&] { writeTraceFile(); });
        write(arguments.saveDefinitionsFile, hasTable, [&] {
            writeText(arguments.saveDefinitionsFile, writeDefs(sequence(), run().scheme()), m_deadline);
        });
        write(arguments.proofFile, isFinished,
              [&] { saveProof(arguments.proofFile, run().sharedScheme(), sequence(), m_deadline); });
        for (const auto &wanted : arguments.exports) {
            const bool mustBeFinished = needsFinishedTable(wanted.first) || m_answer.recipe.isAbbreviated;
            write(wanted.second, mustBeFinished ? isFinished : hasTable,
                  [&] { writeExportFile(wanted.first, wanted.second); });
        }
        for (const std::string &file : arguments.subgroupFiles)
            write(file, isFinished, [&] { writeSubgroupFile(file); });
        if (!arguments.certificateFile.empty())
            writeCertificate(arguments.certificateFile);
        return m_status;
    }

private:
    Enumerator &run() { return m_answer.run.value(); }

    void write(const std::string &file, bool isPossible, const std::function<void()> &writeIt)
    {
        if (file.empty())
            return;
        if (!isPossible)
            return omit(file, "the run is not finished");
        if (const std::optional<StopReason> stop = detail::stopReasonOf(writeIt))
            omit(file, *stop);
        // Ctrl-C may have come too late to stop the file, but the script that sent it expects a failure.
        if (wasInterrupted())
            m_status = std::max(m_status, Unfinished);
    }

    void omit(const std::string &file, const StopReason &stop)
    {
        omit(file, stop.kind == StopReason::Kind::Cancelled ? "it was interrupted" : clauseOf(stop));
        m_status = std::max(m_status, stop.kind == StopReason::Kind::MemoryLimit ? BadInput : Unfinished);
    }

    void omit(const std::string &file, const std::string &cause)
    {
        const std::string line = file + " is not written, because " + cause;
        // After a report of success, even --quiet must say what failed.
        if (m_answer.index)
            fmt::print(stderr, "error: {}\n", line);
        else
            warn(line);
        removeOldOutput(file, m_arguments);
    }

    const Sequence &sequence()
    {
        if (run().counters().translated > 0)
            throw FileError("this run translates, so its definitions alone would not give its table");
        if (m_answer.definitions)
            return *m_answer.definitions;
        const Recipe &recipe = m_answer.recipe;
        if (!m_sequence)
            m_sequence =
                sequenceOf(run().sharedScheme(), recipe.options, recipe.moves, run().step(), m_deadline);
        m_deadline.check();
        return m_sequence.value();
    }

    void writeTraceFile()
    {
        const Recipe recipe = m_answer.replayableRecipe(m_deadline);
        writeFile(utf8Path(m_arguments.traceFile), [&](std::ostream &out) {
            if (!writeTrace(out, Timeline(run().sharedScheme(), recipe.options, recipe.moves),
                            m_answer.definitions ? Step::Never : run().step(), m_deadline))
                m_deadline.check();
        });
    }

    void writeExportFile(Export kind, const std::string &file)
    {
        // Stopped inside a collapse, the live rows would not make a table.
        for (WorkMeter meter(m_deadline); !run().isCoherent(); run().run(run().step() + 1))
            meter.add(run().table().columnCount());
        const Limits limits = m_answer.limitsBesideRun(m_deadline);
        limits.requireMemory(bytesToExport(kind, run(), Numbering::Standard), "the export");
        if (!m_table)
            m_table.emplace(run(), limits);
        writeFile(utf8Path(file), [&](std::ostream &out) {
            writeExport(out, kind, *m_table, m_deadline);
            if (!out)
                m_deadline.check();
        });
    }

    void writeSubgroupFile(const std::string &file)
    {
        const Limits limits = m_answer.limitsBesideRun(m_deadline);
        // The order of a cyclic subgroup gives a far better presentation than rewriting does.
        if (!m_answer.order && cyclicGeneratorOf(m_answer.presentation()) != nullptr)
            m_answer.order =
                orderFromRun(m_answer.replayableRecipe(m_deadline), run(), OrderEffort::Asked, limits);
        writeText(file,
                  writeSubgroupPresentation(presentSubgroup(run(), limits, m_answer.order),
                                            m_answer.presentation()),
                  m_deadline);
    }

    void writeCertificate(const std::string &file)
    {
        if (m_answer.certificateStop)
            return omit(file, *m_answer.certificateStop);
        if (!m_answer.certificate && m_answer.index) {
            m_status = std::max(m_status, Unfinished);
            return omit(file, "only an order found through a cyclic subgroup has a certificate");
        }
        if (!m_answer.certificate)
            return omit(file, "nothing was proved");
        // A certificate of infinity was made in time, even if the run then went on to the time limit.
        write(file, true, [&] {
            writeText(file, m_answer.certificate.value(), m_answer.index ? m_deadline : Deadline());
        });
    }

    Answer &m_answer;
    const CliArguments &m_arguments;
    const Deadline &m_deadline;
    std::optional<Sequence> m_sequence;
    std::optional<StandardTable> m_table;
    ExitStatus m_status = Success;
};

} // namespace

void removeOldOutput(const std::string &file, const CliArguments &arguments)
{
    std::error_code ignored;
    const auto isFile = [&](const std::string &input) {
        return std::filesystem::equivalent(utf8Path(file), utf8Path(input), ignored);
    };
    if (!isFile(arguments.file) && !isFile(arguments.definitionsFile))
        removeFile(utf8Path(file));
}

ExitStatus writeOutputs(Answer &answer, const CliArguments &arguments, const Deadline &deadline)
{
    // The work that ran into the deadline is still saved, if that is quickly done.
    constexpr Seconds grace{0.3};
    const bool ranOut = !answer.index && deadline.hasPassed();
    return OutputWriter(answer, arguments, ranOut ? Deadline::in(grace) : deadline).writeAll();
}

} // namespace cosetscope::cli
