#include "core/teaching/rehearsal.h"

#include "core/engine/optionsjson.h"
#include "core/history/narration.h"
#include "core/teaching/detail/ownlesson.h"
#include "core/words/typography.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <charconv>

namespace cosetscope {
namespace {

using Detail = Timeline::Detail;

constexpr Count longestSearch = 100'000;

[[noreturn]] void refuse(const std::string &cause)
{
    throw std::invalid_argument(cause);
}

template <class Wanted>
bool is(const Event &event)
{
    return std::holds_alternative<Wanted>(event);
}

template <event::Choice Wanted>
bool isDefinitionBy(const Event &event)
{
    return is<event::Defined>(event) && std::get<event::Defined>(event).choice == Wanted;
}

const std::map<std::string_view, bool (*)(const Event &)> &milestones()
{
    static const std::map<std::string_view, bool (*)(const Event &)> all{
        {"step", [](const Event &) { return true; }},
        {"definition", is<event::Defined>},
        {"preferred", isDefinitionBy<event::Choice::Preferred>},
        {"forced", isDefinitionBy<event::Choice::Forced>},
        {"deduction", is<event::Deduced>},
        {"gap", is<event::GapNoted>},
        {"coincidence", is<event::CoincidenceFound>},
        {"death", is<event::CosetDied>},
        {"spread",
         [](const Event &event) {
             return is<event::CosetDied>(event) && std::get<event::CosetDied>(event).clash;
         }},
        {"merge", is<event::RowMerged>},
    };
    return all;
}

void addFiguresOf(const Event &event, const Scheme &scheme, Figures &figures)
{
    const auto put = [&](const char *name, Coset coset) { figures[name] = grouped(number(coset)); };
    if (const std::optional<Cycle> cycle = narrate(scheme, event).cycle) {
        figures["cycle"] = describe(scheme, *cycle);
        figures["word"] =
            formatWord(scheme.word(scheme.source(cycle->path).word), scheme.presentation().generators);
        put("start", cycle->start);
    }
    std::visit(
        [&](const auto &main) {
            if constexpr (requires { main.cell; }) {
                figures["cell"] = describe(scheme, main.cell);
                put("row", main.cell.coset);
            }
            if constexpr (requires { main.cell, main.coset; }) {
                put("coset", main.coset);
                figures["entry"] = describe(scheme, Claim{main.cell.coset, main.cell.column, main.coset});
                figures["inverse entry"] =
                    describe(scheme, Claim{main.coset, scheme.inverse(main.cell.column), main.cell.coset});
            }
            if constexpr (requires { main.reached; }) {
                put("dead", std::max(main.reached, main.expected));
                put("survivor", std::min(main.reached, main.expected));
            }
            if constexpr (requires { main.dead; }) {
                put("dead", main.dead);
                put("survivor", main.survivor);
            }
        },
        event);
}

} // namespace

Options withOptions(const Options &options, std::string_view json)
{
    // Options are never nested, and parsing deeply nested JSON could overflow the stack.
    if (json.size() > 1000)
        refuse("the options are too long");
    const auto parsed = nlohmann::ordered_json::parse(json, nullptr, false);
    if (parsed.is_discarded())
        refuse(R"(options are written as in {"method": "hlt"})");
    return optionsFromJson(parsed, options);
}

Strategy strategyNamed(std::string_view key)
{
    if (const std::optional<Strategy> strategy = valueOf(allStrategyNames, key))
        return *strategy;
    refuse(fmt::format("there is no strategy called “{}”", shortened(key)));
}

Rehearsal::Rehearsal(Position start, const Deadline &deadline)
    : m_position(std::move(start)), m_deadline(deadline), m_timeline(startTimeline())
{
    m_position.definitions.clear();
    m_position.step = m_timeline.step();
}

Timeline Rehearsal::startTimeline() const
{
    Timeline timeline(makeScheme(m_position.presentation, m_position.options.order), m_position.options);
    if (m_position.options.byHand)
        advance(timeline, Step::Never, Detail::Events);
    return timeline;
}

void Rehearsal::stopIfLate() const
{
    if (m_deadline.hasPassed())
        throw Interrupted();
}

void Rehearsal::advance(Timeline &timeline, Step until, Detail detail) const
{
    timeline.advance(until, detail, {}, m_deadline);
    stopIfLate();
}

Counters Rehearsal::countersAtEnd(Options options) const
{
    options.byHand = false;
    Enumerator run(m_position.presentation, options);
    run.run(m_deadline, detail::longestRunOfLesson);
    stopIfLate();
    if (run.status() != Status::Complete)
        refuse(describeStrategy(options) + " does not finish soon enough for a lesson");
    return run.counters();
}

Figures Rehearsal::figures() const
{
    const Enumerator &run = m_timeline.enumerator();
    Figures figures{{"group", formatGroup(m_position.presentation)},
                    {"subgroup", formatSubgroup(m_position.presentation)},
                    {"active", grouped(counters().active)},
                    {"max", grouped(counters().max)},
                    {"total", grouped(counters().total)},
                    {"lost", grouped(counters().total - counters().active)},
                    {"deductions", grouped(counters().deductions)},
                    {"coincidences", grouped(counters().coincidences)},
                    {"preferred", grouped(counters().preferred)},
                    {"forced", grouped(counters().forced)}};
    if (run.status() == Status::Complete)
        figures["index"] = grouped(counters().active);
    if (run.options().fillFactor != Options::noFillFactor)
        figures["fill factor"] = grouped(run.options().fillFactorFor(run.table().columnCount()));
    if (const std::vector<Event> events = m_timeline.now().records.eventsOf(run.step()); !events.empty())
        addFiguresOf(events.back(), run.scheme(), figures);
    return figures;
}

std::optional<std::string> Rehearsal::figureOfAnotherRun(std::string_view name) const
{
    for (const auto &[prefix, member] :
         {std::pair<std::string_view, Count Counters::*>{"total of ", &Counters::total},
          {"max of ", &Counters::max},
          {"index of ", &Counters::active}}) {
        if (name.starts_with(prefix))
            return grouped(countersAtEnd(withStrategyAfresh(m_position.options,
                                                            strategyNamed(name.substr(prefix.size())))).*
                           member);
    }
    return std::nullopt;
}

Cell Rehearsal::cellOf(std::string_view text) const
{
    const Claim place = readPlace(text, m_timeline.enumerator().scheme());
    if (!place.column)
        refuse("a definition is a coset and a generator, such as “1 a”");
    return {place.a, *place.column};
}

void Rehearsal::define(Cell cell)
{
    if (!m_position.options.byHand)
        refuse(R"(a definition by hand needs “options: {"by_hand": true}”)");
    try {
        m_timeline.make(move::Define{cell});
    } catch (const IllegalMove &error) {
        refuse(error.what());
    }
    advance(m_timeline, Step::Never, Detail::Events);
    m_position.definitions.push_back(cell);
}

goal::Beat Rehearsal::beat(std::string_view solution)
{
    goal::Beat goal{countersAtEnd(m_position.options).total, {}};
    for (std::size_t begin = 0, end = 0; begin <= solution.size(); begin = end + 1) {
        end = std::min(solution.find(',', begin), solution.size());
        define(goal.solution.emplace_back(cellOf(solution.substr(begin, end - begin))));
    }
    if (m_timeline.enumerator().status() != Status::Complete || counters().total >= goal.total)
        refuse(fmt::format("these definitions do not finish with a total below {}", grouped(goal.total)));
    return goal;
}

Step Rehearsal::stepOf(std::string_view milestone)
{
    const bool isCollapse = milestone == "collapse" || milestone == "aftermath";
    const auto found = milestones().find(milestone);
    if (!isCollapse && milestone != "end" && found == milestones().end())
        refuse(fmt::format("“{}” is not a goal", shortened(milestone)));
    if (m_position.options.byHand)
        refuse("a run by hand moves on by “define”");
    if (found != milestones().end()) {
        for (Count steps = 0; steps < longestSearch && m_timeline.canAdvance(); ++steps) {
            advance(m_timeline, m_timeline.step() + 1, Detail::Events);
            if (found->second(m_timeline.now().records.eventsOf(m_timeline.step()).back()))
                return m_timeline.step();
        }
        refuse(fmt::format("the run comes to no “{}” from here", milestone));
    }
    advance(m_timeline, detail::longestRunOfLesson, Detail::Counts);
    if (m_timeline.canAdvance())
        refuse("the run is too long for a lesson; give it a “max_cosets”");
    if (!isCollapse)
        return m_timeline.step();
    const std::vector<Collapse> collapses = m_timeline.curve().collapses();
    if (collapses.empty())
        refuse("the run has no collapse");
    return milestone == "collapse" ? collapses.front().trigger : collapses.front().lastDeath;
}

Goal Rehearsal::meet(std::string_view text)
{
    const std::string_view kind = text.substr(0, text.find(' '));
    const std::string_view rest = text.substr(std::min(kind.size() + 1, text.size()));
    Goal met;
    if (kind == "define") {
        met = goal::Define{cellOf(rest)};
        define(std::get<goal::Define>(met).cell);
    } else if (kind == "beat") {
        met = beat(rest);
    } else if (kind == "select" || kind == "answer") {
        std::string digits(rest);
        std::erase(digits, ',');
        Count value = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        if (error != std::errc() || *end != '\0')
            refuse(fmt::format("“{}” needs a number", kind));
        if (kind == "select" && (value == 0 || value > m_timeline.enumerator().table().rowCount()))
            refuse(fmt::format("there is no coset {}", value));
        met = kind == "select" ? Goal(goal::Select{cosetNumber(value)}) : goal::Answer{value};
    } else if (kind == "strategy" || kind == "options") {
        Position next = m_position;
        next.options = kind == "options" ? withOptions(next.options, rest)
                                         : withStrategyAfresh(next.options, strategyNamed(rest));
        if (next.options.choosesLike(m_position.options))
            refuse("that changes nothing in how definitions are chosen");
        *this = Rehearsal(next, m_deadline);
        met = goal::Choose{m_position.options};
    } else if (kind == "before") {
        met = goal::Reach{stepOf(rest) - 1};
        m_timeline.seek(std::get<goal::Reach>(met).step, m_deadline);
    } else {
        met = goal::Reach{stepOf(text)};
        if (std::get<goal::Reach>(met).step == m_position.step)
            refuse("the run is there already");
        m_timeline.seek(std::get<goal::Reach>(met).step, m_deadline);
    }
    stopIfLate();
    m_position.step = m_timeline.step();
    return met;
}

} // namespace cosetscope
