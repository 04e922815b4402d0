#pragma once

#include "core/analysis/standardtable.h"
#include "core/words/wordcontext.h"

// Answers for people, in the numbers of the run's own table.
namespace cosetscope {

/// For a finished run: whether the subgroup is normal, and if not, why not.
std::string describeNormality(const Enumerator &run);

/// Reads a word that a person has typed. The equation u = v gives uv⁻¹. Throws InputError.
SpelledWord readWordOrEquation(std::string_view text, const Presentation &presentation,
                               Commutator commutator = Commutator::InversesFirst);

struct Landing {
    /// Where the word ends, or where it meets an empty cell.
    Coset coset = Coset::None;
    std::string sentence;
};
/// Traces a typed word from coset 1. Throws InputError.
Landing landingOf(std::string_view text, const Enumerator &run);
/// The same, with the standard number too. The table is that of the run.
Landing landingOf(std::string_view text, const Enumerator &run, const StandardTable &table);

} // namespace cosetscope
