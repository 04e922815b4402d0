#include "core/teaching/detail/ownlesson.h"

#include "core/engine/optionsjson.h"
#include "core/history/narration.h"
#include "core/notations/writing.h"
#include "core/teaching/detail/working.h"
#include "core/teaching/rehearsal.h"
#include "core/words/inputerror.h"
#include "core/words/typography.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <sstream>

namespace cosetscope::detail {
namespace {

std::string onOneLine(std::string text)
{
    std::replace_if(
        text.begin(), text.end(), [](char byte) { return static_cast<unsigned char>(byte) < ' '; }, ' ');
    return text;
}

/// Leaves out the options that have their defaults.
std::string textOf(const Options &options)
{
    const nlohmann::ordered_json usual = toJson(Options());
    const nlohmann::ordered_json all = toJson(options);
    nlohmann::ordered_json own = nlohmann::ordered_json::object();
    for (const auto &item : all.items()) {
        if (!usual.contains(item.key()) || usual[item.key()] != item.value())
            own[item.key()] = item.value();
    }
    return own.dump();
}

std::string plainTextOf(const Presentation &presentation)
{
    std::string text = writePresentation(presentation, Notation::Plain);
    if (const std::size_t subgroup = text.find("\nH = "); subgroup != std::string::npos)
        text.insert(subgroup, ",");
    text = onOneLine(text.substr(0, text.size() - 1));
    if (text.starts_with('#'))
        throw std::runtime_error("a lesson cannot hold the names of these generators");
    return text;
}

std::string textOf(Presentation presentation)
{
    presentation.title.clear();
    // This form keeps an equation as it was typed, but it is for people, and need not read back.
    std::string typed = formatGroup(presentation) +
                        (presentation.subgroup.empty() ? "" : ", H = " + formatSubgroup(presentation));
    try {
        const Presentation read = readPresentation(typed).presentation;
        if (read == presentation && formatGroup(read) == formatGroup(presentation))
            return typed;
    } catch (const InputError &) {
        return plainTextOf(presentation);
    }
    return plainTextOf(presentation);
}

std::string textOf(const std::vector<TimedMove> &moves, const Scheme &scheme)
{
    std::string text;
    for (const auto &[at, made] : moves) {
        text += fmt::format("{}\n  at {} ", text.empty() ? "moves:" : ";", number(at));
        if (const auto *define = std::get_if<move::Define>(&made))
            text += fmt::format("define {} {}", number(define->cell.coset),
                                formatWord(Word{scheme.letter(define->cell.column)},
                                           scheme.presentation().generators, WordStyle::Ascii));
        else if (const auto *merge = std::get_if<move::Merge>(&made))
            text += fmt::format("merge {} = {}", number(merge->larger), number(merge->smaller));
        else
            text += "options " + textOf(std::get<move::SetOptions>(made).options);
    }
    return text.empty() ? text : text + '\n';
}

Move readMove(const std::string &verb, const std::string &rest, const Scheme &scheme)
{
    if (verb == "options")
        return move::SetOptions{withOptions({}, rest)};
    if (verb == "define") {
        if (const Claim place = readPlace(rest, scheme); place.column)
            return move::Define{{place.a, *place.column}};
    } else if (verb == "merge") {
        if (const Claim claim = readClaim(rest, scheme); !claim.column)
            return move::Merge{claim.a, claim.b};
    }
    throw std::invalid_argument("a move is “define 1 a”, “merge 5 = 3”, or “options” and JSON");
}

} // namespace

Page demonstrationOf(const Position &start, const std::vector<TimedMove> &moves, Step until,
                     const Deadline &deadline)
{
    if (questionOf(moves) != nullptr)
        throw std::invalid_argument("words were added to the presentation in the middle of this run");
    Timeline timeline(makeScheme(start.presentation, start.options.order), start.options, moves);
    timeline.keepNoCheckpoints();
    try {
        timeline.advance(std::min(until, longestRunOfLesson), Timeline::Detail::Counts, {}, deadline);
    } catch (const IllegalMove &error) {
        throw std::invalid_argument(
            fmt::format("the move at step {} cannot be made: {}", number(timeline.step()), error.what()));
    }
    deadline.check();
    if (timeline.step() < until && timeline.canAdvance())
        throw std::invalid_argument(
            fmt::format("the run does not end within {} steps", grouped(number(longestRunOfLesson))));
    if (!moves.empty() && moves.back().at >= timeline.step())
        throw std::invalid_argument(
            fmt::format("the run ends before the move at step {}", number(moves.back().at)));

    const Enumerator &run = timeline.enumerator();
    Page page;
    page.kind = PageKind::Demonstration;
    page.start = {start.text, start.presentation, start.options, {}};
    page.task = "Step through the run with F8, or with Page Down while presenting.";
    page.goal = goal::Reach{timeline.step()};
    page.outcome =
        run.status() == Status::Complete
            ? fmt::format("Finished: {}.", describeIndex(start.presentation, run.counters().active))
            : "The demonstration stops here.";
    page.after = run.counters();
    page.run.name = "Main";
    timeline.describe(page.run);
    page.run.position = Step::Start;
    return page;
}

Page exerciseOf(const Position &start)
{
    if (const std::string why = whyTooWide(start.presentation); !why.empty())
        throw std::invalid_argument(why);
    Page page;
    page.kind = PageKind::Exercise;
    page.start = {start.text, start.presentation, withStrategy({}, Strategy::Textbook), {}};
    page.task = "Fill in every table, and say when they are complete. To hand in, choose File ▸ Export ▸ "
                "Work to be marked.";
    page.goal = goal::Reach{Step::Start};
    page.outcome = "That is complete. Work to be marked holds all of your exercises in one file.";
    return page;
}

std::vector<TimedMove> readMoves(std::string_view text, const Scheme &scheme)
{
    std::vector<TimedMove> moves;
    std::istringstream all{std::string(text)};
    for (std::string item; std::getline(all, item, ';');) {
        std::istringstream words(item);
        std::string at;
        std::int64_t step = -1;
        std::string verb;
        std::string rest;
        if (!(words >> at >> step >> verb) || !std::getline(words, rest) || at != "at" || step < 0)
            throw std::invalid_argument("moves are written as in “at 1 define 1 a; at 3 define 2 a”");
        if (!moves.empty() && static_cast<Count>(step) <= number(moves.back().at))
            throw std::invalid_argument(fmt::format("the move at step {} is out of order", step));
        moves.push_back({Step{static_cast<Count>(step)}, readMove(verb, rest, scheme)});
    }
    return moves;
}

std::string writeLesson(const Lesson &lesson)
{
    std::string text = "title: " + onOneLine(lesson.title) + '\n';
    for (const Page &page : lesson.pages) {
        if (page.kind == PageKind::Task)
            throw std::runtime_error(
                "it has pages that were written by hand, which only a text editor can change");
        text += fmt::format("\npage: {}\nkind: {}\npresentation: {}\n", onOneLine(page.heading),
                            page.kind == PageKind::Exercise ? "exercise" : "demonstration",
                            textOf(page.start.presentation));
        if (!page.text.empty())
            text += "caption: " + onOneLine(page.text) + '\n';
        if (page.kind == PageKind::Demonstration)
            text +=
                fmt::format("options: {}\n{}until: {}\n", textOf(page.start.options),
                            textOf(page.run.moves, Scheme(page.start.presentation, page.start.options.order)),
                            number(page.run.end));
    }
    if (text.size() > mostBytesOfLesson)
        throw std::runtime_error("a lesson can be " + formatBytes(mostBytesOfLesson) + " at most");
    return text;
}

std::vector<Page> exercisesOf(const Lesson &lesson)
{
    std::vector<Page> pages;
    std::copy_if(lesson.pages.begin(), lesson.pages.end(), std::back_inserter(pages),
                 [](const Page &page) { return page.kind == PageKind::Exercise; });
    return pages;
}

std::vector<Presentation> presentationsOf(const std::vector<Page> &pages)
{
    std::vector<Presentation> presentations;
    presentations.reserve(pages.size());
    for (const Page &page : pages)
        presentations.push_back(page.start.presentation);
    return presentations;
}

} // namespace cosetscope::detail
