#pragma once

#include "core/history/snapshot.h"
#include "core/search/search.h"

#include <map>
#include <mutex>

namespace cosetscope::detail {

/// A way to finish from some position. It has been played there, so its total is not an estimate.
struct Way {
    Count total = 0;
    /// The cells to define, in the numbers that the run will have by then.
    std::vector<Cell> cells;
    /// The position's own definitions and then these, as a sequence from nothing.
    Sequence whole;
    /// How many of the cells it takes to bring a coincidence, or 0 if they bring none.
    Count toCoincidence = 0;
};

/// The best total known to be in reach from one position of a branch.
struct Standing {
    Step step = Step::Start;
    Count total = 0;

    bool operator==(const Standing &) const = default;
};

struct Findings {
    /// Up to three that differ, with the shortest first. There is none from a finished table.
    std::vector<Way> ways;
    /// The live rows on which the proof of no way depends.
    std::set<Coset> unused;
    /// One for the position before each command by hand, and one for the branch's end.
    std::vector<Standing> review;
    /// The shortest sequence that has been found from any position.
    Sequence best;
};

/// Consecutive commands, by the places in a review of the positions before and after them.
struct Stretch {
    std::size_t from = 0;
    std::size_t to = 0;

    bool operator==(const Stretch &) const = default;
};

/// The commands that cost most together, if any cost anything. One definition costs a coset at most, so a
/// bad idea shows as a run of small rises. A stretch is worth its rise, less half a coset for each command.
std::optional<Stretch> costliestStretch(const std::vector<Standing> &review);

/// Searches for short ways to finish, from one position after another of one presentation. What it has found
/// from one position is tried first from the next.
class Analyst {
public:
    using OnFindings = std::function<void(const Findings &)>;

    /// Searches from the position, which lies on the branch, and from the branch's other positions in
    /// between. Each change goes to onFindings. It returns at the deadline, or when there is no more to find.
    /// A second call waits for the first.
    SearchResult::Ending analyse(const Snapshot &position, const Branch &branch, Seed seed, unsigned threads,
                                 const Deadline &deadline, const OnFindings &onFindings);

private:
    class Sitting;

    std::mutex m_mutex;
    /// The ways from each position that has been met, by the position's digest.
    std::map<Digest, std::vector<Way>> m_known;
    std::vector<Way> m_latest;
    Sequence m_best;
};

} // namespace cosetscope::detail
