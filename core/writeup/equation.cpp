#include "core/writeup/equation.h"

#include "core/words/detail/cyclicword.h"
#include "core/words/detail/wordkey.h"
#include "core/words/encoding.h"
#include "core/words/typography.h"

#include <algorithm>
#include <limits>
#include <span>
#include <tuple>

namespace cosetscope::proofs {
namespace {

/// A power of one generator.
struct Syllable {
    std::size_t generator = 0;
    std::int64_t exponent = 0;

    Syllable inverse() const { return {generator, -exponent}; }
    bool operator==(const Syllable &) const = default;
};

using Syllables = std::span<const Syllable>;

/// Every rotation and split is tried for a word of up to this many syllables.
constexpr std::size_t mostSyllablesSearched = 40;

/// What each part of an equation costs its reader.
namespace effort {
constexpr int syllable = 10;
constexpr int exponent = 2;
constexpr int inverse = 4;
constexpr int identity = 2;
constexpr int brackets = 10;
constexpr int commutator = 14;
/// For the g⁻¹ of g⁻¹ug = v, which the eye need not read.
constexpr int conjugation = 8;
/// Taken off for uv = vu.
constexpr int symmetry = 10;
/// A form that costs this much more than the best is still natural.
constexpr int tolerance = 8;
} // namespace effort

std::vector<Syllable> syllablesOf(const Word &word)
{
    std::vector<Syllable> syllables;
    for (std::size_t i = 0; i < word.size(); ++i) {
        if (i == 0 || word[i] != word[i - 1])
            syllables.push_back({word[i].generatorIndex(), 0});
        syllables.back().exponent += word[i].inverted ? -1 : 1;
    }
    return syllables;
}

Word lettersOf(Syllables syllables)
{
    Word word;
    for (const Syllable syllable : syllables) {
        word.insert(word.end(), static_cast<std::size_t>(std::abs(syllable.exponent)),
                    letterOf(syllable.generator, syllable.exponent < 0));
    }
    return word;
}

int effortOf(Syllables syllables)
{
    int sum = 0;
    for (const Syllable syllable : syllables) {
        sum += effort::syllable + (std::abs(syllable.exponent) > 1 ? effort::exponent : 0) +
               (syllable.exponent < 0 ? effort::inverse : 0);
    }
    return sum;
}

bool isCommutator(Syllables word)
{
    return word.size() == 4 && word[0] == word[2].inverse() && word[1] == word[3].inverse();
}

/// Finds the easiest way to write any piece of a word, as a product of syllables and powers in brackets.
class PowerFinder {
public:
    /// A factor is a base of so many syllables, repeated.
    struct Factor {
        std::size_t base = 1;
        std::size_t copies = 1;
        int effort = 0;
    };

    /// No piece will be longer than `longest`.
    PowerFinder(Syllables word, std::size_t longest) : m_longest(longest), m_endingAt(word.size() + 1)
    {
        for (std::size_t end = 1; end <= word.size(); ++end)
            m_endingAt[end].push_back({1, 1, effortOf(word.subspan(end - 1, 1))});
        for (std::size_t base = 2; 2 * base <= longest; ++base) {
            for (std::size_t end = base + 1, repeated = 0; end <= word.size(); ++end) {
                repeated = word[end - 1] == word[end - 1 - base] ? repeated + 1 : 0;
                const Syllables root = word.subspan(end - base, base);
                for (std::size_t copies = 2; (copies - 1) * base <= repeated && copies * base <= longest;
                     ++copies) {
                    m_endingAt[end].push_back({base, copies,
                                               isCommutator(root)
                                                   ? effortOf(root.last(2)) + effort::commutator
                                                   : effortOf(root) + effort::brackets});
                }
            }
        }
    }

    /// For each length of a piece that starts here, its last factor, with the effort of the whole piece.
    std::vector<Factor> from(std::size_t start) const
    {
        std::vector<Factor> best(m_longest + 1);
        for (std::size_t length = 1; length <= m_longest; ++length) {
            best[length].effort = std::numeric_limits<int>::max();
            for (const Factor &factor : m_endingAt[start + length]) {
                if (factor.base * factor.copies > length)
                    continue;
                const int total = best[length - factor.base * factor.copies].effort + factor.effort;
                if (total < best[length].effort)
                    best[length] = {factor.base, factor.copies, total};
            }
        }
        return best;
    }

private:
    std::size_t m_longest;
    std::vector<std::vector<Factor>> m_endingAt;
};

/// Whether the equation is written [u, v] = w. That form is kept for a w of one syllable.
bool namesCommutator(Syllables left, Syllables right)
{
    return isCommutator(left) && right.size() == 1;
}

/// Whether the word is g⁻¹ug, for a u of one syllable.
bool isConjugateOfSyllable(Syllables word)
{
    const std::size_t half = word.size() / 2;
    return half > 0 && word.size() % 2 == 1 &&
           std::equal(word.begin(), word.begin() + static_cast<std::ptrdiff_t>(half), word.rbegin(),
                      [](Syllable one, Syllable other) { return one == other.inverse(); });
}

/// Whether the equation is uv = vu, for a u or v of one syllable.
bool saysTheyCommute(Syllables left, Syllables right)
{
    const std::size_t size = left.size();
    const auto movesFirstToEnd = [](Syllables one, Syllables other) {
        return one.front() == other.back() && std::equal(one.begin() + 1, one.end(), other.begin());
    };
    return size == right.size() && (movesFirstToEnd(left, right) || movesFirstToEnd(right, left));
}

int effortOfEquation(Syllables left, Syllables right, int leftEffort, int rightEffort)
{
    if (namesCommutator(left, right))
        return effortOf(left.last(2)) + effort::commutator + rightEffort;
    // A long g is worth it only if it takes a generator to a power of itself: aba = bab should stay.
    if (right.size() == 1 && isConjugateOfSyllable(left) &&
        (left.size() == 3 || left[left.size() / 2].generator == right.front().generator))
        return effortOf(left.last(left.size() / 2 + 1)) + effort::conjugation + rightEffort;
    if (right.empty())
        return leftEffort + effort::identity + static_cast<int>(left.size() / 2);
    return leftEffort + rightEffort + static_cast<int>((left.size() - right.size()) / 2) -
           (saysTheyCommute(left, right) ? effort::symmetry : 0);
}

/// Tries every rotation of the word and its inverse, and every split that leaves the left side no shorter.
std::vector<Form> searchedForms(const Word &word)
{
    struct Reading {
        std::vector<Syllable> twice;
        std::vector<std::vector<PowerFinder::Factor>> pieces;
    };
    const auto readingOf = [](const Word &letters) {
        Reading reading{syllablesOf(letters), {}};
        const std::size_t size = reading.twice.size();
        reading.twice.resize(2 * size);
        std::copy_n(reading.twice.begin(), size, reading.twice.begin() + static_cast<std::ptrdiff_t>(size));
        const PowerFinder finder(reading.twice, size);
        for (std::size_t start = 0; start < size; ++start)
            reading.pieces.push_back(finder.from(start));
        return reading;
    };
    const std::array readings{readingOf(word), readingOf(inverse(word))};
    const std::size_t size = readings[0].pieces.size();
    const std::size_t rotations = rootLength(syllablesOf(word));

    std::vector<std::tuple<int, Syllables, Syllables>> splits;
    int least = std::numeric_limits<int>::max() - effort::tolerance;
    for (std::size_t side = 0; side < 2; ++side) {
        const Reading &forwards = readings[side];
        const Reading &backwards = readings[1 - side];
        for (std::size_t start = 0; start < rotations; ++start) {
            const std::size_t back = (size - start) % size;
            for (std::size_t length = (size + 1) / 2; length <= size; ++length) {
                const Syllables left = Syllables(forwards.twice).subspan(start, length);
                const Syllables right = Syllables(backwards.twice).subspan(back, size - length);
                const int total = effortOfEquation(left, right, forwards.pieces[start][length].effort,
                                                   backwards.pieces[back][size - length].effort);
                least = std::min(least, total);
                if (total <= least + effort::tolerance)
                    splits.emplace_back(total, left, right);
            }
        }
    }

    std::vector<Form> forms;
    for (const auto &[total, left, right] : splits) {
        if (total > least + effort::tolerance)
            continue;
        Form form{lettersOf(left), lettersOf(right), total - least};
        // Sides of one size turn up in both orders.
        if (left.size() > right.size() || detail::keyOf(form.left) < detail::keyOf(form.right))
            forms.push_back(std::move(form));
    }
    std::sort(forms.begin(), forms.end(), [](const Form &one, const Form &other) {
        if (one.clumsiness != other.clumsiness)
            return one.clumsiness < other.clumsiness;
        return detail::keyOf(one.left) < detail::keyOf(other.left);
    });
    return forms;
}

/// A power stays whole. Of any other word, the stretch in which inverses most outnumber the other syllables
/// goes to the right side.
Form quickForm(Word word)
{
    std::vector<Syllable> syllables = syllablesOf(word);
    const auto isInverse = [](Syllable syllable) { return syllable.exponent < 0; };
    if (2 * static_cast<std::size_t>(std::count_if(syllables.begin(), syllables.end(), isInverse)) >
        syllables.size()) {
        word = inverse(word);
        syllables = syllablesOf(word);
    }
    if (rootLength(syllables) < syllables.size()) {
        std::rotate(syllables.begin(),
                    std::min_element(syllables.begin(), syllables.end(),
                                     [](const Syllable &one, const Syllable &other) {
                                         return one.generator < other.generator;
                                     }),
                    syllables.end());
        return {lettersOf(syllables), {}};
    }
    std::size_t bestEnd = 0;
    std::size_t bestLength = 0;
    for (std::size_t end = 1, length = 0, excess = 0, most = 0; end < 2 * syllables.size(); ++end) {
        if (isInverse(syllables[(end - 1) % syllables.size()]))
            ++excess;
        else if (excess > 0)
            --excess;
        length = excess > 0 ? length + 1 : 0;
        if (excess > most && length < syllables.size())
            std::tie(most, bestEnd, bestLength) = std::tuple(excess, end % syllables.size(), length);
    }
    std::rotate(syllables.begin(), syllables.begin() + static_cast<std::ptrdiff_t>(bestEnd), syllables.end());
    return {lettersOf(Syllables(syllables).first(syllables.size() - bestLength)),
            inverse(lettersOf(Syllables(syllables).last(bestLength)))};
}

std::string formatSyllables(Syllables word, const std::vector<std::string> &generators, std::string_view sign)
{
    std::string text;
    for (const Syllable syllable : word) {
        text.append(text.empty() ? "" : sign).append(generators[syllable.generator]);
        if (syllable.exponent != 1)
            text += superscript(syllable.exponent);
    }
    return text;
}

std::string formatCommutator(Syllables word, const std::vector<std::string> &generators)
{
    return '[' + formatSyllables(word.subspan(2, 1), generators, {}) + ", " +
           formatSyllables(word.last(1), generators, {}) + ']';
}

std::string formatSide(const std::vector<Syllable> &word, const std::vector<std::string> &generators,
                       std::string_view sign)
{
    const auto formatPower = [&](Syllables base, std::size_t copies) {
        if (copies == 1)
            return formatSyllables(base, generators, sign);
        return (isCommutator(base) ? formatCommutator(base, generators)
                                   : '(' + formatSyllables(base, generators, sign) + ')') +
               superscript(static_cast<std::int64_t>(copies));
    };
    if (word.empty())
        return "1";
    if (word.size() > mostSyllablesSearched) {
        const std::size_t root = std::max<std::size_t>(rootLength(word), 1);
        return formatPower(Syllables(word).first(root), word.size() / root);
    }
    const std::vector<PowerFinder::Factor> factors = PowerFinder(word, word.size()).from(0);
    std::string text;
    for (std::size_t end = word.size(); end > 0; end -= factors[end].base * factors[end].copies) {
        const PowerFinder::Factor &factor = factors[end];
        text.insert(0, formatPower(Syllables(word).subspan(end - factor.base, factor.base), factor.copies)
                           .append(text.empty() ? "" : sign));
    }
    return text;
}

} // namespace

std::string naturalEquation(const Word &word, const std::vector<std::string> &generators)
{
    return formatForm(naturalForms(word).front(), generators);
}

std::vector<Form> naturalForms(const Word &word)
{
    Word cycle = detail::withEndsCancelled(freelyReduced(word));
    if (cycle.empty())
        return {Form{}};
    // No syllable may run round the end.
    const Letter last = cycle.back();
    std::rotate(cycle.begin(),
                std::find_if(cycle.begin(), cycle.end(), [last](Letter letter) { return letter != last; }),
                cycle.end());
    if (syllablesOf(cycle).size() <= mostSyllablesSearched)
        return searchedForms(cycle);
    return {quickForm(std::move(cycle))};
}

std::string formatForm(const Form &form, const std::vector<std::string> &generators)
{
    const std::string_view sign = productSign(generators);
    const std::vector<Syllable> left = syllablesOf(form.left);
    const std::vector<Syllable> right = syllablesOf(form.right);
    return (namesCommutator(left, right) ? formatCommutator(left, generators)
                                         : formatSide(left, generators, sign)) +
           " = " + formatSide(right, generators, sign);
}

std::string_view productSign(const std::vector<std::string> &generators)
{
    const auto isLong = [](const std::string &name) { return name.size() > 1 && fromUtf8(name).size() > 1; };
    return std::any_of(generators.begin(), generators.end(), isLong) ? "·" : "";
}

std::string formatLetters(const Word &word, const std::vector<std::string> &generators, std::string_view sign)
{
    return formatSyllables(syllablesOf(word), generators, sign);
}

} // namespace cosetscope::proofs
