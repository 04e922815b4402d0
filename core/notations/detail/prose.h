#pragma once

#include "core/notations/detail/vocabulary.h"
#include "core/notations/draft.h"

#include <map>

namespace cosetscope::detail {

/// A pair of brackets with no other of its kind inside.
struct Bracket {
    Span outside;
    Span inside;
    /// The place of the sign between generators and relators, or else the end of the inside.
    std::size_t bar;
    /// Written <<…>>.
    bool isClosure = false;
    /// The text had a copy of it, which has been blanked.
    bool isDoubled = false;

    bool hasBar() const { return bar < inside.end; }
};

/// The tokens [first, end) of a Prose.
struct Phrase {
    std::size_t first = 0;
    std::size_t end = 0;

    bool empty() const { return first == end; }
};

/// A text as words of English and pieces of formulas. The readers mark what they have understood, so that
/// the rest can be judged.
class Prose {
public:
    enum class Type : std::uint8_t {
        Word,
        /// A name or a number in a formula.
        Name,
        Sign,
        /// The end of a sentence.
        Stop,
        /// A whole pair of angle brackets.
        Bracket,
        /// The presentation, or a part of the sentence that states it.
        Group,
    };

    struct Token {
        Type type = Type::Stop;
        Sense sense = Sense::Unknown;
        /// It begins a line, or a new formula of LaTeX.
        bool followsBreak = false;
        bool isRead = false;
        /// It is a ( or [ that is closed in the end, with no deeper nesting inside than a word may have.
        bool opensPair = false;
        // findClaims() sets these three.
        /// It is part of something that is to be proved, or that is asked with "is" or "does".
        bool isClaimed = false;
        /// It is part of what the group is said to be.
        bool isPredicate = false;
        /// Its sentence goes on to mention the group.
        bool precedesGroup = false;
        Span span = {};
        /// In lower case.
        std::u32string_view text = {};
    };

    /// Each of the brackets, which must be in order, is one token.
    explicit Prose(const Draft &draft, std::vector<Bracket> brackets = {});
    Prose(const Prose &) = delete;
    Prose &operator=(const Prose &) = delete;

    /// Tells words of English from names in formulas. Call it again once the generators are known.
    void classify();
    /// Call it once the group has been marked.
    void findClaims();

    std::size_t size() const { return m_tokens.size(); }
    /// Before the first token and after the last there are stops.
    const Token &operator[](std::size_t at) const { return at < size() ? m_tokens[at] : m_stop; }
    Span spanOf(Phrase phrase) const
    {
        return {(*this)[phrase.first].span.begin, (*this)[phrase.end - 1].span.end};
    }
    std::u32string_view typed(std::size_t at) const { return m_draft.source.view((*this)[at].span); }
    const Bracket &bracketAt(std::size_t at) const;

    /// Whether the token is among the words or signs of the list, which are apart by spaces.
    bool is(std::size_t at, std::u32string_view list) const;
    /// The first token from here on that is a name, or is not in the list.
    std::size_t after(std::size_t at, std::u32string_view list) const;
    /// The last token before this one that is a name, or is not in the list.
    std::size_t before(std::size_t at, std::u32string_view list = {}) const;
    /// Whether a word of the list stands a little way before the token, in the same sentence.
    bool follows(std::size_t at, std::u32string_view list) const;
    /// The token's sentence, or as much of it as lies near.
    Phrase around(std::size_t at) const;
    bool mentions(std::u32string_view list) const;

    /// Whether "not" or "non-" stands before the word.
    bool isDenied(std::size_t at) const;
    bool isNumber(std::size_t at) const;
    /// Whether it is a name made of generators and exponents.
    bool isGeneratorWord(std::size_t at) const;
    /// Whether it holds a letter to which an earlier formula such as t = ab has given a word.
    bool usesAbbreviation(std::size_t at) const;
    /// Whether it is a capitalised name, such as G or C_2, that is no word in the generators.
    bool namesAGroup(std::size_t at) const;
    /// Whether it is the presentation, or the name of its group.
    bool isTheGroup(std::size_t at) const;

    /// The formula that begins here. It is empty if none does.
    Phrase formulaAt(std::size_t first) const;
    /// Formulas apart by commas, "and" or line ends, up to one that is about something other than words.
    Phrase listAt(std::size_t first) const;
    bool has(Phrase phrase, std::u32string_view list) const;
    /// The list with a comma between its formulas, and nowhere else.
    SourceText withCommas(Phrase list) const;

    void markRead(Phrase phrase);
    void markAsGroup(Phrase phrase);
    [[noreturn]] void fail(Phrase phrase, const std::string &cause) const;

private:
    void addTokens();
    void findPairs();
    std::size_t endOfName(Span rest) const;
    std::size_t endOfLabel(std::size_t at, bool startsLine) const;
    bool isName(std::size_t at) const;
    bool startsNewFormula(std::size_t at) const;
    bool endsList(Phrase formula) const;

    const Draft &m_draft;
    std::u32string m_lowerCase;
    std::vector<Bracket> m_brackets;
    std::vector<Token> m_tokens;
    Token m_stop;
    std::u32string m_groupName = U"G";
    /// The token at which each such letter is defined.
    std::map<char32_t, std::size_t> m_abbreviations;
    std::vector<Fix> m_fixes;
};

} // namespace cosetscope::detail
