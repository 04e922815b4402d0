#include "core/notations/detail/acewords.h"

#include "core/words/inputlimits.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope::detail {

std::vector<SpelledWord> AceWords::list(Span span, bool areRelators)
{
    m_rest = m_source.trimmed(span);
    m_depth = 0;
    std::vector<SpelledWord> words;
    while (peek() != U'\0') {
        relation(words, areRelators);
        if (peek() != U'\0' && !accept(U','))
            failExpecting("a comma");
    }
    return words;
}

void AceWords::relation(std::vector<SpelledWord> &words, bool isRelator)
{
    std::vector<Element> sides{word()};
    while (peek() == U'=') {
        if (!isRelator)
            m_source.fail({m_rest.begin, m_rest.begin + 1}, "a word is needed here, not an equation");
        accept(U'=');
        charge(sides.size() > 1 ? 1 : 0, sides.size() > 1 ? sides.front().word.letters.size() : 0);
        sides.push_back(word());
    }
    charge(1, 0);
    if (sides.size() == 1)
        words.push_back(std::move(sides.front().word));
    // ACE equates the first side with each of the others. If the last is 1, each side is a relator.
    const bool endsInIdentity = sides.size() > 2 && sides.back().word.letters.empty();
    for (std::size_t side = 1; side < sides.size(); ++side)
        words.push_back(endsInIdentity ? sides[side - 1].word : equated(sides.front(), sides[side]).word);
}

Element AceWords::word()
{
    Element product = factor();
    for (;;) {
        const bool divides = accept(U'/');
        if (!divides && !accept(U'*') && !isLetter(peek()) && !isAmong(peek(), U"([") &&
            !(m_areNumbered && (isDigit(peek()) || isAmong(peek(), U"+-"))))
            return product;
        const Element next = factor();
        multiply(product, divides ? raised(next, -1) : next);
    }
}

Element AceWords::factor()
{
    Element base = element();
    const bool hasCaret = accept(U'^');
    if (const std::optional<std::int64_t> times = hasCaret || !m_areNumbered ? exponent() : std::nullopt) {
        charge(0, base.word.letters.size() *
                      static_cast<std::size_t>(std::max<std::int64_t>(std::abs(*times) - 1, 0)));
        return raised(base, *times);
    }
    if (!hasCaret)
        return base;
    const Element by = element();
    charge(0, by.word.letters.size());
    return conjugated(base, by);
}

std::optional<std::int64_t> AceWords::exponent()
{
    const Span start = m_rest;
    const bool isInBrackets = !m_areNumbered && m_source[m_rest.begin - 1] == U'^' && accept(U'(');
    const std::int64_t sign = accept(U'-') ? -1 : accept(U'+') ? 1 : 0;
    if (isDigit(peek())) {
        const std::int64_t times = digits();
        if (isInBrackets && !accept(U')'))
            failExpecting("a closing bracket");
        return sign < 0 ? -times : times;
    }
    if (sign == 0 || isInBrackets) {
        m_rest = start;
        return std::nullopt;
    }
    if (m_areNumbered)
        failExpecting("the digits of an exponent");
    return sign;
}

Element AceWords::element()
{
    const char32_t first = peek();
    const Span open{m_rest.begin, m_rest.begin + 1};
    if (first != U'(' && first != U'[') {
        const Element letter = generator();
        return accept(U'\'') ? elementOf(m_group, inverse(letter.word.letters)) : letter;
    }
    if (++m_depth > limits::nesting)
        m_source.fail(open, fmt::format("brackets can be nested {} deep at most", limits::nesting));
    accept(first);
    Element inside = word();
    while (accept(U',')) {
        const Element next = word();
        charge(0, inside.word.letters.size() + next.word.letters.size());
        inside = commutatorOf(inside, next);
    }
    if (!accept(first == U'(' ? U')' : U']'))
        m_source.fail(open, fmt::format("this “{}” is never closed", m_source.text(open)));
    --m_depth;
    return accept(U'\'') ? raised(inside, -1) : inside;
}

Element AceWords::generator()
{
    const std::size_t start = m_rest.begin;
    charge(0, 1);
    if (m_areNumbered) {
        const bool isInverse = accept(U'-');
        if (!isInverse)
            accept(U'+');
        if (!isDigit(peek()))
            failExpecting("the number of a generator");
        const auto number = static_cast<std::size_t>(digits());
        if (number == 0 || number > m_draft.alphabet.names().size())
            m_source.fail({start, m_rest.begin}, "there is no such generator: the group has " +
                                                     grouped(m_draft.alphabet.names().size()));
        return elementOf(m_group, {letterOf(number - 1, isInverse)});
    }
    if (!isDigit(m_source[start + 1]) && accept(U'1'))
        return identityOf(m_group);
    if (!isLetter(peek()))
        failExpecting("a word");
    const Span name{m_rest.begin, m_rest.begin + 1};
    ++m_rest.begin;
    const std::u32string lower = lowerCase(m_source.view(name));
    const std::optional<Generator> found = m_draft.alphabet.find(lower);
    if (!found)
        m_draft.alphabet.failUnknown(m_source, name);
    return elementOf(m_group, {{*found, lower != m_source.view(name)}});
}

std::int64_t AceWords::digits()
{
    const Span number = {m_rest.begin, m_rest.begin};
    while (!m_rest.empty() && isDigit(m_source[m_rest.begin]))
        ++m_rest.begin;
    return m_draft.parser().number({number.begin, m_rest.begin}).value_or(0);
}

char32_t AceWords::peek()
{
    while (!m_rest.empty() && isSpace(m_source[m_rest.begin]))
        ++m_rest.begin;
    return m_rest.empty() ? U'\0' : m_source[m_rest.begin];
}

bool AceWords::accept(char32_t sign)
{
    const bool isNext = peek() == sign;
    m_rest.begin += isNext ? 1 : 0;
    return isNext;
}

void AceWords::charge(std::size_t words, std::size_t letters)
{
    m_draft.parser().charge(words, letters, {m_rest.begin - 1, m_rest.begin});
}

void AceWords::failExpecting(std::string_view expected)
{
    if (peek() == U'\0')
        m_source.fail({m_rest.end - 1, m_rest.end},
                      fmt::format("the list stops where it needs {}", expected));
    const Span place{m_rest.begin, m_rest.begin + 1};
    m_source.fail(place, peek() == U'^'
                             ? "ACE takes one ^ to a factor; write (x^y)^z or x^(y^z)"
                             : fmt::format("expected {}, but found “{}”", expected, m_source.text(place)));
}

} // namespace cosetscope::detail
