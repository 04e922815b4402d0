#include "core/collapse/reduction.h"

#include <algorithm>

namespace cosetscope {
namespace {

using Columns = std::vector<Column>;
enum class Shape : bool { Line, Circle };

void cancel(Columns &word, Shape shape, const Scheme &scheme)
{
    Columns kept;
    for (const Column column : word) {
        if (!kept.empty() && kept.back() == scheme.inverse(column))
            kept.pop_back();
        else
            kept.push_back(column);
    }
    std::span rest(kept);
    while (shape == Shape::Circle && rest.size() > 1 && rest.front() == scheme.inverse(rest.back()))
        rest = rest.subspan(1, rest.size() - 2);
    word.assign(rest.begin(), rest.end());
}

/// Replaces the first piece that is more than half of a relator. False if there is none.
bool replacePiece(Columns &word, Shape shape, const Scheme &scheme, WorkMeter &meter)
{
    for (std::size_t start = 0; start < word.size(); ++start) {
        const std::size_t room = word.size() - (shape == Shape::Circle ? 0 : start);
        for (const Path &relator : scheme.rotations(word[start])) {
            const std::size_t most = std::min<std::size_t>(room, relator.length);
            std::size_t shared = 0;
            while (2 * most > relator.length && shared < most &&
                   relator.forward[shared] == word[(start + shared) % word.size()])
                ++shared;
            meter.add(shared + 1);
            if (2 * shared <= relator.length)
                continue;
            auto piece = word.begin() + static_cast<std::ptrdiff_t>(start);
            if (shape == Shape::Circle) {
                std::rotate(word.begin(), piece, word.end());
                piece = word.begin();
            }
            piece = word.erase(piece, piece + static_cast<std::ptrdiff_t>(shared));
            word.insert(piece, relator.backward, relator.backward + (relator.length - shared));
            return true;
        }
    }
    return false;
}

Word reduced(const Word &word, Shape shape, const Scheme &scheme, WorkMeter &meter)
{
    constexpr std::size_t longestSearched = 1000; // The search takes quadratic time.
    Columns columns;
    for (const Letter letter : word)
        columns.push_back(scheme.column(letter));
    cancel(columns, shape, scheme);
    while (columns.size() <= longestSearched && replacePiece(columns, shape, scheme, meter))
        cancel(columns, shape, scheme);
    Word result;
    for (const Column column : columns)
        result.push_back(scheme.letter(column));
    return result;
}

} // namespace

Word reducedWord(const Word &word, const Scheme &scheme, WorkMeter &meter)
{
    return reduced(word, Shape::Line, scheme, meter);
}

Word reducedRelation(const Word &word, const Scheme &scheme, WorkMeter &meter)
{
    return reduced(word, Shape::Circle, scheme, meter);
}

PathFinder::PathFinder(const Enumerator &run) : m_run(run), m_visits(run.table().rowCount() + 1) {}

std::optional<Word> PathFinder::between(Coset from, Coset to, WorkMeter &meter)
{
    constexpr std::size_t mostVisited = 200'000;
    if (from == to)
        return Word();
    const CosetTable &table = m_run.table();
    const std::array<std::uint32_t, 2> marks{m_lastMark + 1, m_lastMark + 2};
    m_lastMark += 2;
    const std::array ends{from, to};
    std::array<std::vector<Coset>, 2> rims{{{from}, {to}}};
    m_visits[number(from)].mark = marks[0];
    m_visits[number(to)].mark = marks[1];
    for (std::size_t visited = 0; visited < mostVisited && !rims[0].empty() && !rims[1].empty();) {
        const std::size_t side = rims[0].size() <= rims[1].size() ? 0 : 1;
        for (const Coset coset : std::exchange(rims[side], {})) {
            meter.add(table.columnCount());
            for (std::size_t index = 0; index < table.columnCount(); ++index) {
                const Column column = columnNumber(index);
                const Coset next = table.entry({coset, column});
                Visit &visit = m_visits[number(next)];
                if (next == Coset::None || visit.mark == marks[side])
                    continue;
                if (visit.mark == marks[1 - side]) {
                    Word path = pathFrom(ends[side], coset);
                    path.push_back(m_run.scheme().letter(column));
                    append(path, inverse(pathFrom(ends[1 - side], next)));
                    return side == 0 ? path : inverse(path);
                }
                visit = {marks[side], column};
                rims[side].push_back(next);
                ++visited;
            }
        }
    }
    return std::nullopt;
}

Word PathFinder::pathFrom(Coset end, Coset to) const
{
    Word path;
    while (to != end) {
        const Column arrival = m_visits[number(to)].arrival;
        path.push_back(m_run.scheme().letter(arrival));
        to = m_run.table().entry({to, m_run.scheme().inverse(arrival)});
    }
    std::reverse(path.begin(), path.end());
    return path;
}

} // namespace cosetscope
