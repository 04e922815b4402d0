#pragma once

#include "core/engine/detail/waveplan.h"
#include "core/engine/wavestate.h"

namespace cosetscope::detail {

/// Some entries of one column, and what their cycles yield.
struct alignas(128) WavePart {
    struct Gap {
        Row row;
        Column column;
    };

    const WavePlan *plan = nullptr;
    const Row *cells = nullptr;
    Column column{};
    bool notesGaps = false;
    /// At most as many as the plan is wide.
    std::span<const Row> rows;

    std::vector<WaveFinding> findings;
    std::vector<Gap> gaps;
};

/// Walks the entries down the plan together, with the best vector instructions that the processor has.
void walkTogether(WavePart &part);

} // namespace cosetscope::detail
