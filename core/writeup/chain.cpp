#include "core/writeup/chain.h"

#include "core/writeup/conjugacy.h"

#include <algorithm>
#include <limits>
#include <span>

namespace cosetscope::proofs::writing {
namespace {

/// What each feature of a chain costs its reader.
namespace burden {
constexpr int letter = 1;
constexpr int syllable = 2;
constexpr int inverse = 1;
constexpr int rearrangedRelation = 12;
/// For each letter that the rearranging moves from one side to the other.
constexpr int movedLetter = 2;
/// For each letter by which a link makes the word longer.
constexpr int growth = 1;
constexpr int cancelledLetter = 4;
/// A relator is put in where nothing stood.
constexpr int insertion = 60;
/// The piece has nothing to do with the links before, so its loop does not touch theirs.
constexpr int detachedPiece = 40;
constexpr int cancellingAtTheEnd = 8;
constexpr int multiplyingAtTheEnd = 40;
/// For each point of a form's clumsiness.
constexpr int clumsiness = 2;
} // namespace burden

using Letters = std::span<const Letter>;

bool equal(Letters one, Letters other)
{
    return std::equal(one.begin(), one.end(), other.begin(), other.end());
}

bool areSidesOf(const Form &form, Letters one, Letters other)
{
    return (equal(one, form.left) && equal(other, form.right)) ||
           (equal(one, form.right) && equal(other, form.left));
}

int burdenOfWord(const Word &word)
{
    int sum = burden::letter * static_cast<int>(word.size());
    for (std::size_t i = 0; i < word.size(); ++i) {
        if (i == 0 || word[i] != word[i - 1])
            sum += burden::syllable + (word[i].inverted ? burden::inverse : 0);
    }
    return sum;
}

/// The form that is cheapest to draw from the chain's ends, and that cost.
std::pair<const Form *, int> easiestForm(const Chain &chain, const std::vector<Form> &forms)
{
    // Multiplying could give any form, so it gives the first.
    std::pair best(&forms.front(), burden::multiplyingAtTheEnd);
    for (const Form &form : forms) {
        const Conclusion conclusion = conclusionOf(chain, form);
        const int cost = burden::clumsiness * form.clumsiness +
                         (conclusion == Conclusion::ByCancelling ? burden::cancellingAtTheEnd : 0);
        if (conclusion != Conclusion::ByMultiplying && cost < best.second)
            best = {&form, cost};
    }
    return best;
}

/// If u = m by one fact and m = v by another, then both um⁻¹v and vm⁻¹u can stand for m, with the facts used
/// in the other order. These are the Hurwitz moves.
void exchangeFacts(const Word &first, const Word &middle, const Word &last, Word &result)
{
    result = first;
    std::for_each(middle.rbegin(), middle.rend(), [&](Letter letter) { multiply(result, letter.inverse()); });
    for (const Letter letter : last)
        multiply(result, letter);
}

void reverseChain(Chain &chain)
{
    std::reverse(chain.words.begin(), chain.words.end());
    std::reverse(chain.cited.begin(), chain.cited.end());
}

void invertWords(Chain &chain)
{
    for (Word &word : chain.words) {
        std::reverse(word.begin(), word.end());
        for (Letter &letter : word)
            letter = letter.inverse();
    }
}

/// Changes the chain into another for the same cyclic word, from the same facts.
void changeAtRandom(Chain &chain, std::minstd_rand &random, Word &spare)
{
    std::vector<Word> &words = chain.words;
    const std::size_t links = chain.cited.size();
    const auto below = [&random](std::size_t bound) { return random() / 16 % bound; };
    const auto multiplyAll = [&] {
        const Word &model = words[below(words.size())];
        if (model.empty())
            return;
        const Letter letter = model.back().inverse();
        for (Word &word : words)
            multiply(word, letter);
    };
    switch (below(10)) {
    case 0: reverseChain(chain); break;
    case 1: invertWords(chain); break;
    case 2:
    case 3: multiplyAll(); break;
    case 4:
    case 5:
        invertWords(chain);
        multiplyAll();
        invertWords(chain);
        break;
    case 6:
        // The first link moves to the end.
        if (below(2) == 0)
            exchangeFacts(words.back(), words[0], words[1], spare);
        else
            exchangeFacts(words[1], words[0], words.back(), spare);
        words[0].swap(spare);
        std::rotate(words.begin(), words.begin() + 1, words.end());
        std::rotate(chain.cited.begin(), chain.cited.begin() + 1, chain.cited.end());
        break;
    default: {
        const std::size_t middle = 1 + below(links - 1);
        const std::size_t way = 2 * below(2);
        exchangeFacts(words[middle - 1 + way], words[middle], words[middle + 1 - way], spare);
        words[middle].swap(spare);
        std::swap(chain.cited[middle - 1], chain.cited[middle]);
    }
    }
}

/// Cuts out each stretch that comes back to the word it started from.
void removeDetours(Chain &chain)
{
    for (std::ptrdiff_t i = 0; i < std::ssize(chain.cited); ++i) {
        const auto here = chain.words.begin() + i;
        const auto last = std::find(chain.words.rbegin(), chain.words.rend(), *here).base() - 1;
        chain.cited.erase(chain.cited.begin() + i, chain.cited.begin() + i + (last - here));
        chain.words.erase(here, last);
    }
}

std::size_t lettersIn(const Chain &chain)
{
    std::size_t letters = 0;
    for (const Word &word : chain.words)
        letters += word.size() + 1;
    return letters;
}

} // namespace

Difference differenceOf(const Word &before, const Word &after, const Form &stated)
{
    const SharedEnds ends = sharedEndsOf(before, after);
    Difference difference{ends.prefix, before.size() - ends.prefix - ends.suffix,
                          after.size() - ends.prefix - ends.suffix};
    auto &[start, pieceLength, replacementLength, cancelled, isAsStated] = difference;
    for (; replacementLength == 0 && pieceLength > 2 &&
           before[start] == before[start + pieceLength - 1].inverse();
         ++start, ++cancelled)
        pieceLength -= 2;
    isAsStated = areSidesOf(stated, Letters(before).subspan(start, pieceLength),
                            Letters(after).subspan(ends.prefix, replacementLength));
    // Deleting baba from ababa is also deleting abab.
    if (replacementLength == 0 && cancelled == 0) {
        const std::size_t furthest = start - std::min(start, pieceLength);
        for (std::size_t at = start;
             !isAsStated && at > furthest && before[at - 1] == before[at - 1 + pieceLength];) {
            isAsStated = areSidesOf(stated, Letters(before).subspan(--at, pieceLength), {});
            start = isAsStated ? at : start;
        }
    }
    return difference;
}

Conclusion conclusionOf(const Chain &chain, const Form &form)
{
    const Word &first = chain.words.front();
    const Word &last = chain.words.back();
    if (areSidesOf(form, first, last))
        return Conclusion::Same;
    const auto cancelsWithPrefix = [&](const Word &left, const Word &right) {
        if (first.size() < left.size() || first.size() - left.size() != last.size() - right.size())
            return false;
        const std::size_t extra = first.size() - left.size();
        const std::size_t prefix = std::min(sharedEndsOf(first, last).prefix, extra);
        // Where one side cancels wholly, the shared letters can be split between the two ends in two ways.
        const std::array starts{prefix, std::size_t{0}};
        return std::any_of(starts.begin(), starts.end(), [&](std::size_t start) {
            return equal(Letters(first).subspan(start, left.size()), left) &&
                   equal(Letters(last).subspan(start, right.size()), right) &&
                   equal(Letters(first).last(extra - start), Letters(last).last(extra - start));
        });
    };
    return cancelsWithPrefix(form.left, form.right) || cancelsWithPrefix(form.right, form.left)
               ? Conclusion::ByCancelling
               : Conclusion::ByMultiplying;
}

ChainFinder::ChainFinder(const Presentation &presentation, const Proof &proof,
                         const std::vector<std::optional<Form>> &stated, WorkMeter &meter)
    : m_presentation(presentation), m_proof(proof), m_stated(stated), m_meter(meter)
{
}

ChainFinder::Found ChainFinder::find(std::size_t fact, const std::vector<Form> &forms, std::size_t work)
{
    constexpr std::size_t starts = 6;
    constexpr std::size_t leastWorkPerStart = 2000;
    const std::size_t tries = std::clamp<std::size_t>(work / leastWorkPerStart, 1, starts);
    Chain best;
    int leastCost = std::numeric_limits<int>::max();
    for (std::size_t start = 0; start < tries; ++start) {
        const Form &form = forms[start % forms.size()];
        Chain chain{{form.left}, {}};
        unfold(fact, form.right, chain);
        anneal(chain, forms, work / tries);
        removeDetours(chain);
        for (int direction = 0; direction < 2; ++direction, reverseChain(chain)) {
            if (const int cost = costOf(chain, forms); cost < leastCost) {
                leastCost = cost;
                best = chain;
            }
        }
    }
    const Form *form = easiestForm(best, forms).first;
    return {std::move(best), *form};
}

/// Continues the chain to the goal. Its last word, divided by the goal, is conjugate to the fact or its
/// inverse.
void ChainFinder::unfold(std::size_t fact, const Word &goal, Chain &chain)
{
    if (m_stated[fact]) {
        chain.words.push_back(goal);
        chain.cited.push_back(fact);
        return;
    }
    const Substitution &step = m_proof.steps[fact - m_presentation.relators.size()];
    const Word &start = chain.words.back();
    const Word quotient = productOf(start, inverse(goal));
    Word factor = wordOf(step.left, m_presentation, m_proof);
    const Word other = productOf(inverse(step.by), wordOf(step.right, m_presentation, m_proof), step.by);
    m_meter.add(8 * (start.size() + goal.size() + factor.size() + other.size() + step.by.size()));

    std::pair order(step.left.fact, step.right.fact);
    const Word product = productOf(factor, other);
    std::optional<Word> by = conjugatorOf(product, quotient);
    if (!by) {
        by = conjugatorOf(inverse(product), quotient);
        factor = inverse(other);
        std::swap(order.first, order.second);
    }
    if (!by)
        throw std::invalid_argument("a step of the proof does not follow from its two facts");
    Word middle = productOf(*by, inverse(factor), inverse(*by), start);
    for (Word rival;;) {
        m_meter.add(start.size() + middle.size() + goal.size());
        exchangeFacts(start, middle, goal, rival);
        if (rival.size() >= middle.size())
            exchangeFacts(goal, middle, start, rival);
        if (rival.size() >= middle.size())
            break;
        middle.swap(rival);
        std::swap(order.first, order.second);
    }
    unfold(order.first, middle, chain);
    unfold(order.second, goal, chain);
}

int ChainFinder::costOf(const Chain &chain, const std::vector<Form> &forms) const
{
    int cost = easiestForm(chain, forms).second + burdenOfWord(chain.words.back());
    for (std::size_t i = 0; i < chain.cited.size(); ++i) {
        const Word &word = chain.words[i];
        const Form &stated = *m_stated[chain.cited[i]];
        const Difference difference = differenceOf(word, chain.words[i + 1], stated);
        const auto piece = static_cast<int>(difference.pieceLength);
        const int moved = std::min(std::abs(piece - static_cast<int>(stated.left.size())),
                                   std::abs(piece - static_cast<int>(stated.right.size())));
        const SharedEnds untouched = sharedEndsOf(chain.words.front(), word);
        const bool isDetached = difference.start + difference.pieceLength <= untouched.prefix ||
                                difference.start + untouched.suffix >= word.size();
        cost += burdenOfWord(word) + (difference.isAsStated ? 0 : burden::rearrangedRelation) +
                burden::movedLetter * moved +
                burden::growth * std::max(0, static_cast<int>(difference.replacementLength) - piece) +
                burden::cancelledLetter * static_cast<int>(difference.cancelled) +
                (difference.pieceLength == 0 ? burden::insertion : 0) +
                (i > 0 && isDetached ? burden::detachedPiece : 0);
    }
    return cost;
}

/// Simulated annealing, with a fixed seed so that a proof is always written in the same way.
void ChainFinder::anneal(Chain &best, const std::vector<Form> &forms, std::size_t work)
{
    constexpr std::size_t movesPerLink = 400;
    constexpr std::size_t hottest = 70;
    const std::size_t moves = std::min(work / lettersIn(best), movesPerLink * best.cited.size());
    Chain current = best;
    Chain next;
    Word spare;
    int leastCost = costOf(best, forms);
    int cost = leastCost;
    for (std::size_t left = moves; left > 0; --left) {
        next = current;
        do
            changeAtRandom(next, m_random, spare);
        while (m_random() % 3 == 0);
        m_meter.add(lettersIn(next));
        const int nextCost = costOf(next, forms);
        if (nextCost > cost + static_cast<int>(m_random() % (1 + hottest * left / moves)))
            continue;
        std::swap(current, next);
        cost = nextCost;
        if (cost < leastCost) {
            leastCost = cost;
            best = current;
        }
    }
}

} // namespace cosetscope::proofs::writing
