#pragma once

#include "core/notations/reading.h"

namespace cosetscope {

inline constexpr auto writtenNotations = std::to_array<Named<Notation>>({
    {Notation::Pres, "pres", "CosetScope"},
    {Notation::Gap, "gap", "GAP"},
    {Notation::Magma, "magma", "Magma"},
    {Notation::Ace, "ace", "ACE"},
    {Notation::Latex, "latex", "LaTeX"},
    {Notation::Plain, "plain", "plain text"},
});

/// In one of those notations. readPresentation() gives the same presentation back: where the notation cannot
/// hold the title or a name, a comment does.
std::string writePresentation(const Presentation &presentation, Notation notation);

/// A comment line with the title, or nothing if there is none.
std::string titleComment(const Presentation &presentation, std::string_view marker);

} // namespace cosetscope
