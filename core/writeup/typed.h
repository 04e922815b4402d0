#pragma once

#include "core/words/alphabet.h"
#include "core/words/presentation.h"
#include "core/writeup/equation.h"

namespace cosetscope::proofs::writing {

/// Writes relators and claims as their author typed them.
class TypedWords {
public:
    explicit TypedWords(const std::vector<std::string> &generators);

    /// The spelling, unless it has a commutator in another convention than ours. Then it is the letters.
    std::string format(const SpelledWord &word) const;
    /// The two sides, if the relator was typed as an equation.
    std::optional<Form> sidesOf(const SpelledWord &relator) const;

private:
    std::optional<Word> read(std::string_view spelling) const;

    const std::vector<std::string> &m_generators;
    /// There is none if a name is one that could not have been typed.
    std::optional<Alphabet> m_alphabet;
    std::string_view m_sign;
};

} // namespace cosetscope::proofs::writing
