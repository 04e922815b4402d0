#pragma once

#include "core/notations/detail/values.h"

// Arithmetic on words, which keeps their spelling in step. Nothing is cancelled.
namespace cosetscope::detail {

Element identityOf(Group &group);
Element elementOf(Group &group, Word letters);
void multiply(Element &left, const Element &right);
Element raised(const Element &base, std::int64_t exponent);
/// by⁻¹ base by
Element conjugated(const Element &base, const Element &by);
/// left⁻¹ right⁻¹ left right
Element commutatorOf(const Element &left, const Element &right);
/// The relator left right⁻¹.
Element equated(const Element &left, const Element &right);

/// Whether the words of one can be read as words of the other.
bool haveSameGenerators(const Group &one, const Group &other);

} // namespace cosetscope::detail
