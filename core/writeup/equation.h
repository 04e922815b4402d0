#pragma once

#include "core/words/presentation.h"

namespace cosetscope::proofs {

/// The relation word = 1 as a person would write it, such as "(ab)² = (ba)²" or "[a, b]³ = 1". The two sides
/// may come from any rotation of the word or of its inverse.
std::string naturalEquation(const Word &word, const std::vector<std::string> &generators);

} // namespace cosetscope::proofs
