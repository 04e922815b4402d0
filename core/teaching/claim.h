#pragma once

#include "core/engine/scheme.h"

#include <optional>
#include <string>

#include <tuple>

namespace cosetscope {

/// What a student says: a·x = b, or with no column, a = b.
struct Claim {
    Coset a = Coset::None;
    std::optional<Column> column;
    Coset b = Coset::None;

    bool operator==(const Claim &) const = default;
    /// Older versions of libc++ have no <=> for std::optional, so this cannot be left to the compiler.
    std::strong_ordering operator<=>(const Claim &other) const
    {
        return std::tuple(a, column.has_value(), column.value_or(Column{}), b) <=>
               std::tuple(other.a, other.column.has_value(), other.column.value_or(Column{}), other.b);
    }
};

/// Reads "2·a⁻¹ = 3", "2 a^-1 = 3", "2A=3" or "5 = 3". Throws std::invalid_argument with a sentence for the
/// student.
Claim readClaim(std::string_view text, const Scheme &scheme);
/// Reads "2" or "2·a" into `a` and `column`, in the same way.
Claim readPlace(std::string_view text, const Scheme &scheme);

/// "2·a = 3"
std::string describe(const Scheme &scheme, const Claim &claim);

} // namespace cosetscope
