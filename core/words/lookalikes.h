#pragma once

#include "core/words/sourcetext.h"

namespace cosetscope {

/// Rewrites what books, web pages and other programs print in the signs that the word grammar knows:
/// ⟨a₁ ∣ a₁⁻²⟩ becomes <a_1 | a_1^(-2)>, and ** becomes ^.
SourceText withPlainSigns(const SourceText &source);

} // namespace cosetscope
