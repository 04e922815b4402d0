#include "core/analysis/verifier.h"

#include "core/words/cyclic.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <span>
#include <utility>

namespace cosetscope {
namespace {

constexpr Count cellsPerJob = 1 << 19;
constexpr Count cellsPerThread = 16 * cellsPerJob;
/// Walking cycles cannot overlap its cache misses, so it pays only for a high power.
constexpr std::size_t lowestPower = 128;
/// Below this, starting a thread costs more than it saves.
constexpr Count fewestRowsToShare = 10'000;

/// Of the first so many walks, keeps those that are not at a row before their start. Gives their number.
std::size_t dropEarlier(std::span<Row> starts, std::span<Row> rows, std::size_t count)
{
    std::size_t kept = 0;
    for (std::size_t walk = 0; walk < count; ++walk) {
        const Row start = starts[kept] = starts[walk];
        const Row row = rows[kept] = rows[walk];
        kept += row >= start ? 1 : 0;
    }
    return kept;
}

} // namespace

Verifier::Verifier(const Scheme &scheme, const CosetTable &table, unsigned threads)
    : m_scheme(scheme), m_table(table), m_threads(table.rowCount() < fewestRowsToShare ? 1 : threads)
{
    if (!table.isAlive(Coset::Subgroup))
        m_verdict.fault = "coset 1 is dead";
    for (const SpelledWord &relator : scheme.presentation().relators) {
        const std::size_t length = relator.letters.size();
        if (const std::size_t root = rootLength(relator.letters); root > 0 && length / root >= lowestPower) {
            m_powers.push_back({&relator, root});
        } else {
            m_relators.push_back({&relator, root});
            m_letters += length + 1;
        }
    }
}

std::optional<Verdict> Verifier::run(const Deadline &deadline)
{
    for (Count cells = 0; m_stage != Stage::Done && m_verdict.verified();) {
        if (cells >= WorkMeter::workPerCheck) {
            if (deadline.hasPassed())
                return std::nullopt;
            cells = 0;
        }
        cells += m_stage == Stage::Reach    ? spreadReach()
                 : m_stage == Stage::Powers ? checkPower()
                                            : checkRows();
        if (m_next > m_table.rowCount() && m_stack.empty()) {
            m_stage = nextStage();
            m_next = 1;
        }
    }
    if (m_verdict.verified())
        m_verdict.fault = checkSubgroup();
    return m_verdict;
}

Verifier::Stage Verifier::nextStage()
{
    if (m_stage == Stage::Powers)
        m_powers.pop_back();
    if (m_stage == Stage::Relators || m_stage == Stage::Powers)
        return m_powers.empty() ? Stage::Done : Stage::Powers;
    // Going down from neighbour to lower neighbour can only end at coset 1.
    if (m_stage == Stage::Reach || m_descends)
        return Stage::Relators;
    m_reached.resize(m_table.rowCount() + 1);
    m_reached[1] = true;
    return Stage::Reach;
}

Count Verifier::checkRows()
{
    const Count cellsPerRow = 1 + (m_stage == Stage::Entries ? m_table.columnCount() : m_letters);
    const Count rowsPerJob = std::clamp<Count>(cellsPerJob / cellsPerRow, 16, 2048);
    const Count jobs = std::clamp<Count>(cellsPerThread / (rowsPerJob * cellsPerRow), 1, 16) * m_threads;
    const Count end = std::min(m_next + rowsPerJob * jobs, m_table.rowCount() + 1);
    const Count begin = std::exchange(m_next, end);
    std::vector<Findings> all((end - begin + rowsPerJob - 1) / rowsPerJob);
    parallelFor(all.size(), m_threads, [&](std::size_t job) {
        const Count from = begin + job * rowsPerJob;
        const Count to = std::min(from + rowsPerJob, end);
        all[job] = m_stage == Stage::Entries ? checkEntries(from, to) : Findings{checkRelators(from, to)};
    });
    if (!m_reached.empty())
        all.push_back({checkUnreached(begin, end)});
    for (const Findings &findings : all) {
        m_verdict.index += findings.live;
        m_descends = m_descends && findings.descends;
        if (m_verdict.verified())
            m_verdict.fault = findings.fault;
    }
    return (end - begin) * cellsPerRow;
}

Verifier::Findings Verifier::checkEntries(Count begin, Count end) const
{
    Findings findings;
    for (Count coset = begin; coset < end; ++coset) {
        const Row row = m_table.row(cosetNumber(coset));
        if (!m_table.isAlive(row))
            continue;
        Row lowest = row;
        for (std::size_t index = 0; index < m_table.columnCount(); ++index) {
            const Column column = columnNumber(index);
            const Row entry = m_table.at(row, column);
            const bool isRow =
                entry > Row::None && entry < m_table.end() && m_table.row(m_table.coset(entry)) == entry;
            if (!isRow || !m_table.isAlive(entry))
                return {fmt::format("{}·{} is not a live coset", coset, m_scheme.columnName(column))};
            if (m_table.at(entry, m_scheme.inverse(column)) != row)
                return {fmt::format("the inverse column does not undo {}·{}", coset,
                                    m_scheme.columnName(column))};
            lowest = std::min(lowest, entry);
        }
        ++findings.live;
        findings.descends = findings.descends && (lowest < row || coset == 1);
    }
    return findings;
}

/// One sweep down the rows. Only a row first reached after the sweep has passed it needs the stack.
Count Verifier::spreadReach()
{
    Count cells = 0;
    for (; cells < cellsPerJob && (!m_stack.empty() || m_next <= m_table.rowCount());
         cells += m_table.columnCount() + 1) {
        if (m_stack.empty()) {
            if (const Count sweep = m_next++; m_reached[sweep])
                m_stack.push_back(cosetNumber(sweep));
            continue;
        }
        const Row row = m_table.row(m_stack.back());
        m_stack.pop_back();
        for (std::size_t column = 0; column < m_table.columnCount(); ++column) {
            const Coset next = m_table.coset(m_table.at(row, columnNumber(column)));
            if (number(next) < m_next && !m_reached[number(next)])
                m_stack.push_back(next);
            m_reached[number(next)] = true;
        }
    }
    return cells;
}

/// Walks each cycle of the root once. The entries have been checked, so the root permutes the live rows.
Count Verifier::checkPower()
{
    const SpelledWord &relator = *m_powers.back().relator;
    const std::span<const Letter> root = std::span(relator.letters).first(m_powers.back().rootLength);
    const std::size_t exponent = relator.letters.size() / root.size();
    if (m_next == 1)
        m_walked.assign(m_table.rowCount() + 1, false);
    Count cells = 0;
    for (; cells < cellsPerJob && m_next <= m_table.rowCount() && m_verdict.verified(); ++m_next, ++cells) {
        const Row start = m_table.row(cosetNumber(m_next));
        if (m_walked[m_next] || !m_table.isAlive(start))
            continue;
        Row row = start;
        std::size_t length = 0;
        do {
            for (const Letter letter : root)
                row = m_table.at(row, m_scheme.column(letter));
            m_walked[number(m_table.coset(row))] = true;
        } while (++length < exponent && row != start);
        if (row != start || exponent % length != 0)
            m_verdict.fault = notClosing(relator, start);
        cells += length * root.size();
    }
    return cells;
}

std::string Verifier::notClosing(const SpelledWord &word, Row row) const
{
    return fmt::format("{} does not close at coset {}",
                       shortened(formatWord(word, m_scheme.presentation().generators)),
                       number(m_table.coset(row)));
}

std::string Verifier::checkUnreached(Count begin, Count end) const
{
    for (Count coset = begin; coset < end; ++coset) {
        if (!m_reached[coset] && m_table.isAlive(m_table.row(cosetNumber(coset))))
            return fmt::format("coset {} cannot be reached from coset 1", coset);
    }
    return {};
}

std::string Verifier::checkSubgroup() const
{
    for (const SpelledWord &word : m_scheme.presentation().subgroup) {
        Row row = m_table.first();
        for (const Letter letter : word.letters)
            row = m_table.at(row, m_scheme.column(letter));
        if (row != m_table.first())
            return notClosing(word, m_table.first());
    }
    return {};
}

/// Moves a batch of cosets through each relator wⁿ together, so that their cache misses overlap. A coset that
/// w takes to an earlier one drops out, since the first coset of each cycle of w answers for all of it.
std::string Verifier::checkRelators(Count begin, Count end) const
{
    constexpr std::size_t batchSize = 256;
    std::vector<Row> batch;
    std::array<Row, batchSize> starts{};
    std::array<Row, batchSize> rows{};
    for (Count coset = begin; coset < end; batch.clear()) {
        for (; coset < end && batch.size() < batchSize; ++coset) {
            if (const Row row = m_table.row(cosetNumber(coset)); m_table.isAlive(row))
                batch.push_back(row);
        }
        for (const auto [relator, rootLength] : m_relators) {
            std::copy(batch.begin(), batch.end(), starts.begin());
            std::copy(batch.begin(), batch.end(), rows.begin());
            std::size_t count = batch.size();
            for (std::size_t done = 0; done < relator->letters.size(); done += rootLength) {
                if (done > 0)
                    count = dropEarlier(starts, rows, count);
                for (const Letter letter : std::span(relator->letters).first(rootLength)) {
                    const Row *column = m_table.cells() + number(m_scheme.column(letter));
                    for (Row &row : std::span(rows).first(count))
                        row = column[CosetTable::offset(row)];
                }
            }
            if (!std::equal(starts.begin(), starts.begin() + count, rows.begin()))
                return notClosing(*relator, *std::mismatch(starts.begin(), starts.end(), rows.begin()).first);
        }
    }
    return {};
}

void requireVerified(const Enumerator &enumerator, unsigned threads, const Limits &limits)
{
    Verifier verifier(enumerator.scheme(), enumerator.table(), threads);
    std::optional<Verdict> verdict;
    while (!verdict) {
        limits.deadline.check();
        verdict = verifier.run(limits.deadline);
    }
    if (!verdict->verified() || verdict->index != enumerator.counters().active)
        throw std::logic_error("a finished table failed its check: " + verdict->fault);
}

} // namespace cosetscope
