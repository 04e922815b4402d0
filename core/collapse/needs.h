#pragma once

#include "core/collapse/spread.h"

namespace cosetscope {

/// The cosets on which a collapse depended. Defining these alone, and drawing every consequence, proves each
/// coincidence that a scan found in it and each entry that it left to a survivor. If the collapse finished
/// the table, so do they. A different proof might need fewer still.
struct NeededCosets {
    /// They are in order, from the subgroup's, and hold the parent of each.
    std::vector<Serial> serials;
    /// Their definitions, renumbered, less those that turn out to be redundant without the others. Empty for
    /// a run that translated, whose cosets are those in its own reasons and are not checked by playing them.
    Sequence alone;
};

/// Follows the reasons back from what the collapse proved, and checks the result by playing it. Nothing if
/// the deadline comes first.
std::optional<NeededCosets> neededBy(const CollapseOfRun &run, const Spread &spread,
                                     const Deadline &deadline = {}, const Progress &progress = {});

} // namespace cosetscope
