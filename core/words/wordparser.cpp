#include "core/words/wordparser.h"

#include "core/words/inputlimits.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>

namespace cosetscope {

WordParser::WordParser(const SourceText &source, const Alphabet &alphabet)
    : m_source(source), m_alphabet(alphabet), m_separator(hasLongNames(alphabet.names()) ? "·" : "")
{
}

std::vector<SpelledWord> WordParser::list(Span span, bool allowEquations)
{
    m_position = span.begin;
    m_end = m_source.trimmed(span).end;
    std::vector<SpelledWord> words;
    while (peek() != U'\0') {
        relation(words, allowEquations);
        if (peek() != U'\0' && !accept(U','))
            failUnexpected("a comma");
    }
    return words;
}

void WordParser::relation(std::vector<SpelledWord> &words, bool allowEquations)
{
    const std::size_t start = m_position;
    const auto add = [&](Word letters, std::string spelling) {
        if (++m_words > limits::words)
            m_source.fail({start, m_position}, "there can be at most " + counted(limits::words, "word"));
        words.push_back({std::move(letters), std::move(spelling)});
    };
    Term left = product();
    if (peek() != U'=')
        return add(std::move(left.letters), std::move(left.spelling));
    if (!allowEquations)
        m_source.fail({m_position, m_position + 1}, "a word is needed here, not an equation");
    while (accept(U'=')) {
        Term right = product();
        append(left.letters, inverse(right.letters));
        add(std::move(left.letters), left.spelling + " = " + right.spelling);
        left = std::move(right);
        if (peek() == U'=')
            charge(left.letters.size(), start);
    }
}

WordParser::Term WordParser::product()
{
    Term result = factor();
    for (;;) {
        const std::size_t previousEnd = m_source.trimmed({0, m_position}).end;
        const bool star = accept(U'*');
        if (!star && !startsAtom())
            return result;
        // Reading on would join two relators into one and give a plausible wrong answer.
        if (!star && m_depth == 0 && m_source.find(U'\n', {previousEnd, m_position}) < m_position)
            m_source.fail({previousEnd - 1, previousEnd},
                          "end this line with a comma, or with * if the word goes on below");
        const Term next = factor();
        append(result.letters, next.letters);
        result.spelling += m_separator + next.spelling;
    }
}

WordParser::Term WordParser::factor()
{
    peek();
    const std::size_t start = m_position;
    Term base = atom();
    if (!accept(U'^')) {
        if (base.capital)
            base.spelling += superscript(-1);
        return base;
    }
    Term result = raised(base, start);
    if (peek() == U'^')
        m_source.fail({m_position, m_position + 1},
                      "x^y^z can be read in two ways; write (x^y)^z or x^(y^z)");
    return result;
}

WordParser::Term WordParser::raised(const Term &base, std::size_t start)
{
    const std::optional<std::int64_t> exponent = integer();
    if (!exponent)
        return conjugated(base, start);
    const auto copies = static_cast<std::size_t>(std::abs(*exponent));
    if (copies > 0)
        charge(base.letters.size() * (copies - 1), start);
    return {power(base.letters, *exponent),
            base.spelling + superscript(base.capital ? -*exponent : *exponent)};
}

WordParser::Term WordParser::conjugated(const Term &base, std::size_t start)
{
    if (!startsAtom())
        failUnexpected("an integer or a word after ^");
    const Term by = atom();
    charge(by.letters.size(), start);
    const auto spelled = [](const Term &term) {
        return term.capital ? "(" + term.spelling + superscript(-1) + ")" : term.spelling;
    };
    Term result{inverse(by.letters), "(" + spelled(base) + "^" + spelled(by) + ")"};
    append(result.letters, base.letters);
    append(result.letters, by.letters);
    return result;
}

std::optional<std::int64_t> WordParser::integer()
{
    peek();
    const std::size_t start = m_position;
    const bool inBrackets = accept(U'(');
    const bool negative = accept(U'-');
    if (!isDigit(peek())) {
        if (negative)
            failUnexpected("digits after the minus sign");
        m_position = start;
        return std::nullopt;
    }
    std::int64_t value = 0;
    for (; m_position < m_end && isDigit(m_source[m_position]); ++m_position)
        value = std::min<std::int64_t>(value * 10 + (m_source[m_position] - U'0'), limits::letters + 1);
    if (inBrackets)
        close(U')', start);
    return negative ? -value : value;
}

WordParser::Term WordParser::atom()
{
    const char32_t first = peek();
    if (isLetter(first))
        return name();
    if (first == U'(' || first == U'[')
        return bracketed();
    if (first != U'1' || isDigit(m_source[m_position + 1]))
        failUnexpected("a word");
    ++m_position;
    return {{}, "1"};
}

WordParser::Term WordParser::name()
{
    if (m_pieces.empty()) {
        Span run{m_position, m_position};
        while (run.end < m_end && isNameCharacter(m_source[run.end]))
            ++run.end;
        m_pieces = m_alphabet.split(m_source, run);
        std::reverse(m_pieces.begin(), m_pieces.end());
    }
    const Alphabet::Piece piece = m_pieces.back();
    m_pieces.pop_back();
    m_position = piece.span.end;
    charge(1, piece.span.begin);
    return {{piece.letter}, m_alphabet.names()[piece.letter.generatorIndex()], piece.letter.inverted};
}

WordParser::Term WordParser::bracketed()
{
    const std::size_t open = m_position++;
    if (++m_depth > limits::nesting)
        m_source.fail({open, open + 1},
                      fmt::format("brackets can be nested {} deep at most", limits::nesting));
    Term inside = product();
    if (m_source[open] == U'[') {
        inside = commutator(std::move(inside), open);
    } else {
        close(U')', open);
        inside = {std::move(inside.letters), "(" + inside.spelling + ")"};
    }
    --m_depth;
    return inside;
}

WordParser::Term WordParser::commutator(Term left, std::size_t open)
{
    if (peek() == U']')
        m_source.fail({open, m_position + 1}, "a commutator needs two words, as in [a,b]");
    while (accept(U',')) {
        const Term right = product();
        charge(left.letters.size() + right.letters.size(), open);
        Word letters = inverse(left.letters);
        append(letters, inverse(right.letters));
        append(letters, left.letters);
        append(letters, right.letters);
        left.letters = std::move(letters);
        left.spelling += "," + right.spelling;
    }
    close(U']', open);
    return {std::move(left.letters), "[" + left.spelling + "]"};
}

char32_t WordParser::peek()
{
    while (m_position < m_end && isSpace(m_source[m_position]))
        ++m_position;
    return m_position < m_end ? m_source[m_position] : U'\0';
}

bool WordParser::accept(char32_t character)
{
    if (peek() != character)
        return false;
    ++m_position;
    return true;
}

bool WordParser::startsAtom()
{
    const char32_t next = peek();
    return isLetter(next) || next == U'(' || next == U'[';
}

void WordParser::close(char32_t bracket, std::size_t open)
{
    if (accept(bracket))
        return;
    if (std::u32string_view(U",=)]\0", 5).find(peek()) != std::u32string_view::npos)
        m_source.fail({open, open + 1},
                      fmt::format("this “{}” is never closed", m_source.text({open, open + 1})));
    failUnexpected("a closing bracket");
}

void WordParser::charge(std::size_t letters, std::size_t start)
{
    m_letters += letters;
    if (m_letters > limits::letters)
        m_source.fail({start, m_position},
                      fmt::format("written out, the words would pass the limit of {} letters in all",
                                  grouped(limits::letters)));
}

void WordParser::failUnexpected(std::string_view expected)
{
    const char32_t found = peek();
    if (found == U'\0')
        m_source.fail({m_end - 1, m_end}, fmt::format("the text stops where it needs {}", expected));
    const Span span{m_position, m_position + 1};
    if ((found == U')' || found == U']') && m_depth == 0)
        m_source.fail(span, fmt::format("this “{}” closes nothing", m_source.text(span)));
    m_source.fail(span, fmt::format("expected {}, but found “{}”", expected, m_source.text(span)));
}

} // namespace cosetscope
