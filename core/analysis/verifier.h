#pragma once

#include "core/analysis/parallel.h"
#include "core/engine/enumerator.h"

#include <optional>

namespace cosetscope {

struct Verdict {
    /// Empty if the table passed.
    std::string fault;
    /// The live rows, counted afresh.
    Count index = 0;

    bool verified() const { return fault.empty(); }
};

/// Checks a finished table against the presentation as it was given, sharing no code with the engine's
/// scans: every entry names a live row, columns are mutually inverse, every row can be reached from
/// coset 1, every subgroup generator closes there, and every relator closes everywhere.
class Verifier {
public:
    /// Both must stay as they are while this is in use.
    Verifier(const Scheme &scheme, const CosetTable &table, unsigned threads = coreCount());

    /// Nothing if the deadline came first; call again to go on.
    std::optional<Verdict> run(const Deadline &deadline = {});

private:
    enum class Stage : std::uint8_t { Entries, Reach, Relators, Powers, Done };

    struct Findings {
        std::string fault = {};
        Count live = 0;
        /// Whether each live row but the first has a neighbour with a lower number.
        bool descends = true;
    };

    /// A relator wⁿ. It closes everywhere if it closes at one row of each cycle of w.
    struct Power {
        const SpelledWord *relator = nullptr;
        std::size_t rootLength = 0;
    };

    Stage nextStage();
    // Each of these three does a bounded part of its stage from m_next on, and returns the cells that it
    // read.
    Count checkRows();
    Count spreadReach();
    Count checkPower();
    Findings checkEntries(Count begin, Count end) const;
    std::string checkUnreached(Count begin, Count end) const;
    std::string checkSubgroup() const;
    std::string checkRelators(Count begin, Count end) const;
    std::string notClosing(const SpelledWord &word, Row row) const;

    const Scheme &m_scheme;
    const CosetTable &m_table;
    unsigned m_threads;
    /// The relators that are traced from batches of rows, and their letters together.
    std::vector<Power> m_relators;
    Count m_letters = 0;
    /// The high powers that are still to be checked; the last is next.
    std::vector<Power> m_powers;
    Stage m_stage = Stage::Entries;
    Count m_next = 1;
    bool m_descends = true;
    /// Empty unless the search for unreachable rows is needed.
    std::vector<bool> m_reached;
    /// Rows that were reached after the sweep had passed them, and whose neighbours are still to be marked.
    std::vector<Coset> m_stack;
    /// The rows on the cycles of the current power that have been walked.
    std::vector<bool> m_walked;
    Verdict m_verdict;
};

inline Verdict verify(const Scheme &scheme, const CosetTable &table)
{
    return *Verifier(scheme, table).run();
}

/// Throws std::logic_error unless the finished table passes, with as many cosets as the engine counted.
void requireVerified(const Enumerator &enumerator, unsigned threads = coreCount(), const Limits &limits = {});

} // namespace cosetscope
