#pragma once

#include "core/engine/cosettable.h"
#include "core/engine/options.h"
#include "core/engine/ring.h"

namespace cosetscope {

/// The empty cell at the back end of a gap, and the cycle that the gap is in.
struct NotedGap {
    Row row = Row::None;
    Column column{};
    PathId path{};
    Row start = Row::None;

    bool operator==(const NotedGap &) const = default;
};

/// Gaps, repeats and all, waiting to be defined. The engine empties the list at every coincidence, so
/// its rows are always alive.
///
/// Round robin has one lane for each relator and takes from them in turn; every other structure has a
/// single lane. Shortest gap keeps one candidate, which only a shorter gap displaces.
class PreferredList {
public:
    explicit PreferredList(const Options &options, std::size_t relators = 1);

    bool empty() const { return m_size == 0; }
    std::size_t size() const { return m_size; }
    /// The first few, in the order they would be taken.
    std::vector<NotedGap> entries(std::size_t atMost) const;

    /// The most letters that a gap may lack and still be worth noting; 0 if none is.
    std::uint32_t longestWanted() const { return m_longestWanted; }
    bool hasLanes() const { return m_lanes.size() > 1; }

    /// Calls dropped(gap) if there is no room; the one dropped may be the newcomer.
    template <class Dropped>
    void note(const NotedGap &gap, std::uint32_t letters, std::size_t lane, Dropped dropped)
    {
        Ring<NotedGap> &gaps = m_lanes[lane];
        if (gaps.size() >= m_length) {
            if (m_dropsLatest)
                return dropped(gap);
            dropped(gaps.front());
            gaps.popFront();
            --m_size;
        }
        gaps.pushBack(gap);
        ++m_size;
        if (m_keepsShortest)
            m_longestWanted = letters - 1;
    }

    /// Throws away entries until the next one is still empty, calling stale(gap) for each.
    template <class Stale>
    void discardStale(const CosetTable &table, Stale stale)
    {
        while (!empty()) {
            const NotedGap &gap = next();
            if (table.at(gap.row, gap.column) == Row::None)
                return;
            stale(gap);
            pop();
        }
    }

    NotedGap take()
    {
        const NotedGap gap = next();
        pop();
        passTurn();
        return gap;
    }

    /// The search for the shortest gap starts afresh at each definition.
    void afterDefinition()
    {
        if (m_keepsShortest)
            clear();
    }

    void clear();

    bool operator==(const PreferredList &) const = default;

private:
    void passTurn() { m_turn = m_turn + 1 == m_lanes.size() ? 0 : m_turn + 1; }

    const NotedGap &next()
    {
        while (m_lanes[m_turn].empty())
            passTurn();
        return m_isStack ? m_lanes[m_turn].back() : m_lanes[m_turn].front();
    }

    void pop()
    {
        if (m_isStack)
            m_lanes[m_turn].popBack();
        else
            m_lanes[m_turn].popFront();
        --m_size;
    }

    std::vector<Ring<NotedGap>> m_lanes;
    std::size_t m_turn = 0;
    std::size_t m_size = 0;
    std::size_t m_length;
    bool m_isStack;
    bool m_dropsLatest;
    bool m_keepsShortest;
    std::uint32_t m_longestWanted;
};

} // namespace cosetscope
