#include "core/proofs/detail/gluings.h"

namespace cosetscope::proofs::detail {

GluingIndex::GluingIndex(std::size_t generators)
    : m_bitsPerLetter(static_cast<unsigned>(std::bit_width(2 * std::max<std::size_t>(generators, 1) - 1)))
{
}

const WordMatrix &GluingIndex::matrixOf(Symbol symbol)
{
    while (m_matricesOfSymbols.size() <= symbol)
        m_matricesOfSymbols.emplace_back(static_cast<Symbol>(m_matricesOfSymbols.size()));
    return m_matricesOfSymbols[symbol];
}

Fingerprint GluingIndex::fingerprintOf(const Letters &word)
{
    WordMatrix matrix;
    for (const Symbol symbol : word)
        matrix = matrix * matrixOf(symbol);
    m_work += 30 * word.size();
    return matrix.fingerprint();
}

LoopId GluingIndex::add(const Letters &loop)
{
    m_loops.push_back({loop, inverted(loop)});
    m_newest.clear();
    if (!loop.empty() && loop.size() <= mostLetters) {
        m_byLength.resize(std::max(m_byLength.size(), loop.size() + 1));
        m_byLength[loop.size()].resize(std::size_t{1} << bucketBits);
        addCorners(m_loops.back().forwards, false);
        addCorners(m_loops.back().backwards, true);
    }
    return static_cast<LoopId>(m_loops.size() - 1);
}

void GluingIndex::addCorners(const Letters &word, bool isInverted)
{
    WordMatrix matrix;
    for (const Symbol symbol : word)
        matrix = matrix * matrixOf(symbol);
    const std::size_t distinct = (word + word).find(word, 1);
    for (std::size_t start = 0; start < distinct; ++start) {
        Corner corner{0,
                      static_cast<LoopId>(m_loops.size() - 1),
                      static_cast<std::uint32_t>(m_matrices.size()),
                      word[(start + word.size() - 1) % word.size()],
                      static_cast<std::uint8_t>(start),
                      isInverted};
        std::size_t place = start;
        for (unsigned bits = m_bitsPerLetter; bits <= 64; bits += m_bitsPerLetter) {
            corner.key |= std::uint64_t{word[place]} << (64 - bits);
            place = place + 1 < word.size() ? place + 1 : 0;
        }
        m_byLength[word.size()][corner.key >> (64 - bucketBits)].push_back(corner);
        if (!isInverted)
            m_newest.push_back(corner);
        m_matrices.push_back(matrix);
        matrix = matrixOf(inverted(word[start])) * matrix;
        matrix = matrix * matrixOf(word[start]);
    }
    m_work += 200 * word.size();
}

std::size_t GluingIndex::exactLength(const Corner &first, const Corner &second) const
{
    const bool isFirstLonger = wordOf(first).size() >= wordOf(second).size();
    const Corner &longer = isFirstLonger ? first : second;
    const Corner &shorter = isFirstLonger ? second : first;
    const auto letter = [this](const Corner &corner, std::size_t place) {
        const Letters &word = wordOf(corner);
        place += corner.start;
        return word[place < word.size() ? place : place - word.size()];
    };
    std::size_t from = 0;
    std::size_t to = wordOf(longer).size();
    const std::size_t whole = wordOf(shorter).size();
    while (from < whole && letter(longer, from) == letter(shorter, from))
        ++from;
    if (from < whole)
        return to + whole - 2 * from;
    // The shorter loop is struck out whole, and the two ends of what is left may cancel.
    for (; from + 1 < to && letter(longer, from) == inverted(letter(longer, to - 1)); ++from)
        --to;
    return to - from;
}

std::pair<Letters, Letters> GluingIndex::factorsOf(const Overlap &overlap) const
{
    const Loop &second = m_loops[overlap.second];
    return {rotated(loop(overlap.first), overlap.firstStart),
            inverted(
                rotated(overlap.isSecondInverted ? second.backwards : second.forwards, overlap.secondStart))};
}

std::uint64_t GluingIndex::bytes() const
{
    return 2 * m_matrices.size() * (sizeof(WordMatrix) + sizeof(Corner)) + 4 * m_loops.size() * sizeof(Loop) +
           (m_byLength.size() * sizeof(std::vector<Corner>) << bucketBits);
}

} // namespace cosetscope::proofs::detail
