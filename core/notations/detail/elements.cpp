#include "core/notations/detail/elements.h"

#include "core/words/typography.h"

namespace cosetscope::detail {
namespace {

std::string asAtom(const Element &element)
{
    const std::string &spelling = element.word.spelling;
    return element.shape == Element::Shape::Atom ? spelling : "(" + spelling + ")";
}

/// A spelling can grow far longer than its word, and would then escape the limit on letters.
Element withShortSpelling(Element element)
{
    if (element.word.spelling.size() <= 200 + 80 * element.word.letters.size())
        return element;
    return elementOf(*element.group, std::move(element.word.letters));
}

} // namespace

Element identityOf(Group &group)
{
    return elementOf(group, {});
}

Element elementOf(Group &group, Word letters)
{
    const bool isAtom = letters.empty() || (letters.size() == 1 && !letters[0].inverted);
    std::string spelling = formatWord(letters, group.alphabet->names());
    return {&group,
            {std::move(letters), std::move(spelling)},
            isAtom ? Element::Shape::Atom : Element::Shape::Compound};
}

void multiply(Element &left, const Element &right)
{
    if (right.word.letters.empty())
        return;
    if (left.word.letters.empty())
        left.word.spelling.clear();
    else if (left.group->alphabet->hasLongNames())
        left.word.spelling += "·";
    left.word.spelling += right.word.spelling;
    append(left.word.letters, right.word.letters);
    left.shape = Element::Shape::Compound;
}

Element raised(const Element &base, std::int64_t exponent)
{
    return withShortSpelling({base.group,
                              {power(base.word.letters, exponent), asAtom(base) + superscript(exponent)},
                              Element::Shape::Compound});
}

Element conjugated(const Element &base, const Element &by)
{
    Word letters = inverse(by.word.letters);
    append(letters, base.word.letters);
    append(letters, by.word.letters);
    return withShortSpelling({base.group, {std::move(letters), "(" + asAtom(base) + "^" + asAtom(by) + ")"}});
}

Element commutatorOf(const Element &left, const Element &right)
{
    Word letters = inverse(left.word.letters);
    append(letters, inverse(right.word.letters));
    append(letters, left.word.letters);
    append(letters, right.word.letters);
    return withShortSpelling(
        {left.group, {std::move(letters), "[" + left.word.spelling + "," + right.word.spelling + "]"}});
}

Element equated(const Element &left, const Element &right)
{
    Word letters = left.word.letters;
    append(letters, inverse(right.word.letters));
    return {left.group,
            {std::move(letters), left.word.spelling + " = " + right.word.spelling},
            Element::Shape::Equation};
}

bool haveSameGenerators(const Group &one, const Group &other)
{
    return one.alphabet == other.alphabet || one.alphabet->names() == other.alphabet->names();
}

} // namespace cosetscope::detail
