#include "core/history/detail/choices.h"

#include "core/engine/presets.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

namespace cosetscope::detail {

Choices choicesOf(const Options &start, std::span<const TimedMove> moves, Step until)
{
    const std::string chosen = "chosen definitions";
    std::vector<std::string> names;
    std::size_t turns = 0;
    std::string last;
    Choices choices;
    const auto note = [&](const std::string &name) {
        turns += std::exchange(last, name) != name ? 1 : 0;
        if (std::find(names.begin(), names.end(), name) == names.end())
            names.push_back(name);
    };

    Options options = start;
    Step since = Step::Start;
    const auto noteStrategyUpTo = [&](Step end) {
        if (!options.byHand && since < end) {
            note(describeStrategy(options));
            choices.onlyStrategy = options;
        }
    };
    for (const auto &[at, move] : moves) {
        if (at >= until)
            break;
        noteStrategyUpTo(at);
        since = at + 1;
        if (const auto *change = std::get_if<move::SetOptions>(&move)) {
            options = change->options;
        } else if (std::holds_alternative<move::Define>(move)) {
            note(chosen);
            choices.hasChosenDefinitions = true;
        }
    }
    noteStrategyUpTo(names.empty() ? Step::Never : until);

    if (names.empty())
        return {chosen, true};
    if (names.size() > 1)
        choices.onlyStrategy.reset();
    choices.description = turns == names.size() ? fmt::format("{}", fmt::join(names, ", then "))
                                                : fmt::format("{} in turn", fmt::join(names, " and "));
    return choices;
}

} // namespace cosetscope::detail
