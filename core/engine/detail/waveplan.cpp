#include "core/engine/detail/waveplan.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace cosetscope::detail {
namespace {

using Node = WavePlan::Node;

void addRotations(WavePlan &plan, std::span<const Path> rotations)
{
    std::unordered_map<std::uint64_t, Node> children;
    const auto walk = [&](Node root, const Column *letters, std::uint32_t count) {
        std::vector<Node> nodes{root};
        for (const Column column : std::span(letters, count)) {
            const auto [child, isNew] =
                children.try_emplace(std::uint64_t{indexOf(nodes.back())} << 16 | number(column),
                                     static_cast<Node>(plan.nodeCount()));
            if (isNew)
                plan.branches.push_back({nodes.back(), column});
            nodes.push_back(child->second);
        }
        return nodes;
    };
    for (const Path &path : rotations) {
        const std::uint32_t rest = path.length - 1;
        if (rest == 0)
            continue;
        const std::vector<Node> fronts = walk(Node::End, path.forward + 1, rest);
        const std::vector<Node> backs = walk(Node::Start, path.backward, rest - 1);
        for (std::uint32_t done = 0; done < rest; ++done) {
            const std::uint32_t left = rest - 1 - done;
            plan.links.push_back({fronts[done], fronts[done + 1], backs[left], path.id, done + 1});
            if (left > 0)
                plan.pairs.push_back(
                    {fronts[done], fronts[done + 1], backs[left - 1], backs[left], path.backward[left - 1]});
        }
    }
}

/// Numbers the nodes by their depth. Each step then comes long after the one that it depends on, and finds
/// its rows already fetched.
void sortByDepth(WavePlan &plan)
{
    std::vector<std::uint32_t> depths(2);
    for (const WavePlan::Branch &branch : plan.branches)
        depths.push_back(depths[indexOf(branch.from)] + 1);
    std::vector<std::size_t> order(plan.nodeCount());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t one, std::size_t other) { return depths[one] < depths[other]; });
    std::vector<Node> numbers(order.size());
    for (std::size_t place = 0; place < order.size(); ++place)
        numbers[order[place]] = static_cast<Node>(place);
    const auto renumber = [&](auto &...nodes) { ((nodes = numbers[indexOf(nodes)]), ...); };
    std::vector<WavePlan::Branch> branches;
    for (const std::size_t node : std::span(order).subspan(2))
        renumber(branches.emplace_back(plan.branches[node - 2]).from);
    plan.branches = std::move(branches);
    for (WavePlan::Link &link : plan.links)
        renumber(link.front, link.next, link.back);
    for (WavePlan::Pair &pair : plan.pairs)
        renumber(pair.front, pair.afterFront, pair.back, pair.beforeBack);
}

} // namespace

std::vector<std::shared_ptr<const WavePlan>> wavePlansOf(const Scheme &scheme)
{
    constexpr std::size_t mostLetters = 400'000;
    constexpr std::size_t placesInCache = 1 << 18;
    std::vector<std::shared_ptr<const WavePlan>> plans;
    std::size_t planned = 0;
    for (std::size_t index = 0; index < scheme.columnCount(); ++index) {
        const Column column = columnNumber(index);
        const std::span<const Path> rotations =
            column <= scheme.inverse(column) ? scheme.rotations(column) : std::span<const Path>();
        WavePlan plan;
        for (const Path &path : rotations)
            plan.letters += path.length;
        if (planned + plan.letters <= mostLetters) {
            planned += plan.letters;
            addRotations(plan, rotations);
            sortByDepth(plan);
        }
        plan.width = 8 * std::clamp<std::size_t>(placesInCache / 8 / plan.nodeCount(), 4, 32);
        plans.push_back(std::make_shared<const WavePlan>(std::move(plan)));
    }
    return plans;
}

} // namespace cosetscope::detail
