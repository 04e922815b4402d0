#pragma once

#include <cstdint>
#include <string_view>

namespace cosetscope::detail {

/// What a function of GAP, Magma, Sage, SymPy or Oscar may do, for when its result is not worked out.
enum class Effect : std::uint8_t {
    /// It changes nothing, and gives what is no part of a presentation, such as a number or a permutation
    /// group.
    Reports,
    /// It changes nothing, and gives a map or an image under one.
    Maps,
    /// It changes nothing, and gives words of the group that it is handed.
    GivesWords,
    /// It changes nothing, and gives something new that is made from its arguments.
    Derives,
    /// It changes nothing, and may give back an argument or something that holds one.
    Keeps,
    /// It changes its first argument.
    Changes,
    /// It makes or changes a presentation.
    Presents,
    /// It runs other code, or reaches variables by their names.
    Loads,
    /// It ends the program.
    Stops,
    Unknown,
};

Effect effectOf(std::u32string_view name);

} // namespace cosetscope::detail
