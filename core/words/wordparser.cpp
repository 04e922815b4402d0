#include "core/words/wordparser.h"

#include "core/words/inputlimits.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <utility>

namespace cosetscope {

void WordParser::Term::invert()
{
    letters = inverse(letters);
    inverted = !inverted;
}

WordParser::Term &WordParser::Term::spelledOut()
{
    if (std::exchange(inverted, false))
        spelling += superscript(-1);
    return *this;
}

WordParser::WordParser(const SourceText &source, const Alphabet &alphabet, WordContext &context)
    : m_source(source), m_alphabet(alphabet), m_context(context), m_dialect(context.dialect),
      m_separator(alphabet.hasLongNames() ? "·" : "")
{
}

void WordParser::begin(Span span)
{
    m_position = span.begin;
    m_end = m_source.trimmed(span).end;
    m_pieces.clear();
    m_depth = 0;
}

SpelledWord WordParser::word(Span span)
{
    std::vector<SpelledWord> found = words(span);
    if (found.size() != 1)
        m_source.fail(m_source.trimmed(span), "one word is needed here");
    return std::move(found.front());
}

std::vector<SpelledWord> WordParser::list(Span span, bool allowEquations)
{
    begin(span);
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
    Term left = product();
    if (peek() != U'=') {
        charge(1, 0, {start, m_position});
        return words.push_back({std::move(left.letters), std::move(left.spelling)});
    }
    if (!allowEquations)
        m_source.fail({m_position, m_position + 1}, "a word is needed here, not an equation");
    std::vector<Term> sides{std::move(left)};
    while (accept(U'=')) {
        charge(1, 0, {start, m_position});
        sides.push_back(product());
    }
    // In a² = b³ = 1 each power is a relator. As a²b⁻³ and b³ they would hide that a is an involution.
    if (sides.size() > 2 && sides.back().letters.empty()) {
        for (Term &side : std::span(sides).first(sides.size() - 1))
            words.push_back({std::move(side.letters), std::move(side.spelling)});
        return;
    }
    if (sides.size() > 2 && !sides.front().letters.empty())
        m_context.guesses.insert(Guess::OpenChain);
    for (std::size_t index = 1; index < sides.size(); ++index) {
        Term &side = sides[index - 1];
        charge(index > 1 ? side.letters.size() : 0, start);
        append(side.letters, inverse(sides[index].letters));
        words.push_back({std::move(side.letters), side.spelling + " = " + sides[index].spelling});
    }
}

WordParser::Term WordParser::product()
{
    Term result = factor();
    result.spelledOut();
    for (bool divides = false;;) {
        const std::size_t previousEnd = endBefore(m_position);
        const bool followsDivision = std::exchange(divides, accept(U'/'));
        const bool isDot = peek() == U'.' && m_position + 1 < m_end && !m_dialect.isCode;
        if (!divides && !accept(isDot ? U'.' : U'*')) {
            if (!startsAtom())
                return result;
            checkJuxtaposition(previousEnd, followsDivision);
        }
        Term next = factor();
        if (divides)
            next.invert();
        append(result.letters, next.letters);
        result.spelling.append(m_separator).append(next.spelledOut().spelling);
    }
}

/// Two factors with no sign between them can be a slip, which would give a plausible wrong answer.
void WordParser::checkJuxtaposition(std::size_t previousEnd, bool followsDivision)
{
    const Span between{previousEnd, m_position};
    if (followsDivision)
        m_source.fail({m_position, m_position + 1}, "x/yz can be read in two ways; write x/(yz) or x/y*z");
    if (m_dialect.isCode)
        failUnexpected("* or a comma");
    if (m_depth > 0 || between.empty())
        return;
    m_context.guesses.insert(Guess::SpacedFactors);
    if (!m_dialect.breaksAreSpace && m_source.find(U'\n', between) < between.end)
        m_source.fail({previousEnd - 1, previousEnd},
                      "end this line with a comma, or with * if the word goes on below",
                      {m_source.fix("A new word starts below", {previousEnd, previousEnd}, ","),
                       m_source.fix("The word goes on below", {previousEnd, previousEnd}, " *")});
}

WordParser::Term WordParser::factor()
{
    peek();
    const std::size_t start = m_position;
    Term result = atom();
    const std::size_t caret = m_position;
    if (accept(U'^'))
        result = raised(std::move(result), start);
    else if (const std::optional<std::int64_t> flat = flatExponent())
        result = powered(result, *flat, start);
    else
        return result;
    if (peek() == U'^')
        failTower(start, m_source.find(U'^', {caret, m_position}) + 1);
    while (accept(U'\'')) {
        charge(result.letters.size(), start);
        result.invert();
    }
    // A ⁻¹ may yet be put after its exponent.
    if (result.inverted || m_source[endBefore(start) - 1] == U'/')
        result.spelling = "(" + result.spelling + ")";
    return result;
}

void WordParser::failTower(std::size_t start, std::size_t firstExponent)
{
    const Span caret{m_position, m_position + 1};
    ++m_position;
    raised({}, start);
    const std::size_t end = endBefore(m_position);
    const auto bracketing = [&](Span inside) {
        const std::string text = "(" + m_source.typed(inside) + ")";
        return m_source.fix(
            shortened(m_source.typed({start, inside.begin}) + text + m_source.typed({inside.end, end}), 24),
            inside, text);
    };
    std::vector<Fix> fixes{bracketing({start, caret.begin})};
    if (firstExponent < caret.begin)
        fixes.push_back(bracketing({firstExponent, end}));
    m_source.fail(caret, "x^y^z can be read in two ways; write (x^y)^z or x^(y^z)", std::move(fixes));
}

WordParser::Term WordParser::raised(Term base, std::size_t start)
{
    if (const std::optional<std::int64_t> value = exponent())
        return powered(base, *value, start);
    // x^-y and x^(-y) are the inverse of x^y.
    const std::size_t open = m_position;
    const bool inBrackets = m_source[open] == U'(' && m_source[open + 1] == U'-';
    m_position += inBrackets ? 1 : 0;
    if (accept(U'-'))
        base.invert();
    if (!startsAtom())
        failUnexpected("an integer or a word after ^");
    Term by = inBrackets ? (enter(open), product()) : atom();
    if (inBrackets) {
        close(U')', open);
        by.spelling = "(" + by.spelling + ")";
    }
    charge(by.letters.size(), start);
    m_context.guesses.insert(Guess::Conjugate);
    const auto spelled = [](Term &term) {
        return term.inverted ? "(" + term.spelledOut().spelling + ")" : term.spelling;
    };
    Term result{inverse(by.letters), "(" + spelled(base) + "^" + spelled(by) + ")"};
    append(result.letters, base.letters);
    append(result.letters, by.letters);
    return result;
}

WordParser::Term WordParser::powered(const Term &base, std::int64_t exponent, std::size_t start)
{
    const std::size_t copies = std::min<std::size_t>(std::abs(exponent), limits::letters + 2);
    if (copies > 0)
        charge(base.letters.size() * (copies - 1), start);
    return {power(base.letters, exponent), base.spelling + superscript(base.inverted ? -exponent : exponent)};
}

WordParser::Term WordParser::atom()
{
    const char32_t first = peek();
    Term result;
    if (first == U'(' || first == U'[') {
        result = bracketed();
    } else if (m_dialect.isCode && (isLetter(first) || isAmong(first, U"_$~"))) {
        result = codeAtom();
    } else if (isLetter(first)) {
        result = name();
    } else if (first == U'1' && !isDigit(m_source[m_position + 1])) {
        m_position =
            m_source[m_position + 1] == U'_' ? m_source.nameAt({m_position, m_end}).end : m_position + 1;
        result.spelling = "1";
    } else {
        failUnexpected("a word");
    }
    if (m_dialect.isCode)
        return withMethods(std::move(result));
    bool inverts = false;
    for (;
         peek() == U'\'' || (m_dialect.minusInverts && peek() == U'-' && !isDigit(m_source[m_position + 1]));
         ++m_position)
        inverts = !inverts;
    if (inverts)
        result.invert();
    return result;
}

WordParser::Term WordParser::name()
{
    if (m_pieces.empty()) {
        const Span run = m_source.nameAt({m_position, m_end});
        if (m_alphabet.takesForIdentity(m_source, run)) {
            m_context.guesses.insert(Guess::NamedIdentity);
            m_position = run.end;
            return {{}, "1"};
        }
        m_pieces = m_alphabet.split(m_source, run);
        std::reverse(m_pieces.begin(), m_pieces.end());
    }
    const Alphabet::Piece piece = m_pieces.back();
    m_pieces.pop_back();
    m_position = piece.span.end;
    if (piece.letter.inverted)
        m_context.guesses.insert(Guess::OtherCase);
    return letterTerm(piece.letter, piece.span.begin);
}

WordParser::Term WordParser::letterTerm(Letter letter, std::size_t start)
{
    charge(1, start);
    return {{letter}, m_alphabet.names()[letter.generatorIndex()], letter.inverted};
}

WordParser::Term WordParser::bracketed()
{
    const std::size_t open = m_position++;
    const bool isSquare = m_source[open] == U'[';
    enter(open);
    Term inside = product();
    if (peek() == U',') {
        inside = commutatorsFrom(std::move(inside), open);
    } else if (isSquare && peek() == U']') {
        m_source.fail({open, m_position + 1}, "a commutator needs two words, as in [a,b]");
    } else if (inside.letters.size() != 1 ||
               inside.spelling != m_alphabet.names()[inside.letters[0].generatorIndex()]) {
        inside.spelling = "(" + inside.spelling + ")";
    }
    close(isSquare ? U']' : U')', open);
    return inside;
}

WordParser::Term WordParser::commutatorsFrom(Term left, std::size_t open)
{
    while (accept(U','))
        left = commutator(std::move(left), product(), open);
    left.spelling = "[" + left.spelling + "]";
    return left;
}

/// The spelling is without its brackets.
WordParser::Term WordParser::commutator(Term left, Term right, std::size_t open)
{
    charge(left.letters.size() + right.letters.size(), open);
    m_context.guesses.insert(Guess::Commutator);
    Word inverses = inverse(left.letters);
    append(inverses, inverse(right.letters));
    append(left.letters, right.letters);
    left.letters.insert(m_dialect.commutator == Commutator::InversesFirst ? left.letters.begin()
                                                                          : left.letters.end(),
                        inverses.begin(), inverses.end());
    left.spelledOut().spelling += "," + right.spelledOut().spelling;
    return left;
}

std::size_t WordParser::endBefore(std::size_t position) const
{
    while (position > 0 && isSpace(m_source[position - 1]))
        --position;
    return position;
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
    return isLetter(next) || next == U'(' || next == U'[' || (m_dialect.isCode && isAmong(next, U"_$~"));
}

void WordParser::enter(std::size_t open)
{
    if (++m_depth > limits::nesting)
        m_source.fail({open, open + 1},
                      fmt::format("brackets can be nested {} deep at most", limits::nesting));
}

void WordParser::close(char32_t bracket, std::size_t open)
{
    --m_depth;
    if (accept(bracket))
        return;
    if (peek() == U'\0' || isAmong(peek(), U",=)]"))
        m_source.fail({open, open + 1},
                      fmt::format("this “{}” is never closed", m_source.text({open, open + 1})));
    failUnexpected("a closing bracket");
}

void WordParser::charge(std::size_t words, std::size_t letters, Span span)
{
    if ((m_context.words += words) > limits::words)
        m_source.fail(span, "there can be at most " + counted(limits::words, "word"));
    if ((m_context.letters += letters) > limits::letters)
        m_source.fail(span, fmt::format("written out, the words would pass the limit of {} letters in all",
                                        grouped(limits::letters)));
}

void WordParser::failUnexpected(std::string_view expected)
{
    const char32_t found = peek();
    if (found == U'\0')
        m_source.fail({m_end - std::min<std::size_t>(m_end, 1), m_end},
                      fmt::format("the text stops where it needs {}", expected));
    const Span span{m_position, m_position + 1};
    if ((found == U')' || found == U']') && m_depth == 0)
        m_source.fail(span, fmt::format("this “{}” closes nothing", m_source.text(span)));
    if (found == U'…' || found == U'⋯' || m_source.view({m_position, m_end}).starts_with(U".."))
        m_source.fail(span, "dots cannot be read; write out what they stand for");
    const Span token = found == U'\\' ? Span{span.begin, m_source.nameAt({span.end, m_end}).end} : span;
    m_source.fail(token,
                  fmt::format("expected {}, but found “{}”", expected, shortened(m_source.text(token))));
}

} // namespace cosetscope
