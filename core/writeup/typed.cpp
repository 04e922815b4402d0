#include "core/writeup/typed.h"

#include "core/words/lookalikes.h"
#include "core/words/typography.h"
#include "core/words/wordparser.h"

namespace cosetscope::proofs::writing {

TypedWords::TypedWords(const std::vector<std::string> &generators)
    : m_generators(generators), m_sign(productSign(generators))
{
    try {
        m_alphabet.emplace(generators);
    } catch (const InputError &) {
        m_alphabet.reset();
    }
}

std::string TypedWords::format(const SpelledWord &word) const
{
    // Letters typed one by one, as in aBB, are gathered into powers.
    if (!word.letters.empty() && !word.spelling.empty() &&
        word.spelling.find_first_of("([=") == std::string::npos)
        return formatLetters(word.letters, m_generators, m_sign);
    if (word.spelling.find(',') != std::string::npos && read(word.spelling) != word.letters)
        return formatWord(word.letters, m_generators);
    return formatWord(word, m_generators);
}

std::optional<Form> TypedWords::sidesOf(const SpelledWord &relator) const
{
    const std::size_t sign = relator.spelling.find('=');
    if (sign == std::string::npos || read(relator.spelling) != relator.letters)
        return std::nullopt;
    const std::optional<Word> left = read(std::string_view(relator.spelling).substr(0, sign));
    const std::optional<Word> right = read(std::string_view(relator.spelling).substr(sign + 1));
    if (!left || !right)
        return std::nullopt;
    return Form{freelyReduced(*left), freelyReduced(*right)};
}

std::optional<Word> TypedWords::read(std::string_view spelling) const
{
    if (!m_alphabet)
        return std::nullopt;
    try {
        const SourceText source = withPlainSigns(SourceText(spelling));
        WordContext context;
        std::vector<SpelledWord> words = WordParser(source, *m_alphabet, context).relators(source.whole());
        return words.size() == 1 ? std::optional(std::move(words.front().letters)) : std::nullopt;
    } catch (const InputError &) {
        return std::nullopt;
    }
}

} // namespace cosetscope::proofs::writing
