#pragma once

#include "core/engine/scheme.h"

#include <optional>

namespace cosetscope {

/// Who picks the next definition.
enum class Method : std::uint8_t { Felsch, Hlt, Lookahead, Mixed, Waves };

/// How dead rows are reclaimed once the table is full.
enum class Reuse : std::uint8_t { Compaction, FreeList };

enum class Preferred : std::uint8_t {
    None,
    QueueDropEarliest,
    QueueDropLatest,
    StackDropEarliest,
    StackDropLatest,
    /// One candidate: the first gap of length one since the last definition, or else the shortest gap.
    ShortestGap,
    /// A queue for each relator, taken from in turn.
    RoundRobin,
};

/// With the presentation, these fix every step of a run. The defaults are the paper's strategy C.
struct Options {
    Method method = Method::Felsch;
    /// How many relators Felsch applies at coset 1 before it starts; all of them if empty.
    std::optional<std::uint32_t> relatorsInSubgroup;
    Preferred preferred = Preferred::QueueDropEarliest;
    std::uint32_t listLength = 200;
    /// If empty, ⌊5(columns + 2)/4⌋. A fill factor of 1 turns the list off.
    std::optional<std::uint32_t> fillFactor;
    /// As a fill factor, this always allows the list. The run may then never end, whatever the index.
    static constexpr std::uint32_t noFillFactor = UINT32_MAX;
    Reuse reuse = Reuse::Compaction;
    WordOrder order = WordOrder::Length;
    /// Whether to stop a total collapse as soon as its outcome is certain.
    bool earlyExit = true;

    /// A person makes the definitions, and the strategy above waits to be handed back to.
    bool byHand = false;
    /// By hand, coincidences wait until the person merges them.
    bool holdCoincidences = false;

    // The table holds as many rows as both of these allow. Without maxCosets, lookahead starts with a
    // small table and doubles it whenever a pass frees less than a quarter.
    std::optional<Count> maxCosets;
    std::uint64_t maxMemory = defaultMaxMemory();

    /// The mixed method takes turns: so many definitions by Felsch, then so many rows by HLT. Both are at
    /// least 1, except that 0 rows stands for about 2,000 letters of relators.
    std::uint32_t felschDefinitions = 1000;
    std::uint32_t hltRows = 1;
    /// The mixed method is plain HLT until the table is full, or without maxCosets has a million cells.
    bool mixesOnceFull = false;
    /// Wherever HLT applies a relator at a row, it applies every rotation.
    bool mendelsohn = false;
    /// Now and then, carries entries across the symmetries of the Cayley graph. That is sound only for the
    /// trivial subgroup, so an enumerator turns it off for any other.
    bool translates = false;

    /// A quarter of the machine's memory, and at most 2 GiB.
    static std::uint64_t defaultMaxMemory();

    /// Takes the scheme's order of words, and gives up translation unless its subgroup is trivial.
    void fitTo(const Scheme &scheme);
    /// What a row of the table costs, with its share of a translation.
    std::size_t bytesPerRow(std::size_t columns) const;
    std::uint32_t fillFactorFor(std::size_t columns) const;
    Count rowLimitFor(std::size_t columns) const;
    bool keepsDeductions() const { return byHand || (method != Method::Hlt && method != Method::Lookahead); }
    bool holds() const { return byHand && holdCoincidences; }
    /// Whether definitions are chosen in the same way, whatever the limits.
    bool choosesLike(const Options &other) const;
    /// Whether gaps are noted at all.
    bool usesPreferredList() const;

    bool operator==(const Options &) const = default;
};

} // namespace cosetscope
