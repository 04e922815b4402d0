#pragma once

#include "ui/kit/text.h"
#include "ui/model/frame.h"

namespace cosetscope::ui {

/// A run as far as it had got, kept for comparison.
struct PinnedRun : Pin {
    /// This is an index for theme::series.
    std::size_t colour = 0;

    static PinnedRun of(const Frame &frame);

    /// Names the group too if it is not the one on show.
    QString nameBeside(const Presentation &shown) const;
    QString description() const;
};

} // namespace cosetscope::ui
