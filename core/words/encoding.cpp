#include "core/words/encoding.h"

#include <algorithm>
#include <array>
#include <optional>

namespace cosetscope {
namespace {

constexpr char32_t byteOrderMark = 0xFEFF;
constexpr char32_t unknown = 0xFFFD;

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

std::u32string fromUnits(std::string_view bytes, std::size_t width, bool bigEndian)
{
    std::u32string characters;
    char32_t high = 0;
    for (; bytes.size() >= width; bytes.remove_prefix(width)) {
        char32_t unit = 0;
        for (std::size_t index = 0; index < width; ++index)
            unit = unit << 8 | static_cast<unsigned char>(bytes[bigEndian ? index : width - 1 - index]);
        if (high != 0 && unit >= 0xDC00 && unit < 0xE000)
            characters.back() = 0x10000 + ((high - 0xD800) << 10) + (unit - 0xDC00);
        else
            characters += unit > 0x10FFFF || (unit >= 0xD800 && unit < 0xE000) ? unknown : unit;
        high = unit >= 0xD800 && unit < 0xDC00 ? unit : 0;
    }
    return bytes.empty() ? characters : characters + unknown;
}

std::optional<std::u32string> fromWideText(std::string_view bytes)
{
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        return fromUnits(bytes, 4, bytes.front() == 0);
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return fromUnits(bytes, 2, bytes.front() == '\xFE');
    // Without a mark, UTF-16 shows in the zero half of each ASCII character.
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < bytes.size(); ++at)
        zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) > bytes.size() / 8)
        return fromUnits(bytes, 2, zeros[0] > zeros[1]);
    return std::nullopt;
}

bool isUtf8(std::string_view bytes)
{
    while (!bytes.empty() && takeCharacter(bytes)) {
    }
    return bytes.empty();
}

std::u32string fromWindows1252(std::string_view bytes)
{
    constexpr std::u32string_view from0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    std::u32string characters;
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        characters += code >= 0x80 && code < 0xA0 ? from0x80[code - 0x80] : code;
    }
    return characters;
}

} // namespace

DecodedText decodeText(std::string_view bytes)
{
    const std::optional<std::u32string> wide = fromWideText(bytes);
    DecodedText text{{}, !wide && !bytes.starts_with("\xEF\xBB\xBF") && !isUtf8(bytes)};
    const std::u32string raw = wide ? *wide : text.isGuessed ? fromWindows1252(bytes) : fromUtf8(bytes);
    text.characters.reserve(raw.size());
    for (std::size_t at = raw.starts_with(byteOrderMark) ? 1 : 0; at < raw.size(); ++at) {
        const bool endsLine = raw[at] == U'\r' || raw[at] == 0x85 || raw[at] == 0x2028 || raw[at] == 0x2029;
        const bool endsDosFile = raw[at] == 0x1A && at + 1 == raw.size();
        if (!endsDosFile && (raw[at] != U'\r' || raw[at + 1] != U'\n'))
            text.characters += endsLine ? U'\n' : raw[at];
    }
    return text;
}

std::string asUtf8(std::string_view bytes)
{
    const bool isSo = bytes.substr(0, 64).find('\0') == std::string_view::npos && isUtf8(bytes);
    return isSo ? std::string(bytes) : toUtf8(decodeText(bytes).characters);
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
        characters += character.value_or(unknown);
        bytes.remove_prefix(character ? 0 : 1);
    }
    return characters;
}

} // namespace cosetscope
