#pragma once

#include "core/history/experiment.h"

namespace cosetscope {

/// One line of the outline that shows an experiment's branches as a tree.
struct BranchPlace {
    std::size_t branch = 0;
    /// The line of the earlier branch from which this one was made, or else that shares most steps with it.
    /// The root has no parent.
    std::optional<std::size_t> parent = {};
    std::size_t depth = 0;
    /// The last step that the branch and its parent have in common.
    Step fork = Step::Start;
};

/// Lists the branches depth first. The children of a branch are in the order in which they fork from it.
std::vector<BranchPlace> treeOf(const std::vector<std::shared_ptr<const Branch>> &branches);

} // namespace cosetscope
