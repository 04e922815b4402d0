#pragma once

#include "core/platform/compiler.h"

#include <algorithm>
#include <vector>

namespace cosetscope {

/// A double-ended queue in one block. Unlike std::deque it allocates nothing while it has room, and
/// assigning one to another reuses the memory.
template <class Item>
class Ring {
public:
    bool empty() const { return m_begin == m_end; }
    std::size_t size() const { return m_end - m_begin; }
    std::size_t capacity() const { return m_mask + 1; }
    bool full() const { return size() == capacity(); }

    const Item &operator[](std::size_t index) const { return m_items[(m_begin + index) & m_mask]; }
    const Item &front() const { return (*this)[0]; }
    const Item &back() const { return (*this)[size() - 1]; }

    void pushBack(Item item)
    {
        if (full()) [[unlikely]]
            grow();
        m_items[m_end++ & m_mask] = item;
    }
    void popFront() { ++m_begin; }
    void popBack() { --m_end; }
    void clear() { m_begin = m_end; }

    /// Keeps the first item whatever the predicate says: it may be half processed.
    template <class Predicate>
    void eraseAfterFrontIf(Predicate unwanted)
    {
        std::size_t kept = std::min(m_begin + 1, m_end);
        for (std::size_t at = kept; at != m_end; ++at) {
            if (!unwanted(m_items[at & m_mask]))
                m_items[kept++ & m_mask] = m_items[at & m_mask];
        }
        m_end = kept;
    }

    COSETSCOPE_NEVER_INLINE void grow()
    {
        std::vector<Item> larger(2 * capacity());
        for (std::size_t index = 0; index < size(); ++index)
            larger[index] = (*this)[index];
        m_end = size();
        m_begin = 0;
        m_mask = larger.size() - 1;
        m_items = std::move(larger);
    }

    bool operator==(const Ring &other) const
    {
        bool same = size() == other.size();
        for (std::size_t index = 0; same && index < size(); ++index)
            same = (*this)[index] == other[index];
        return same;
    }

private:
    static constexpr std::size_t firstCapacity = 16;

    std::vector<Item> m_items = std::vector<Item>(firstCapacity);
    std::size_t m_mask = firstCapacity - 1;
    std::size_t m_begin = 0;
    std::size_t m_end = 0;
};

} // namespace cosetscope
