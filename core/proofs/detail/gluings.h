#pragma once

#include "core/proofs/detail/fingerprint.h"

#include <algorithm>
#include <bit>

namespace cosetscope::proofs::detail {

/// A loop's place in a GluingIndex, from 0.
using LoopId = std::uint32_t;

/// Two loops laid along each other from a corner of each. It gives the word first · second⁻¹.
struct Overlap {
    LoopId first = 0;
    LoopId second = 0;
    std::uint8_t firstStart = 0;
    /// Counted in the second loop's inverse, if that is what is laid along the first.
    std::uint8_t secondStart = 0;
    bool isSecondInverted = false;
};

/// Finds every way to glue a loop to the loops before it, along a piece that cannot be made longer.
class GluingIndex {
public:
    /// A longer loop is kept, but is never glued.
    static constexpr std::size_t mostLetters = 250;

    explicit GluingIndex(std::size_t generators);

    /// The loop must be cyclically reduced.
    LoopId add(const Letters &loop);
    std::size_t size() const { return m_loops.size(); }
    const Letters &loop(LoopId id) const { return m_loops[id].forwards; }
    Fingerprint fingerprintOf(const Letters &word);
    /// The two words whose product the overlap gives.
    std::pair<Letters, Letters> factorsOf(const Overlap &overlap) const;
    /// In units of about a nanosecond, since it was made.
    std::uint64_t work() const { return m_work; }
    std::uint64_t bytes() const;

    /// Calls found(overlap, length, fingerprint) for each gluing of the newest loop, to itself too. The
    /// result has at most `longest` letters, and at most `growth` more than the longer of the two loops.
    template <class Found>
    void glueNewest(std::size_t longest, std::size_t growth, Found found);

private:
    /// A loop or its inverse, read from one place.
    struct Corner {
        /// As many letters as fit, from the top bit down, going round as often as needed.
        std::uint64_t key = 0;
        LoopId loop = 0;
        std::uint32_t matrix = 0;
        Symbol previous = 0;
        std::uint8_t start = 0;
        bool isInverted = false;
    };

    struct Loop {
        Letters forwards;
        Letters backwards;
    };

    /// The corners of the loops of one length are sorted into buckets by so many bits of their keys.
    static constexpr unsigned bucketBits = 8;
    using Buckets = std::vector<std::vector<Corner>>;

    const WordMatrix &matrixOf(Symbol symbol);
    void addCorners(const Letters &word, bool isInverted);
    const Letters &wordOf(const Corner &corner) const
    {
        return corner.isInverted ? m_loops[corner.loop].backwards : m_loops[corner.loop].forwards;
    }
    /// The length of what two corners give, if their keys agree to the end or one loop lies along the other.
    std::size_t exactLength(const Corner &first, const Corner &second) const;

    unsigned m_bitsPerLetter;
    std::vector<Loop> m_loops;
    std::vector<Buckets> m_byLength;
    std::vector<Corner> m_newest;
    std::vector<WordMatrix> m_matrices;
    std::vector<WordMatrix> m_matricesOfSymbols;
    std::uint64_t m_work = 0;
};

template <class Found>
void GluingIndex::glueNewest(std::size_t longest, std::size_t growth, Found found)
{
    const std::size_t ours = m_loops.back().forwards.size();
    const Fingerprint ofEmptyWord = WordMatrix().fingerprint();
    for (std::size_t theirs = 1; theirs < m_byLength.size() && !m_newest.empty(); ++theirs) {
        if (m_byLength[theirs].empty())
            continue;
        const std::size_t most = std::min(longest, std::max(ours, theirs) + growth);
        // The keys can vouch for this many letters, and must agree on the needed ones.
        const std::size_t plain = std::min({ours, theirs, std::size_t{64 / m_bitsPerLetter}});
        const std::size_t needed = std::min(plain, ours + theirs > most ? (ours + theirs - most + 1) / 2 : 1);
        const auto spareBits = static_cast<unsigned>(64 - needed * m_bitsPerLetter);
        const std::size_t buckets = std::size_t{1}
                                    << (std::max(spareBits, 64 - bucketBits) - (64 - bucketBits));
        for (const Corner &first : m_newest) {
            const std::size_t from = (first.key >> (64 - bucketBits)) & ~(buckets - 1);
            for (std::size_t bucket = from; bucket < from + buckets; ++bucket) {
                m_work += 2 + 2 * m_byLength[theirs][bucket].size();
                for (const Corner &second : m_byLength[theirs][bucket]) {
                    const std::uint64_t difference = first.key ^ second.key;
                    // If the letters before agree too, the same gluing is found from there. Powers of one
                    // word agree everywhere.
                    if ((difference >> spareBits) != 0 ||
                        (first.previous == second.previous && (first.start != 0 || difference != 0)))
                        continue;
                    const std::size_t shared =
                        static_cast<unsigned>(std::countl_zero(difference)) / m_bitsPerLetter;
                    const std::size_t length =
                        shared < plain ? ours + theirs - 2 * shared : exactLength(first, second);
                    m_work += 20;
                    if (length > most)
                        continue;
                    const Fingerprint print =
                        m_matrices[first.matrix].fingerprintOver(m_matrices[second.matrix]);
                    if (print != ofEmptyWord)
                        found(Overlap{first.loop, second.loop, first.start, second.start, second.isInverted},
                              length, print);
                }
            }
        }
    }
}

} // namespace cosetscope::proofs::detail
