#include "core/words/characters.h"

#include <algorithm>

namespace cosetscope {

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

bool isAmong(char32_t character, std::u32string_view characters)
{
    return characters.find(character) != std::u32string_view::npos;
}

std::u32string lowerCase(std::u32string_view text)
{
    std::u32string lower(text);
    std::transform(lower.begin(), lower.end(), lower.begin(), [](char32_t letter) {
        return letter >= U'A' && letter <= U'Z' ? otherCase(letter) : letter;
    });
    return lower;
}

char32_t otherCase(char32_t letter)
{
    return letter < 0x80 && isLetter(letter) ? letter ^ 0x20U : letter;
}

} // namespace cosetscope
