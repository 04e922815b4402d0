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

/// Gaps of length one, repeats and all, waiting to be defined. The engine empties the list at every
/// coincidence, so its rows are always alive.
class PreferredList {
public:
    explicit PreferredList(const Options &options)
        : m_length(options.listLength), m_isStack(options.preferred == Preferred::StackDropEarliest ||
                                                  options.preferred == Preferred::StackDropLatest),
          m_dropsLatest(options.preferred == Preferred::QueueDropLatest ||
                        options.preferred == Preferred::StackDropLatest)
    {
    }

    bool empty() const { return m_gaps.empty(); }
    std::size_t size() const { return m_gaps.size(); }
    /// In the order they would be taken, from 0.
    const NotedGap &operator[](std::size_t rank) const
    {
        return m_gaps[m_isStack ? size() - 1 - rank : rank];
    }

    /// Calls dropped(gap) if the list is full; the one dropped may be the newcomer.
    template <class Dropped>
    void note(const NotedGap &gap, Dropped dropped)
    {
        if (size() >= m_length) {
            if (m_dropsLatest)
                return dropped(gap);
            dropped(m_gaps.front());
            m_gaps.popFront();
        }
        m_gaps.pushBack(gap);
    }

    /// Throws away entries until the next one is still empty, calling stale(gap) for each.
    template <class Stale>
    void discardStale(const CosetTable &table, Stale stale)
    {
        while (!empty() && table.at((*this)[0].row, (*this)[0].column) != Row::None)
            stale(take());
    }

    NotedGap take()
    {
        const NotedGap gap = (*this)[0];
        if (m_isStack)
            m_gaps.popBack();
        else
            m_gaps.popFront();
        return gap;
    }

    void clear() { m_gaps.clear(); }

    bool operator==(const PreferredList &) const = default;

private:
    Ring<NotedGap> m_gaps;
    std::size_t m_length;
    bool m_isStack;
    bool m_dropsLatest;
};

} // namespace cosetscope
