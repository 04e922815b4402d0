#pragma once

#include "core/engine/presets.h"
#include "core/history/detail/choices.h"
#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/model/frame.h"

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
    /// This is an index for theme::series.
    std::size_t colour = 0;

    static PinnedRun of(const Frame &frame)
    {
        const Branch &branch = *frame.branches[frame.currentBranch];
        const detail::Choices choices = detail::choicesOf(frame.startOptions, branch.moves, frame.frontier);
        const std::string name =
            (choices.hasChosenDefinitions ? branch.name + ": " : "") + choices.description;
        const std::string description = shortened(formatGroup(frame.scheme->presentation()), 120) + '\n' +
                                        (choices.onlyStrategy ? flagsFor(*choices.onlyStrategy) : name);
        return {frame.scheme,       qs(name),         qs(description), frame.curve, frame.countersAtFrontier,
                frame.endsComplete, frame.times.sum()};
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
