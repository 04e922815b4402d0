#include "core/notations/detail/loosetext.h"

#include "core/notations/detail/tokens.h"
#include "core/words/inputlimits.h"

#include <algorithm>

namespace cosetscope::detail {
namespace {

/// Names such as "G =", punctuation, and the words that only join a subgroup to its group say nothing.
bool saysNothing(const SourceText &rest, Span line)
{
    constexpr std::u32string_view joiningWords =
        U"regina grouppresentation finitely presented presentation group subgroup over let be the a an of in "
        U"and "
        U"with where is has by given defined index cosets enumerate consider g h";
    constexpr std::size_t longestName = 12;
    for (std::size_t at = line.begin; at < line.end; ++at) {
        const Span word = rest.nameAt({at, line.end});
        const Span ahead{at, std::min(line.end, at + longestName)};
        if (word.empty()
                ? !isSpace(rest[at]) && !isAmong(rest[at], U"=:.,;<>`")
                : rest.find(U'=', ahead) == ahead.end && !isIn(lowerCase(rest.view(word)), joiningWords))
            return false;
        at = std::max(at + 1, word.end) - 1;
    }
    return true;
}

/// Whether the name is made of generators and exponents.
bool isWord(const Draft &draft, Span name)
{
    std::u32string_view text = draft.source.view(name);
    if (text.empty() || text.size() > limits::nameLength || !isLetter(text.front()))
        return false;
    while (!text.empty()) {
        std::size_t size = draft.alphabet.hasLongNames() ? text.size() : 1;
        while (size > 0 && !draft.alphabet.find(text.substr(0, size)))
            --size;
        if (size == 0 && !isDigit(text.front()))
            return false;
        text.remove_prefix(std::max<std::size_t>(size, 1));
    }
    return true;
}

/// A sign beside the presentation makes another group of it.
void refuseOperators(const SourceText &source, const SourceText &rest, Span presentation)
{
    const Span after =
        source.trimmed({presentation.end, source.find(U'\n', {presentation.end, source.size()})});
    const std::u32string_view next = rest.view(after);
    const Span operand = source.trimmed({std::min(after.begin + 1, after.end), after.end});
    const auto isProduct = [](std::u32string_view text) {
        return isAmong(text.front(), U"*⋊⋉⊕≀") || text.starts_with(U"x ") || text.starts_with(U"\\rtimes") ||
               text.starts_with(U"\\ltimes") || text.starts_with(U"\\oplus") || text.starts_with(U"\\wr");
    };
    if (!operand.empty() && (isProduct(next) || (next.front() == U'^' && isDigit(source[operand.begin]))))
        source.fail({after.begin, after.begin + 1},
                    "a product of groups cannot be read; write one presentation of it");
    const std::u32string before = textBefore(source, presentation.begin);
    const bool hasOperand =
        before.size() > 2 && before[before.size() - 2] != U'\n' && !before.ends_with(U"\n *");
    if (hasOperand &&
        (isAmong(before.back(), U"*⋊⋉⊕≀") || before.ends_with(U"times") || before.ends_with(U"\\oplus")))
        source.fail({presentation.begin, presentation.begin + 1},
                    "a product of groups cannot be read; write one presentation of it");

    for (std::size_t at = presentation.end; at < rest.size(); ++at) {
        const Span name = rest.nameAt({at, rest.size()});
        const bool isSlash = rest[at] == U'/' && source[at + 1] != U'/' && source[at - 1] != U'/';
        if (isSlash || isIn(rest.view(name), U"mod modulo")) {
            const std::u32string divided = textBefore(source, at);
            const bool followsName = isSlash && divided.size() > 1 && isLetter(divided.back()) &&
                                     !isNameCharacter(divided[divided.size() - 2]);
            const bool followsBracket = !divided.empty() && divided.back() == U'>';
            if (followsBracket ||
                (followsName && isAmong(source[source.trimmed({at + 1, source.size()}).begin], U"([{")))
                source.fail({at, at + 1},
                            "this quotient cannot be read; put its words among the relators, or in <<…>>");
        }
        at = std::max(at + 1, name.end) - 1;
    }
}

/// Whether a permutation or a matrix begins here, as in "where a = (1 2)".
bool startsOtherObject(const Draft &draft, Span span)
{
    const SourceText &source = draft.source;
    std::size_t at = span.begin;
    bool isInBrackets = false;
    for (; at < span.end && (isSpace(source[at]) || isAmong(source[at], U"([")); ++at)
        isInBrackets = isInBrackets || !isSpace(source[at]);
    return isInBrackets && (isDigit(source[at]) || source[at] == U'-');
}

/// Powers of the generators, with no prose round them, are relators that have slipped out of the brackets.
void refuseStrayWords(const Draft &draft, const SourceText &rest, Span text)
{
    Span first;
    for (std::size_t at = text.begin; at < text.end; ++at) {
        const Span name = rest.nameAt({at, text.end});
        if (isLetter(rest[at]) && !isWord(draft, name))
            return;
        first = first.empty() && isLetter(rest[at]) ? name : first;
        at = std::max(at + 1, name.end) - 1;
    }
    if (!first.empty() && rest.find(U'^', text) < text.end)
        rest.fail(first,
                  "this word lies outside the presentation; move it inside the brackets, or write H = <…>");
}

/// An equation between words of the group, from this place on, is a relation that lies outside the brackets.
void refuseRelations(const Draft &draft, const SourceText &rest, Span line, std::size_t from)
{
    Span last;
    for (std::size_t at = std::max(line.begin, from); at < line.end; ++at) {
        if (const Span name = rest.nameAt({at, line.end}); !name.empty()) {
            const bool isExponent = isDigit(rest[at]) || rest[at - 1] == U'^';
            last = isExponent ? last : name;
            at = name.end - 1;
        } else if (rest[at] == U'=' && isWord(draft, last) && draft.source[last.begin - 1] != U'|' &&
                   !startsOtherObject(draft, {at + 1, line.end})) {
            rest.fail(
                last,
                "this relation lies outside the presentation; move it inside the brackets, or take it out");
        } else if (!isSpace(draft.source[at]) && !isAmong(rest[at], U"^()[]-'")) {
            last = {};
        }
    }
}

/// It blanks "generated by a and b", "over a" or the like, and gives the words if they are those of a
/// subgroup.
std::optional<Span> takeGeneratedSubgroup(Draft &draft, SourceText &rest, Span line)
{
    const std::u32string text = U' ' + lowerCase(rest.view(line));
    for (const std::u32string_view phrase : {U" generated by ", U" subgroup: ", U" over ", U" cosets of "}) {
        const std::size_t at = text.rfind(phrase);
        if (at == std::u32string::npos)
            continue;
        const std::u32string_view before = std::u32string_view(text).substr(0, at + 1);
        const auto mentions = [&](std::u32string_view word) {
            return before.find(word) != std::u32string_view::npos;
        };
        const Span words = draft.source.trimmed({line.begin + at + phrase.size() - 1, line.end});
        const bool isGenerated = phrase.ends_with(U"by ");
        if (words.empty() || isSpace(rest[words.begin]) ||
            (isGenerated ? !mentions(U"subgroup") && !mentions(U" h ")
                         : !isWord(draft, rest.nameAt(words)) && !isAmong(rest[words.begin], U"([")))
            continue;
        if (mentions(U"normal"))
            rest.fail(words, "write a normal closure as <<…>>, and a subgroup as H = <…>");
        rest.blank({line.begin + at, line.end});
        return words;
    }
    return std::nullopt;
}

} // namespace

std::u32string textBefore(const SourceText &source, std::size_t place)
{
    constexpr std::size_t reach = 40;
    const Span before = source.trimmed({place - std::min(place, reach), place});
    return lowerCase(source.view(before));
}

std::vector<Span> readLooseText(Draft &draft, SourceText &rest, Span presentation)
{
    refuseOperators(draft.source, rest, presentation);
    std::vector<Span> subgroups;
    for (const Span line : rest.lines()) {
        if (const std::optional<Heading> heading = headingOf(rest, line);
            heading && heading->keyword.starts_with(U"subgroup") && !rest.trimmed(heading->rest).empty()) {
            subgroups.push_back(heading->rest);
            rest.blank(line);
        }
        const bool followsGroup = line.end >= presentation.begin;
        if (const std::optional<Span> words =
                followsGroup ? takeGeneratedSubgroup(draft, rest, line) : std::nullopt)
            subgroups.push_back(*words);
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
            } else if (first < line.end && isDigit(rest[first]) && isLetter(rest[name.begin]) &&
                       !isAmong(rest[name.begin - 1], U"^|") && !draft.alphabet.find(rest.view(name))) {
                draft.context.bindings.numbers[std::u32string(rest.view(name))] =
                    draft.parser().number(number).value();
                rest.blank({name.begin, number.end});
            }
        }
        if (followsGroup) {
            refuseRelations(draft, rest, line, presentation.end);
            refuseStrayWords(draft, rest,
                             {std::min(std::max(line.begin, presentation.end), line.end), line.end});
        }
    }
    return subgroups;
}

void reportLooseText(Draft &draft, const SourceText &rest, Span presentation)
{
    for (const Span whole : rest.lines()) {
        const Span line = rest.trimmed(whole);
        if (saysNothing(rest, line))
            continue;
        if (whole.end < presentation.begin && draft.presentation().title.empty() &&
            draft.reading.notation == Notation::Plain)
            draft.presentation().title = draft.source.typed(draft.source.trimmed(whole));
        else
            draft.skip(line);
    }
}

} // namespace cosetscope::detail
