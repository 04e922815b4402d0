#include "core/engine/rowbatch.h"

#include <algorithm>
#include <array>
#include <utility>

namespace cosetscope {
namespace {

/// Enough to keep the memory busy, and few enough that the ends are still in the cache when they are needed.
constexpr std::size_t mostRows = 256;
constexpr std::size_t fewestRows = 32;
constexpr std::size_t scansPerBatch = 2048;
constexpr std::size_t mostRelators = 4096;

} // namespace

/// Each walker ends up in `ends`, where it met an empty cell or the end of the letters.
void RowBatch::walk(const Row *cells, std::span<const Column> letters, std::span<Walker> walkers, End *ends)
{
    std::size_t alive = walkers.size();
    for (std::uint32_t done = 0; done < letters.size() && alive > 0; ++done) {
        const Row *column = cells + number(letters[done]);
        // Two loops, so that no look-up has to wait to learn where an earlier walker was stored.
        std::array<Row, mostRows> next;
        for (std::size_t index = 0; index < alive; ++index)
            next[index] = column[CosetTable::offset(walkers[index].row)];
        const std::size_t count = std::exchange(alive, 0);
        for (std::size_t index = 0; index < count; ++index) {
            const Walker walker = walkers[index];
            __builtin_prefetch(cells + CosetTable::offset(next[index]));
            ends[walker.place] = {walker.row, done};
            walkers[alive] = {next[index], walker.place};
            alive += next[index] != Row::None ? 1 : 0;
        }
    }
    for (const Walker walker : walkers.first(alive))
        ends[walker.place] = {walker.row, static_cast<std::uint32_t>(letters.size())};
}

/// A neighbour that has its turn first closes the cycle for both, and it takes only the row itself to see
/// that.
std::span<RowBatch::Walker> RowBatch::withoutClosedNeighbour(const CosetTable &table, const Path &path,
                                                             std::span<const Walker> starts, Row closedBefore,
                                                             Walker *kept)
{
    std::size_t count = 0;
    for (const Walker start : starts) {
        // Taking 1 off makes None the largest.
        const auto neighbour = [&](Column column) {
            return CosetTable::offset(table.at(start.row, column)) - 1;
        };
        kept[count] = start;
        count += std::min(neighbour(path.forward[0]), neighbour(path.backward[0])) >=
                         CosetTable::offset(std::min(start.row, closedBefore)) - 1
                     ? 1
                     : 0;
    }
    return {kept, count};
}

void RowBatch::prepare(const CosetTable &table, std::span<const Path> relators, Row from, Row closedBefore)
{
    if (relators.empty() || relators.size() > mostRelators)
        return;
    m_first = number(table.coset(from));
    m_rows = std::min<std::size_t>(std::clamp(scansPerBatch / relators.size(), fewestRows, mostRows),
                                   table.rowCount() + 1 - m_first);
    m_begin = from;
    m_end = table.row(cosetNumber(m_first + m_rows));
    m_endsHold = true;
    m_maskWords = (relators.size() + 63) / 64;
    m_open.assign(m_rows * m_maskWords, 0);
    m_fronts.resize(m_rows * relators.size());
    m_backs.resize(m_fronts.size());

    std::array<Walker, mostRows + 1> starts;
    std::size_t live = 0;
    for (Walker start{from, 0}; start.place < m_rows; start = {table.after(start.row), start.place + 1}) {
        starts[live] = start;
        live += table.isAlive(start.row) ? 1 : 0;
    }
    std::array<Walker, mostRows + 1> filtered;
    std::array<Walker, mostRows + 1> walkers;
    for (std::size_t relator = 0; relator < relators.size(); ++relator) {
        const Path &path = relators[relator];
        End *fronts = &m_fronts[relator * m_rows];
        const std::span<const Walker> doubtful =
            path.sharedWithNeighbours ? withoutClosedNeighbour(table, path, std::span(starts).first(live),
                                                               closedBefore, filtered.data())
                                      : std::span(starts).first(live);
        std::copy(doubtful.begin(), doubtful.end(), walkers.begin());
        walk(table.cells(), {path.forward, path.length}, std::span(walkers).first(doubtful.size()), fronts);

        std::size_t open = 0;
        for (const Walker start : doubtful) {
            const End front = fronts[start.place];
            const std::uint64_t isOpen = static_cast<std::uint64_t>(front.letters != path.length) |
                                         static_cast<std::uint64_t>(front.row != start.row);
            m_open[start.place * m_maskWords + relator / 64] |= isOpen << (relator % 64);
            walkers[open] = start;
            open += isOpen;
        }
        walk(table.cells(), {path.backward, path.length}, std::span(walkers).first(open),
             &m_backs[relator * m_rows]);
    }
}

void RowBatch::rowReused(const CosetTable &table, Row row)
{
    m_endsHold = false;
    if (covers(row))
        std::fill_n(&m_open[placeOf(table, row) * m_maskWords], m_maskWords, ~std::uint64_t{0});
}

} // namespace cosetscope
