// Presentations as mathematicians write them: G = <a, b | ...>, H = <...>.

#include "core/notations/detail/loosetext.h"

#include <fmt/format.h>

#include <algorithm>

namespace cosetscope {
namespace {

/// A pair of brackets with no other of its kind inside.
struct Bracket {
    Span outside;
    Span inside;
    /// The place of the sign between generators and relators, or else the end of the inside.
    std::size_t bar;
    /// Written <<…>>.
    bool isClosure = false;

    bool hasBar() const { return bar < inside.end; }
};

Bracket bracketAt(const SourceText &source, Span outside, Span inside)
{
    std::size_t bar = source.find(U'|', inside);
    if (bar == inside.end)
        bar = std::min(source.find(U':', inside), source.find(U';', inside));
    return {outside, inside, bar};
}

/// Whether the span could list generators.
bool listsNames(const SourceText &source, Span span)
{
    const std::u32string_view text = source.view(source.trimmed(span));
    const bool hasOnlyNames = std::all_of(text.begin(), text.end(), [](char32_t sign) {
        return isNameCharacter(sign) || isSpace(sign) || isAmong(sign, U",.…");
    });
    return hasOnlyNames && (text.empty() || isLetter(text.front()));
}

std::vector<Bracket> angleBrackets(const SourceText &source)
{
    std::vector<Bracket> brackets;
    std::size_t open = source.size();
    for (std::size_t at = 0; at < source.size(); ++at) {
        if (source[at] == U'<' && source[at + 1] != U'=' &&
            !source.view({at, source.size()}).starts_with(U"<http")) {
            open = at;
        } else if (source[at] == U'>' && open < at) {
            Bracket &bracket = brackets.emplace_back(bracketAt(source, {open, at + 1}, {open + 1, at}));
            bracket.isClosure = source[open - 1] == U'<' && source[at + 1] == U'>';
            open = source.size();
        }
    }
    if (const std::size_t bar = source.find(U'|', {open, source.size()});
        bar < source.size() && source.find(U',', {open, bar}) < bar && listsNames(source, {open + 1, bar}))
        source.fail({open, open + 1}, "this “<” is never closed");
    return brackets;
}

/// (a, b | …), {a, b | …}, or a line with no brackets at all.
Bracket otherBracket(const SourceText &source, std::size_t bar)
{
    std::size_t begin = bar;
    while (begin > 0 && !isAmong(source[begin - 1], U"([{\n="))
        --begin;
    const std::size_t kind = std::u32string_view(U"([{").find(source[begin - 1]);
    if (kind == std::u32string_view::npos) {
        std::size_t end = source.find(U'\n', {bar, source.size()});
        while (end < source.size() && isAmong(source[source.trimmed({bar, end}).end - 1], U",|"))
            end = source.find(U'\n', {source.trimmed({end, source.size()}).begin, source.size()});
        return {{begin, end}, {begin, end}, bar};
    }
    std::size_t end = bar;
    for (int depth = 1; end < source.size(); ++end) {
        depth += source[end] == source[begin - 1] ? 1 : source[end] == U")]}"[kind] ? -1 : 0;
        if (depth == 0)
            return {{begin - 1, end + 1}, {begin, end}, bar};
    }
    source.fail({begin - 1, begin}, "this bracket is never closed");
}

[[noreturn]] void failWithoutPresentation(const SourceText &source)
{
    source.fail(source.trimmed(source.whole()),
                "there is no presentation here; write one as <a, b | a^2, b^3, (ab)^3>, or under the "
                "headings “generators:” and “relators:”");
}

/// Removes the presentation from the list, and returns it.
Bracket takePresentation(Draft &draft, std::vector<Bracket> &brackets)
{
    const SourceText &source = draft.source;
    const auto presents = [&](const Bracket &bracket) {
        return bracket.hasBar() && listsNames(source, {bracket.inside.begin, bracket.bar});
    };
    auto found = std::find_if(brackets.begin(), brackets.end(), presents);
    if (found != brackets.end()) {
        if (const auto second = std::find_if(found + 1, brackets.end(), presents); second != brackets.end())
            source.fail(second->outside, "this is a second presentation; keep one of them");
    } else if (const std::size_t bar = source.find(U'|', source.whole()); bar < source.size()) {
        // If the bar lies in angle brackets, the fault is in the names before it.
        found = std::find_if(brackets.begin(), brackets.end(),
                             [&](const Bracket &bracket) { return bracket.bar == bar; });
        if (found == brackets.end()) {
            const std::size_t open = source.view({0, bar}).rfind(U'<');
            if (open != std::u32string_view::npos && listsNames(source, {open + 1, bar}))
                source.fail({open, open + 1}, "this “<” is never closed");
            const Bracket other = otherBracket(source, bar);
            if (source.trimmed({other.inside.begin, bar}).empty() || !presents(other))
                failWithoutPresentation(source);
            std::erase_if(brackets, [&](const Bracket &bracket) {
                return bracket.outside.end > other.outside.begin && bracket.outside.begin < other.outside.end;
            });
            return other;
        }
    } else {
        found = std::find_if(brackets.begin(), brackets.end(), [&](const Bracket &bracket) {
            // Without a bar, brackets that hold words of English are no group.
            constexpr int shortestWord = 4;
            const std::u32string_view names = source.view(source.trimmed(bracket.inside));
            const bool hasWord =
                std::search_n(names.begin(), names.end(), shortestWord, true,
                              [](char32_t sign, bool) { return isLetter(sign); }) != names.end();
            return !names.empty() && !hasWord && listsNames(source, bracket.inside);
        });
        if (found == brackets.end())
            failWithoutPresentation(source);
    }
    const Bracket presentation = *found;
    brackets.erase(found);
    return presentation;
}

/// Generators alone are a free group only if the text says so, or says nothing else.
void acceptAsFree(Draft &draft, const SourceText &rest, const Bracket &group)
{
    const std::u32string text = lowerCase(rest.view(rest.whole()));
    const bool saysMore = !draft.skippedLines.empty() || !draft.partlySkippedLines.empty();
    const bool mayRelate =
        text.find(U'^') != std::u32string::npos || text.find(U"relat") != std::u32string::npos ||
        text.find(U"quotient") != std::u32string::npos || text.find(U'/') != std::u32string::npos;
    if (mayRelate || (saysMore && text.find(U"free") == std::u32string::npos))
        draft.source.fail(group.outside,
                          "these brackets hold no bar, so there is no presentation here; write one as "
                          "<a, b | a^2, b^3, (ab)^3>, or a free group as <a, b | >");
    draft.note("There is no bar, so the group was read as free.");
}

/// Semicolons and "and" do for commas, and a full stop may end the list.
Span asList(Draft &draft, Span span)
{
    SourceText &source = draft.source;
    span = source.trimmed(span);
    span.end -= !span.empty() && source[span.end - 1] == U'.' && source[span.end - 2] != U'.' ? 1 : 0;
    const bool andIsAWord = draft.alphabet.beginsWithGenerator(U"n") || draft.alphabet.find(U"and");
    char32_t previous = U',';
    for (std::size_t at = span.begin; at < span.end; ++at) {
        const bool isAnd =
            !andIsAWord && isSpace(source[at - 1]) && source.view({at, span.end}).starts_with(U"and ");
        if (isAnd || source[at] == U';') {
            source.blank({at, at + (isAnd ? 3 : 1)});
            source.replace(at, previous == U',' ? U' ' : U',');
        }
        previous = isSpace(source[at]) ? previous : source[at];
    }
    if (source.view(span) == U"-" || source.view(span) == U"∅")
        return {span.begin, span.begin};
    return span;
}

/// What a bracket other than the presentation stands for.
enum class Role : std::uint8_t { Subgroup, Closure, Name, Title, Prose };

/// The letter before the = that stands before the place, or else 0.
char32_t nameBefore(const SourceText &source, std::size_t place)
{
    std::u32string before = detail::textBefore(source, place);
    if (!before.ends_with(U'='))
        return 0;
    before.erase(before.find_last_not_of(U" :=") + 1);
    return before.empty() ? U' ' : before.back();
}

/// The letters that follow a slash, as N does in G/N, in lower case.
std::set<char32_t> divisorsIn(const SourceText &source)
{
    std::set<char32_t> letters;
    for (std::size_t at = 0; at < source.size(); ++at) {
        const std::size_t next = at + (source[at + 1] == U' ' ? 2 : 1);
        if (source[at] == U'/' && source[next] >= U'A' && source[next] <= U'Z' &&
            !isNameCharacter(source[next + 1]))
            letters.insert(otherCase(source[next]));
    }
    return letters;
}

Role roleOf(const Draft &draft, const Bracket &bracket, const Bracket &group,
            const std::set<char32_t> &divisors)
{
    const SourceText &source = draft.source;
    const std::u32string before = detail::textBefore(source, bracket.outside.begin);
    const char32_t name = nameBefore(source, bracket.outside.begin);
    const Span after =
        source.trimmed({bracket.outside.end, std::min(source.size(), bracket.outside.end + 9)});
    const bool isEarlier = bracket.outside.begin < group.outside.begin;
    const bool isCalledSubgroup = name == U'h' || before.ends_with(U"over") || before.ends_with(U"subgroup");
    // In a title, "F(2,7) over <c>" names no subgroup of what has yet to be presented.
    if (source.lineOf(bracket.outside.begin) < source.lineOf(group.outside.begin) && name == 0 &&
        !before.ends_with(U"index of") && !before.ends_with(U"cosets of"))
        return Role::Title;
    const std::size_t raised = after.begin + (source[after.begin + 1] == U'(' ? 2 : 1);
    const bool isRaisedToGroup = source[after.begin] == U'^' && source[raised] >= U'A' &&
                                 source[raised] <= U'Z' &&
                                 !draft.alphabet.beginsWithGenerator(source.view({raised, raised + 1}));
    if (bracket.isClosure || (name != U'h' && divisors.contains(name)) || before.ends_with(U'/') ||
        before.ends_with(U"ncl") || before.ends_with(U"modulo") || before.ends_with(U" mod") ||
        before.ends_with(U"closure of") || before.ends_with(U"closure") || isRaisedToGroup)
        return Role::Closure;
    if (isCalledSubgroup)
        return Role::Subgroup;
    const auto namesIn = [&](Span span) {
        std::u32string names(source.view(span));
        std::erase_if(names, [](char32_t sign) { return isSpace(sign) || sign == U','; });
        std::sort(names.begin(), names.end());
        return names;
    };
    const bool listsGenerators = bracket.inside.size() <= 4 * (group.bar - group.inside.begin) + 8 &&
                                 bracket.inside.size() * 4 + 8 >= group.bar - group.inside.begin &&
                                 namesIn(bracket.inside) == namesIn({group.inside.begin, group.bar});
    const bool isAssigned = isNameCharacter(source[bracket.outside.begin - 1]) &&
                            (source.view(after).starts_with(U"=") || source.view(after).starts_with(U":="));
    const bool hasOwnName = isLetter(name) && name != U'g' && name != nameBefore(source, group.outside.begin);
    if ((isAssigned && isEarlier) || (listsGenerators && (isEarlier || !hasOwnName)))
        return Role::Name;
    // The signs of "2 < n" and "m > 1" are no brackets.
    const bool compares = name == 0 && !before.empty() && isNameCharacter(before.back()) && !after.empty() &&
                          isNameCharacter(source[after.begin]) &&
                          !draft.alphabet.beginsWithGenerator(source.view(source.trimmed(bracket.inside))) &&
                          !isAmong(source[source.trimmed(bracket.inside).begin], U"([");
    return compares ? Role::Prose : Role::Subgroup;
}

} // namespace

void readBrackets(Draft &draft)
{
    SourceText &source = draft.source;
    for (const Span line : source.lines())
        source.blank({source.find(U'#', line), line.end});
    std::vector<Bracket> others = angleBrackets(source);
    const Bracket group = takePresentation(draft, others);
    draft.declareAll({group.inside.begin, group.bar});

    SourceText rest = source;
    rest.blank(group.outside);
    std::vector<Span> closures;
    std::vector<Span> inBrackets;
    std::optional<Span> inTitle;
    const std::set<char32_t> divisors = divisorsIn(source);
    for (const Bracket &bracket : others) {
        const Role role = roleOf(draft, bracket, group, divisors);
        if (role == Role::Title &&
            draft.alphabet.beginsWithGenerator(source.view(source.trimmed(bracket.inside))))
            inTitle = bracket.outside;
        if (role == Role::Title || role == Role::Prose)
            continue;
        std::size_t begin = bracket.outside.begin;
        constexpr std::size_t reach = 16;
        while (role == Role::Closure && begin + reach > bracket.outside.begin &&
               isAmong(rest[begin - 1], U" </"))
            --begin;
        while (role == Role::Name && begin > 0 && isNameCharacter(rest[begin - 1]))
            --begin;
        rest.blank({begin, bracket.outside.end});
        for (const std::u32string_view word : {U"modulo", U"mod"}) {
            if (role == Role::Closure && rest.view({0, begin}).ends_with(word))
                rest.blank({begin - word.size(), begin});
        }
        if (role != Role::Name)
            (role == Role::Closure ? closures : inBrackets).push_back(bracket.inside);
    }
    std::vector<Span> subgroups = detail::readLooseText(draft, rest, group.outside);
    subgroups.insert(subgroups.end(), inBrackets.begin(), inBrackets.end());
    detail::reportLooseText(draft, rest, group.outside);

    std::vector<SpelledWord> &relators = draft.presentation().relators;
    if (group.hasBar())
        relators = draft.parser().relators(asList(draft, {group.bar + 1, group.inside.end}));
    else if (closures.empty())
        acceptAsFree(draft, rest, group);
    for (const Span closure : closures) {
        for (SpelledWord &word : draft.parser().relators(asList(draft, closure)))
            relators.push_back(std::move(word));
        draft.note(
            fmt::format("The words in the brackets on line {} generate a normal subgroup, so they were "
                        "added to the relators.",
                        source.lineOf(closure.begin)));
    }
    if (inTitle && subgroups.empty())
        draft.note(fmt::format("The brackets on line {} were not read as a subgroup. For one, write H = <…>.",
                               source.lineOf(inTitle->begin)));
    if (subgroups.size() > 1)
        source.fail(subgroups[1], "this is a second subgroup; keep one of them");
    if (!subgroups.empty())
        draft.presentation().subgroup = draft.parser().words(asList(draft, subgroups.front()));
}

} // namespace cosetscope
