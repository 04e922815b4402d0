#include "core/analysis/detail/contest.h"

#include "core/analysis/parallel.h"
#include "core/engine/detail/wavethreads.h"
#include "core/engine/presets.h"
#include "core/words/abbreviate.h"

#include <algorithm>
#include <utility>

namespace cosetscope::detail {
namespace {

/// The scheme of the abbreviated presentation. It is the given one if nothing is worth a name, or if the
/// limits do not allow it.
SharedScheme abbreviatedScheme(const SharedScheme &typed, const Limits &limits)
{
    try {
        Tidied shorter = abbreviate(typed->presentation(), limits);
        return shorter.changes.empty() ? typed
                                       : makeScheme(std::move(shorter.presentation), typed->order(), limits);
    } catch (const Stopped &) {
        return typed;
    }
}

std::uint64_t bytesPerRow(const Enumerator &run)
{
    return run.options().bytesPerRow(run.table().columnCount());
}

/// Plain HLT walks each cycle of a long power such as aⁿ once, where the other methods walk it from each of
/// its cosets. So if the long relators are all such powers, it starts before them, with room for a few
/// cycles.
std::optional<Entrant> headStartFor(const SharedScheme &scheme, const Options &options,
                                    const Deadline &deadline)
{
    constexpr Count shortestLong = 1000;
    constexpr Count cycles = 8;
    Count longest = 0;
    for (const Path &path : scheme->relators()) {
        if (path.length >= shortestLong && !path.sharedWithNeighbours)
            return std::nullopt;
        longest = std::max<Count>(longest, path.length);
    }
    if (longest < shortestLong)
        return std::nullopt;
    Entrant entrant{{scheme, withStrategy(options, Strategy::Hlt)}};
    Enumerator &run = entrant.run;
    const Count mostTotal = std::min<Count>(cycles * longest, options.maxMemory / 2 / bytesPerRow(run));
    // If the cycles turn out to be short, each is walked many times round, and HLT is no quicker.
    const auto hasLongCycles = [&] {
        return run.state().cursor.row <= run.table().first() || 2 * run.counters().active >= longest;
    };
    while (run.status() == Status::Running && run.counters().total < mostTotal && hasLongCycles() &&
           !deadline.hasPassed())
        run.run(deadline, run.step() + (run.counters().total < shortestLong ? 256 : stepsPerSlice));
    entrant.allowance = entrant.work();
    return entrant;
}

/// How many steps the entrant takes next, or 0 if its turn is over. A collapse is never left half done, since
/// it may be the end.
Count stepsDue(const Entrant &entrant)
{
    const Work left = entrant.allowance - std::min(entrant.work(), entrant.allowance);
    if (entrant.run.status() != Status::Running || (left == 0 && entrant.run.isCoherent()))
        return 0;
    return std::clamp<Count>(left / entrant.entryCost, 64, 4 * stepsPerSlice);
}

bool isBehind(const Entrant &one, const Entrant &other)
{
    return one.fullness() < other.fullness();
}

} // namespace

Work costOfEntry(const Scheme &scheme, const Options &options)
{
    Work letters = 0;
    Work rotations = 0;
    for (const Path &path : scheme.rotatedRelators()) {
        letters += path.length;
        ++rotations;
    }
    const Work columns = std::max<Work>(scheme.columnCount(), 1);
    if (options.method == Method::Waves)
        return (options.translates ? 200 : 30) + 2 * std::min(letters, 24 * rotations) / columns / 5;
    return options.keepsDeductions() ? 15 + 2 * std::min(letters, 24 * rotations) / columns : 100;
}

Work Entrant::work() const
{
    const Counters &counters = run.counters();
    const Work deathCost = 10 * run.table().columnCount() + entryCost;
    return (counters.total + counters.deductions) * entryCost +
           (counters.total - counters.active) * deathCost;
}

Count Entrant::fullness() const
{
    const CosetTable &table = run.table();
    const Count rowsSampled = std::min<Count>((1 << 19) / (table.columnCount() + 1) + 1, 512);
    Count rows = 0;
    Count entries = 0;
    for (Count row = 1; row <= table.rowCount(); row += table.rowCount() / rowsSampled + 1) {
        if (!table.isAlive(cosetNumber(row)))
            continue;
        ++rows;
        for (std::size_t column = 0; column < table.columnCount(); ++column)
            entries += table.entry({cosetNumber(row), columnNumber(column)}) != Coset::None ? 1 : 0;
    }
    const Count spare = rows * (std::max<Count>(table.columnCount(), 3) - 2);
    return 1000 * (entries - std::min(entries, 2 * rows)) / std::max<Count>(spare, 1);
}

std::list<Entrant> entrantsFor(const SharedScheme &typed, Options options, const Deadline &deadline)
{
    options.byHand = false;
    std::list<Entrant> field;
    std::optional<Entrant> early = headStartFor(typed, options, deadline);
    if (early && early->run.status() == Status::Complete) {
        field.push_back(std::move(*early));
        return field;
    }
    const Limits limits(deadline, options.maxMemory);
    const SharedScheme shortest = abbreviatedScheme(typed, limits);
    const bool isShorter = shortest != typed;
    if (isShorter)
        options = withinLimits(options, *shortest, limits);
    const Options waves = withStrategy(options, Strategy::Waves);
    Options rotating = withStrategy(options, Strategy::Hard);
    rotating.mendelsohn = true;
    Options translating = waves;
    translating.translates = true;

    // Waves on the shortest relators are seldom far from the best. The others are there for when they are.
    field.push_back({{shortest, waves}, isShorter, 6});
    if (isShorter)
        field.push_back({{typed, waves}, false, 2});
    if (typed->presentation().hasTrivialSubgroup())
        field.push_back({{shortest, translating}, isShorter, 2});
    field.push_back({{shortest, rotating}, isShorter});
    field.push_back({{typed, withStrategy(options, Strategy::Lookahead)}, false, 3});
    if (early)
        field.push_back(std::move(*early));
    return field;
}

void Contest::allot(Work share)
{
    constexpr Work leadersShares = 100;
    constexpr Work workBeforeDemoting = 2'000'000'000;
    constexpr Count clearLead = 150;
    // Each table is sampled once a round.
    std::vector<std::pair<Entrant *, Count>> standings;
    for (Entrant &entrant : m_field)
        standings.emplace_back(&entrant, entrant.fullness());
    // The first entrant is the favourite, and leads unless another table is a fifth fuller. The mixed method
    // never leads, since its rows of HLT make a table look fuller than it is.
    auto [leader, lead] = standings.front();
    Count toBeat = lead + lead / 5;
    for (const auto &[entrant, fullness] : standings) {
        if (fullness > toBeat && entrant->run.options().method != Method::Mixed) {
            leader = entrant;
            lead = toBeat = fullness;
        }
    }
    // The lead counts for more as the table fills, and for nothing while all are like trees.
    const Count leadSquared = lead * lead / 1000;
    leader->allowance += share * leadersShares * leadSquared * leadSquared / 1'000'000;
    const bool mayDemote = work() > workBeforeDemoting;
    for (const auto &[entrant, fullness] : standings) {
        // Lookahead leaves its consequences for later, so an empty table does not put it behind.
        const bool isDemoted =
            mayDemote && entrant->run.options().keepsDeductions() && fullness + clearLead < lead;
        const Work due = share * entrant->shares;
        const Work kept = isDemoted ? due / 8 : due;
        entrant->allowance += kept;
        leader->allowance += due - kept;
    }
}

Entrant *Contest::playRound()
{
    constexpr Work largestShare = 2'000'000;
    // Starting a thread takes as long as a smaller round.
    constexpr Work smallestShareTogether = 100'000;
    const Work share = std::exchange(m_share, std::min(m_share + m_share / 4, largestShare));
    allot(share);
    if (share >= smallestShareTogether)
        startTurnsTogether();
    for (auto next = m_field.begin(); next != m_field.end();) {
        const bool isOut = !takeTurn(*next);
        Entrant &entrant = *next++;
        if (entrant.run.status() == Status::Complete || m_deadline.hasPassed() ||
            (isOut && m_field.size() == 1))
            return &entrant;
        if (isOut)
            drop(entrant);
    }
    return nullptr;
}

void Contest::drop(const Entrant &entrant)
{
    m_spentByDropped += entrant.run.counters().total;
    m_workOfDropped += entrant.work();
    m_field.remove_if([dropped = &entrant](const Entrant &other) { return &other == dropped; });
}

void Contest::startTurnsTogether()
{
    std::vector<std::pair<Work, Entrant *>> turns;
    for (Entrant &entrant : m_field) {
        if (stepsDue(entrant) > 0)
            turns.emplace_back(entrant.allowance - std::min(entrant.work(), entrant.allowance), &entrant);
    }
    // The longest turn starts first, so that the threads finish together.
    std::sort(turns.begin(), turns.end(),
              [](const auto &one, const auto &other) { return one.first > other.first; });
    const std::uint64_t room = (m_limit - std::min(m_limit, bytesUsed())) / m_field.size();
    parallelFor(turns.size(), allowedWaveThreads(), [&](std::size_t turn) {
        const BusyCore busy;
        const Entrant &entrant = *turns[turn].second;
        Enumerator &run = turns[turn].second->run;
        const Count mostRows = run.table().rowCount() + room / bytesPerRow(run);
        for (Count steps = stepsDue(entrant);
             steps > 0 && run.table().rowCount() + steps <= mostRows && !m_deadline.hasPassed();
             steps = stepsDue(entrant))
            run.run(m_deadline, run.step() + steps);
    });
}

bool Contest::takeTurn(Entrant &entrant)
{
    Enumerator &run = entrant.run;
    for (Count steps = stepsDue(entrant); steps > 0 && !m_deadline.hasPassed(); steps = stepsDue(entrant)) {
        while (m_field.size() > 1 && bytesUsed() + steps * bytesPerRow(run) > m_limit) {
            const auto last = std::min_element(m_field.rbegin(), m_field.rend(), isBehind);
            if (&*last == &entrant)
                return false;
            drop(*last);
        }
        run.run(m_deadline, run.step() + steps);
    }
    return run.status() != Status::AtLimit;
}

Count Contest::spent() const
{
    Count total = m_spentByDropped;
    for (const Entrant &entrant : m_field)
        total += entrant.run.counters().total;
    return total;
}

Work Contest::work() const
{
    Work total = m_workOfDropped;
    for (const Entrant &entrant : m_field)
        total += entrant.work();
    return total;
}

std::uint64_t Contest::bytesUsed() const
{
    std::uint64_t bytes = 0;
    for (const Entrant &entrant : m_field)
        bytes += entrant.run.table().rowCount() * bytesPerRow(entrant.run);
    return bytes;
}

} // namespace cosetscope::detail
