#pragma once

#include <vector>

// Words read round a circle. Both questions take time in proportion to the length, so that a very
// long relator costs no more to prepare than to read.
namespace cosetscope {

/// For each prefix, the length of the longest shorter prefix that is also its suffix.
template <class Symbol>
std::vector<std::size_t> borderLengths(const std::vector<Symbol> &word)
{
    std::vector<std::size_t> borders(word.size(), 0);
    for (std::size_t i = 1, border = 0; i < word.size(); ++i) {
        while (border > 0 && word[i] != word[border])
            border = borders[border - 1];
        if (word[i] == word[border])
            ++border;
        borders[i] = border;
    }
    return borders;
}

/// The length of the shortest word of which this one is a power: its number of distinct rotations.
template <class Symbol>
std::size_t rootLength(const std::vector<Symbol> &word)
{
    if (word.empty())
        return 0;
    const std::size_t period = word.size() - borderLengths(word).back();
    return word.size() % period == 0 ? period : word.size();
}

template <class Symbol>
bool isRotationOf(const std::vector<Symbol> &word, const std::vector<Symbol> &other)
{
    if (word.size() != other.size())
        return false;
    const std::vector<std::size_t> borders = borderLengths(word);
    std::size_t matched = 0;
    for (std::size_t i = 0; matched < word.size() && i < 2 * other.size(); ++i) {
        const Symbol symbol = other[i % other.size()];
        while (matched > 0 && symbol != word[matched])
            matched = borders[matched - 1];
        if (symbol == word[matched])
            ++matched;
    }
    return matched == word.size();
}

} // namespace cosetscope
