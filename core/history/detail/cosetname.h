#pragma once

#include "core/engine/enumerator.h"
#include "core/words/typography.h"

namespace cosetscope::detail {

/// A coset's number as a sentence or a grid has it. That of an empty cell is blank.
inline std::string name(Coset coset)
{
    return coset == Coset::None ? "" : grouped(number(coset));
}

} // namespace cosetscope::detail
