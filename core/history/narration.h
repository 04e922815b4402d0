#pragma once

#include "core/engine/enumerator.h"

#include <string>

// Events in words that a student can follow. All of it is plain text.
namespace cosetscope {

/// What an event is about. Each has one colour and one mark in every view.
enum class Topic : std::uint8_t { Definition, Deduction, Coincidence, Gap, Preferred, Dead, Housekeeping };

struct Narration {
    Topic topic = Topic::Housekeeping;
    /// "Deduction: 2·a = 3"
    std::string headline;
    std::string sentence;
    /// The cycle to draw beside it, and the entry that the event wrote.
    std::optional<Cycle> cycle = {};
    std::optional<Cell> cell = {};
};

Narration narrate(const Scheme &scheme, const Event &event);

/// "2·a⁻¹"
std::string describe(const Scheme &scheme, Cell cell);
/// "(ab)² at 3", or with the words as typed, "row 3 of (ab)²"
std::string describe(const Scheme &scheme, Cycle cycle);
/// "The relator (ab)² must lead from 3 back to 3"
std::string mustClose(const Scheme &scheme, Cycle cycle);
/// "order 60" if the subgroup is trivial, otherwise "index 60".
std::string describeIndex(const Presentation &presentation, Count index);

} // namespace cosetscope
