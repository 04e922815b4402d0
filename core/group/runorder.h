#pragma once

#include "core/history/experiment.h"
#include "core/results/grouporder.h"

namespace cosetscope {

enum class OrderEffort : std::uint8_t {
    /// The user wants the index as soon as can be, so a presentation of H is enumerated only if it is tiny.
    Hurried,
    /// The user gets the order if it is cheap.
    Unasked,
    /// The user is waiting for the order.
    Asked,
};

/// The order of G from a finished and verified run over any subgroup, by the first way that gives it. The
/// recipe is that of the run. Gives nothing if no way does within the effort and the memory. Throws Stopped
/// at the deadline.
std::optional<GroupOrder> orderFromRun(const Recipe &recipe, const Enumerator &run, OrderEffort effort,
                                       const Limits &limits);

/// Makes a certificate of the order in little memory, if the run is small and its subgroup cyclic or
/// trivial, and notes that it has passed the checker.
void proveIfCheap(GroupOrder &order, const Recipe &recipe, const Enumerator &run, const Limits &limits);

} // namespace cosetscope
