#include "core/engine/presets.h"

#include "core/engine/detail/optiontable.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace cosetscope {
namespace {

using detail::OptionSpec;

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
    case Method::Textbook: return Strategy::Textbook;
    case Method::Felsch: break;
    }
    return strategyOf(withoutTranslation(options)).value_or(Strategy::Default);
}

/// Whether the options differ from the preset in this option, and their method reads it.
bool departsIn(const OptionSpec &option, const Options &options, const Options &preset)
{
    return option.appliesTo(options.method) && option.get(options) != option.get(preset);
}

} // namespace

Options withStrategy(Options options, Strategy strategy)
{
    for (const OptionSpec &option : detail::optionTable()) {
        if (option.group == OptionSpec::Group::Strategy)
            option.set(options, option.defaultValue());
    }
    if (strategy == Strategy::Textbook) {
        options.method = Method::Textbook;
        options.order = WordOrder::Typed;
        return options;
    }
    const bool isMixed = strategy == Strategy::Hard || strategy == Strategy::AceDefault;
    options.method = strategy == Strategy::Hlt         ? Method::Hlt
                     : strategy == Strategy::Lookahead ? Method::Lookahead
                     : strategy == Strategy::Waves     ? Method::Waves
                     : isMixed                         ? Method::Mixed
                                                       : Method::Felsch;
    if (strategy != Strategy::Default && strategy != Strategy::Waves && !isMixed) {
        options.preferred = Preferred::None;
        if (strategy != Strategy::FelschRelators)
            options.relatorsInSubgroup = 0;
    }
    if (strategy == Strategy::AceDefault) {
        options.mixesOnceFull = true;
        options.hltRows = 0;
    }
    return options;
}

Options withStrategyAfresh(Options options, Strategy strategy)
{
    if (options.method == Method::Textbook && options.order == WordOrder::Typed)
        options.order = Options().order;
    return withStrategy(options, strategy);
}

std::optional<Strategy> strategyOf(const Options &options)
{
    const auto &table = detail::optionTable();
    // A method without a list counts as its preset, whatever is left in the options that only Felsch reads.
    const bool hasNoList = options.method == Method::Hlt || options.method == Method::Lookahead ||
                           options.method == Method::Textbook;
    for (const Named<Strategy> &strategy : allStrategyNames) {
        Options preset = withStrategy(options, strategy.value);
        preset.order = options.order;
        const auto departs = [&](const OptionSpec &option) { return departsIn(option, options, preset); };
        if (hasNoList ? std::none_of(table.begin(), table.end(), departs) : preset == options)
            return strategy.value;
    }
    return std::nullopt;
}

std::string flagsFor(const Options &options)
{
    const Strategy strategy = nearestStrategy(options);
    const Options preset = withStrategy({}, strategy);
    // The flags of the strategy come first, then the others that take a value, then the other switches.
    std::array<std::string, 3> parts;
    for (const OptionSpec &option : detail::optionTable()) {
        if (option.flag == OptionSpec::Flag::None || option.isBytes || !departsIn(option, options, preset))
            continue;
        const bool isSwitch = option.kind == OptionSpec::Kind::Switch;
        parts[option.group == OptionSpec::Group::Strategy ? 0
              : isSwitch                                  ? 2
                                                          : 1] +=
            ' ' + option.flagName() + (isSwitch ? "" : ' ' + option.textOf(option.get(options)));
    }
    return fmt::format("--strategy {}{}", nameOf(allStrategyNames, strategy).key, fmt::join(parts, ""));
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
        return text + (options.mendelsohn && options.method != Method::Waves ? ", every rotation"
                                                                             : ", with other options");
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
