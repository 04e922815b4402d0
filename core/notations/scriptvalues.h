#pragma once

#include "core/notations/codetext.h"
#include "core/notations/draft.h"

namespace cosetscope {

/// Reads the lists of words in a program, and keeps track of what its variables stand for.
class ScriptValues {
public:
    explicit ScriptValues(Draft &draft)
        : m_draft(draft), m_source(draft.source), m_bindings(draft.context.bindings)
    {
    }

    /// A list, a variable that holds one, or lists joined together. Nothing if it is none of these.
    std::optional<SharedWords> list(Span span);
    /// The same, but it must be a list or one word.
    SharedWords listOrWord(Span span);
    /// Words, relations and lists, apart by commas.
    SharedWords items(Span span);
    SharedWords joined(const SharedWords &first, const SharedWords &second, Span place);
    /// Each as a word.
    SharedWords generators(Span place);

    /// The relators of the group that a name stands for. Throws InputError if it is none.
    const SharedWords &group(Span name) const;

    void forget(Span name);
    /// The name now holds something that could not be read. Using it repeats this error.
    void spoil(Span name, const InputError &error);
    void checkUnspoilt(Span span) const;

private:
    std::optional<SharedWords> called(const code::Call &call);
    void addItem(std::vector<SpelledWord> &words, Span item);
    void addAll(std::vector<SpelledWord> &words, const SharedWords &more, Span place);
    [[noreturn]] void failEquations(Span list) const;

    Draft &m_draft;
    const SourceText &m_source;
    Bindings &m_bindings;
    Bindings::ByName<InputError> m_spoilt;
    int m_depth = 0;
};

} // namespace cosetscope
