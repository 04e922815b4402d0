// Reads a GAP, Magma, Sage, SymPy or Oscar program. The work is done in detail/, and no other program is run.

#include "core/notations/detail/evaluator.h"
#include "core/notations/detail/transcript.h"

namespace cosetscope {
namespace {

/// A backslash at the end of a line joins it to the next, even within a name or a string, but not in a
/// comment.
SourceText withLinesJoined(const SourceText &source, Notation notation)
{
    const std::u32string_view comment = notation == Notation::Magma ? U"//" : U"#";
    SourceText::Rewriter out(source);
    bool mayBeComment = false;
    for (std::size_t at = 0; at < source.size(); ++at) {
        mayBeComment =
            source[at] != U'\n' && (mayBeComment || source.view({at, source.size()}).starts_with(comment));
        if (source[at] == U'\\' && source[at + 1] == U'\n' && !mayBeComment)
            ++at;
        else
            out.put(source[at], at);
    }
    return out.finish();
}

/// SnapPy's strings for GAP and Magma are often copied with the quotes that Python prints round them.
void blankOuterQuotes(SourceText &source)
{
    const Span text = source.trimmed(source.whole());
    if (!text.empty() && source[text.begin] == U'\'' &&
        source.find(U'\'', {text.begin + 1, text.end}) == text.end - 1) {
        source.replace(text.begin, U' ');
        source.replace(text.end - 1, U' ');
    }
}

} // namespace

void readScript(Draft &draft)
{
    const Notation notation = draft.reading.notation;
    detail::keepWhatWasTyped(draft);
    blankOuterQuotes(draft.source);
    draft.source = withLinesJoined(draft.source, notation);
    const std::vector<detail::Token> tokens = detail::tokensOf(draft.source, notation);
    detail::Evaluator(draft, tokens).follow(detail::parseProgram(draft.source, tokens, notation));
}

} // namespace cosetscope
