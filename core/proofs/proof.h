#pragma once

#include "core/words/presentation.h"

// Proofs by substitution. A fact is a word that equals 1 in G, and so do its rotations and their inverses.
// Two facts that share a piece give a third: if pu = 1 and pv = 1, then uv⁻¹ = 1.
namespace cosetscope::proofs {

/// A fact of a proof, or its inverse. The relators come first, from 0, and the steps follow.
struct Citation {
    std::size_t fact = 0;
    bool inverted = false;

    bool operator==(const Citation &) const = default;
};

/// One substitution. In the free group, `word` is conjugate to left · by⁻¹ · right · by.
struct Substitution {
    /// Cyclically reduced, and not empty.
    Word word;
    Citation left;
    Citation right;
    Word by;
};

/// What is to be proved: that each of some words equals 1.
struct Claim {
    /// The words on the two sides of an equation.
    struct Equation {
        SpelledWord left;
        SpelledWord right;
    };

    /// For a trivial group, one for each generator.
    std::vector<Equation> equations;
    bool isOfTrivialGroup = false;

    static Claim trivialGroup(const Presentation &presentation);
    static Claim equality(SpelledWord left, SpelledWord right);
    /// The word uv⁻¹ of each equation u = v.
    std::vector<Word> words() const;
};

/// Each step rests on earlier facts. Every word of the claim is conjugate to a fact or to the inverse of one,
/// unless it cancels to nothing.
struct Proof {
    std::vector<Substitution> steps;
};

/// The word of a fact: a relator as it was typed, or the word of a step.
Word wordOf(Citation citation, const Presentation &presentation, const Proof &proof);

/// A step as two loops that are glued. shared · leftRest is a rotation of the left fact, cyclically reduced,
/// and rightRest · shared⁻¹ is one of the right fact. The step's word is conjugate to
/// rightRest · bridge · leftRest · bridge⁻¹. Letters may cancel there only if one of the rests is empty.
struct Gluing {
    Word shared;
    Word leftRest;
    Word rightRest;
    /// Most often empty. Two loops that share nothing meet at a corner, or are joined by this path. Read
    /// backwards, such a step strikes one whole fact out of the step's word and leaves the other.
    Word bridge = {};
};

/// How the two facts of a step are glued. It takes time in proportion to the lengths of the words.
Gluing gluingOf(const Substitution &step, const Presentation &presentation, const Proof &proof);

/// For each relator, whether the proof or its claim rests on it.
std::vector<bool> relatorsUsed(const Presentation &presentation, const Claim &claim, const Proof &proof);

} // namespace cosetscope::proofs
