#pragma once

#include "core/words/alphabet.h"
#include "core/words/presentation.h"

namespace cosetscope {

/// The word grammar:
///
///     list     = [ relation { "," relation } [ "," ] ]
///     relation = product { "=" product }
///     product  = factor { [ "*" ] factor }
///     factor   = atom [ "^" ( integer | "(" integer ")" | atom ) ]
///     atom     = name | "1" | "(" product ")" | "[" product "," product { "," product } "]"
///
/// Nothing is cancelled or reordered. One parser reads all words of a presentation, because the limits
/// hold for them together. Every function throws InputError.
class WordParser {
public:
    WordParser(const SourceText &source, const Alphabet &alphabet);

    /// u = v gives uv⁻¹; a chain gives one relator for each equals sign.
    std::vector<SpelledWord> relators(Span span) { return list(span, true); }
    std::vector<SpelledWord> words(Span span) { return list(span, false); }

private:
    struct Term {
        Word letters;
        std::string spelling;
        /// An inverse written as a capital, whose exponent can be folded into the spelling.
        bool capital = false;
    };

    std::vector<SpelledWord> list(Span span, bool allowEquations);
    void relation(std::vector<SpelledWord> &words, bool allowEquations);
    Term product();
    Term factor();
    Term atom();
    Term name();
    Term bracketed();
    Term commutator(Term left, std::size_t open);
    Term raised(const Term &base, std::size_t start);
    Term conjugated(const Term &base, std::size_t start);
    std::optional<std::int64_t> integer();

    char32_t peek();
    bool accept(char32_t character);
    bool startsAtom();
    void close(char32_t bracket, std::size_t open);
    /// Counts letters about to be made against the limit.
    void charge(std::size_t letters, std::size_t start);
    [[noreturn]] void failUnexpected(std::string_view expected);

    const SourceText &m_source;
    const Alphabet &m_alphabet;
    std::string m_separator;
    std::size_t m_position = 0;
    std::size_t m_end = 0;
    std::vector<Alphabet::Piece> m_pieces; // the rest of the current run of names, last first
    std::size_t m_letters = 0;
    std::size_t m_words = 0;
    int m_depth = 0;
};

} // namespace cosetscope
