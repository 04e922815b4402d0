#pragma once

#include "core/engine/scan.h"

#include <algorithm>
#include <array>
#include <utility>

namespace cosetscope {

/// Scans many cycles through one entry together, for Felsch.
///
/// A plain scan waits for each look-up before the next, and ends in a branch that cannot be predicted.
/// Here every walk takes a few letters at a time with no branch at all: row 0 is all zeros, so a walk that
/// meets an empty cell just stays at None. The look-ups of different walks then overlap, and only the walks
/// still alive go on to another round.
class CycleBatch {
public:
    static constexpr std::size_t capacity = 48;

    /// The paths all start with the entry from·x = to.
    [[gnu::always_inline]] void walk(const Row *cells, std::span<const Path> paths, Row from, Row to)
    {
        std::size_t alive = 0;
        for (std::size_t index = 0; index < paths.size(); ++index) {
            const Path &path = paths[index];
            alive = start(cells, m_walks[2 * index], to, path.forward + 1, path.length - 1, alive);
            alive = start(cells, m_walks[2 * index + 1], from, path.backward, path.length - 1, alive);
        }
        for (std::uint32_t done = firstStride; alive > 0 && done < longestWalk; done += stride) {
            const std::size_t count = std::exchange(alive, 0);
            for (std::size_t index = 0; index < count; ++index) {
                Walk &walk = *m_alive[index];
                walk.covered = done + take<stride>(cells, walk, done);
                m_alive[alive] = &walk;
                alive += static_cast<std::size_t>(walk.covered == done + stride) &
                         static_cast<std::size_t>(done + stride < walk.wanted);
            }
        }
    }

    /// Exactly what scan() gives for one of the paths. Pass tableChanged if entries have been added since
    /// walk().
    [[gnu::always_inline]] Scan result(const Row *cells, std::size_t index, const Path &path,
                                       bool tableChanged) const
    {
        const Walk &front = m_walks[2 * index];
        const Walk &back = m_walks[2 * index + 1];
        const bool mayGoOn = tableChanged || path.length > longestWalk;
        Scan ends{};
        ends.frontLetters = std::min(front.covered + 1, path.length);
        ends.front = front.trail[ends.frontLetters - 1];
        if (mayGoOn)
            ends = extendFront(cells, path, ends, path.length);
        ends.backLetters = std::min(back.covered, path.length - ends.frontLetters);
        ends.back = back.trail[ends.backLetters];
        return mayGoOn ? extendBack(cells, path, ends) : ends;
    }

private:
    static constexpr std::uint32_t firstStride = 3;
    static constexpr std::uint32_t stride = 4;
    static constexpr std::uint32_t longestWalk = firstStride + 7 * stride;
    static_assert(stride <= Scheme::overrun);

    struct Walk {
        const Column *letters;
        std::uint32_t wanted;
        /// It may pass `wanted`, by less than a stride.
        std::uint32_t covered;
        /// The row after each number of letters.
        std::array<Row, longestWalk + 1> trail;
    };

    /// Returns how many of the letters had an entry.
    template <std::uint32_t Letters>
    [[gnu::always_inline]] static std::uint32_t take(const Row *cells, Walk &walk, std::uint32_t done)
    {
        const Column *letters = walk.letters + done;
        Row row = walk.trail[done];
        std::uint32_t found = 0;
#pragma GCC unroll 8
        for (std::uint32_t letter = 0; letter < Letters; ++letter) {
            row = cells[CosetTable::offset(row) + number(letters[letter])];
            walk.trail[done + letter + 1] = row;
            found += row != Row::None ? 1 : 0;
        }
        return found;
    }

    [[gnu::always_inline]] std::size_t start(const Row *cells, Walk &walk, Row row, const Column *letters,
                                             std::uint32_t wanted, std::size_t alive)
    {
        walk.letters = letters;
        walk.wanted = wanted;
        walk.trail[0] = row;
        walk.covered = take<firstStride>(cells, walk, 0);
        m_alive[alive] = &walk;
        return alive + (static_cast<std::size_t>(walk.covered == firstStride) &
                        static_cast<std::size_t>(firstStride < wanted));
    }

    // Left uninitialised: one of these is made for every call of the engine.
    std::array<Walk, 2 * capacity> m_walks;
    std::array<Walk *, 2 * capacity + 1> m_alive;
};

} // namespace cosetscope
