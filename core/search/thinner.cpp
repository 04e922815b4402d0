#include "core/search/thinner.h"

#include <algorithm>

namespace cosetscope {

std::optional<Sequence> Thinner::thin(const Enumerator &start, const CosetMap &map,
                                      std::span<const Coset> cosets, const Deadline &deadline)
{
    m_map = &map;
    m_deadline = deadline;
    m_outOfTime = false;
    m_startRows = start.table().rowCount();
    m_needed.clear();
    m_best.reset();
    if (m_trials.empty())
        m_trials.push_back({start, {}});
    Trial &first = m_trials.front();
    first.run = start;
    first.places.assign(map.size() + 1, Coset::None);
    for (Count coset = 1; coset <= m_startRows; ++coset)
        first.places[coset] = cosetNumber(coset);
    if (!cosets.empty())
        keepNeeded(0, cosets);
    return std::move(m_best);
}

/// Adds to m_needed those of the cosets without which the trial at this depth would not finish. It uses
/// that trial up.
void Thinner::keepNeeded(std::size_t depth, std::span<const Coset> cosets)
{
    while (!m_trials[depth].isFinished() && !m_outOfTime) {
        if (cosets.size() == 1)
            return m_needed.push_back(cosets.front());
        const std::span<const Coset> wanted = cosets.first(cosets.size() / 2);
        const std::size_t before = m_needed.size();
        allow(copyOf(depth), wanted);
        keepNeeded(depth + 1, cosets.subspan(wanted.size()));
        allow(m_trials[depth], std::span(m_needed).subspan(before));
        cosets = wanted;
    }
}

Thinner::Trial &Thinner::copyOf(std::size_t depth)
{
    if (m_trials.size() == depth + 1)
        return m_trials.emplace_back(m_trials[depth]);
    return m_trials[depth + 1] = m_trials[depth];
}

void Thinner::allow(Trial &trial, std::span<const Coset> cosets)
{
    constexpr Count cosetsPerLook = 256;
    // In the order of definition, most are reached the way they were defined.
    m_batch.assign(cosets.begin(), cosets.end());
    std::sort(m_batch.begin(), m_batch.end(), std::greater());
    while (!m_batch.empty() && !trial.isFinished() && !m_outOfTime) {
        const Coset coset = m_batch.back();
        m_batch.pop_back();
        if (++m_allowed % cosetsPerLook == 0)
            m_outOfTime = m_deadline.hasPassed();
        if (!place(trial, coset))
            continue;
        for (const CosetMap::Edge edge : m_map->edges(coset)) {
            if (Coset &place = trial.places[number(edge.neighbour)]; place == waiting) {
                place = Coset::None;
                m_batch.push_back(edge.neighbour);
            }
        }
    }
}

/// Finds the coset in the run, or else defines it. False if no neighbour is there yet.
bool Thinner::place(Trial &trial, Coset coset)
{
    Enumerator &run = trial.run;
    Coset &place = trial.places[number(coset)];
    std::optional<Cell> way;
    for (const CosetMap::Edge edge : m_map->edges(coset)) {
        const Coset from = trial.places[number(edge.neighbour)];
        if (from == Coset::None || from == waiting)
            continue;
        const Row row = run.table().survivor(run.table().row(from));
        const Column column = run.scheme().inverse(edge.column);
        if (const Row known = run.table().at(row, column); known != Row::None) {
            place = run.table().coset(known);
            return true;
        }
        if (!way)
            way = Cell{run.table().coset(row), column};
    }
    place = way ? cosetNumber(run.counters().total + 1) : waiting;
    if (way)
        define(run, *way);
    return way.has_value();
}

void Thinner::define(Enumerator &run, Cell cell)
{
    m_trail.resize(run.counters().total - m_startRows);
    m_trail.push_back({static_cast<Serial>(cell.coset), cell.column});
    run.make(move::Define{cell});
    run.run();
    if (run.status() == Status::Complete && (!m_best || m_trail.size() <= m_best->size()))
        m_best = m_trail;
}

} // namespace cosetscope
