#pragma once

#include "core/engine/scheme.h"

#include <cstdint>
#include <optional>

namespace cosetscope {

/// The algorithm that picks the next definition.
enum class Method : std::uint8_t { Felsch, Hlt, Lookahead, Mixed, Waves, Textbook };

/// How dead rows are reclaimed once the table is full.
enum class Reuse : std::uint8_t { Compaction, FreeList };

enum class Preferred : std::uint8_t {
    None,
    QueueDropEarliest,
    QueueDropLatest,
    StackDropEarliest,
    StackDropLatest,
    /// One candidate: the first gap of length one since the last definition, or else the shortest gap.
    ShortestGap,
    /// A queue for each relator, taken from in turn.
    RoundRobin,
};

// The table of options. A row gives the type, the member of Options, its default, its group, its key in
// files, its label in the window (if it is shown there) and its help. Any further fields are those of
// OptionSpec, in detail/optiontable.h. The flags, the JSON, the form and the manual are all made from these
// rows. A new row goes last, since programs may initialise Options in this order.
// clang-format off
#define COSETSCOPE_OPTIONS(OPTION) \
    OPTION(Method, method, Method::Felsch, Strategy, "method", "Method", \
        "Felsch draws every consequence before each definition; HLT defines freely to close each relator", \
        .names = namesOf(methodNames), .flag = Flag::None) \
    OPTION(std::optional<std::uint32_t>, relatorsInSubgroup, std::nullopt, Strategy, "relators_in_subgroup", \
        "Relators in H", "How many relators are applied at coset 1 first, like subgroup generators", \
        .names = {{std::nullopt, "all", "all"}}, .methods = felschMethods) \
    OPTION(Preferred, preferred, Preferred::QueueDropEarliest, Strategy, "preferred", "Preferred", \
        "How gaps of length one are kept, and which go when the list is full", \
        .names = namesOf(preferredNames), .methods = felschMethods) \
    OPTION(std::uint32_t, listLength, 200, Strategy, "list_length", "List length", \
        "How many gaps the preferred list holds", .methods = felschMethods, .needs = hasBoundedList) \
    OPTION(std::optional<std::uint32_t>, fillFactor, std::nullopt, Strategy, "fill_factor", "Fill factor", \
        "The list is used only while first incomplete row × fill factor ≥ rows, so 1 turns it off. " \
        "The default is ⌊5(columns + 2)/4⌋. With none, a run may never end", \
        .names = {{std::nullopt, "default", "default"}, {Options::noFillFactor, "none", ""}}, .least = 1, \
        .methods = felschMethods, .needs = hasFillFactor) \
    OPTION(Reuse, reuse, Reuse::Compaction, Engine, "reuse", "Reclaim by", \
        "What happens to dead rows once the table is full", .names = namesOf(reuseNames)) \
    OPTION(WordOrder, order, WordOrder::Length, Engine, "order", "Word order", \
        "The order in which relators and subgroup generators are taken. With typed, they stay as given, " \
        "and an involution has two columns and a table for its square", .names = namesOf(orderNames)) \
    OPTION(bool, earlyExit, true, Engine, "early_exit", "", \
        "The early exit stops a total collapse as soon as its outcome is certain") \
    OPTION(bool, byHand, false, Engine, "by_hand", "", \
        "A person makes the definitions, until the run is handed back to the strategy", .flag = Flag::None) \
    OPTION(bool, holdCoincidences, false, Engine, "hold_coincidences", "", \
        "By hand, coincidences wait until the person merges them", .flag = Flag::None) \
    OPTION(std::optional<Count>, maxCosets, std::nullopt, Limit, "max_cosets", "Row limit", \
        "Dead rows are reclaimed at this many rows, and the run stops if there are none", \
        .names = {{std::nullopt, "", "by memory"}}, .least = 1) \
    OPTION(std::uint64_t, maxMemory, defaultMaxMemory(), Limit, "max_memory", "Memory limit", \
        "Memory for the table and its history together", .least = 1, .isBytes = true) \
    OPTION(std::uint32_t, felschDefinitions, 1000, Strategy, "ct", "Felsch's turn", \
        "How many definitions Felsch makes before HLT has its turn; ACE calls it ct", \
        .least = 1, .methods = {Method::Mixed}, .flag = Flag::SelectsMethod) \
    OPTION(std::uint32_t, hltRows, 1, Strategy, "rt", "HLT's turn", \
        "At how many rows HLT applies the relators in its turn; ACE calls it rt. " \
        "0 stands for about 2,000 letters of relators", \
        .names = {{0, "", "by length"}}, .methods = {Method::Mixed}, .flag = Flag::SelectsMethod) \
    OPTION(bool, mixesOnceFull, false, Strategy, "mix_once_full", "", \
        "Plain HLT runs until the table is full, or without a row limit until it has a million cells", \
        .methods = {Method::Mixed}, .flag = Flag::None) \
    OPTION(bool, mendelsohn, false, Strategy, "mendelsohn", "HLT applies", \
        "HLT applies every rotation of each relator, as with ACE's mendelsohn", \
        .names = switchNames("Each relator", "Every rotation"), .methods = hltMethods) \
    OPTION(bool, translates, false, Strategy, "translate", "Translation", \
        "Carries what is known at one coset to another, across the symmetries of the Cayley graph. " \
        "The subgroup must be trivial", .names = switchNames("Off", "As the table grows"))
// clang-format on

/// With the presentation, the options fix every step of a run. The defaults are the paper's strategy C.
struct Options {
// NOLINTNEXTLINE(bugprone-macro-parentheses): a declaration cannot have them.
#define COSETSCOPE_MEMBER(Type, member, initial, ...) Type member = initial;
    COSETSCOPE_OPTIONS(COSETSCOPE_MEMBER)
#undef COSETSCOPE_MEMBER

    /// As a fill factor, this always allows the list. The run may then never end, whatever the index.
    static constexpr std::uint32_t noFillFactor = UINT32_MAX;

    /// A quarter of the machine's memory, and at most 2 GiB.
    static std::uint64_t defaultMaxMemory();

    /// Takes the scheme's order of words, and gives up translation unless its subgroup is trivial.
    void fitTo(const Scheme &scheme);
    /// What a row of the table costs, with its share of a translation.
    std::size_t bytesPerRow(std::size_t columns) const;
    std::uint32_t fillFactorFor(std::size_t columns) const;
    /// The table holds as many rows as both maxCosets and maxMemory allow. Without maxCosets, lookahead
    /// starts with a small table and doubles it whenever a pass frees less than a quarter.
    Count rowLimitFor(std::size_t columns) const;
    bool keepsDeductions() const
    {
        return byHand || (method != Method::Hlt && method != Method::Lookahead);
    }
    bool holds() const
    {
        return byHand && holdCoincidences;
    }
    /// Whether definitions are chosen in the same way, whatever the limits.
    bool choosesLike(const Options &other) const;
    /// Whether gaps are noted at all.
    bool usesPreferredList() const;

    bool operator==(const Options &) const = default;
};

} // namespace cosetscope
