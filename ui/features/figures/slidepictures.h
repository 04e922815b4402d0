#pragma once

#include "ui/features/figures/drawing.h"
#include "ui/features/figures/slides.h"

namespace cosetscope::ui {

/// The pictures of a slide, by the window's own painters. Any thread may paint them while the slide lasts.
struct SlidePictures {
    SlidePictures(const Slide &slide, const QFont &font);

    Drawing table;
    /// The coset table ends here, and the relator tables begin.
    double cosetTableWidth = 0;
    /// The graph is left out if it is too large to read, and the loop if the step has none.
    std::optional<Drawing> graph;
    std::optional<Drawing> loop;
};

/// "5 cosets alive, of 6 defined"
QString countsOf(const Slide &slide);

} // namespace cosetscope::ui
