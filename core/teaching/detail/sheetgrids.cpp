#include "core/teaching/detail/sheetgrids.h"

#include "core/history/detail/cosetname.h"
#include "core/history/narration.h"
#include "core/teaching/claim.h"
#include "core/words/detail/pagewidth.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

namespace cosetscope::detail {
namespace {

using Grid = Sheet::Grid;

constexpr std::size_t mostRows = 30;
constexpr std::size_t mostLetters = 10;
constexpr std::size_t mostColumns = 14;

std::string nameOf(const Scheme &scheme, WordRef word)
{
    return shortened(formatWord(scheme.word(word), scheme.presentation().generators), 28);
}

/// The size of a piece when `things` are cut into nearly equal pieces of at most `most`.
std::size_t shareOf(std::size_t things, std::size_t most)
{
    const std::size_t pieces = std::max<std::size_t>((things + most - 1) / most, 1);
    return std::max<std::size_t>((things + pieces - 1) / pieces, 1);
}

/// How many columns fit across the page, up to `most`, if each has the widest name and `gap` points more.
std::size_t columnsThatFit(const Scheme &scheme, double gap, std::size_t most)
{
    constexpr double room = 450; // the line of an A4 page, less the first column
    double widest = 0;
    for (std::size_t column = 0; column < scheme.columnCount(); ++column)
        widest = std::max(widest, printedWidth(scheme.columnName(columnNumber(column))));
    return std::clamp<std::size_t>(static_cast<std::size_t>(room / (widest + gap)), 1, most);
}

/// Adds the grid in pieces of `rows` rows. Each piece has the first column if `keepsLabels`, and then the
/// columns from `first` to `last`.
void addPieces(Sheet::Grids &grids, const Grid &whole, std::size_t rows, std::size_t first, std::size_t last,
               bool keepsLabels = false)
{
    const auto part = [&](const std::vector<Sentence> &cells) {
        std::vector<Sentence> result(keepsLabels ? 1 : 0, cells.front());
        for (std::size_t column = first; column <= last; ++column)
            result.push_back(cells[column]);
        return result;
    };
    for (std::size_t row = 0; row < whole.rows.size(); ++row) {
        if (row % rows == 0) {
            grids.push_back({whole.kind, whole.caption, part(whole.head), {}, whole.isBlank});
            if (!whole.caption.empty() && (row > 0 || first > 0))
                grids.back().caption.emplace_back(", continued");
        }
        grids.back().rows.push_back({part(whole.rows[row].cells), whole.rows[row].isDead});
    }
}

using RowMaker = std::function<Grid::Row(const Path &, Coset)>;

Sheet::Grids traceGridsOf(const Scheme &scheme, Count rows, bool isBlank, const RowMaker &rowOf)
{
    constexpr double cosetWidth = 22;
    const std::size_t lettersAtOnce = columnsThatFit(scheme, cosetWidth, mostLetters);
    Sheet::Grids grids;
    for (const std::span<const Path> words : {scheme.subgroup(), scheme.relators()}) {
        std::map<WordRef, Path> inOrder;
        for (const Path &path : words)
            inOrder[scheme.source(path.id).word] = path;
        for (const auto &[word, path] : inOrder) {
            const bool isRelator = word.kind == WordRef::Kind::Relator;
            Grid grid{Grid::Kind::Trace,
                      {isRelator ? "" : "Subgroup: ", formula(nameOf(scheme, word))},
                      {{}},
                      {},
                      isBlank};
            for (std::size_t letter = 0; letter < path.length; ++letter)
                grid.head.insert(grid.head.end(),
                                 {Sentence{formula(scheme.columnName(path.forward[letter]))}, Sentence()});
            for (Count row = 1; row <= (isRelator ? rows : 1); ++row)
                grid.rows.push_back(rowOf(path, cosetNumber(row)));
            const std::size_t letters = shareOf(path.length, lettersAtOnce);
            for (std::size_t first = 0; first < path.length; first += letters)
                addPieces(grids, grid, shareOf(grid.rows.size(), mostRows), 2 * first,
                          2 * std::min<std::size_t>(first + letters, path.length));
        }
    }
    return grids;
}

Sheet::Grids cosetGridsOf(const Scheme &scheme, std::vector<Grid::Row> rows, bool isBlank)
{
    Grid grid{Grid::Kind::Cosets, {}, {{}}, std::move(rows), isBlank};
    for (std::size_t column = 0; column < scheme.columnCount(); ++column)
        grid.head.push_back({formula(scheme.columnName(columnNumber(column)))});
    Sheet::Grids grids;
    const std::size_t columns =
        shareOf(scheme.columnCount(), columnsThatFit(scheme, columnPadding, mostColumns));
    for (std::size_t first = 0; first < scheme.columnCount(); first += columns)
        addPieces(grids, grid, shareOf(grid.rows.size(), mostRows / 2), first + 1,
                  std::min(first + columns, scheme.columnCount()), true);
    return grids;
}

Sheet::Grids listOf(std::vector<Grid::Row> rows, bool isBlank)
{
    const Grid grid{Grid::Kind::List, {}, {{"No."}, {"Equation"}, {"Reason"}}, std::move(rows), isBlank};
    constexpr std::size_t shortList = 4;
    const std::size_t count = grid.rows.size();
    Sheet::Grids grids;
    addPieces(grids, grid, count <= shortList ? shortList : (shareOf(count, mostRows) + 1) / 2, 0, 2);
    return grids;
}

std::vector<Sentence> cellsOf(const Scheme &scheme, const Working::Line &line)
{
    const auto entry = [&](Cell cell, Coset coset) {
        return formula(describe(scheme, Claim{cell.coset, cell.column, coset}));
    };
    const auto equal = [&](Coset a, Coset b) {
        return formula(describe(scheme, Claim{std::max(a, b), {}, std::min(a, b)}));
    };
    const auto source = [&]() -> Sentence {
        if (line.place.row == Coset::None)
            return {"translation"};
        const Phrase word = formula(nameOf(scheme, line.place.word));
        if (line.place.word.kind == WordRef::Kind::SubgroupGenerator)
            return {word, " is in ", formula("H")};
        return {"row " + name(line.place.row) + " of ", word};
    };
    if (const auto *defined = std::get_if<event::Defined>(&line.event))
        return {{}, {entry(defined->cell, defined->coset)}, {"definition"}};
    if (const auto *deduced = std::get_if<event::Deduced>(&line.event))
        return {{fmt::format("({})", line.number)}, {entry(deduced->cell, deduced->coset)}, source()};
    if (const auto *found = std::get_if<event::CoincidenceFound>(&line.event)) {
        Sentence reason = source();
        reason.emplace_back(found->held ? "; held back" : "");
        return {{fmt::format("C{}", line.number)}, {equal(found->reached, found->expected)}, reason};
    }
    if (const auto *released = std::get_if<event::CoincidenceReleased>(&line.event))
        return {{}, {equal(released->a, released->b)}, {"no longer held back"}};
    if (const auto *clash = std::get_if<event::ClashFound>(&line.event))
        return {
            {},
            {equal(clash->deadEntry, clash->liveEntry)},
            {entry(clash->deadCell, clash->deadEntry), " and ", entry(clash->liveCell, clash->liveEntry)}};
    if (const auto *moved = std::get_if<event::EntryMoved>(&line.event))
        return {{},
                {entry(moved->cell, moved->coset)},
                {"was ", entry({moved->fromRow, moved->cell.column}, moved->fromCoset)}};
    if (const auto *died = std::get_if<event::CosetDied>(&line.event))
        return {{}, {}, {fmt::format("{} gives way to {}", name(died->dead), name(died->survivor))}};
    if (const auto *compacted = std::get_if<event::CompactionFinished>(&line.event))
        return {{}, {}, {"the live cosets become 1 to " + grouped(compacted->rows)}};
    return {{}, {}, {narrate(scheme, line.event).headline}};
}

} // namespace

Sheet::Grids traceGrids(const Working &working)
{
    std::map<TablePlace, Count> deductions;
    for (const Working::Line &line : working.lines) {
        if (std::holds_alternative<event::Deduced>(line.event))
            deductions[line.place] = line.number;
    }
    const Scheme &scheme = *working.scheme;
    return traceGridsOf(scheme, working.table.rowCount(), false, [&](const Path &path, Coset coset) {
        const CycleTrace trace = working.rowOf(path.id, coset);
        Grid::Row row{{}, working.lastSeen.contains(coset)};
        for (std::size_t place = 0; place <= path.length; ++place) {
            const bool disagrees = trace.rival != Coset::None && place == trace.gapBegin;
            row.cells.push_back({name(trace.cosets[place]) + (disagrees ? "=" + name(trace.rival) : "")});
            const auto deduction = deductions.find({scheme.source(path.id).word, coset, place});
            if (place < path.length)
                row.cells.push_back(deduction == deductions.end() ? Sentence()
                                                                  : Sentence{grouped(deduction->second)});
        }
        return row;
    });
}

Sheet::Grids blankTraceGrids(const Scheme &scheme, Count rows)
{
    return traceGridsOf(scheme, rows, true, [](const Path &path, Coset coset) {
        Grid::Row row{std::vector<Sentence>(2 * path.length + 1)};
        row.cells.front() = row.cells.back() = {name(coset)};
        return row;
    });
}

Sheet::Grids cosetGrids(const Working &working)
{
    const CosetTable &table = working.table;
    std::vector<Grid::Row> rows;
    for (Count row = 1; row <= table.rowCount(); ++row) {
        if (!table.isAlive(cosetNumber(row)))
            continue;
        rows.push_back({{Sentence{grouped(row)}}});
        for (std::size_t column = 0; column < table.columnCount(); ++column)
            rows.back().cells.push_back({name(table.entry({cosetNumber(row), columnNumber(column)}))});
    }
    return cosetGridsOf(*working.scheme, std::move(rows), false);
}

Sheet::Grids blankCosetGrids(const Scheme &scheme, Count rows)
{
    std::vector<Grid::Row> lines(rows, {std::vector<Sentence>(scheme.columnCount() + 1)});
    for (Count row = 0; row < rows; ++row)
        lines[row].cells.front() = {grouped(row + 1)};
    return cosetGridsOf(scheme, std::move(lines), true);
}

Sheet::Grids stepGrids(const Working &working)
{
    std::vector<Grid::Row> rows;
    rows.reserve(working.lines.size());
    for (const Working::Line &line : working.lines) {
        rows.push_back({cellsOf(*working.scheme, line)});
        if (line.wasShown)
            rows.back().cells.back().emplace_back(" (shown)");
    }
    return listOf(std::move(rows), false);
}

Sheet::Grids blankStepGrids(Count lines)
{
    return listOf({lines, Grid::Row{std::vector<Sentence>(3)}}, true);
}

} // namespace cosetscope::detail
