#pragma once

#include <algorithm>
#include <vector>

// Words read round a circle. Each function takes time in proportion to the length, so that a very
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

/// Where the rotation starts that comes first in the dictionary.
template <class Symbols>
std::size_t startOfLeastRotation(const Symbols &word)
{
    const std::size_t size = word.size();
    std::size_t best = 0;
    // A mismatch after so many equal symbols rules out that many starts and one more.
    for (std::size_t rival = 1, equal = 0; rival < size && equal < size;) {
        const auto ours = word[(best + equal) % size];
        const auto theirs = word[(rival + equal) % size];
        if (ours == theirs) {
            ++equal;
            continue;
        }
        if (ours < theirs) {
            rival += equal + 1;
        } else {
            best = std::max(best + equal + 1, rival);
            rival = best + 1;
        }
        equal = 0;
    }
    return best;
}

/// The rotation that comes first in the dictionary.
template <class Symbol>
std::vector<Symbol> leastRotation(std::vector<Symbol> word)
{
    std::rotate(word.begin(), word.begin() + static_cast<std::ptrdiff_t>(startOfLeastRotation(word)),
                word.end());
    return word;
}

} // namespace cosetscope
