#pragma once

#include "core/engine/presets.h"
#include "core/words/wordcontext.h"

#include <functional>

namespace cosetscope {

enum class Notation : std::uint8_t { Pres, Plain, Latex, Gap, Magma, Sage, Sympy, Kbmag, Snappy, Ace, Oscar };

inline constexpr auto notationNames = std::to_array<Named<Notation>>({
    {Notation::Pres, "pres", "CosetScope"},
    {Notation::Plain, "plain", "plain text"},
    {Notation::Latex, "latex", "LaTeX"},
    {Notation::Gap, "gap", "GAP"},
    {Notation::Magma, "magma", "Magma"},
    {Notation::Sage, "sage", "Sage"},
    {Notation::Sympy, "sympy", "SymPy"},
    {Notation::Kbmag, "kbmag", "KBMAG"},
    {Notation::Snappy, "snappy", "SnapPy or Regina"},
    {Notation::Ace, "ace", "ACE"},
    {Notation::Oscar, "oscar", "Oscar"},
});

/// The values that a line such as "where: n = 1..9" gives to a name. Each makes a member of the family.
struct Family {
    static constexpr std::int64_t mostMembers = 1000;

    std::string name;
    std::int64_t first = 0;
    std::int64_t last = 0;

    bool operator==(const Family &) const = default;
};

/// Whole numbers, by the names that a text has for them.
using NamedValues = std::map<std::string, std::int64_t>;

/// A text, and how it was understood.
struct Reading {
    Notation notation = Notation::Pres;
    Presentation presentation = {};
    /// A sentence for each guess made, and for what was skipped or ignored.
    std::vector<std::string> notes = {};
    /// The options that the text asks for, in order.
    std::vector<std::function<void(Options &)>> settings = {};
    /// The convention that was used, if the text has a commutator and its notation leaves that open.
    std::optional<Commutator> commutator = {};
    /// Whether factors stand apart with no sign between them, as relators would that had lost their commas.
    bool mayLackCommas = false;
    /// The relations that the text asks to have proved, as in "show that ab = ba". They are not relators.
    std::vector<SpelledWord> claims = {};
    /// If the text gives a family, the presentation is one member: the first, unless another was asked for.
    std::optional<Family> family = {};
    /// How to take a commutator in a question about this group, whether or not the text has one.
    Commutator convention = Commutator::InversesFirst;

    Options appliedTo(Options options) const;
};

/// Judges by the content. Throws InputError if the bytes are not text.
Notation notationOf(std::string_view bytes);
/// Reads the bytes of a file, or text from the clipboard; docs/presentations.md describes the notations.
/// Throws InputError.
Reading readPresentation(std::string_view bytes);
Reading readPresentation(std::string_view bytes, Notation notation);
/// The same, with values that win over those of the text's "where:" lines.
Reading readMember(std::string_view bytes, const NamedValues &values);
/// The family that the text gives, if any, even if its first member cannot be read. Throws InputError.
std::optional<Family> familyOf(std::string_view bytes);

/// "To be shown, and not assumed: ab = ba"
std::string describeClaims(const Reading &reading);

/// The text with a line that fixes the convention for commutators.
std::string withCommutator(std::string_view bytes, Commutator commutator);
/// "u⁻¹v⁻¹uv"
std::string_view expansionOf(Commutator commutator);

} // namespace cosetscope
