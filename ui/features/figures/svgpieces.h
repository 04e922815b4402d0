#pragma once

#include "ui/features/figures/drawing.h"

#include <unordered_map>
#include <vector>

namespace cosetscope::ui {

/// Turns many drawings into SVG elements, and keeps each element once. The steps of a run share most of
/// theirs, whereas QSvgGenerator would write some 200 KB for every step.
///
/// It knows only plain colours, level text, and no clipping or images.
class SvgPieces {
public:
    /// Gives the places of the drawing's elements in all(), from back to front.
    std::vector<std::size_t> add(const Drawing &drawing);
    const std::vector<std::string> &all() const { return m_pieces; }

private:
    class Recorder;

    std::vector<std::string> m_pieces;
    std::unordered_map<std::string, std::size_t> m_places;
};

} // namespace cosetscope::ui
