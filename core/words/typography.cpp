#include "core/words/typography.h"

#include "core/words/cyclic.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

namespace cosetscope {
namespace {

bool startsCharacter(char byte)
{
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80;
}

bool isLongName(const std::string &name)
{
    return std::count_if(name.begin(), name.end(), startsCharacter) > 1;
}

std::string exponentText(std::int64_t exponent, WordStyle style)
{
    if (exponent == 1)
        return {};
    return style == WordStyle::Display ? superscript(exponent) : fmt::format("^{}", exponent);
}

std::string formatRuns(const Word &word, const std::vector<std::string> &generators, WordStyle style)
{
    const bool longNames = std::any_of(word.begin(), word.end(), [&](Letter letter) {
        return isLongName(generators[letter.generatorIndex()]);
    });
    const std::string_view separator = style == WordStyle::Ascii ? "*" : longNames ? "·" : "";
    std::string text;
    for (auto run = word.begin(); run != word.end();) {
        const auto end = std::find_if(run, word.end(), [&](Letter letter) { return letter != *run; });
        if (!text.empty())
            text += separator;
        text +=
            generators[run->generatorIndex()] + exponentText(run->inverted ? run - end : end - run, style);
        run = end;
    }
    return text;
}

std::string formatList(const std::vector<SpelledWord> &words, const std::vector<std::string> &generators)
{
    std::string text;
    for (const SpelledWord &word : words)
        text += (text.empty() ? "" : ", ") + formatWord(word, generators);
    return text;
}

} // namespace

std::string grouped(std::uint64_t number)
{
    std::string digits = std::to_string(number);
    for (std::size_t at = digits.size(); at > 3; at -= 3)
        digits.insert(at - 3, 1, ',');
    return digits;
}

std::string counted(std::uint64_t number, std::string_view singular, std::string_view plural)
{
    if (number != 1 && !plural.empty())
        return fmt::format("{} {}", grouped(number), plural);
    return fmt::format("{} {}{}", grouped(number), singular, number == 1 ? "" : "s");
}

std::string formatBytes(std::uint64_t bytes)
{
    constexpr std::array units{"B", "KiB", "MiB", "GiB", "TiB"};
    auto amount = static_cast<double>(bytes);
    std::size_t unit = 0;
    for (; amount >= 1000 && unit + 1 < units.size(); ++unit)
        amount /= 1024;
    return fmt::format("{:.{}f} {}", amount, unit > 0 && amount < 10 ? 1 : 0, units[unit]);
}

std::string superscript(std::int64_t number)
{
    constexpr std::array digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string text;
    for (const char digit : std::to_string(number))
        text += digit == '-' ? "⁻" : digits[static_cast<std::size_t>(digit - '0')];
    return text;
}

std::string shortened(std::string_view text, std::size_t characters)
{
    std::size_t seen = 0;
    std::size_t cut = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (!startsCharacter(text[at]))
            continue;
        if (++seen > characters)
            return std::string(text.substr(0, cut)) + "…";
        cut = at;
    }
    return std::string(text);
}

std::string formatWord(const Word &word, const std::vector<std::string> &generators, WordStyle style)
{
    if (word.empty())
        return "1";
    const std::size_t root = rootLength(word);
    if (root <= 1 || root == word.size())
        return formatRuns(word, generators, style);
    const Word base(word.begin(), word.begin() + static_cast<std::ptrdiff_t>(root));
    return "(" + formatRuns(base, generators, style) + ")" +
           exponentText(static_cast<std::int64_t>(word.size() / root), style);
}

std::string formatWord(const SpelledWord &word, const std::vector<std::string> &generators)
{
    return word.spelling.empty() ? formatWord(word.letters, generators) : word.spelling;
}

std::string formatGroup(const Presentation &presentation)
{
    return fmt::format("⟨{} | {}⟩", fmt::join(presentation.generators, ", "),
                       formatList(presentation.relators, presentation.generators));
}

std::string formatSubgroup(const Presentation &presentation)
{
    if (presentation.subgroup.empty())
        return "1";
    return "⟨" + formatList(presentation.subgroup, presentation.generators) + "⟩";
}

} // namespace cosetscope
