#pragma once

#include "core/history/experiment.h"

namespace cosetscope {

/// A branch's line in the tree of an experiment.
struct BranchPlace {
    std::size_t branch = 0;
    /// The line of the earlier branch that it follows furthest. The first branch has none.
    std::optional<std::size_t> parent = {};
    std::size_t depth = 0;
    /// The last step that the two have in common.
    Step fork = Step::Start;
};

/// Each branch is followed by those that leave it, the earliest to leave first.
std::vector<BranchPlace> treeOf(const std::vector<std::shared_ptr<const Branch>> &branches);

} // namespace cosetscope
