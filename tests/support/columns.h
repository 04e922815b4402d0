#pragma once

#include "core/engine/types.h"

// These are the columns of a group whose first two generators are not involutions.
namespace cosetscope::testing::columns {

constexpr Column a{0};
constexpr Column aInverse{1};
constexpr Column b{2};
constexpr Column bInverse{3};

} // namespace cosetscope::testing::columns
