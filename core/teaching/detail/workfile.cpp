#include "core/teaching/detail/workfile.h"

#include "core/words/sourcetext.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <charconv>

namespace cosetscope::detail {
namespace {

std::optional<Count> wholeNumber(std::string_view text)
{
    Count value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

class WorkReader {
public:
    explicit WorkReader(std::string_view bytes) : m_source(bytes)
    {
        for (std::size_t offset = 0; offset < m_source.size(); ++offset) {
            if (m_source[offset] == U'\t' || m_source[offset] == U'\u00a0')
                m_source.replace(offset, U' ');
        }
    }

    WorkFile read()
    {
        for (const Span whole : m_source.lines()) {
            const Span line = m_source.trimmed({whole.begin, m_source.find(U'#', whole)});
            const std::size_t colon = m_source.find(U':', line);
            // A definition is often written 1a := 2.
            if (colon != line.end && m_source[colon + 1] != U'=')
                readField(whole, m_source.trimmed({line.begin, colon}),
                          m_source.trimmed({colon + 1, line.end}));
            else if (!line.empty())
                readStep(line, colon);
        }
        if (m_file.exercises.empty())
            m_source.fail({}, "there is no exercise and no step in it");
        return std::move(m_file);
    }

private:
    ExerciseWork &current(Span line)
    {
        m_file.firstLines.try_emplace(m_exercise, m_source.lineOf(line.begin));
        return m_file.exercises[m_exercise];
    }

    void noteFault(Span line, const std::string &cause)
    {
        if (!current(line).fault)
            current(line).fault = {m_source.lineOf(line.begin), cause};
    }

    void readStep(Span line, std::size_t colon)
    {
        // Were a mistyped heading taken for a step, the next exercise would be marked as part of this one.
        if (lowerCase(m_source.view(m_source.nameAt(line))).starts_with(U"exercise"))
            m_source.fail(line, "an exercise begins with a line such as “exercise: 2”");
        if (colon != line.end)
            m_source.replace(colon, U' ');
        current(line).steps.push_back({m_source.lineOf(line.begin), m_source.text(line)});
    }

    /// In free text, only a # between spaces begins a comment.
    std::string freeText(Span whole) const
    {
        const Span rest{m_source.find(U':', whole) + 1, whole.end};
        return m_source.text(m_source.trimmed(
            {rest.begin, rest.begin + std::min(m_source.view(rest).find(U" # "), rest.size())}));
    }

    void readField(Span whole, Span key, Span value)
    {
        const std::string name = toUtf8(lowerCase(m_source.view(key)));
        const std::optional<Count> number = wholeNumber(m_source.text(value));
        if (name == "student") {
            if (!m_file.student.empty() && m_file.student != freeText(whole))
                m_source.fail(key, "a file holds the work of one student, and this is a second");
            m_file.student = freeText(whole);
        } else if (name == "exercise") {
            if (!number || *number == 0)
                m_source.fail(key, "an exercise has a number, as in “exercise: 2”");
            if (m_file.exercises.contains(*number))
                m_source.fail(
                    key,
                    fmt::format("exercise {} comes twice; a new attempt begins with “attempt: 2”", *number));
            m_exercise = *number;
            current(key);
        } else if (name == "attempt") {
            if (!number)
                m_source.fail(key, "an attempt has a number, as in “attempt: 2”");
            ExerciseWork &work = current(key);
            work = {work.attempts + (work.steps.empty() ? 0 : 1)};
        } else if (name == "note") {
            current(key).note = freeText(whole);
        } else if (name == "index") {
            readIndex(key, value, number);
        } else if (name.starts_with("exercise")) {
            m_source.fail(key, "an exercise begins with a line such as “exercise: 2”");
        } else {
            noteFault(key, fmt::format("“{}:” is none of student, exercise, attempt, note and index",
                                       shortened(name)));
        }
    }

    void readIndex(Span key, Span value, std::optional<Count> number)
    {
        std::optional<Count> &index = current(key).index;
        if (!number && !value.empty()) {
            noteFault(key, "the index is one whole number");
        } else if (index && index != number) {
            noteFault(key, "this is a second index, and not the same as the first");
            index.reset();
        } else {
            index = number;
        }
    }

    SourceText m_source;
    WorkFile m_file;
    std::size_t m_exercise = 0;
};

std::string stepsOf(const OwnWork &work)
{
    using Kind = PracticeNote::Kind;
    const Scheme &scheme = work.table().scheme();
    const PracticeRecord &record = work.record();
    std::string text = fmt::format(
        "note: practice in the program, with {}, {} and {} shown\n", counted(record.mistakes(), "mistake"),
        counted(record.count(Kind::Hint), "hint"), counted(record.count(Kind::Revealed), "step"));
    for (const PracticeNote &note : record.notes) {
        if (note.kind == Kind::Defined || note.kind == Kind::Right || note.kind == Kind::Revealed)
            text += describe(scheme, Claim{note.a, note.column, note.b}) +
                    (note.kind == Kind::Revealed ? "  # shown by a hint\n" : "\n");
    }
    if (record.finished)
        text += fmt::format("index: {}\n",
                            work.table().table().rowCount() - work.table().working().lastSeen.size());
    return text;
}

} // namespace

WorkFile readWork(std::string_view bytes)
{
    return WorkReader(bytes).read();
}

std::string writeWork(const std::string &student, const std::vector<std::vector<OwnWork>> &exercises)
{
    std::string name = student;
    std::replace_if(
        name.begin(), name.end(), [](char byte) { return byte == '\n' || byte == '\r'; }, ' ');
    for (std::size_t sign = name.find("# "); sign != std::string::npos; sign = name.find("# "))
        name.erase(sign + 1, 1);
    std::string text = "student: " + name + '\n';
    for (std::size_t exercise = 0; exercise < exercises.size(); ++exercise) {
        const std::vector<OwnWork> &attempts = exercises[exercise];
        if (!attempts.empty())
            text += fmt::format("\nexercise: {}\n", exercise + 1);
        for (std::size_t attempt = 0; attempt < attempts.size(); ++attempt)
            text += (attempts.size() > 1 ? fmt::format("attempt: {}\n", attempt + 1) : "") +
                    stepsOf(attempts[attempt]);
    }
    return text;
}

} // namespace cosetscope::detail
