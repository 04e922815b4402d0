#pragma once

#include "core/analysis/standardtable.h"

#include <functional>

namespace cosetscope {

/// The order of the group of permutations that a finished table gives.
struct PermutationOrder {
    enum class Kind : std::uint8_t { Regular, Symmetric, Alternating, Other };

    /// In decimal, since it can be far too large for any integer type.
    std::string digits;
    Kind kind = Kind::Other;
    /// False if the work ran out, and the order is only known to be at least this.
    bool isExact = true;
};

constexpr Count mostCosetsForOrder = 10'000;

/// The table must be finished and have at most mostCosetsForOrder rows. At a limit, or after a few seconds of
/// work on the stabiliser chain, it returns a lower bound.
PermutationOrder orderOfPermutations(const StandardTable &table, const Limits &limits = {});
/// The order, and what it and the index do and do not show about the order of G.
std::string describePermutations(const StandardTable &table, const PermutationOrder &order);
/// The same, but silent on the order of G if that is known in another way.
std::string describePermutations(const StandardTable &table, const PermutationOrder &order,
                                 bool isOrderOfGKnown);

/// A permutation of 1, …, points as cycles: "(1 3)(2 5 4)", or "()" for the identity.
std::string formatCycles(Count points, const std::function<Count(Count)> &imageOf);

} // namespace cosetscope
