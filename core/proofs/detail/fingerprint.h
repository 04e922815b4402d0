#pragma once

#include "core/proofs/detail/letters.h"

#include <array>
#include <vector>

namespace cosetscope::proofs::detail {

/// A hash of a relation: a word, its conjugates and their inverses all have the same. Two relations that
/// shared one by chance could cost the search a step, but could not make a proof wrong.
enum class Fingerprint : std::uint64_t {};

/// The image of a word under a map from the free group to SL(3, ℤ/2³²), with the image of its inverse.
/// Conjugates have equal traces, so the fingerprint of a product takes the same short time at any length.
class WordMatrix {
public:
    WordMatrix() = default;
    explicit WordMatrix(Symbol symbol);

    WordMatrix operator*(const WordMatrix &other) const;
    WordMatrix inverse() const;
    Fingerprint fingerprint() const { return fingerprintOver(WordMatrix()); }

    /// The fingerprint of this word times the inverse of the other.
    Fingerprint fingerprintOver(const WordMatrix &other) const
    {
        std::uint32_t trace = 0;
        std::uint32_t traceOfInverse = 0;
        for (std::size_t i = 0; i < m_word.size(); ++i) {
            trace += m_word[i] * other.m_inverseTransposed[i];
            traceOfInverse += m_inverseTransposed[i] * other.m_word[i];
        }
        return Fingerprint{std::uint64_t{std::min(trace, traceOfInverse)} << 32 |
                           std::max(trace, traceOfInverse)};
    }

private:
    using Entries = std::array<std::uint32_t, 9>;

    Entries m_word{1, 0, 0, 0, 1, 0, 0, 0, 1};
    Entries m_inverseTransposed = m_word;
};

/// A hash table with open addressing. The search spends most of its time here, and is several times slower
/// with std::unordered_map.
template <class Value>
class FingerprintMap {
public:
    /// A new key gets the initial value. The reference holds until the next call.
    Value &at(Fingerprint key, Value initial)
    {
        if (2 * m_size >= m_slots.size())
            grow();
        Slot &slot = slotOf(key);
        if (slot.key != key) {
            slot = {key, initial};
            ++m_size;
        }
        return slot.value;
    }
    Value *find(Fingerprint key)
    {
        Slot &slot = slotOf(key);
        return slot.key == key ? &slot.value : nullptr;
    }
    std::uint64_t bytes() const { return m_slots.size() * sizeof(Slot); }

private:
    /// The smaller trace comes first in a fingerprint, so this is none.
    static constexpr Fingerprint vacant{std::uint64_t{1} << 32};

    struct Slot {
        Fingerprint key = vacant;
        Value value{};
    };

    Slot &slotOf(Fingerprint key)
    {
        std::size_t place = (static_cast<std::uint64_t>(key) * 0x9e3779b97f4a7c15U) >> m_shift;
        while (m_slots[place].key != key && m_slots[place].key != vacant)
            place = (place + 1) & (m_slots.size() - 1);
        return m_slots[place];
    }

    void grow()
    {
        std::vector<Slot> old(2 * m_slots.size());
        old.swap(m_slots);
        --m_shift;
        for (const Slot &slot : old) {
            if (slot.key != vacant)
                slotOf(slot.key) = slot;
        }
    }

    std::vector<Slot> m_slots = std::vector<Slot>(1024);
    unsigned m_shift = 64 - 10;
    std::size_t m_size = 0;
};

} // namespace cosetscope::proofs::detail
