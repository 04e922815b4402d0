#include "core/graph/cosetgraph.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace cosetscope {
namespace {

std::set<Coset> nearest(const Enumerator &run, Coset centre, Count atMost)
{
    std::vector<Coset> queue{centre};
    std::set<Coset> found{centre};
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (std::size_t column = 0; column < run.table().columnCount() && found.size() < atMost; ++column) {
            const Coset entry = run.table().entry({queue[next], columnNumber(column)});
            if (entry != Coset::None && found.insert(run.survivor(entry)).second)
                queue.push_back(run.survivor(entry));
        }
    }
    return found;
}

std::set<Coset> allAlive(const Enumerator &run)
{
    constexpr Count longestSearch = 100'000;
    std::set<Coset> found = nearest(run, Coset::Subgroup, CosetGraph::mostWhole);
    // In the middle of a collapse, some are joined to the rest through dead rows only.
    for (Count row = 1;
         found.size() < run.counters().active && row <= std::min(run.table().rowCount(), longestSearch);
         ++row) {
        if (run.table().isAlive(cosetNumber(row)))
            found.insert(cosetNumber(row));
    }
    return found;
}

std::string dotString(std::string_view text)
{
    std::string quoted = "\"";
    for (const char character : text) {
        if (character == '"' || character == '\\')
            quoted += '\\';
        quoted += character == '&' ? std::string("&amp;") : std::string{character};
    }
    return quoted + '"';
}

} // namespace

std::size_t CosetGraph::indexOf(Coset coset) const
{
    const auto found = std::lower_bound(vertices.begin(), vertices.end(), coset);
    return found != vertices.end() && *found == coset ? static_cast<std::size_t>(found - vertices.begin())
                                                      : vertices.size();
}

CosetGraph::Edge edgeOf(const Scheme &scheme, Cell cell, Coset entry)
{
    const Letter letter = scheme.letter(cell.column);
    const Column column = scheme.column({letter.generator});
    const bool backwards = scheme.isInvolution(column) ? entry < cell.coset : letter.inverted;
    return backwards ? CosetGraph::Edge{entry, column, cell.coset}
                     : CosetGraph::Edge{cell.coset, column, entry};
}

CosetGraph graphOf(const Enumerator &run, Coset centre)
{
    CosetGraph graph;
    if (run.state().cursor.phase == Phase::Compacting)
        return graph;
    if (run.counters().active > CosetGraph::mostWhole)
        graph.centre = run.table().contains(centre) ? run.survivor(centre) : Coset::Subgroup;
    const std::set<Coset> shown = graph.centre == Coset::None
                                      ? allAlive(run)
                                      : nearest(run, graph.centre, CosetGraph::mostInNeighbourhood);
    graph.vertices.assign(shown.begin(), shown.end());
    graph.isFinished = graph.centre == Coset::None && run.status() == Status::Complete;

    std::vector<Coset> rows = run.queuedRows(CosetGraph::mostWhole);
    rows.insert(rows.end(), shown.begin(), shown.end());
    std::set<CosetGraph::Edge> edges;
    for (const Coset row : rows) {
        const Coset from = run.survivor(row);
        for (std::size_t column = 0; column < run.table().columnCount() && shown.contains(from); ++column) {
            const Coset entry = run.table().entry({row, columnNumber(column)});
            if (entry != Coset::None && shown.contains(run.survivor(entry)))
                edges.insert(edgeOf(run.scheme(), {from, columnNumber(column)}, run.survivor(entry)));
        }
    }
    graph.edges.assign(edges.begin(), edges.end());
    return graph;
}

std::string writeDot(const CosetGraph &graph, const Scheme &scheme, const std::vector<std::string> &colours)
{
    std::string text =
        fmt::format("digraph cosets {{\n  layout=neato;\n  label={};\n  node [shape=circle];\n",
                    dotString(scheme.presentation().title));
    for (const Coset vertex : graph.vertices)
        text += fmt::format("  {};\n", number(vertex));
    for (const CosetGraph::Edge &edge : graph.edges) {
        text += fmt::format("  {0} -> {1} [label={2}, color={3}, fontcolor={3}, len=1.3{4}];\n",
                            number(edge.from), number(edge.to), dotString(scheme.columnName(edge.column)),
                            dotString(colours.at(scheme.letter(edge.column).generatorIndex())),
                            scheme.isInvolution(edge.column) ? ", dir=none" : "");
    }
    return text + "}\n";
}

} // namespace cosetscope
