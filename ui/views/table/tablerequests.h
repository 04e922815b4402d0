#pragma once

#include "core/driver/episode.h"
#include "ui/model/frame.h"

namespace cosetscope::ui {

/// Asks for the subgroup and relator tables of the rows on show.
struct RelatorRequest {
    using Answer = RelatorTables;

    bool operator==(const RelatorRequest &) const = default;
    /// The derivation says which deductions closed a word. A long run does without.
    bool needsDerivation(const Timeline &timeline) const { return timeline.step() <= longestReplayedRun; }
    Answer answer(const RequestContext &context) const
    {
        return relatorTablesOf(context.run(), context.frame.viewport.rowsAmong(context.frame.rowCount),
                               needsDerivation(context.timeline) ? context.derivation : nullptr);
    }
};

/// Asks what the dead rows on show held. A long run does without.
struct HeldRowsRequest {
    using Answer = HeldRows;

    bool operator==(const HeldRowsRequest &) const = default;
    bool needsDerivation(const Timeline &timeline) const { return timeline.step() <= longestReplayedRun; }
    Answer answer(const RequestContext &context) const
    {
        if (context.derivation == nullptr || !needsDerivation(context.timeline))
            return {};
        return cachedAnswer(context,
                            [&] { return heldRowsOf(context.timeline, context.frame, *context.derivation); });
    }
};

/// Asks how many rows the run will need, so that the type can be chosen once.
struct RowsToComeRequest {
    using Answer = Count;

    bool operator==(const RowsToComeRequest &) const = default;
    Answer answer(const RequestContext &context) const
    {
        if (!context.memory.has_value())
            context.memory = rowsToCome(context.frame);
        return std::any_cast<Count>(context.memory);
    }
};

} // namespace cosetscope::ui
