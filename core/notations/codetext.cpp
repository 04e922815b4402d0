#include "core/notations/codetext.h"

#include <algorithm>

namespace cosetscope::code {
namespace {

/// The last character of the string that begins here; or this one, if none does.
std::size_t lastOfString(const SourceText &source, std::size_t at, std::size_t end)
{
    const char32_t quote = source[at];
    if ((quote != U'"' && quote != U'\'') || (quote == U'\'' && isNameCharacter(source[at - 1])))
        return at;
    std::size_t last = at + 1;
    while (last < end && source[last] != quote && source[last] != U'\n')
        last += source[last] == U'\\' ? 2 : 1;
    return std::min(last, end - 1) - (last < end && source[last] == U'\n' ? 1 : 0);
}

int depthChange(char32_t character, std::u32string_view brackets)
{
    const std::size_t kind = brackets.find(character);
    return kind == std::u32string_view::npos ? 0 : kind % 2 == 0 ? 1 : -1;
}

} // namespace

void blankComments(SourceText &source, bool areLikeC)
{
    const std::u32string_view text = source.view(source.whole());
    for (std::size_t at = 0; at < text.size(); ++at) {
        at = lastOfString(source, at, text.size());
        const std::u32string_view rest = text.substr(at);
        if (rest.starts_with(areLikeC ? U"//" : U"#")) {
            source.blank({at, source.find(U'\n', {at, text.size()})});
        } else if (areLikeC && rest.starts_with(U"/*")) {
            const std::size_t end = rest.find(U"*/", 2);
            if (end == std::u32string_view::npos)
                source.fail({at, at + 2}, "this comment is never closed");
            source.blank({at, at + end + 2});
        }
    }
}

SourceText withLinesJoined(const SourceText &source)
{
    SourceText::Rewriter out(source);
    for (std::size_t at = 0; at < source.size(); ++at) {
        if (source[at] == U'\\' && source[at + 1] == U'\n')
            ++at;
        else
            out.put(source[at], at);
    }
    return out.finish();
}

std::size_t findOutside(const SourceText &source, Span span, std::u32string_view token,
                        std::u32string_view brackets)
{
    std::int64_t depth = 0;
    for (std::size_t at = span.begin; at < span.end; ++at) {
        if (depth <= 0 && source[at] == token.front() && source.view({at, span.end}).starts_with(token))
            return at;
        depth = std::max<std::int64_t>(depth + depthChange(source[at], brackets), 0);
        at = lastOfString(source, at, span.end);
    }
    return span.end;
}

std::vector<Span> splitAt(const SourceText &source, Span span, std::u32string_view token,
                          std::u32string_view brackets)
{
    std::vector<Span> parts;
    for (std::size_t begin = span.begin; begin < span.end;) {
        const std::size_t end = findOutside(source, {begin, span.end}, token, brackets);
        if (const Span part = source.trimmed({begin, end}); !part.empty())
            parts.push_back(part);
        begin = end + token.size();
    }
    return parts;
}

std::optional<Span> insideFirstBracket(const SourceText &source, Span span)
{
    constexpr std::u32string_view brackets = U"()[]{}<>";
    if (span.empty() || depthChange(source[span.begin], brackets) <= 0)
        return std::nullopt;
    // Only brackets of its own kind count, so that a slip inside is found by whoever reads that.
    const std::u32string_view pair = brackets.substr(brackets.find(source[span.begin]), 2);
    const std::size_t end = findOutside(source, {span.begin + 1, span.end}, pair.substr(1), pair);
    return end < span.end ? std::optional(Span{span.begin + 1, end}) : std::nullopt;
}

std::optional<Span> inside(const SourceText &source, Span span, std::u32string_view openers)
{
    const std::optional<Span> found =
        isAmong(source[span.begin], openers) ? insideFirstBracket(source, span) : std::nullopt;
    return found && found->end + 1 == span.end ? found : std::nullopt;
}

std::optional<Span> insideQuotes(const SourceText &source, Span span)
{
    const auto isQuoted = [&] {
        return span.size() >= 2 && isAmong(source[span.begin], U"\"'") &&
               source[span.end - 1] == source[span.begin];
    };
    if (!isQuoted())
        return std::nullopt;
    while (isQuoted() && (span.size() == 2 || source[span.begin] == source[span.begin + 1]))
        span = {span.begin + 1, span.end - 1};
    return isQuoted() ? Span{span.begin + 1, span.end - 1} : span;
}

std::optional<Call> callAt(const SourceText &source, Span span)
{
    Span owner{span.begin, span.begin};
    Span name = source.nameAt(span);
    if (name.end < span.end && source[name.end] == U'.') {
        owner = name;
        name = source.nameAt({name.end + 1, span.end});
    }
    const Span rest = source.trimmed({name.end, span.end});
    const std::optional<Span> arguments =
        isAmong(source[rest.begin], U"(<") ? insideFirstBracket(source, rest) : std::nullopt;
    if (name.empty() || !arguments)
        return std::nullopt;
    return Call{owner, source.view(name), *arguments, arguments->end + 1};
}

} // namespace cosetscope::code
