#include "core/notations/statements.h"

#include "core/notations/codetext.h"
#include "core/notations/detail/transcript.h"
#include "core/words/inputlimits.h"
#include "core/words/typography.h"

#include <algorithm>

namespace cosetscope {
namespace {

/// The last line before an assignment's sign, or more if names in angle brackets run on over several.
Span targetsIn(const SourceText &source, Span before)
{
    const std::vector<Span> lines = source.lines(before);
    if (lines.empty())
        return {};
    const auto has = [&](char32_t sign, Span line) { return source.find(sign, line) < line.end; };
    const auto opening =
        std::find_if(lines.rbegin(), lines.rend(), [&](Span line) { return has(U'<', line); });
    const Span first = has(U'>', lines.back()) && opening != lines.rend() ? *opening : lines.back();
    return source.trimmed({first.begin, lines.back().end});
}

void refuseControlFlow(const SourceText &source, Span statement)
{
    for (const Span line : source.lines(statement)) {
        const Span first = source.nameAt(source.trimmed(line));
        for (const std::u32string_view keyword :
             {U"for", U"while", U"repeat", U"if", U"def", U"function", U"procedure"}) {
            if (source.view(first) == keyword)
                source.fail(first,
                            "code is read but never run, so “" + source.text(first) +
                                "” cannot be followed; print the finished presentation and paste that");
        }
    }
}

} // namespace

std::vector<Statement> statementsOf(Draft &draft)
{
    const Notation notation = draft.reading.notation;
    const bool isPython = notation == Notation::Sage || notation == Notation::Sympy;
    detail::keepWhatWasTyped(draft);
    code::blankComments(draft.source, notation == Notation::Magma);
    draft.source = code::withLinesJoined(draft.source);
    const SourceText &source = draft.source;

    std::vector<Statement> statements;
    const std::u32string_view sign = isPython ? U"=" : U":=";
    for (const Span line :
         isPython ? code::splitAt(source, source.whole(), U"\n", U"()[]{}") : std::vector{source.whole()}) {
        for (const Span whole : code::splitAt(source, line, U";", U"")) {
            if (statements.size() == limits::words)
                source.fail(whole, "there can be at most " + counted(limits::words, "statement"));
            refuseControlFlow(source, whole);
            const std::size_t at = code::findOutside(source, whole, sign, U"()[]{}");
            if (at == whole.end || (isPython && source[at + 1] == U'=')) {
                statements.push_back({whole, {}, whole});
                continue;
            }
            // Lines above the one that assigns are a title, or output.
            const Span targets = targetsIn(source, {whole.begin, at});
            draft.skip({whole.begin, std::max(whole.begin, targets.begin)});
            statements.push_back({{std::max(whole.begin, targets.begin), whole.end},
                                  targets,
                                  source.trimmed({at + sign.size(), whole.end})});
        }
    }
    return statements;
}

} // namespace cosetscope
