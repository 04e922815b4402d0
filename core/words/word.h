#pragma once

#include <compare>
#include <cstdint>
#include <vector>

namespace cosetscope {

/// A generator, by its place in the presentation's list, from 0.
enum class Generator : std::uint32_t {};

/// A generator or its inverse.
struct Letter {
    Generator generator{};
    bool inverted = false;

    Letter inverse() const { return {generator, !inverted}; }
    std::size_t generatorIndex() const { return static_cast<std::size_t>(generator); }
    bool operator==(const Letter &) const = default;
};

using Word = std::vector<Letter>;

inline Letter letterOf(std::size_t generatorIndex, bool inverted = false)
{
    return {static_cast<Generator>(generatorIndex), inverted};
}

Word inverse(const Word &word);
Word power(const Word &word, std::int64_t exponent);
Word freelyReduced(const Word &word);
void append(Word &word, const Word &tail);

} // namespace cosetscope
