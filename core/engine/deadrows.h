#pragma once

#include "core/engine/types.h"

#include <array>

namespace cosetscope {

/// The dead rows in the order they died, threaded through the rows themselves (Beetham's method). The
/// oldest are empty, and make the free list; the rest wait to be emptied.
///
/// Each row links to the one that died `strands` later, and not to the very next. That costs no memory, and
/// means that the next few dozen are always known and can be fetched into the cache together.
/// Reusing rows oldest first never leaves a dead row pointing at a reused one.
struct DeadRows {
    static constexpr std::size_t strands = 32;

    /// How many have died, been emptied and been reused.
    Count died = 0;
    Count emptied = 0;
    Count reused = 0;
    /// On each strand: the last to have died, the next to be emptied and the next to be reused, or None.
    std::array<Row, strands> last{};
    std::array<Row, strands> toEmpty{};
    std::array<Row, strands> toReuse{};

    Count waiting() const { return died - emptied; }
    /// The row so many places down the queue, fewer than `strands`; None beyond its end.
    Row ahead(std::size_t places) const { return toEmpty[(emptied + places) % strands]; }

    bool operator==(const DeadRows &) const = default;
};

} // namespace cosetscope
