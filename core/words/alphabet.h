#pragma once

#include "core/words/sourcetext.h"
#include "core/words/word.h"

#include <map>
#include <optional>
#include <set>

namespace cosetscope {

/// The declared generators, and how a run of name characters such as "abAB" divides among them.
class Alphabet {
public:
    struct Piece {
        Letter letter;
        Span span;
    };

    Alphabet() = default;
    explicit Alphabet(const std::vector<std::string> &names);

    /// Adds the name at the span. Throws InputError if it is malformed, repeated or one too many.
    void declare(const SourceText &source, Span span);
    const std::vector<std::string> &names() const { return m_names; }

    /// Throws InputError unless there is exactly one way to read the run.
    std::vector<Piece> split(const SourceText &source, Span run) const;

private:
    std::optional<Letter> lookUp(std::u32string_view name) const;
    [[noreturn]] void failUnknown(const SourceText &source, Span rest) const;

    std::vector<std::string> m_names;
    std::map<std::u32string, Generator, std::less<>> m_generators;
    std::set<std::size_t> m_lengths;
};

} // namespace cosetscope
