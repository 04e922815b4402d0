#pragma once

#include "core/notations/detail/elements.h"
#include "core/notations/draft.h"

namespace cosetscope::detail {

/// ACE's words, whose grammar differs from that of WordParser:
///
///     relation = word { "=" word }
///     word     = factor { [ "*" | "/" ] factor }
///     factor   = element [ "^" element | [ "^" ] [ "+" | "-" ] [ digits ] ]
///     element  = ( generator | "(" words ")" | "[" words "]" ) [ "'" ]
///
/// So a^-b is a⁻¹b, and a/bc is ab⁻¹c. Where generators are numbers, an exponent needs its ^ and its digits.
/// With letters we also take 1 for the identity, and a^(-1), both of which ACE refuses.
class AceWords {
public:
    AceWords(Draft &draft, bool areNumbered)
        : m_draft(draft), m_source(draft.source), m_areNumbered(areNumbered)
    {
    }

    /// The span must hold no comments. Throws InputError.
    std::vector<SpelledWord> list(Span span, bool areRelators);

private:
    void relation(std::vector<SpelledWord> &words, bool isRelator);
    Element word();
    Element factor();
    Element element();
    Element generator();
    std::optional<std::int64_t> exponent();
    std::int64_t digits();
    char32_t peek();
    bool accept(char32_t sign);
    void charge(std::size_t words, std::size_t letters);
    [[noreturn]] void failExpecting(std::string_view expected);

    Draft &m_draft;
    const SourceText &m_source;
    bool m_areNumbered;
    Group m_group{&m_draft.alphabet};
    Span m_rest;
    int m_depth = 0;
};

} // namespace cosetscope::detail
