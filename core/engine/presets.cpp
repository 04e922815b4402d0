#include "core/engine/presets.h"

namespace cosetscope {

Options withStrategy(Options options, Strategy strategy)
{
    const Options defaults;
    options.method = strategy == Strategy::Hlt ? Method::Hlt : Method::Felsch;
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
        if (withStrategy(options, strategy.value) == options)
            return strategy.value;
    }
    return std::nullopt;
}

} // namespace cosetscope
