#pragma once

#include "core/words/word.h"

#include <optional>

// Arithmetic in the free group, in linear time.
namespace cosetscope::proofs::writing {

/// Multiplies a freely reduced word on the right, and keeps it so.
inline void multiply(Word &word, Letter letter)
{
    if (!word.empty() && word.back() == letter.inverse())
        word.pop_back();
    else
        word.push_back(letter);
}

/// The freely reduced product.
template <class... Words>
Word productOf(const Words &...factors)
{
    Word product;
    const auto multiplyBy = [&product](const Word &factor) {
        for (const Letter letter : factor)
            multiply(product, letter);
    };
    (multiplyBy(factors), ...);
    return product;
}

/// A word g with target = g · word · g⁻¹, if there is one.
std::optional<Word> conjugatorOf(const Word &word, const Word &target);

/// The numbers of letters that two words share at their starts and, after those, at their ends.
struct SharedEnds {
    std::size_t prefix = 0;
    std::size_t suffix = 0;
};

SharedEnds sharedEndsOf(const Word &one, const Word &other);

} // namespace cosetscope::proofs::writing
