#include "core/words/sourcetext.h"

#include <algorithm>

namespace cosetscope {

void SourceText::Rewriter::put(std::u32string_view characters, std::size_t offset)
{
    m_characters += characters;
    m_origins.resize(m_characters.size(), static_cast<std::uint32_t>(m_from.originOf(offset)));
}

SourceText SourceText::Rewriter::finish()
{
    SourceText text;
    text.m_typed = m_from.m_typed;
    text.m_characters = std::move(m_characters);
    text.m_origins = std::move(m_origins);
    return text;
}

SourceText::SourceText(std::string_view bytes)
{
    const auto typed = std::make_shared<Typed>(Typed{decodeText(bytes)});
    m_typed = typed;
    m_characters = typed->text.characters;
    for (std::size_t at = 0; at < size(); ++at) {
        if (m_characters[at] == U'\n')
            typed->lineStarts.push_back(at + 1);
        else if (m_characters[at] < U' ' && !isSpace(m_characters[at]))
            fail({at, at + 1}, "this is not text: it holds a control character");
    }
}

std::size_t SourceText::originOf(std::size_t offset) const
{
    if (offset >= size())
        return m_typed->text.characters.size();
    return m_origins.empty() ? offset : m_origins[offset];
}

std::string SourceText::typed(Span span) const
{
    const Fix place = fix({}, span, {});
    return toUtf8(std::u32string_view(m_typed->text.characters).substr(place.begin, place.end - place.begin));
}

std::size_t SourceText::lineOf(std::size_t offset) const
{
    const std::vector<std::size_t> &starts = m_typed->lineStarts;
    return static_cast<std::size_t>(std::upper_bound(starts.begin(), starts.end(), originOf(offset)) -
                                    starts.begin());
}

std::vector<Span> SourceText::lines(Span span) const
{
    std::vector<Span> result;
    for (std::size_t begin = span.begin; begin < span.end;) {
        const Span line{begin, find(U'\n', {begin, span.end})};
        if (!trimmed(line).empty())
            result.push_back(line);
        begin = line.end + 1;
    }
    return result;
}

Span SourceText::trimmed(Span span) const
{
    while (!span.empty() && isSpace(m_characters[span.begin]))
        ++span.begin;
    while (!span.empty() && isSpace(m_characters[span.end - 1]))
        --span.end;
    return span;
}

std::size_t SourceText::find(char32_t character, Span span) const
{
    return span.begin + std::min(view(span).find(character), span.size());
}

Span SourceText::nameAt(Span span) const
{
    Span name{span.begin, span.begin};
    while (name.end < span.end && isNameCharacter(m_characters[name.end]))
        ++name.end;
    return name;
}

void SourceText::blank(Span span)
{
    for (std::size_t i = span.begin; i < span.end; ++i) {
        if (m_characters[i] != U'\n')
            m_characters[i] = U' ';
    }
}

Fix SourceText::fix(std::string label, Span span, std::string replacement) const
{
    return {std::move(label), originOf(span.begin), std::max(originOf(span.begin), originOf(span.end)),
            std::move(replacement)};
}

void SourceText::fail(Span span, const std::string &cause, std::vector<Fix> fixes) const
{
    const Fix place = fix({}, span, {});
    const std::size_t line = lineOf(span.begin);
    const std::vector<std::size_t> &starts = m_typed->lineStarts;
    const std::size_t end = line < starts.size() ? std::min(place.end, starts[line] - 1) : place.end;
    throw InputError({.line = line,
                      .column = place.begin - starts[line - 1] + 1,
                      .length = std::max<std::size_t>(end - place.begin, 1)},
                     cause, std::move(fixes));
}

std::string withFix(std::string_view bytes, const Fix &fix)
{
    return toUtf8(
        decodeText(bytes).characters.replace(fix.begin, fix.end - fix.begin, fromUtf8(fix.replacement)));
}

} // namespace cosetscope
