#include "core/teaching/detail/marking.h"

#include "core/history/detail/cosetname.h"
#include "core/history/narration.h"
#include "core/platform/files.h"
#include "core/teaching/detail/workfile.h"
#include "core/words/detail/csv.h"
#include "core/words/inputerror.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope::detail {
namespace {

/// Takes a student's steps for as long as the student's own table justifies them.
class Replay {
public:
    Replay(const SharedScheme &scheme, Mark &mark) : m_paper(scheme), m_mark(mark) {}

    void play(const ExerciseWork &work, const Deadline &deadline)
    {
        std::optional<WorkLine> fault = work.fault;
        for (const WorkLine &step : work.steps) {
            deadline.check();
            if (fault && fault->number < step.number)
                break;
            if (const std::string objection = take(step.text); objection.empty())
                ++m_mark.rightSteps;
            else
                fault = {step.number, fmt::format("“{}”: {}", shortened(step.text), objection)};
        }
        if (fault) {
            m_mark.firstErrorLine = fault->number;
            m_mark.cause = fault->text;
        } else {
            m_mark.remark = whatIsLeft();
            m_mark.isComplete = m_mark.remark.empty();
        }
        if (m_mark.isComplete)
            m_paper.finish();
        m_mark.table = std::make_shared<const PaperTable>(std::move(m_paper));
    }

private:
    template <class Thing>
    std::string say(const Thing &thing) const
    {
        return describe(m_paper.scheme(), thing);
    }

    /// Gives the objection to the step, or nothing once it is taken.
    std::string take(const std::string &text)
    {
        Claim claim;
        try {
            claim = readClaim(text, m_paper.scheme());
        } catch (const std::invalid_argument &error) {
            // The printed sheet asks for a reason, which people put in brackets.
            if (const std::size_t reason = text.find(" (", text.find('='));
                reason != std::string::npos && text.ends_with(')'))
                return take(text.substr(0, reason));
            return std::string("this is not a step. ") + error.what();
        }
        const CosetTable &table = m_paper.table();
        const Coset next = m_paper.nextCoset();
        if (claim.a == next)
            claim = m_paper.backwards(claim);
        if (claim.column && claim.b == next && table.contains(claim.a))
            return define({table.survivor(claim.a), *claim.column});
        if (!table.contains(claim.a) || !table.contains(claim.b))
            return fmt::format("there is no coset {} yet, and a definition would take the number {}",
                               name(std::max(claim.a, claim.b)), name(next));
        claim = {table.survivor(claim.a), claim.column, table.survivor(claim.b)};
        if ((claim.column ? table.entry({claim.a, *claim.column}) : claim.a) == claim.b)
            return {};
        const std::optional<PaperTable::Consequence> forced = m_paper.rowThatForces(claim);
        if (!forced)
            return objectionTo(claim);
        // A forced entry whose cell is taken is true. It enters when the student states the coincidence.
        if (!rivalOf(claim)) {
            m_paper.take(*forced);
            m_paper.finishMerge();
        }
        return {};
    }

    std::string define(Cell cell)
    {
        if (const Coset entry = m_paper.table().entry(cell); entry != Coset::None) {
            m_mark.cell = cell;
            return "only an empty cell can get a new number, and the table has " +
                   say(Claim{cell.coset, cell.column, entry});
        }
        if (m_paper.table().rowCount() >= mostCosetsInWork)
            return fmt::format("work can be marked up to {} cosets", grouped(mostCosetsInWork));
        m_paper.define(cell);
        return {};
    }

    /// The entry that stands in one of the claim's two cells.
    std::optional<Claim> rivalOf(const Claim &claim) const
    {
        for (const Claim &form : {claim, m_paper.backwards(claim)}) {
            if (const Coset entry = form.column ? m_paper.table().entry({form.a, *form.column}) : Coset::None;
                entry != Coset::None)
                return Claim{form.a, form.column, entry};
        }
        return std::nullopt;
    }

    std::string objectionTo(const Claim &claim)
    {
        if (!claim.column)
            return fmt::format("no row of a table has both {} and {} in one place", name(claim.a),
                               name(claim.b));
        if (const std::optional<Claim> rival = rivalOf(claim)) {
            m_mark.cell = {rival->a, *rival->column};
            return "the table has " + say(*rival) + " already";
        }
        m_mark.cell = {claim.a, *claim.column};
        const std::vector<PaperTable::Consequence> forced = m_paper.consequences();
        for (const PaperTable::Consequence &open : forced) {
            for (const Claim &form : {open.claim, m_paper.backwards(open.claim)}) {
                if (form.a == claim.a && form.column == claim.column) {
                    m_mark.row = open.row;
                    return fmt::format("{} closes with {} instead", say(open.row.value()), say(form));
                }
            }
        }
        if (!forced.empty())
            return fmt::format(
                "no row of a table closes with it yet; {}, which is forced, has not been stated",
                say(forced.front().claim));
        return fmt::format("no row of a table closes with it, and a definition would take the number {}",
                           name(m_paper.nextCoset()));
    }

    std::string whatIsLeft()
    {
        if ((m_mark.cell = m_paper.firstHole()))
            return say(*m_mark.cell) + " is empty";
        const std::vector<PaperTable::Consequence> open = m_paper.consequences();
        if (open.empty())
            return {};
        m_mark.row = open.front().row;
        return fmt::format("{} still shows that {}", say(m_mark.row.value()), say(open.front().claim));
    }

    PaperTable m_paper;
    Mark &m_mark;
};

std::string textOf(const std::filesystem::path &path)
{
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

bool isRight(const Mark &mark)
{
    return mark.isComplete && mark.isIndexRight;
}

std::string_view resultOf(const Mark &mark)
{
    return isRight(mark)                            ? "right"
           : !mark.cause.empty() && !mark.table     ? "unreadable"
           : mark.isComplete || !mark.cause.empty() ? "error"
                                                    : "unfinished";
}

} // namespace

Marker::Marker(const std::vector<Presentation> &exercises, const Deadline &deadline) : m_deadline(deadline)
{
    constexpr Count mostRows = 1'000'000;
    for (const Presentation &exercise : exercises) {
        const std::string which = fmt::format("exercise {} cannot be marked: ", m_keys.size() + 1);
        if (const std::string why = whyTooWide(exercise); !why.empty())
            throw std::runtime_error(which + why);
        Options options;
        options.maxCosets = mostRows;
        Enumerator run(exercise, options);
        run.run(deadline, Step::Never);
        deadline.check();
        if (run.status() != Status::Complete)
            throw std::runtime_error(
                which + fmt::format("its table does not close within {} rows", grouped(mostRows)));
        m_keys.push_back({makeScheme(exercise, WordOrder::Typed), run.counters().active});
    }
}

std::vector<Mark> Marker::mark(const std::string &name, std::string_view bytes) const
{
    WorkFile file;
    try {
        file = readWork(bytes);
    } catch (const InputError &error) {
        return {{.file = name, .firstErrorLine = error.place().line, .cause = error.what()}};
    }
    if (m_keys.size() == 1 && file.exercises.contains(0) && !file.exercises.contains(1)) {
        file.exercises[1] = file.exercises.extract(0).mapped();
    }
    std::vector<Mark> marks;
    for (std::size_t exercise = 1; exercise <= m_keys.size(); ++exercise) {
        Mark &mark = marks.emplace_back(Mark{name, file.student, exercise});
        const auto found = file.exercises.extract(exercise);
        if (!found) {
            mark.remark = "there is no work on it";
            continue;
        }
        const ExerciseWork &work = found.mapped();
        mark.steps = work.steps.size();
        mark.attempts = work.attempts;
        mark.index = work.index;
        mark.isIndexRight = work.index == m_keys[exercise - 1].index;
        Replay(m_keys[exercise - 1].scheme, mark).play(work, m_deadline);
        if (mark.isComplete && !mark.isIndexRight)
            mark.remark = fmt::format("the index is {}, and {} is given", m_keys[exercise - 1].index,
                                      work.index ? grouped(*work.index) : "none");
        mark.remark += (mark.remark.empty() || work.note.empty() ? "" : "; ") + work.note;
    }
    for (const auto &[exercise, work] : file.exercises)
        marks.push_back({name, file.student, exercise == 0 ? std::nullopt : std::optional(exercise),
                         file.firstLines.at(exercise),
                         exercise == 0 ? "this stands before any line such as “exercise: 1”"
                                       : "the assignment has only " + counted(m_keys.size(), "exercise")});
    return marks;
}

std::vector<Mark> Marker::mark(const std::filesystem::path &file) const
try {
    m_deadline.check();
    return mark(textOf(file), readFile(file, mostBytesOfWork));
} catch (const FileError &error) {
    return {{.file = textOf(file), .cause = error.what()}};
}

std::vector<std::filesystem::path> filesToMark(const std::filesystem::path &path, const Deadline &deadline)
try {
    namespace fs = std::filesystem;
    if (std::error_code ignored; !fs::is_directory(path, ignored))
        return {path};
    std::vector<fs::path> files;
    for (fs::recursive_directory_iterator entry(path), end; entry != end; ++entry) {
        deadline.check();
        const fs::path suffix = entry->path().extension();
        std::error_code ignored;
        if (textOf(entry->path().filename()).starts_with('.'))
            entry.disable_recursion_pending();
        else if (!entry->is_directory(ignored) && !entry->is_other(ignored) && suffix != ".lesson" &&
                 suffix != ".pres" && suffix != ".csv")
            files.push_back(entry->path());
        if (files.size() > mostFilesToMark)
            throw FileError(
                fmt::format("{} holds more than {} files", textOf(path), grouped(mostFilesToMark)));
    }
    if (files.empty())
        throw FileError(textOf(path) + " holds no file to mark");
    std::sort(files.begin(), files.end());
    return files;
} catch (const std::filesystem::filesystem_error &error) {
    throw FileError(fmt::format("cannot list all of {}: {}", textOf(path), error.code().message()));
}

std::string asCsv(const std::vector<Mark> &marks)
{
    const auto number = [](std::optional<std::size_t> value) { return value ? std::to_string(*value) : ""; };
    std::string text = "file,student,exercise,first_error_line,cause,complete,index_right,right_steps,steps,"
                       "attempts,result,remark\n";
    for (const Mark &mark : marks)
        text +=
            fmt::format("{},{},{},{},{},{},{},{},{},{},{},{}\n", csvField(mark.file), csvField(mark.student),
                        number(mark.exercise), number(mark.firstErrorLine), csvField(mark.cause),
                        mark.isComplete ? "yes" : "no", mark.isIndexRight ? "yes" : "no", mark.rightSteps,
                        mark.steps, mark.attempts, resultOf(mark), csvField(mark.remark));
    return text;
}

std::string summaryOf(const std::vector<Mark> &marks)
{
    const auto count = [&](std::string_view result) {
        return grouped(static_cast<Count>(std::count_if(
            marks.begin(), marks.end(), [&](const Mark &mark) { return resultOf(mark) == result; })));
    };
    return fmt::format("{} right, {} with an error, {} unfinished or not begun, and {} unreadable",
                       count("right"), count("error"), count("unfinished"), count("unreadable"));
}

std::string verdictOf(const Mark &mark)
{
    const std::string remark = mark.remark.empty() ? "" : ": " + mark.remark;
    if (!mark.cause.empty())
        return mark.table ? fmt::format("line {}, {}", mark.firstErrorLine.value(), mark.cause)
                          : "unreadable: " + mark.cause;
    return (isRight(mark) ? "right" : mark.isComplete ? "the table is right" : "unfinished") + remark;
}

} // namespace cosetscope::detail
