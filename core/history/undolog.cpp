#include "core/history/undolog.h"

namespace cosetscope {
namespace {

/// A compaction rewrites the whole table in few steps, so steps alone do not bound the journal.
constexpr std::size_t mostWritesPerBookmark = 1 << 18;

} // namespace

std::vector<OldCell> &UndoLog::journalFor(const Moment &now)
{
    if (m_bookmarks.empty() || stepsBetween(m_bookmarks.back().state.step, now.step()) >= spacing ||
        m_bookmarks.back().writes.size() >= mostWritesPerBookmark) {
        if (m_bookmarks.size() > reach / spacing)
            m_bookmarks.pop_front();
        m_bookmarks.push_back({now.enumerator.sharedScheme(), now.enumerator.state(),
                               now.enumerator.table().end(), now.records});
    }
    return m_bookmarks.back().writes;
}

bool UndoLog::rewind(Moment &now, Step step)
{
    if (!reaches(step))
        return false;
    for (;; m_bookmarks.pop_back()) {
        Bookmark &last = m_bookmarks.back();
        now.enumerator.rewind(last.scheme, last.state, last.end, last.writes);
        if (last.state.step <= step) {
            now.records = last.records;
            last.writes.clear();
            return true;
        }
    }
}

std::size_t UndoLog::bytes() const
{
    std::size_t sum = 0;
    for (const Bookmark &bookmark : m_bookmarks) {
        sum += bookmark.writes.capacity() * sizeof(OldCell) + bookmark.records.genealogy.bytes() +
               bookmark.state.bytes();
    }
    return sum;
}

} // namespace cosetscope
