#pragma once

#include "core/words/word.h"

#include <string>

// Words in the form that the search for proofs works on: two bytes a letter, and always freely reduced.
namespace cosetscope::proofs::detail {

/// Twice the generator's number, plus 1 for its inverse.
using Symbol = char16_t;
using Letters = std::u16string;

inline Symbol symbolOf(Letter letter)
{
    return static_cast<Symbol>(2 * letter.generatorIndex() + (letter.inverted ? 1 : 0));
}
inline Letter toLetter(Symbol symbol)
{
    return letterOf(symbol / 2U, symbol % 2 == 1);
}
inline Symbol inverted(Symbol symbol)
{
    return static_cast<Symbol>(symbol ^ 1U);
}

Letters lettersOf(const Word &word);
Word toWord(const Letters &letters);
Letters inverted(const Letters &word);
Letters times(Letters left, const Letters &right);
/// by⁻¹ · word · by
Letters conjugated(const Letters &word, const Letters &by);
Letters rotated(const Letters &word, std::size_t start);

/// A word as by⁻¹ · loop · by, or as the inverse of that. The loop is the first in the dictionary among the
/// cyclically reduced conjugates of the word and of its inverse, so words that state one relation share it.
struct Canonical {
    explicit Canonical(const Letters &word);

    Letters loop;
    bool isInverted = false;
    Letters by;
};

} // namespace cosetscope::proofs::detail
