#pragma once

#include "core/engine/types.h"

#include <optional>
#include <variant>

// What the engine tells its observer. A step is any number of details and then one main event; the
// engine can stop after any main event. Writing c·x = d always writes d·x⁻¹ = c too.
namespace cosetscope::event {

struct Main {
    static constexpr bool endsStep = true;
};
struct Detail {
    static constexpr bool endsStep = false;
};

struct PhaseChange : Main {};

enum class Choice : std::uint8_t {
    Standard,  ///< the first empty cell
    Preferred, ///< from the preferred list
    Forced,    ///< the first empty cell, because the fill factor ruled the list out
    Applying,  ///< the back end of the gap in a word being applied
    RowFill,   ///< HLT filling what the relators left of a row
    Hand,
    InWave,    ///< an empty cell in the column that a wave is filling
    GapInWave, ///< a gap of length one that a wave found
    NextPlace, ///< the first empty place in the subgroup and relator tables
};

struct Defined : Main {
    Cell cell;
    Coset coset;
    Choice choice;
    /// The cycle that the definition was meant to close or shorten.
    std::optional<Cycle> cycle;
};

/// The definition that follows takes a dead row from the free list.
struct RowReused : Detail {
    Coset coset;
};

/// With a trivial subgroup, multiplying every coset on the left by a letter maps the table onto itself. So
/// the entry original = entry is carried to one that leads to `image`. An event that has this as its reason
/// has no cycle: its `cycle.start` is the coset from which the carried entry leads, and its path means
/// nothing.
struct Translation {
    Cell original;
    Coset entry;
    Coset image;
    Column by;
};

struct Deduced : Main {
    Cell cell;
    Coset coset;
    Cycle cycle;
    /// The place of the forced entry in the cycle, from 0.
    std::uint32_t letter;
    std::optional<Translation> translation{};
};

/// A cycle ends at one coset and must end at another. Nothing is merged yet.
struct CoincidenceFound : Main {
    Coset reached;
    Coset expected;
    Cycle cycle;
    /// How many letters of the cycle the front end covered.
    std::uint32_t letter;
    /// Whether the coincidence waits for the user to release it.
    bool held;
    std::optional<Translation> translation{};
};

struct CoincidenceReleased : Main {
    Coset a;
    Coset b;
    /// The numbers that the two cosets had when the coincidence was found.
    Coset reached;
    Coset expected;
};

/// The entry of a dead row meets one that the survivor has in the same column.
struct ClashFound : Detail {
    Cell deadCell;
    Coset deadEntry;
    Cell liveCell;
    Coset liveEntry;
};

/// Two rows being merged both had an entry in a column, so those entries name one coset.
struct Clash {
    Coset dead;
    Coset survivor;
    Column column;
};

/// The larger of two equal cosets dies. Its first two columns are merged; the rest wait in the queue.
struct CosetDied : Main {
    Coset dead;
    Coset survivor;
    /// The clash that showed the two cosets to be equal. There is none if a scan showed it.
    std::optional<Clash> clash;
};

/// A live row inherits an entry that a dead one had.
struct EntryMoved : Detail {
    Cell cell;
    Coset coset;
    /// Where the entry stood, and what it said.
    Coset fromRow;
    Coset fromCoset;
};

struct RowMerged : Main {
    Coset dead;
    Coset survivor;
};

/// Only coset 1 is left and its row is full, so the queues were dropped.
struct TotalCollapse : Main {
    Count skippedRows;
    Count skippedDeductions;
};

struct GapNoted : Main {
    Cell cell;
    Cycle cycle;
    /// How many cosets the gap lacks. It is more than one only under the shortest-gap strategy.
    std::uint32_t length;
};

/// A gap was taken from the preferred list, but had been filled in the meantime.
struct GapStale : Detail {
    Cell cell;
    Cycle cycle;
};

/// A gap was lost because the preferred list was full.
struct GapDropped : Detail {
    Cell cell;
    Cycle cycle;
};

struct ListCleared : Detail {
    Count entries;
};

struct LookaheadStarted : PhaseChange {
    Count rows;
};

struct LookaheadFinished : PhaseChange {
    Count freed;
    /// The table's new size if the pass freed too few, or else 0.
    Count grownTo;
};

struct CompactionStarted : PhaseChange {
    Count deadRows;
};

struct CompactionFinished : PhaseChange {
    Count rows;
};

/// A long stretch of work changed nothing. It is a step so that every step takes a bounded time.
struct StillWorking : Main {};

struct OptionsChanged : PhaseChange {
    /// Whether the choice of definitions has passed from one strategy, or from the user, to another.
    bool handsOver;
    bool byHand;
    /// How many words the question has gained. They are the last of their lists.
    std::uint32_t addedRelators = 0;
    std::uint32_t addedGenerators = 0;
};

/// By hand: every consequence is drawn, and the engine waits for a move.
struct Settled : Main {
    Count held;
};

struct LimitReached : Main {
    Count rows;
};

struct Finished : Main {
    Count index;
};

} // namespace cosetscope::event

namespace cosetscope {

using Event =
    std::variant<event::Defined, event::RowReused, event::Deduced, event::CoincidenceFound,
                 event::CoincidenceReleased, event::ClashFound, event::CosetDied, event::EntryMoved,
                 event::RowMerged, event::TotalCollapse, event::GapNoted, event::GapStale, event::GapDropped,
                 event::ListCleared, event::LookaheadStarted, event::LookaheadFinished,
                 event::CompactionStarted, event::CompactionFinished, event::StillWorking,
                 event::OptionsChanged, event::Settled, event::LimitReached, event::Finished>;

inline bool endsStep(const Event &event)
{
    return std::visit([](const auto &alternative) { return alternative.endsStep; }, event);
}

} // namespace cosetscope
