#pragma once

#include "core/engine/scheme.h"

namespace cosetscope::detail {

/// The rotations that start with one column, as a trie. Walking it from the two ends of an entry, forwards
/// from one and backwards from the other, visits every place on every cycle through that entry.
struct WavePlan {
    enum class Node : std::uint32_t { End = 0, Start = 1 };

    struct Branch {
        Node from;
        Column column;
    };
    /// One letter of one rotation. It must lead from `front` to `back`, and does lead to `next`.
    struct Link {
        Node front;
        Node next;
        Node back;
        PathId path;
        std::uint32_t letter;
    };
    /// Two letters of one rotation, with `column` leading back from `back` to the coset between them.
    struct Pair {
        Node front;
        Node afterFront;
        Node back;
        Node beforeBack;
        Column column;
    };

    /// Each leads to a node of its own, from the third on. There are none if the trie would be too large.
    std::vector<Branch> branches;
    std::vector<Link> links;
    std::vector<Pair> pairs;
    /// The letters of all the rotations together.
    std::size_t letters = 0;
    /// How many entries walk together, as a multiple of eight.
    std::size_t width = 8;

    std::size_t nodeCount() const { return branches.size() + 2; }
};

constexpr std::size_t indexOf(WavePlan::Node node)
{
    return static_cast<std::size_t>(node);
}

/// There is one for each column. Entries are scanned under a generator's column, so an inverse's plan is
/// empty.
std::vector<std::shared_ptr<const WavePlan>> wavePlansOf(const Scheme &scheme);

} // namespace cosetscope::detail
