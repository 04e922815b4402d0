#pragma once

#include "core/words/sourcetext.h"

#include <optional>

// The shape of program text: strings, comments, brackets and calls. <…> counts as a bracket.
namespace cosetscope::code {

/// `#`, or else `//` and `/* */`.
void blankComments(SourceText &source, bool areLikeC);
/// Drops each backslash that ends a line, and that line end.
SourceText withLinesJoined(const SourceText &source);

/// The first place of the token outside strings and brackets, or the span's end.
std::size_t findOutside(const SourceText &source, Span span, std::u32string_view token,
                        std::u32string_view brackets = U"()[]{}<>");
/// The trimmed parts between such tokens, without empty ones.
std::vector<Span> splitAt(const SourceText &source, Span span, std::u32string_view token,
                          std::u32string_view brackets = U"()[]{}<>");

/// What is inside the bracket that the span opens with, if that closes.
std::optional<Span> insideFirstBracket(const SourceText &source, Span span);
/// What is inside, if the whole span is in one of these brackets.
std::optional<Span> inside(const SourceText &source, Span span, std::u32string_view openers);
std::optional<Span> insideQuotes(const SourceText &source, Span span);

/// name(…), owner.name(…) or name<…>
struct Call {
    Span owner;
    std::u32string_view name;
    Span inside;
    std::size_t end;
};
/// The call with which the span begins.
std::optional<Call> callAt(const SourceText &source, Span span);

} // namespace cosetscope::code
