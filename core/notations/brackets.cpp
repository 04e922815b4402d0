// Presentations as mathematicians write them: G = <a, b | ...>, H = <...>.

#include "core/notations/draft.h"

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

std::vector<Bracket> angleBrackets(const SourceText &source)
{
    std::vector<Bracket> brackets;
    std::size_t open = source.size();
    for (std::size_t at = 0; at < source.size(); ++at) {
        if (source[at] == U'<' && source[at + 1] != U'=') {
            open = at;
        } else if (source[at] == U'>' && open < at) {
            Bracket &bracket = brackets.emplace_back(bracketAt(source, {open, at + 1}, {open + 1, at}));
            bracket.isClosure = source[open - 1] == U'<' && source[at + 1] == U'>';
            open = source.size();
        }
    }
    if (source.find(U'|', {open, source.size()}) < source.size())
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

/// Removes the presentation from the list, and returns it.
Bracket takePresentation(Draft &draft, std::vector<Bracket> &brackets)
{
    const SourceText &source = draft.source;
    auto found = std::find_if(brackets.begin(), brackets.end(), std::mem_fn(&Bracket::hasBar));
    if (found == brackets.end()) {
        if (const std::size_t bar = source.find(U'|', source.whole()); bar < source.size()) {
            const Bracket other = otherBracket(source, bar);
            std::erase_if(brackets, [&](const Bracket &bracket) {
                return bracket.outside.end > other.outside.begin && bracket.outside.begin < other.outside.end;
            });
            return other;
        }
        if (brackets.empty())
            source.fail(source.trimmed(source.whole()),
                        "there is no presentation here; write one as <a, b | a^2, b^3, (ab)^3>, or under the "
                        "headings “generators:” and “relators:”");
        found = brackets.begin();
        draft.note("There is no bar, so the group was read as free.");
    } else if (const auto second = std::find_if(found + 1, brackets.end(), std::mem_fn(&Bracket::hasBar));
               second != brackets.end()) {
        source.fail(second->outside, "this is a second presentation; keep one of them");
    }
    const Bracket presentation = *found;
    brackets.erase(found);
    return presentation;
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

/// In what lies round the brackets, reads "n = 5", "H = a, b" and "subgroup: a, b". Returns the subgroups.
std::vector<Span> readLooseText(Draft &draft, SourceText &rest)
{
    std::vector<Span> subgroups;
    for (const Span line : rest.lines()) {
        if (const std::optional<Heading> heading = headingOf(rest, line);
            heading && heading->keyword.starts_with(U"subgroup") && !rest.trimmed(heading->rest).empty()) {
            subgroups.push_back(heading->rest);
            rest.blank(line);
        }
        for (std::size_t at = line.begin; at < line.end; ++at) {
            const Span name = rest.nameAt({at, line.end});
            if (name.empty())
                continue;
            at = name.end;
            const std::size_t sign = rest.trimmed({name.end, std::min(line.end, name.end + 9)}).begin;
            if (name.size() != 1 || rest[sign] != U'=' || sign == line.end)
                continue;
            // A bracket that follows has been blanked, and is the value.
            const std::size_t first = draft.source.trimmed({sign + 1, draft.source.size()}).begin;
            const Span number = rest.nameAt({first, line.end});
            if (rest[name.begin] == U'H' && first < line.end && !isSpace(rest[first]) &&
                rest[first] != U'<') {
                const std::size_t brace = rest[first] == U'{' ? 1 : 0;
                subgroups.push_back(
                    {first + brace, brace == 0 ? line.end : rest.find(U'}', {first, line.end})});
                rest.blank({name.begin, line.end});
            } else if (first < line.end && isDigit(rest[first])) {
                draft.context.bindings.numbers[std::u32string(rest.view(name))] =
                    draft.parser().number(number).value();
                rest.blank({name.begin, number.end});
            }
        }
    }
    return subgroups;
}

/// Names such as "G =" and punctuation say nothing. A line of words above the presentation is its title.
void reportLooseText(Draft &draft, const SourceText &rest, std::size_t presentationBegin)
{
    for (const Span whole : rest.lines()) {
        const Span line = rest.trimmed(whole);
        std::u32string words = lowerCase(rest.view(line));
        for (const std::u32string_view label :
             {U"regina.grouppresentation", U"finitely presented group", U"subgroup", U"group"}) {
            if (const std::size_t at = words.find(label); at != std::u32string::npos)
                words.erase(at, label.size());
        }
        bool saysNothing = true;
        for (std::size_t at = 0; at < words.size(); ++at) {
            const bool isName =
                isNameCharacter(words[at]) && words.substr(at, 12).find(U'=') != std::u32string::npos;
            saysNothing = saysNothing && (isName || isSpace(words[at]) || isAmong(words[at], U"=:.,;<>"));
        }
        if (saysNothing)
            continue;
        if (whole.end < presentationBegin && draft.presentation().title.empty() &&
            draft.reading.notation == Notation::Plain)
            draft.presentation().title = draft.source.typed(draft.source.trimmed(whole));
        else
            draft.skip(line);
    }
}

} // namespace

void readBrackets(Draft &draft)
{
    SourceText &source = draft.source;
    for (const Span line : source.lines())
        source.blank({source.find(U'#', line), line.end});
    std::vector<Bracket> others = angleBrackets(source);
    const Bracket group = takePresentation(draft, others);
    // In a title, "F(2,7) over <c>" names no subgroup of what has yet to be presented.
    std::erase_if(others, [&](const Bracket &bracket) {
        std::size_t before = bracket.outside.begin;
        while (before > 0 && isSpace(source[before - 1]))
            --before;
        return source.lineOf(bracket.outside.begin) < source.lineOf(group.outside.begin) &&
               source[before - 1] != U'=';
    });

    SourceText rest = source;
    rest.blank(group.outside);
    for (const Bracket &bracket : others)
        rest.blank(bracket.outside);
    std::vector<Span> subgroups = readLooseText(draft, rest);
    reportLooseText(draft, rest, group.outside.begin);

    draft.declareAll({group.inside.begin, group.bar});
    std::vector<SpelledWord> &relators = draft.presentation().relators;
    if (group.hasBar())
        relators = draft.parser().relators(asList(draft, {group.bar + 1, group.inside.end}));
    for (const Bracket &bracket : others) {
        if (!bracket.isClosure) {
            subgroups.push_back(bracket.inside);
            continue;
        }
        for (SpelledWord &word : draft.parser().relators(asList(draft, bracket.inside)))
            relators.push_back(std::move(word));
        draft.note("The words in <<…>> generate a normal subgroup, so they were added to the relators.");
    }
    if (subgroups.size() > 1)
        source.fail(subgroups[1], "this is a second subgroup; keep one of them");
    if (!subgroups.empty())
        draft.presentation().subgroup = draft.parser().words(asList(draft, subgroups.front()));
}

} // namespace cosetscope
