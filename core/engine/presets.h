#pragma once

#include "core/engine/options.h"

#include <array>
#include <string_view>

// The names that options go by on the command line, in files and in the window.
namespace cosetscope {

template <class Value>
struct Named {
    Value value;
    std::string_view key;
    std::string_view label;
};

/// "a, b, c"
template <class Names>
std::string keysOf(const Names &names)
{
    std::string keys;
    for (const auto &name : names)
        keys += (keys.empty() ? "" : ", ") + std::string(name.key);
    return keys;
}

enum class Strategy : std::uint8_t {
    Default,
    Felsch,
    FelschRelators,
    Hlt,
    Lookahead,
    Hard,
    AceDefault,
    Waves,
    Textbook
};

/// The strategies of Havas's paper.
inline constexpr auto strategyNames = std::to_array<Named<Strategy>>({
    {Strategy::Default, "default", "Havas default (C)"},
    {Strategy::Felsch, "felsch", "Felsch (A)"},
    {Strategy::FelschRelators, "felsch-relators", "Felsch with relators (B)"},
    {Strategy::Hlt, "hlt", "HLT"},
    {Strategy::Lookahead, "lookahead", "Lookahead"},
});

inline constexpr auto allStrategyNames = std::to_array<Named<Strategy>>({
    strategyNames[0],
    strategyNames[1],
    strategyNames[2],
    strategyNames[3],
    strategyNames[4],
    {Strategy::Hard, "hard", "Mixed, as ACE's hard"},
    {Strategy::AceDefault, "ace-default", "HLT, then mixed"},
    {Strategy::Waves, "waves", "Waves"},
    {Strategy::Textbook, "textbook", "Textbook"},
});

inline constexpr auto methodNames = std::to_array<Named<Method>>({
    {Method::Felsch, "felsch", "Felsch"},
    {Method::Hlt, "hlt", "HLT"},
    {Method::Lookahead, "lookahead", "HLT with lookahead"},
    {Method::Mixed, "mixed", "Felsch and HLT in turn"},
    {Method::Waves, "waves", "Felsch in waves"},
    {Method::Textbook, "textbook", "Row by row, as by hand"},
});

inline constexpr auto preferredNames = std::to_array<Named<Preferred>>({
    {Preferred::None, "none", "None"},
    {Preferred::QueueDropEarliest, "queue-drop-earliest", "Queue, drop earliest"},
    {Preferred::QueueDropLatest, "queue-drop-latest", "Queue, drop latest"},
    {Preferred::StackDropEarliest, "stack-drop-earliest", "Stack, drop earliest"},
    {Preferred::StackDropLatest, "stack-drop-latest", "Stack, drop latest"},
    {Preferred::ShortestGap, "shortest-gap", "Shortest gap"},
    {Preferred::RoundRobin, "round-robin", "Round robin"},
});

inline constexpr auto reuseNames = std::to_array<Named<Reuse>>({
    {Reuse::Compaction, "compaction", "Compaction"},
    {Reuse::FreeList, "free-list", "Free list"},
});

inline constexpr auto orderNames = std::to_array<Named<WordOrder>>({
    {WordOrder::Length, "length", "By length"},
    {WordOrder::Given, "given", "As given"},
    {WordOrder::Typed, "typed", "As given, squares too"},
});

template <class Value, std::size_t Size>
const Named<Value> &nameOf(const std::array<Named<Value>, Size> &names, Value value)
{
    for (const Named<Value> &name : names) {
        if (name.value == value)
            return name;
    }
    return names.front();
}

template <class Value, std::size_t Size>
std::optional<Value> valueOf(const std::array<Named<Value>, Size> &names, std::string_view key)
{
    for (const Named<Value> &name : names) {
        if (name.key == key)
            return name.value;
    }
    return std::nullopt;
}

/// Sets how definitions are chosen, and keeps the limits. It keeps the order of words too, except that the
/// textbook strategy takes them as typed.
Options withStrategy(Options options, Strategy strategy);
/// The same for a new run, which does not inherit the order of words of the textbook strategy.
Options withStrategyAfresh(Options options, Strategy strategy);
/// The strategy that the options amount to, if they are a preset.
std::optional<Strategy> strategyOf(const Options &options);
/// The flags that give these options on the command line. Of the limits, only --max-cosets is included.
std::string flagsFor(const Options &options);
/// A few words for a legend, such as "Stack, drop latest, fill 5, 2 in H".
std::string describeStrategy(const Options &options);

} // namespace cosetscope
