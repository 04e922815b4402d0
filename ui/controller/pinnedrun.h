#pragma once

#include "core/engine/presets.h"
#include "core/words/typography.h"
#include "ui/common/text.h"
#include "ui/controller/frame.h"

namespace cosetscope::ui {

/// A run as far as it had got, kept for comparison.
struct PinnedRun {
    SharedScheme scheme;
    QString strategy;
    QString description;
    std::vector<Sample> curve;
    Counters counters;
    bool finished = false;
    Seconds time{};
    /// For theme::series.
    std::size_t colour = 0;

    static PinnedRun of(const Frame &frame, const Options &options)
    {
        const QString description =
            qs(shortened(formatGroup(frame.scheme->presentation()), 120) + '\n' + flagsFor(options));
        return {frame.scheme,     qs(describeStrategy(options)), description,
                frame.curve,      frame.countersAtFrontier,      frame.endsComplete,
                frame.times.sum()};
    }

    /// Names the group too if it is not the one on show.
    QString nameBeside(const Presentation &shown) const
    {
        const Presentation &own = scheme->presentation();
        return own == shown
                   ? strategy
                   : qs(shortened(own.title.empty() ? formatGroup(own) : own.title, 24)) + ": " + strategy;
    }
};

} // namespace cosetscope::ui
