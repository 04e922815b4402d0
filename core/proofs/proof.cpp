#include "core/proofs/proof.h"

#include "core/words/detail/cyclicword.h"

namespace cosetscope::proofs {

namespace {

Word cyclicallyReduced(const Word &word)
{
    return cosetscope::detail::withEndsCancelled(freelyReduced(word));
}

/// A word as tail · loop · tail⁻¹, where the loop is cyclically reduced and is read from one of its corners.
struct Lasso {
    explicit Lasso(const Word &word)
        : tail(freelyReduced(word)), loop(cosetscope::detail::withEndsCancelled(tail))
    {
        tail.resize((tail.size() - loop.size()) / 2);
    }

    std::size_t size() const { return loop.size(); }
    Letter at(std::size_t place) const { return loop[(corner + place) % size()]; }
    Letter fromEnd(std::size_t place) const { return at(size() - 1 - place); }

    Word piece(std::size_t start, std::size_t length) const
    {
        Word letters;
        for (std::size_t i = 0; i < length; ++i)
            letters.push_back(at(start + i));
        return letters;
    }

    /// Moves the corner by the letter, if that keeps it on the loop.
    bool slideAlong(Letter letter)
    {
        if (loop.empty())
            return true;
        if (at(0) != letter && fromEnd(0) != letter.inverse())
            return false;
        corner = (corner + (at(0) == letter ? 1 : size() - 1)) % size();
        return true;
    }

    Word tail;
    Word loop;
    std::size_t corner = 0;
};

} // namespace

Claim Claim::trivialGroup(const Presentation &presentation)
{
    Claim claim{.equations = {}, .isOfTrivialGroup = true};
    for (std::size_t generator = 0; generator < presentation.generators.size(); ++generator)
        claim.equations.push_back({{{letterOf(generator)}, {}}, {}});
    return claim;
}

Claim Claim::equality(SpelledWord left, SpelledWord right)
{
    return {.equations = {{std::move(left), std::move(right)}}};
}

std::vector<Word> Claim::words() const
{
    std::vector<Word> words;
    for (const Equation &equation : equations)
        append(words.emplace_back(equation.left.letters), inverse(equation.right.letters));
    return words;
}

Word wordOf(Citation citation, const Presentation &presentation, const Proof &proof)
{
    const std::size_t relators = presentation.relators.size();
    const Word &word = citation.fact < relators ? presentation.relators[citation.fact].letters
                                                : proof.steps[citation.fact - relators].word;
    return citation.inverted ? inverse(word) : word;
}

Gluing gluingOf(const Substitution &step, const Presentation &presentation, const Proof &proof)
{
    Lasso left(wordOf(step.left, presentation, proof));
    Lasso right(wordOf(step.right, presentation, proof));
    Word path = inverse(right.tail);
    append(path, step.by);
    append(path, left.tail);
    path = freelyReduced(path);

    // Where the path runs along a loop, that loop is read from further round instead.
    auto from = path.begin();
    auto to = path.end();
    while (from != to && right.slideAlong(*from))
        ++from;
    while (from != to && left.slideAlong((to - 1)->inverse()))
        --to;
    if (from != to)
        return {{}, left.piece(0, left.size()), right.piece(0, right.size()), Word(from, to)};

    const std::size_t most = std::min(left.size(), right.size());
    for (std::size_t i = 0; i < most && left.fromEnd(0) == right.at(0).inverse(); ++i) {
        const Letter along = right.at(0);
        left.slideAlong(along);
        right.slideAlong(along);
    }
    std::size_t length = 0;
    while (length < most && left.at(length) == right.fromEnd(length).inverse())
        ++length;
    return {left.piece(0, length), left.piece(length, left.size() - length),
            right.piece(0, right.size() - length)};
}

std::vector<bool> relatorsUsed(const Presentation &presentation, const Claim &claim, const Proof &proof)
{
    std::vector<bool> used(presentation.relators.size());
    for (const Substitution &step : proof.steps) {
        for (const Citation citation : {step.left, step.right}) {
            if (citation.fact < used.size())
                used[citation.fact] = true;
        }
    }
    for (const Word &claimed : claim.words()) {
        const Word word = cyclicallyReduced(claimed);
        for (std::size_t i = 0; i < used.size() && !word.empty(); ++i) {
            const Word relator = cyclicallyReduced(presentation.relators[i].letters);
            if (isRotationOf(relator, word) || isRotationOf(inverse(relator), word)) {
                used[i] = true;
                break;
            }
        }
    }
    return used;
}

} // namespace cosetscope::proofs
