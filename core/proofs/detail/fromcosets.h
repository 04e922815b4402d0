#pragma once

#include "core/proofs/detail/enumeration.h"

namespace cosetscope::proofs::detail {

/// Turns a run in which every goal leads from coset 1 back to it into a proof.
///
/// Each coset stands for the word by which it was defined. An entry c·x = d then says that the word
/// (c) x (d)⁻¹ equals 1, and it is the product of the words of its premises and one relator. Over a subgroup
/// ⟨h⟩ that word equals a power of h instead, as in the modified method. There is then no proof unless the
/// powers stay small and the goals' powers are multiples of the order of h. Throws Stopped.
std::optional<Draft> draftFromCosets(const Task &task, Enumeration enumeration, const Limits &limits);

} // namespace cosetscope::proofs::detail
