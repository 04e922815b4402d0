#include "core/engine/presets.h"

#include <fmt/format.h>

namespace cosetscope {
namespace {

Options withoutTranslation(Options options)
{
    options.translates = false;
    return options;
}

/// The preset from which the options differ least.
Strategy nearestStrategy(const Options &options)
{
    switch (options.method) {
    case Method::Hlt: return Strategy::Hlt;
    case Method::Lookahead: return Strategy::Lookahead;
    case Method::Mixed: return options.mixesOnceFull ? Strategy::AceDefault : Strategy::Hard;
    case Method::Waves: return Strategy::Waves;
    case Method::Felsch: break;
    }
    return strategyOf(withoutTranslation(options)).value_or(Strategy::Default);
}

bool appliesRotations(const Options &options)
{
    return options.mendelsohn && options.method != Method::Felsch && options.method != Method::Waves;
}

} // namespace

Options withStrategy(Options options, Strategy strategy)
{
    const Options defaults;
    const bool isMixed = strategy == Strategy::Hard || strategy == Strategy::AceDefault;
    const bool hasList = strategy == Strategy::Default || strategy == Strategy::Waves || isMixed;
    options.method = strategy == Strategy::Hlt         ? Method::Hlt
                     : strategy == Strategy::Lookahead ? Method::Lookahead
                     : strategy == Strategy::Waves     ? Method::Waves
                     : isMixed                         ? Method::Mixed
                                                       : Method::Felsch;
    options.preferred = hasList ? defaults.preferred : Preferred::None;
    options.listLength = defaults.listLength;
    options.fillFactor = defaults.fillFactor;
    options.relatorsInSubgroup = 0;
    if (hasList || strategy == Strategy::FelschRelators)
        options.relatorsInSubgroup.reset();
    options.felschDefinitions = defaults.felschDefinitions;
    options.mixesOnceFull = strategy == Strategy::AceDefault;
    options.hltRows = options.mixesOnceFull ? 0 : defaults.hltRows;
    options.mendelsohn = false;
    options.translates = false;
    return options;
}

std::optional<Strategy> strategyOf(const Options &options)
{
    if (appliesRotations(options) || options.translates)
        return std::nullopt;
    for (const Named<Strategy> &strategy : allStrategyNames) {
        const Options preset = withStrategy(options, strategy.value);
        const bool hasNoOptions = options.method == Method::Hlt || options.method == Method::Lookahead;
        if (preset == options || (preset.method == options.method && hasNoOptions))
            return strategy.value;
    }
    return std::nullopt;
}

std::string flagsFor(const Options &options)
{
    const Strategy strategy = nearestStrategy(options);
    const Options preset = withStrategy({}, strategy);
    std::string flags = fmt::format("--strategy {}", nameOf(allStrategyNames, strategy).key);
    const auto add = [&](bool differs, std::string_view flag, const auto &value) {
        if (differs)
            flags += fmt::format(" --{} {}", flag, value);
    };
    if (options.method != Method::Hlt && options.method != Method::Lookahead) {
        add(options.relatorsInSubgroup != preset.relatorsInSubgroup, "relators-in-subgroup",
            options.relatorsInSubgroup.value_or(0));
        add(options.preferred != preset.preferred, "preferred",
            nameOf(preferredNames, options.preferred).key);
        add(options.listLength != preset.listLength, "list-length", options.listLength);
        add(options.fillFactor.has_value(), "fill-factor",
            options.fillFactor == Options::noFillFactor ? "none"
                                                        : fmt::to_string(options.fillFactor.value_or(0)));
    }
    if (options.method == Method::Mixed) {
        add(options.felschDefinitions != preset.felschDefinitions, "ct", options.felschDefinitions);
        add(options.hltRows != preset.hltRows, "rt", options.hltRows);
    }
    flags += appliesRotations(options) ? " --mendelsohn" : "";
    flags += options.translates ? " --translate" : "";
    add(options.order != preset.order, "order", nameOf(orderNames, options.order).key);
    add(options.reuse != preset.reuse, "reuse", nameOf(reuseNames, options.reuse).key);
    add(options.maxCosets.has_value(), "max-cosets", options.maxCosets.value_or(0));
    return options.earlyExit ? flags : flags + " --no-early-exit";
}

std::string describeStrategy(const Options &options)
{
    if (options.translates)
        return describeStrategy(withoutTranslation(options)) + ", translating";
    if (const std::optional<Strategy> strategy = strategyOf(options))
        return std::string(nameOf(allStrategyNames, *strategy).label);
    if (options.method != Method::Felsch) {
        std::string text(nameOf(methodNames, options.method).label);
        if (options.method == Method::Mixed && options.hltRows > 0)
            text += fmt::format(", {} to {}", options.felschDefinitions, options.hltRows);
        return text + (appliesRotations(options) ? ", every rotation" : ", with other options");
    }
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
