#pragma once

#include "core/proofs/proof.h"
#include "core/words/limits.h"
#include "core/writeup/equation.h"

#include <optional>
#include <random>

// A tree of substitutions shows that uv⁻¹ is a product of conjugates of the facts at its leaves. Taking those
// factors off one at a time gives a chain of equalities from u to v. The factors can be taken in many orders,
// and the chain can run between many pairs of words, so there is a search for the chain that reads best.
namespace cosetscope::proofs::writing {

/// Freely reduced words. words[i] · words[i + 1]⁻¹ is conjugate to the fact cited[i] or to its inverse.
struct Chain {
    std::vector<Word> words;
    std::vector<std::size_t> cited;
};

/// Where two neighbours in a chain differ. The piece and its replacement start at the same place.
struct Difference {
    std::size_t start = 0;
    std::size_t pieceLength = 0;
    std::size_t replacementLength = 0;
    /// If the piece is deleted, so many letters on its left then cancel with those on its right.
    std::size_t cancelled = 0;
    /// Whether the piece and its replacement are the two sides of the relation as it was stated.
    bool isAsStated = false;
};

Difference differenceOf(const Word &before, const Word &after, const Form &stated);

/// How the equation between the ends of a chain gives the form in which its lemma is stated.
enum class Conclusion : std::uint8_t { Same, ByCancelling, ByMultiplying };

Conclusion conclusionOf(const Chain &chain, const Form &form);

class ChainFinder {
public:
    /// A chain cites the facts that have a form in `stated`, and unfolds the others. The arguments must
    /// outlive this.
    ChainFinder(const Presentation &presentation, const Proof &proof,
                const std::vector<std::optional<Form>> &stated, WorkMeter &meter);

    struct Found {
        Chain chain;
        Form form;
    };

    /// A chain that proves the fact of a step, and the best of the given forms to state it in. The search
    /// looks at about `work` letters. Throws std::invalid_argument if a step does not follow.
    Found find(std::size_t fact, const std::vector<Form> &forms, std::size_t work);

private:
    void unfold(std::size_t fact, const Word &goal, Chain &chain);
    int costOf(const Chain &chain, const std::vector<Form> &forms) const;
    void anneal(Chain &best, const std::vector<Form> &forms, std::size_t work);

    const Presentation &m_presentation;
    const Proof &m_proof;
    const std::vector<std::optional<Form>> &m_stated;
    WorkMeter &m_meter;
    std::minstd_rand m_random;
};

} // namespace cosetscope::proofs::writing
