#pragma once

#include "core/words/presentation.h"

// Relations as a mathematician writes them. The commutator [u, v] is u⁻¹v⁻¹uv.
namespace cosetscope::proofs {

/// The relation word = 1 as a person would write it, such as "(ab)² = (ba)²" or "[a, b]³ = 1". The two sides
/// may come from any rotation of the word or of its inverse.
std::string naturalEquation(const Word &word, const std::vector<std::string> &generators);

/// One way to write a relation as an equation, with freely reduced sides.
struct Form {
    Word left;
    Word right;
    /// How much harder it is to read than the best form. One more letter would add about 10.
    int clumsiness = 0;
};

/// The most natural forms of the relation word = 1, best first. There is at least one. The time taken is
/// linear in the length of a long word.
std::vector<Form> naturalForms(const Word &word);

/// The equation, with powers and commutators where they help.
std::string formatForm(const Form &form, const std::vector<std::string> &generators);

/// What stands between two factors: a dot if any generator has a long name, or else nothing.
std::string_view productSign(const std::vector<std::string> &generators);
/// The word with no brackets, so that each letter can be seen. The empty word gives no text.
std::string formatLetters(const Word &word, const std::vector<std::string> &generators,
                          std::string_view sign);

} // namespace cosetscope::proofs
