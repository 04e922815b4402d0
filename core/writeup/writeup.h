#pragma once

#include "core/proofs/proof.h"
#include "core/words/article.h"
#include "core/words/limits.h"

#include <optional>

// A proof by substitution, set out as in a journal: numbered relations, and chains of equalities that cite
// them. Every sentence is here, so that the text, the LaTeX and the window differ only in layout:
//
//     Proposition. <statement>
//     Proof. <opening>
//       (1)  <relations[0].text>
//     <howToRead>
//            <chain[0].from> = <chain[0].to>    <chain[0].reason>
//                            = <chain[1].to>    <chain[1].reason>
//       (4)  <result.text>
//     <closing> ∎
namespace cosetscope::proofs {

/// A formula in three parts, of which the middle one is underlined. Any of them may be empty.
struct MarkedFormula {
    std::string before;
    std::string piece;
    std::string after;
};

/// An equation that holds in the group: a defining relation, or what a chain shows.
struct Relation {
    /// The fact of WrittenProof::proof that left · right⁻¹, or its inverse, is conjugate to.
    std::size_t fact = 0;
    Word left;
    Word right;
    /// "(4)", or empty for a lemma that only the next chain uses, or none.
    std::string label;
    /// A line of its own, such as "Hence ab = ba."
    Sentence text;
};

/// One equality of a chain: prefix · piece · suffix = prefix · replacement · suffix. The first word is freely
/// reduced. The next link starts from the second word, freely reduced.
struct Link {
    Word prefix;
    Word piece;
    Word replacement;
    Word suffix;
    /// The fact of WrittenProof::proof that piece · replacement⁻¹, or its inverse, is conjugate to.
    std::size_t cited = 0;
    /// The step of WrittenProof::proof that this link shows. Its left fact is the chain so far, and its right
    /// fact is the one cited. The first link of a chain has none: it is the left fact of the second's step.
    std::optional<std::size_t> step;

    /// The word before, with the piece marked. Only the first link of a chain needs to show it.
    MarkedFormula from;
    /// The word after, with the piece marked that the next link replaces.
    MarkedFormula to;
    /// Such as "by (2)", or "by (2) in the form sr = rs²".
    Sentence reason;
};

struct Lemma {
    std::vector<Link> chain;
    Relation result;
};

struct WrittenProof {
    /// "Proposition." and "Proof.", which are set in bold and in italics, stand before the next two.
    static constexpr const char *statementHeading = "Proposition.";
    static constexpr const char *proofHeading = "Proof.";

    /// The presentation's title, which may be empty.
    std::string title;
    Sentence statement;
    Sentence opening;
    /// The defining relations that are used.
    std::vector<Relation> relations;
    /// What the marks and brackets mean. It may be empty.
    Sentence howToRead;
    std::vector<Lemma> lemmas;
    Sentence closing;

    /// The proof that was given, with its substitutions regrouped into the order of the links. It is no
    /// longer than that proof. Facts and steps above are numbered as in THIS proof, so draw loops from it.
    Proof proof;
};

/// The proof must be a valid one of the claim; otherwise this throws std::invalid_argument.
WrittenProof writeUp(const Presentation &presentation, const Claim &claim, const Proof &proof,
                     const Limits &limits = {});

/// Plain UTF-8, with the marked pieces in braces.
std::string asText(const WrittenProof &written, const Limits &limits = {});
/// A whole file, for pdfLaTeX or any later engine.
std::string asLatex(const WrittenProof &written, const Limits &limits = {});
/// LaTeX if the name ends in .tex, or else plain text.
std::string asFileNamed(std::string_view name, const WrittenProof &written, const Limits &limits = {});

} // namespace cosetscope::proofs
