#pragma once

#include "core/engine/enumerator.h"

#include <list>

namespace cosetscope::detail {

/// An estimate of time, in units of about a nanosecond.
using Work = std::uint64_t;

/// What the scans cost for each new entry, or under HLT for each definition.
Work costOfEntry(const Scheme &scheme, const Options &options);

/// One run in a race for time.
struct Entrant {
    Enumerator run;
    bool isAbbreviated = false;
    /// Its part of each round, beside the other entrants' shares.
    Work shares = 1;
    Work entryCost = costOfEntry(run.scheme(), run.options());
    /// The work that it has been given so far.
    Work allowance = 0;

    Work work() const;
    /// The entries that it has for each live coset, beyond those that defined the cosets, in thousandths of
    /// what a complete table has. It is near 0 for a tree, and rises as a table closes.
    Count fullness() const;
};

/// The strategies that differ most, with and without abbreviations and translation.
std::list<Entrant> entrantsFor(const SharedScheme &typed, Options options, const Deadline &deadline);

/// Entrants take turns by estimates of their work, so the result is the same on any machine. The one whose
/// table is fullest gets most of each round, and all tables together keep within the memory.
class Contest {
public:
    Contest(std::list<Entrant> field, std::uint64_t memory, Deadline deadline)
        : m_field(std::move(field)), m_limit(memory), m_deadline(std::move(deadline))
    {
    }

    /// Gives an entrant that has finished, or that is the last to stop; or else nullptr. Rounds grow longer.
    Entrant *playRound();
    void drop(const Entrant &entrant);

    std::size_t size() const { return m_field.size(); }
    Entrant &first() { return m_field.front(); }
    /// The cosets that all entrants have defined, and the work that they have done, dropped ones included.
    Count spent() const;
    Work work() const;
    std::uint64_t bytesUsed() const;

private:
    /// Adds a round's work to the allowances. In a long race, those that are clearly behind give most of
    /// theirs to the leader. They are not dropped, since a full table is no promise of an early end.
    void allot(Work share);
    /// Takes the turns on several threads, each as far as an equal part of the free memory allows. No turn
    /// depends on another, so the number of threads changes only the time.
    void startTurnsTogether();
    /// Takes what is left of a turn. False if the entrant has reached its limit, or is the one that must make
    /// room for the others.
    bool takeTurn(Entrant &entrant);

    std::list<Entrant> m_field;
    std::uint64_t m_limit;
    Deadline m_deadline;
    Work m_share = 20'000;
    Count m_spentByDropped = 0;
    Work m_workOfDropped = 0;
};

} // namespace cosetscope::detail
