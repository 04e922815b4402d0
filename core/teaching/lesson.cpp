#include "core/teaching/lesson.h"

#include "core/examples/embedded.h"
#include "core/examples/examples.h"
#include "core/notations/reading.h"
#include "core/teaching/detail/ownlesson.h"
#include "core/teaching/detail/quizreader.h"
#include "core/teaching/detail/tablefigures.h"
#include "core/teaching/rehearsal.h"
#include "core/words/characters.h"
#include "core/words/sourcetext.h"
#include "core/words/typography.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>

namespace cosetscope {
namespace {

constexpr auto keys = std::to_array<std::string_view>(
    {"title", "page", "example", "presentation", "strategy", "options", "from", "layout",  "point", "say",
     "task",  "goal", "then",    "expect",       "choices",  "wrong",   "kind", "caption", "moves", "until"});

struct Field {
    Span key;
    std::string value;
};

/// The fields of the head of the file, or of one page, by key.
using Section = std::map<std::string, Field, std::less<>>;

std::vector<Section> sectionsOf(const SourceText &source)
{
    std::vector<Section> sections(1);
    Field *last = nullptr;
    for (const Span whole : source.lines()) {
        const Span line = source.trimmed(whole);
        if (source[line.begin] == U'#')
            continue;
        const bool isIndented = line.begin > 0 && source.lineOf(line.begin - 1) == source.lineOf(line.begin);
        if (isIndented && last != nullptr) {
            last->value.append(last->value.empty() ? "" : " ").append(source.text(line));
            continue;
        }
        const Span key = source.trimmed({line.begin, source.find(U':', line)});
        const std::string name = toUtf8(lowerCase(source.view(key)));
        if (source.find(U':', line) == line.end || std::find(keys.begin(), keys.end(), name) == keys.end())
            source.fail(
                key,
                fmt::format("a line begins with one of {} and a colon, or is indented to go on with the last",
                            fmt::join(keys, ", ")));
        if (name == "page")
            sections.emplace_back();
        if ((name == "title") != (sections.size() == 1))
            source.fail(key, "the title comes first, and all else belongs after a “page:” line");
        const auto [place, isNew] = sections.back().emplace(
            name, Field{key, source.text(source.trimmed({source.find(U':', line) + 1, line.end}))});
        if (!isNew)
            source.fail(key, fmt::format("there is a “{}:” line already", name));
        last = &place->second;
    }
    if (sections.front().empty() || sections.size() == 1)
        source.fail({}, "a lesson needs a “title:” line and at least one “page:”");
    return sections;
}

class PageReader {
public:
    PageReader(const SourceText &source, const Deadline &deadline) : m_source(source), m_deadline(deadline) {}

    Page read(const Section &section)
    {
        m_section = &section;
        if (section.contains("kind"))
            return readWholeRun();
        refuseKeys({"caption", "moves", "until"}, "a page without “kind:”");
        const bool asks = section.contains("expect") || section.contains("choices");
        for (const char *key : {"say", "task", "goal", "then"}) {
            if (!section.contains(key) && !(asks && key == std::string_view("goal")))
                m_source.fail(section.at("page").key, fmt::format("this page has no “{}:” line", key));
        }
        if (std::optional<Position> start = positionToStart())
            m_rehearsal.emplace(std::move(*start), m_deadline);
        use("from", [&](const std::string &goals) {
            for (std::size_t begin = 0, end = 0; begin < goals.size();
                 begin = goals.find_first_not_of("; ", end)) {
                end = std::min(goals.find(';', begin), goals.size());
                m_rehearsal->meet(std::string_view(goals).substr(begin, end - begin));
            }
        });
        use("layout", [&](const std::string &layout) {
            if (layout != "learn" && layout != "experiment" && layout != "watch")
                throw std::invalid_argument("the layouts are learn, experiment and watch");
            m_layout = layout;
        });
        Page page;
        page.heading = section.at("page").value;
        page.layout = m_layout;
        use("point", [&](const std::string &name) { page.target = targetNamed(name); });
        page.start = m_rehearsal->position();
        page.before = m_rehearsal->counters();

        Figures figures = m_rehearsal->figures();
        const std::shared_ptr<const Exercise> exercise = asks ? nextExercise(m_rehearsal->run()) : nullptr;
        page.goal = goal::Reach{page.start.step};
        use("goal", [&](const std::string &text) {
            page.goal = m_rehearsal->meet(text.starts_with("options") ? text : filled(text, figures));
        });
        page.after = m_rehearsal->counters();
        const Figures after = m_rehearsal->figures();
        for (const auto &[name, value] : after)
            figures["next " + name] = value;
        use("say", [&](const std::string &text) { page.text = filled(text, figures); });
        use("task", [&](const std::string &text) { page.task = filled(text, figures); });
        use("then", [&](const std::string &text) { page.outcome = filled(text, after); });
        readQuiz(page, exercise, [&](std::string_view text) { return filled(text, figures); });
        return page;
    }

private:
    /// Calls the action with the field's value, if the page has the field. An error is reported at its line.
    void use(const char *key, const std::function<void(const std::string &)> &action) const
    {
        const auto found = m_section->find(key);
        if (found == m_section->end())
            return;
        try {
            action(found->second.value);
        } catch (const std::logic_error &error) {
            m_source.fail(found->second.key, error.what());
        } catch (const InputError &error) {
            m_source.fail(found->second.key, std::string("in this presentation, ") + error.what());
        }
    }

    void refuseKeys(std::initializer_list<const char *> unwanted, const char *page) const
    {
        for (const char *key : unwanted)
            use(key, [&](const std::string &) {
                throw std::invalid_argument(fmt::format("{} has no “{}:” line", page, key));
            });
    }

    Page readWholeRun()
    {
        refuseKeys({"from", "layout", "point", "say", "task", "goal", "then", "expect", "choices", "wrong"},
                   "a demonstration or an exercise");
        m_rehearsal.reset();
        const Position start = positionToStart().value();
        std::vector<TimedMove> moves;
        Step until = Step::Never;
        use("moves", [&](const std::string &text) {
            moves = detail::readMoves(text, Scheme(start.presentation, start.options.order));
        });
        use("until", [&](const std::string &text) {
            Count step = 0;
            const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), step);
            if (error != std::errc() || end != text.data() + text.size())
                throw std::invalid_argument("“until:” takes the number of a step");
            until = Step{step};
        });
        if (m_section->at("kind").value == "exercise")
            refuseKeys({"strategy", "options", "moves", "until"}, "an exercise");
        Page page;
        use("kind", [&](const std::string &kind) {
            if (kind != "exercise" && kind != "demonstration")
                throw std::invalid_argument("the kinds are demonstration and exercise");
            page = kind == "exercise" ? detail::exerciseOf(start)
                                      : detail::demonstrationOf(start, moves, until, m_deadline);
        });
        page.heading = m_section->at("page").value;
        use("caption", [&](const std::string &text) { page.text = text; });
        return page;
    }

    void readQuiz(Page &page, const std::shared_ptr<const Exercise> &exercise,
                  const detail::Filler &fill) const
    {
        if (const auto *answer = std::get_if<goal::Answer>(&page.goal))
            page.quiz = {Quiz::Kind::Number, grouped(answer->number)};
        const auto ask = [&](Quiz quiz) {
            if (page.quiz)
                throw std::invalid_argument("this page asks a question already");
            page.quiz = std::move(quiz);
        };
        use("expect", [&](const std::string &text) {
            ask(detail::readExpectation(text, exercise, m_rehearsal->run(), fill));
        });
        use("choices", [&](const std::string &text) { ask(detail::readChoices(text, fill)); });
        use("wrong", [&](const std::string &text) {
            if (!page.quiz)
                throw std::invalid_argument("this page asks no question");
            detail::readReplies(*page.quiz, text, fill);
        });
    }

    /// Gives nothing if the page goes on with the last page's run.
    std::optional<Position> positionToStart() const
    {
        std::optional<Position> fresh;
        const auto position = [&]() -> Position & {
            if (!fresh && !m_rehearsal)
                m_source.fail(
                    m_section->at("page").key,
                    "this page has no run to go on with, so it needs an “example:” or a “presentation:”");
            return fresh ? *fresh : fresh.emplace(m_rehearsal->position());
        };
        use("example", [&](const std::string &name) {
            const Example &known = example(name);
            fresh = {std::string(known.text), known.presentation, known.options.value_or(Options{}), {}};
        });
        use("presentation", [&](const std::string &text) {
            fresh = {text, readPresentation(text).presentation, {}, {}};
        });
        use("strategy", [&](const std::string &key) {
            position().options = withStrategyAfresh(position().options, strategyNamed(key));
        });
        use("options",
            [&](const std::string &json) { position().options = withOptions(position().options, json); });
        return fresh || !m_rehearsal ? std::optional(position()) : std::nullopt;
    }

    static Target targetNamed(const std::string &name)
    {
        if (const std::optional<Target> target = valueOf(targetNames, name))
            return *target;
        throw std::invalid_argument("a lesson can point at " + keysOf(targetNames));
    }

    std::string filled(std::string_view text, const Figures &figures) const
    {
        std::string result;
        for (std::size_t open = text.find('{'); open != std::string_view::npos; open = text.find('{')) {
            const std::size_t close = text.find('}', open);
            if (close == std::string_view::npos)
                throw std::invalid_argument("a “{” is never closed");
            const std::string_view name = text.substr(open + 1, close - open - 1);
            const auto known = figures.find(name);
            std::optional<std::string> value =
                known != figures.end() ? known->second : m_rehearsal->figureOfAnotherRun(name);
            if (!value)
                value = detail::figureOfTable(m_rehearsal->run(), name);
            if (!value)
                throw std::invalid_argument(
                    fmt::format("the run has no {{{}}} at this step", shortened(name)));
            result.append(text.substr(0, open)).append(*value);
            text.remove_prefix(close + 1);
        }
        return result.append(text);
    }

    const SourceText &m_source;
    Deadline m_deadline;
    const Section *m_section = nullptr;
    std::optional<Rehearsal> m_rehearsal;
    std::string m_layout = "learn";
};

} // namespace

Lesson readLesson(std::string_view bytes)
{
    return *readLesson(bytes, Deadline());
}

std::optional<Lesson> readLesson(std::string_view bytes, const Deadline &deadline)
try {
    if (bytes.size() > detail::mostBytesOfLesson)
        throw InputError({}, "a lesson can be " + formatBytes(detail::mostBytesOfLesson) + " at most");
    const SourceText source(bytes);
    const std::vector<Section> sections = sectionsOf(source);
    Lesson lesson{sections.front().at("title").value, {}};
    PageReader reader(source, deadline);
    for (const Section &section : std::span(sections).subspan(1))
        lesson.pages.push_back(reader.read(section));
    return lesson;
} catch (const Rehearsal::Interrupted &) {
    return std::nullopt;
} catch (const Stopped &) {
    if (!deadline.hasPassed())
        throw;
    return std::nullopt;
}

std::vector<BuiltInLesson> builtInLessons()
{
    std::vector<BuiltInLesson> lessons;
    for (;;) {
        const std::string_view text = embeddedFile(fmt::format("lessons/{}.lesson", lessons.size() + 1));
        if (text.empty())
            return lessons;
        lessons.push_back({sectionsOf(SourceText(text)).front().at("title").value, text});
    }
}

} // namespace cosetscope
