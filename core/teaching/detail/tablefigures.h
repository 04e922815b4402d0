#pragma once

#include "core/teaching/detail/permutation.h"

// What a lesson can read off a table. What cannot be read throws std::invalid_argument, with the cause.
namespace cosetscope::detail {

/// What a word such as "ab^-1" does to the live rows of a complete table.
Permutation permutationOf(const Enumerator &run, std::string_view word);
/// The value of "at 1 ab", "cycles ab" or "order ab". Nothing for any other kind of name.
std::optional<std::string> figureOfTable(const Enumerator &run, std::string_view name);

} // namespace cosetscope::detail
