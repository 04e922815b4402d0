#pragma once

#include "core/engine/enumerator.h"

#include <map>
#include <string>

namespace cosetscope::detail {

/// The image of each coset, in the table's own numbers.
using Permutation = std::map<Coset, Coset>;

/// What a column of a complete table does to the live rows.
Permutation permutationOf(const CosetTable &table, Column column);
/// "(1, 2, 4)(3)"
std::string formatCycles(const Permutation &permutation);
/// Reads "(1 2 4)(3)" or "(1, 2, 4)", and gives the images of the cosets that it names. Throws
/// std::invalid_argument with a sentence for the student.
Permutation readCycles(std::string_view text);

} // namespace cosetscope::detail
