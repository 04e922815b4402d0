#include "core/proofs/detail/fingerprint.h"

#include <random>

namespace cosetscope::proofs::detail {

WordMatrix::WordMatrix(Symbol symbol)
{
    // A product of random elementary matrices, which is the same for a generator in every run.
    std::mt19937 random(symbol / 2U);
    for (std::size_t round = 0; round < 12; ++round) {
        const std::size_t row = round % 3;
        const std::size_t column = (row + 1 + random() % 2) % 3;
        const auto entry = static_cast<std::uint32_t>(random());
        WordMatrix elementary;
        elementary.m_word[3 * row + column] = entry;
        elementary.m_inverseTransposed[3 * column + row] = 0U - entry;
        *this = *this * elementary;
    }
    if (symbol % 2 == 1)
        *this = inverse();
}

WordMatrix WordMatrix::operator*(const WordMatrix &other) const
{
    const auto product = [](const Entries &left, const Entries &right) {
        Entries entries{};
        for (std::size_t i = 0; i < entries.size(); ++i) {
            for (std::size_t k = 0; k < 3; ++k)
                entries[i] += left[i - i % 3 + k] * right[3 * k + i % 3];
        }
        return entries;
    };
    WordMatrix result;
    result.m_word = product(m_word, other.m_word);
    result.m_inverseTransposed = product(m_inverseTransposed, other.m_inverseTransposed);
    return result;
}

WordMatrix WordMatrix::inverse() const
{
    WordMatrix result;
    for (std::size_t i = 0; i < m_word.size(); ++i) {
        result.m_word[i] = m_inverseTransposed[3 * (i % 3) + i / 3];
        result.m_inverseTransposed[i] = m_word[3 * (i % 3) + i / 3];
    }
    return result;
}

} // namespace cosetscope::proofs::detail
