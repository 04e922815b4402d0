#pragma once

#include "core/engine/presets.h"

#include <vector>

namespace cosetscope {

/// What the window can write for slides and notes.
enum class Figure : std::uint8_t {
    Table,
    Relators,
    Graph,
    Chart,
    Solution,
    Sheet,
    Worksheet,
    Map,
    Replay,
    Proof,
    Slides,
    Page,
    Film
};

inline constexpr auto figureNames = std::to_array<Named<Figure>>({
    {Figure::Table, "table", "Coset table"},
    {Figure::Relators, "relators", "Relator tables"},
    {Figure::Graph, "graph", "Coset graph"},
    {Figure::Chart, "chart", "Chart"},
    {Figure::Solution, "solution", "Worked solution"},
    {Figure::Sheet, "sheet", "Sheet to hand in"},
    {Figure::Worksheet, "worksheet", "Empty worksheet"},
    {Figure::Map, "map", "Collapse map"},
    {Figure::Replay, "replay", "Frames of the replay"},
    {Figure::Proof, "proof", "Proof by substitution"},
    {Figure::Slides, "slides", "Slides"},
    {Figure::Page, "page", "Web page"},
    {Figure::Film, "film", "Film"},
});

/// The file suffixes of the formats in which the figure can be written.
inline std::vector<std::string_view> suffixesOf(Figure figure)
{
    if (figure == Figure::Solution || figure == Figure::Proof)
        return {"pdf", "tex", "txt"};
    if (figure == Figure::Sheet)
        return {"pdf", "tex"};
    if (figure == Figure::Worksheet)
        return {"pdf", "tex", "html"};
    if (figure == Figure::Slides)
        return {"pdf"};
    if (figure == Figure::Page)
        return {"html"};
    if (figure == Figure::Film)
        return {"gif", "mp4"};
    if (figure == Figure::Replay)
        return {"png"};
    if (figure == Figure::Graph)
        return {"svg", "pdf", "png", "dot"};
    return {"svg", "pdf", "png"};
}

} // namespace cosetscope
