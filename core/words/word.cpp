#include "core/words/word.h"

#include <cstdlib>

namespace cosetscope {

Word inverse(const Word &word)
{
    Word result(word.rbegin(), word.rend());
    for (Letter &letter : result)
        letter = letter.inverse();
    return result;
}

Word power(const Word &word, std::int64_t exponent)
{
    const Word base = exponent < 0 ? inverse(word) : word;
    Word result;
    for (std::int64_t left = base.empty() ? 0 : std::abs(exponent); left > 0; --left)
        append(result, base);
    return result;
}

Word freelyReduced(const Word &word)
{
    Word result;
    for (const Letter letter : word) {
        if (!result.empty() && result.back() == letter.inverse())
            result.pop_back();
        else
            result.push_back(letter);
    }
    return result;
}

void append(Word &word, const Word &tail)
{
    word.insert(word.end(), tail.begin(), tail.end());
}

} // namespace cosetscope
