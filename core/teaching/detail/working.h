#pragma once

#include "core/analysis/cycletrace.h"
#include "core/history/timeline.h"

#include <map>

namespace cosetscope::detail {

/// A letter in one row of a subgroup or relator table.
struct TablePlace {
    WordRef word;
    Coset row = Coset::None;
    std::size_t letter = 0;

    auto operator<=>(const TablePlace &) const = default;
};

/// A small run as someone with a pencil would have written it down.
struct Working {
    /// A definition, a deduction, a coincidence, or a part of a merge.
    struct Line {
        Event event;
        /// Deductions are numbered from 1, and so are the coincidences that scans find.
        Count number = 0;
        /// Where such a deduction or coincidence shows.
        TablePlace place = {};
    };

    /// The run where the working ends.
    Enumerator run;
    std::vector<Line> lines = {};
    /// For each dead coset, the run just before the merge in which it died.
    std::map<Coset, std::shared_ptr<const Enumerator>> lastSeen = {};

    /// A row of a word's table: as it stands at the end, or for a dead coset, as it last stood.
    CycleTrace rowOf(PathId word, Coset coset) const;
};

constexpr Count mostCosetsOnASheet = 200;

/// Plays the timeline from its start to the step, and on to the end of any merge that is then under way.
/// Throws std::runtime_error, with the cause, if the run does not fit on paper.
Working workingOf(Timeline timeline, Step until = Step::Never);

} // namespace cosetscope::detail
