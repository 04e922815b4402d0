#pragma once

#include "core/certificates/detail/lowindex.h"
#include "core/proofs/prove.h"

// Finite actions that show a claim to be false.
namespace cosetscope::proofs::detail {

/// The refutation that the action gives, if it gives one. The action must be transitive. It is replaced by
/// its action on blocks for as long as that refutes the claim too, since few points are easier to check by
/// hand.
std::optional<Refutation> refutationBy(Action action, const Claim &claim, const Deadline &deadline);

/// Tries the actions on 2, 3, 4 and more points in turn, by the low-index method.
class SmallActions {
public:
    explicit SmallActions(SharedScheme scheme) : m_scheme(std::move(scheme)) {}

    /// Goes on from where the last call ended, until the work is spent.
    std::optional<Refutation> refute(const Claim &claim, cosetscope::detail::WorkBudget &work);

private:
    SharedScheme m_scheme;
    std::size_t m_points = 1;
    std::optional<cosetscope::detail::LowIndexSearch> m_search;
};

} // namespace cosetscope::proofs::detail
