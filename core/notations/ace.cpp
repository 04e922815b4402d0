// ACE's input files: commands that end in a semicolon or a line end, with keywords that may be cut short.

#include "core/notations/draft.h"

#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>

namespace cosetscope {
namespace {

enum class Command : std::uint8_t {
    Generators,
    Relators,
    Subgroup,
    MoreRelators,
    MoreSubgroup,
    Title,
    Unreadable,
    Silent,
    Felsch,
    Hlt,
    Default,
    AsIs,
    MaxCosets,
    RelatorsInSubgroup,
    FillFactor,
    ListLength,
    ListMode,
    Other,
};

Command commandOf(std::u32string_view typed)
{
    struct Keyword {
        std::u32string_view name;
        std::size_t shortest;
        Command command;
    };
    static constexpr auto keywords = std::to_array<Keyword>({
        {U"group generators", 2, Command::Generators},
        {U"relators", 3, Command::Relators},
        {U"group relators", 7, Command::Relators},
        {U"generators", 3, Command::Subgroup},
        {U"subgroup generators", 12, Command::Subgroup},
        {U"add relators", 7, Command::MoreRelators},
        {U"rl", 2, Command::MoreRelators},
        {U"add generators", 7, Command::MoreSubgroup},
        {U"sg", 2, Command::MoreSubgroup},
        {U"enumeration", 4, Command::Title},
        {U"group name", 7, Command::Title},
        {U"del generators", 7, Command::Unreadable},
        {U"ds", 2, Command::Unreadable},
        {U"del relators", 7, Command::Unreadable},
        {U"dr", 2, Command::Unreadable},
        {U"start", 5, Command::Silent},
        {U"begin", 3, Command::Silent},
        {U"end", 3, Command::Silent},
        {U"bye", 3, Command::Silent},
        {U"exit", 4, Command::Silent},
        {U"quit", 4, Command::Silent},
        {U"subgroup name", 4, Command::Silent},
        {U"felsch", 3, Command::Felsch},
        {U"pure ct", 6, Command::Felsch},
        {U"hlt", 3, Command::Hlt},
        {U"pure rt", 6, Command::Hlt},
        {U"default", 3, Command::Default},
        {U"asis", 2, Command::AsIs},
        {U"max cosets", 3, Command::MaxCosets},
        {U"no relators in subgroup", 2, Command::RelatorsInSubgroup},
        {U"fill factor", 2, Command::FillFactor},
        {U"ffactor", 1, Command::FillFactor},
        {U"psize", 4, Command::ListLength},
        {U"pd size", 5, Command::ListLength},
        {U"pmode", 4, Command::ListMode},
        {U"pd mode", 5, Command::ListMode},
    });
    const auto *found = std::find_if(keywords.begin(), keywords.end(), [&](const Keyword &keyword) {
        return typed.size() >= keyword.shortest && keyword.name.starts_with(typed);
    });
    return found != keywords.end() ? found->command : Command::Other;
}

bool takesWords(Command command)
{
    return command == Command::Relators || command == Command::Subgroup || command == Command::MoreRelators ||
           command == Command::MoreSubgroup;
}

struct Order {
    Command command;
    Span name;
    Span argument;
};

/// A list of words goes on over line ends, up to a semicolon or a line that starts another command.
std::vector<Order> ordersIn(const SourceText &source)
{
    std::vector<Order> orders;
    bool isOpen = false;
    for (const Span line : source.lines()) {
        for (Span part{line.begin, line.begin}; part.end < line.end; part.begin = part.end + 1) {
            part.end = source.find(U';', {part.begin, line.end});
            const Span text = source.trimmed(part);
            const Heading heading =
                headingOf(source, part)
                    .value_or(Heading{lowerCase(source.view(text)), text, {part.end, part.end}});
            const Command command = commandOf(heading.keyword);
            const bool isCommand =
                heading.name.end < text.end || (command != Command::Other && text.size() > 2);
            if (isOpen && !isCommand)
                orders.back().argument.end = part.end;
            else if (!text.empty())
                orders.push_back({command, heading.name, heading.rest});
            isOpen = part.end == line.end && (isOpen || !text.empty()) && takesWords(orders.back().command);
        }
    }
    return orders;
}

/// Generator 3 becomes x3, and -3 its inverse. A number after ^ stays an exponent.
SourceText withNamedNumbers(const SourceText &source, const std::vector<Order> &orders)
{
    std::vector<bool> isInWords(source.size());
    for (const Order &order : orders) {
        for (std::size_t at = order.argument.begin; takesWords(order.command) && at < order.argument.end;
             ++at)
            isInWords[at] = true;
    }
    SourceText::Rewriter out(source);
    char32_t previous = 0;
    for (std::size_t at = 0; at < source.size(); ++at) {
        const bool isSigned = source[at] == U'-' && isDigit(source[at + 1]);
        if (isInWords[at] && (isDigit(source[at]) || isSigned)) {
            const bool isGenerator = previous != U'^';
            out.put(isGenerator ? U" x" : isSigned ? U"-" : U"", at);
            for (at += isSigned ? 1 : 0; isDigit(source[at]); ++at)
                out.put(source[at], at);
            out.put(isGenerator && isSigned ? U"' " : U" ", at--);
        } else {
            out.put(source[at], at);
        }
        previous = isSpace(source[at]) || (previous == U'^' && source[at] == U'-') ? previous : source[at];
    }
    return out.finish();
}

/// False for one that we do not have.
bool readOption(Draft &draft, const Order &order)
{
    const std::optional<std::int64_t> given =
        order.command == Command::Other ? std::nullopt : draft.parser().number(order.argument);
    const std::int64_t value = given.value_or(0);
    const auto count = static_cast<std::uint32_t>(std::max<std::int64_t>(value, 0));
    const auto set = [&](auto member, auto to) {
        draft.reading.settings.emplace_back([=](Options &options) { options.*member = to; });
        return true;
    };
    const auto choose = [&](Strategy strategy) {
        draft.reading.settings.emplace_back(
            [=](Options &options) { options = withStrategy(options, strategy); });
        return true;
    };
    // To ACE, 0 mostly means "the default".
    const std::optional<std::uint32_t> positive = value > 0 ? std::optional(count) : std::nullopt;
    switch (order.command) {
    case Command::Felsch: return choose(value == 1 ? Strategy::Default : Strategy::Felsch);
    case Command::Hlt: return choose(Strategy::Hlt);
    case Command::Default: return choose(Strategy::Default);
    case Command::AsIs: return set(&Options::order, value == 1 ? WordOrder::Given : WordOrder::Length);
    case Command::MaxCosets: return set(&Options::maxCosets, positive);
    case Command::FillFactor: return set(&Options::fillFactor, positive);
    case Command::ListLength: return set(&Options::listLength, positive.value_or(Options().listLength));
    case Command::RelatorsInSubgroup:
        return set(&Options::relatorsInSubgroup, value < 0 ? std::nullopt : std::optional(count));
    case Command::ListMode:
        return (value == 0 || value == 3) &&
               set(&Options::preferred, value == 0 ? Preferred::None : Preferred::QueueDropEarliest);
    default: return false;
    }
}

void declareGenerators(Draft &draft, Span list)
{

    list = draft.source.trimmed(list);
    if (isDigit(draft.source[list.begin]))
        draft.declareNumbered("x", 1, draft.parser().number(list).value_or(0), list);
    for (std::size_t at = list.begin; at < list.end && !isDigit(draft.source[list.begin]); ++at) {
        if (draft.source[at] != U',' && !isSpace(draft.source[at]))
            draft.alphabet.declare(draft.source, {at, at + 1});
    }
}

void readWords(Draft &draft, const Order &order)
{
    const bool areRelators = order.command == Command::Relators || order.command == Command::MoreRelators;
    std::vector<SpelledWord> &words =
        areRelators ? draft.presentation().relators : draft.presentation().subgroup;
    if (order.command == Command::Relators || order.command == Command::Subgroup) {
        if (!words.empty())
            draft.note(fmt::format("The list on line {} replaces an earlier one.",
                                   draft.source.lineOf(order.name.begin)));
        words.clear();
    }
    for (SpelledWord &word : draft.parser().relators(order.argument))
        words.push_back(std::move(word));
}

} // namespace

bool isAceGeneratorList(const SourceText &source, const Heading &heading)
{
    const std::u32string_view list = source.view(source.trimmed(heading.rest));
    const auto isInList = [](char32_t sign) {
        return (sign >= U'a' && sign <= U'z') || sign == U',' || isSpace(sign);
    };
    return commandOf(heading.keyword) == Command::Generators && !list.empty() &&
           (std::all_of(list.begin(), list.end(), isDigit) ||
            std::all_of(list.begin(), list.end(), isInList));
}

void readAce(Draft &draft)
{
    SourceText &source = draft.source;
    for (const Span line : source.lines())
        source.blank({source.find(U'#', line), line.end});
    std::vector<Order> orders = ordersIn(source);
    const auto last = std::find_if(orders.rbegin(), orders.rend(),
                                   [](const Order &order) { return order.command == Command::Generators; });
    if (last == orders.rend())
        source.fail({}, "a command such as “group: a, b;” is missing");
    const auto first = last.base() - 1 - orders.begin();
    if (const Span list = source.trimmed(last->argument);
        isDigit(source[list.begin]) && source.view(list) != U"0") {
        source = withNamedNumbers(source, orders);
        orders = ordersIn(source);
    }

    draft.context.dialect = {.breaksAreSpace = true, .minusInverts = true};
    std::set<std::string> ignored;
    for (std::ptrdiff_t index = 0; index < std::ssize(orders); ++index) {
        const Order &order = orders[static_cast<std::size_t>(index)];
        if ((order.command == Command::Generators || takesWords(order.command)) && index < first)
            draft.skip({order.name.begin, order.argument.end}); // of an earlier group
        else if (order.command == Command::Generators)
            declareGenerators(draft, order.argument);
        else if (takesWords(order.command))
            readWords(draft, order);
        else if (order.command == Command::Title)
            draft.presentation().title = source.typed(source.trimmed(order.argument));
        else if (order.command == Command::Unreadable)
            source.fail(order.name, "deleting words cannot be followed; take them out of their list");
        else if (order.command != Command::Silent && !readOption(draft, order))
            ignored.insert(shortened(source.text(order.name), 24));
    }
    if (!ignored.empty())
        draft.note(
            shortened(fmt::format("These ACE commands were ignored: {}", fmt::join(ignored, ", ")), 400) +
            ".");
    if (!draft.reading.settings.empty())
        draft.note("The file asks for: " + flagsFor(draft.reading.appliedTo({})) + ".");
}

} // namespace cosetscope
