#include "core/words/sourcetext.h"

#include <algorithm>
#include <array>
#include <optional>

namespace cosetscope {
namespace {

constexpr char32_t byteOrderMark = 0xFEFF;

std::optional<char32_t> takeCharacter(std::string_view &bytes)
{
    const auto lead = static_cast<unsigned char>(bytes.front());
    const std::size_t length = lead < 0x80 ? 1 : lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (length == 0 || lead > 0xF4 || length > bytes.size())
        return std::nullopt;
    char32_t character = length == 1 ? lead : lead & (0xFFU >> (length + 1));
    for (const char byte : bytes.substr(1, length - 1)) {
        const auto bits = static_cast<unsigned char>(byte);
        if ((bits & 0xC0U) != 0x80)
            return std::nullopt;
        character = character << 6 | (bits & 0x3FU);
    }
    constexpr std::array<char32_t, 5> smallest{0, 1, 0x80, 0x800, 0x10000};
    if (character < smallest[length] || character > 0x10FFFF || (character >= 0xD800 && character < 0xE000))
        return std::nullopt;
    bytes.remove_prefix(length);
    return character;
}

} // namespace

SourceText::SourceText(std::string_view utf8)
{
    m_characters.reserve(utf8.size());
    while (!utf8.empty()) {
        const std::optional<char32_t> character = takeCharacter(utf8);
        if (!character)
            fail({size(), size()}, "this is not UTF-8 text; save the file as UTF-8");
        if (*character == U'\r' && !utf8.starts_with('\n'))
            m_characters += U'\n';
        else if (*character != U'\r' && (*character != byteOrderMark || size() > 0))
            m_characters += *character;
    }
}

std::string SourceText::text(Span span) const
{
    return toUtf8(view(span));
}

std::vector<Span> SourceText::lines() const
{
    std::vector<Span> result;
    for (std::size_t begin = 0; begin < size();) {
        const Span line{begin, find(U'\n', {begin, size()})};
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

void SourceText::blank(Span span)
{
    for (std::size_t i = span.begin; i < span.end; ++i) {
        if (m_characters[i] != U'\n')
            m_characters[i] = U' ';
    }
}

void SourceText::fail(Span span, const std::string &cause) const
{
    const std::u32string_view before = view({0, std::min(span.begin, size())});
    const std::size_t lineStart = before.rfind(U'\n') + 1;
    const std::size_t end = find(U'\n', {before.size(), std::clamp(span.end, before.size(), size())});
    throw InputError({.line = static_cast<std::size_t>(std::count(before.begin(), before.end(), U'\n')) + 1,
                      .column = before.size() - lineStart + 1,
                      .length = std::max<std::size_t>(end - before.size(), 1)},
                     cause);
}

std::string toUtf8(std::u32string_view characters)
{
    constexpr std::array<char32_t, 4> leadBits{0, 0xC0, 0xE0, 0xF0};
    std::string bytes;
    for (const char32_t character : characters) {
        const unsigned tail = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
        bytes += static_cast<char>(leadBits[tail] | character >> (6 * tail));
        for (unsigned left = tail; left > 0; --left)
            bytes += static_cast<char>(0x80U | (character >> (6 * (left - 1)) & 0x3FU));
    }
    return bytes;
}

std::u32string fromUtf8(std::string_view bytes)
{
    std::u32string characters;
    while (!bytes.empty()) {
        const std::optional<char32_t> character = takeCharacter(bytes);
        characters += character.value_or(0xFFFD);
        bytes.remove_prefix(character ? 0 : 1);
    }
    return characters;
}

char32_t unraised(char32_t character)
{
    const std::size_t at = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻").find(character);
    return at == std::u32string_view::npos ? 0 : U"0123456789-"[at];
}

char32_t unlowered(char32_t character)
{
    return character >= U'₀' && character <= U'₉' ? character - U'₀' + U'0' : 0;
}

bool isSpace(char32_t character)
{
    return character == U' ' || (character >= U'\t' && character <= U'\r') || character == 0xA0 ||
           (character >= 0x2000 && character <= 0x200B) || character == 0x202F || character == 0x3000;
}

bool isDigit(char32_t character)
{
    return character >= U'0' && character <= U'9';
}

bool isLetter(char32_t character)
{
    const bool accented = character >= 0xC0 && character < 0x250 && character != U'×' && character != U'÷';
    return (character >= U'a' && character <= U'z') || (character >= U'A' && character <= U'Z') || accented ||
           (character >= 0x391 && character < 0x500);
}

bool isNameCharacter(char32_t character)
{
    return isLetter(character) || isDigit(character) || character == U'_';
}

} // namespace cosetscope
