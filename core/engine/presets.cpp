#include "core/engine/presets.h"

#include <fmt/format.h>

namespace cosetscope {

Options withStrategy(Options options, Strategy strategy)
{
    const Options defaults;
    options.method = strategy == Strategy::Hlt         ? Method::Hlt
                     : strategy == Strategy::Lookahead ? Method::Lookahead
                                                       : Method::Felsch;
    options.preferred = strategy == Strategy::Default ? defaults.preferred : Preferred::None;
    options.listLength = defaults.listLength;
    options.fillFactor = defaults.fillFactor;
    options.relatorsInSubgroup = 0;
    if (strategy == Strategy::Default || strategy == Strategy::FelschRelators)
        options.relatorsInSubgroup.reset();
    return options;
}

std::optional<Strategy> strategyOf(const Options &options)
{
    for (const Named<Strategy> &strategy : strategyNames) {
        const Options preset = withStrategy(options, strategy.value);
        if (preset == options || (preset.method == options.method && options.method != Method::Felsch))
            return strategy.value;
    }
    return std::nullopt;
}

std::string flagsFor(const Options &options)
{
    const std::optional<Strategy> strategy = strategyOf(options);
    const Options preset = withStrategy({}, strategy.value_or(Strategy::Default));
    std::string flags =
        fmt::format("--strategy {}", nameOf(strategyNames, strategy.value_or(Strategy::Default)).key);
    const auto add = [&](bool differs, std::string_view flag, const auto &value) {
        if (differs)
            flags += fmt::format(" --{} {}", flag, value);
    };
    if (!strategy) {
        add(options.relatorsInSubgroup.has_value(), "relators-in-subgroup",
            options.relatorsInSubgroup.value_or(0));
        add(options.preferred != preset.preferred, "preferred",
            nameOf(preferredNames, options.preferred).key);
        add(options.listLength != preset.listLength, "list-length", options.listLength);
        add(options.fillFactor.has_value(), "fill-factor",
            options.fillFactor == Options::noFillFactor ? "none"
                                                        : fmt::to_string(options.fillFactor.value_or(0)));
    }
    add(options.order != preset.order, "order", nameOf(orderNames, options.order).key);
    add(options.reuse != preset.reuse, "reuse", nameOf(reuseNames, options.reuse).key);
    add(options.maxCosets.has_value(), "max-cosets", options.maxCosets.value_or(0));
    return options.earlyExit ? flags : flags + " --no-early-exit";
}

std::string describeStrategy(const Options &options)
{
    if (const std::optional<Strategy> strategy = strategyOf(options))
        return std::string(nameOf(strategyNames, *strategy).label);
    std::string text = options.preferred == Preferred::None
                           ? "No list"
                           : std::string(nameOf(preferredNames, options.preferred).label);
    if (options.listLength != Options().listLength)
        text += fmt::format(", length {}", options.listLength);
    if (options.fillFactor)
        text += options.fillFactor == Options::noFillFactor ? ", no fill factor"
                                                            : fmt::format(", fill {}", *options.fillFactor);
    if (options.relatorsInSubgroup)
        text += fmt::format(", {} in H", *options.relatorsInSubgroup);
    return text;
}

} // namespace cosetscope
