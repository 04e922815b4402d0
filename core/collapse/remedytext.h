#pragma once

#include "core/collapse/remedies.h"

// What would have helped a run, as the lines of a list. All of it is plain text.
namespace cosetscope {

struct RemedyLine {
    enum class Kind : std::uint8_t {
        Heading,
        /// The heading of the staircase, which names the proof.
        Proof,
        /// The run as it was.
        Original,
        Offer,
        Stair,
    };

    Kind kind = Kind::Heading;
    std::string text;
    /// Where a relation comes from, in a few words.
    std::string note = {};
    /// The whole story, for a tooltip.
    std::string details = {};
    /// The branch that a click opens, with its total. Headings have none.
    std::optional<Branch> branch = {};
};

/// The name of a branch begins so if all that it adds follows from the relators.
inline constexpr std::string_view consequenceMark = "Consequence";

/// `original` is the branch that was searched.
std::vector<RemedyLine> remedyLines(const Remedies &remedies, const Branch &original);
/// Which relators were not used, and what was tried in vain.
std::string remedyFootnote(const Remedies &remedies);

} // namespace cosetscope
