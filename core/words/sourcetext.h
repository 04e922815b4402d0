#pragma once

#include "core/words/inputerror.h"

#include <string_view>
#include <vector>

namespace cosetscope {

/// The characters [begin, end) of a SourceText.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - begin; }
    bool empty() const { return begin == end; }
};

/// Text being read, as characters, able to name the line and column of any of them.
class SourceText {
public:
    /// Drops a byte-order mark and makes every line end a line feed. Throws InputError unless UTF-8.
    explicit SourceText(std::string_view utf8);

    std::size_t size() const { return m_characters.size(); }
    char32_t operator[](std::size_t offset) const { return offset < size() ? m_characters[offset] : U'\0'; }
    std::u32string_view view(Span span) const
    {
        return std::u32string_view(m_characters).substr(span.begin, span.size());
    }
    std::string text(Span span) const;
    std::vector<Span> lines() const;
    Span trimmed(Span span) const;
    /// The first place of a character in the span, or the span's end.
    std::size_t find(char32_t character, Span span) const;

    /// Overwrites with spaces, so that what follows keeps its place.
    void blank(Span span);

    /// Throws an InputError that points at the span.
    [[noreturn]] void fail(Span span, const std::string &cause) const;

private:
    std::u32string m_characters;
};

std::string toUtf8(std::u32string_view characters);
/// A byte that is not UTF-8 becomes U+FFFD.
std::u32string fromUtf8(std::string_view bytes);
/// The digit or minus sign that a superscript or subscript character shows, or else 0.
char32_t unraised(char32_t character);
char32_t unlowered(char32_t character);
bool isSpace(char32_t character);
bool isDigit(char32_t character);
/// Latin, Greek and Cyrillic letters: what a generator's name starts with.
bool isLetter(char32_t character);
bool isNameCharacter(char32_t character);

} // namespace cosetscope
