#include "core/proofs/detail/letters.h"

#include "core/words/cyclic.h"

namespace cosetscope::proofs::detail {

Letters lettersOf(const Word &word)
{
    Letters letters;
    for (const Letter letter : freelyReduced(word))
        letters += symbolOf(letter);
    return letters;
}

Word toWord(const Letters &letters)
{
    Word word;
    word.reserve(letters.size());
    for (const Symbol symbol : letters)
        word.push_back(toLetter(symbol));
    return word;
}

Letters inverted(const Letters &word)
{
    Letters backwards(word.rbegin(), word.rend());
    for (Symbol &symbol : backwards)
        symbol = inverted(symbol);
    return backwards;
}

Letters times(Letters left, const Letters &right)
{
    std::size_t cancelled = 0;
    for (; cancelled < right.size() && !left.empty() && left.back() == inverted(right[cancelled]);
         ++cancelled)
        left.pop_back();
    left.append(right, cancelled);
    return left;
}

Letters conjugated(const Letters &word, const Letters &by)
{
    return times(times(inverted(by), word), by);
}

Letters rotated(const Letters &word, std::size_t start)
{
    return word.substr(start).append(word, 0, start);
}

Canonical::Canonical(const Letters &word)
{
    std::size_t tail = 0;
    while (2 * tail + 1 < word.size() && word[tail] == inverted(word[word.size() - 1 - tail]))
        ++tail;
    const Letters forwards = word.substr(tail, word.size() - 2 * tail);
    const Letters backwards = inverted(forwards);
    const std::size_t forwardStart = startOfLeastRotation(forwards);
    const std::size_t backwardStart = startOfLeastRotation(backwards);
    loop = rotated(forwards, forwardStart);
    if (Letters rival = rotated(backwards, backwardStart); rival < loop) {
        loop = std::move(rival);
        isInverted = true;
    }
    by = inverted(word.substr(0, tail) +
                  (isInverted ? backwards.substr(0, backwardStart) : forwards.substr(0, forwardStart)));
}

} // namespace cosetscope::proofs::detail
