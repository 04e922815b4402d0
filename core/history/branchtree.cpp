#include "core/history/branchtree.h"

#include <algorithm>

namespace cosetscope {
namespace {

Step forkOf(const Branch &a, const Branch &b)
{
    const auto [ours, theirs] = std::mismatch(a.moves.begin(), a.moves.end(), b.moves.begin(), b.moves.end());
    return std::min(ours == a.moves.end() ? a.end : ours->at, theirs == b.moves.end() ? b.end : theirs->at);
}

} // namespace

std::vector<BranchPlace> treeOf(const std::vector<std::shared_ptr<const Branch>> &branches)
{
    std::vector<std::vector<std::pair<Step, std::size_t>>> children(branches.size());
    for (std::size_t branch = 1; branch < branches.size(); ++branch) {
        std::size_t parent = 0;
        Step furthest = Step::Start;
        for (std::size_t earlier = 0; earlier < branch; ++earlier) {
            if (const Step fork = forkOf(*branches[branch], *branches[earlier]); fork > furthest) {
                furthest = fork;
                parent = earlier;
            }
        }
        if (const std::optional<std::size_t> origin = branches[branch]->origin; origin && *origin < branch) {
            parent = *origin;
            furthest = branches[parent]->end;
        }
        children[parent].emplace_back(furthest, branch);
    }
    std::vector<BranchPlace> lines;
    for (std::vector<BranchPlace> open(branches.empty() ? 0 : 1); !open.empty();) {
        lines.push_back(open.back());
        open.pop_back();
        auto &leaving = children[lines.back().branch];
        std::sort(leaving.rbegin(), leaving.rend());
        for (const auto &[fork, branch] : leaving)
            open.push_back({branch, lines.size() - 1, lines.back().depth + 1, fork});
    }
    return lines;
}

} // namespace cosetscope
