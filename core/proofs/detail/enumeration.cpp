#include "core/proofs/detail/enumeration.h"

#include <algorithm>

namespace cosetscope::proofs::detail {
namespace {

void makeMove(Enumeration &enumeration, Move move)
{
    const Step at = enumeration.run.step();
    enumeration.run.make(move);
    enumeration.moves.push_back({at, std::move(move)});
}

/// Draws every consequence in a run by hand. Reading the clock after each definition would cost more.
void settle(Enumerator &run, const Deadline &deadline)
{
    constexpr std::size_t smallScheme = 1000;
    constexpr Count fewSteps = 500;
    if (run.scheme().size() < smallScheme && run.counters().total % 256 != 0)
        run.run(run.step() + fewSteps);
    if (run.status() == Status::Running)
        run.run(deadline);
}

Column columnOf(const Scheme &scheme, Symbol symbol)
{
    return scheme.column(toLetter(symbol));
}

} // namespace

SharedScheme schemeFor(const Task &task, std::optional<Generator> subgroup, const Limits &limits)
{
    Presentation presentation{{}, task.presentation.generators, {}, {}};
    for (const Letters &relator : task.relators)
        presentation.relators.push_back({toWord(relator), {}});
    if (subgroup)
        presentation.subgroup.push_back({{Letter{*subgroup}}, {}});
    return makeScheme(std::move(presentation), WordOrder::Length, limits);
}

Enumeration enumerationBy(Strategy strategy, const SharedScheme &scheme, const Limits &limits)
{
    Options options = withStrategy({}, strategy);
    if (limits.memory != Limits::none)
        options.maxMemory = limits.memory;
    // The early exit gives no reasons for the rest of a total collapse.
    options.earlyExit = false;
    options = withinLimits(options, *scheme, limits);
    return {options, {}, Enumerator(scheme, options)};
}

void defineAlongGoals(Enumeration &enumeration, const Task &task, const Deadline &deadline)
{
    const Options strategy = enumeration.options;
    enumeration.options.byHand = true;
    Enumerator &run = enumeration.run = Enumerator(enumeration.run.sharedScheme(), enumeration.options);
    settle(run, deadline);
    // Half of the rows are left to the strategy.
    const Count mostRows = run.state().rowLimit / 2;
    for (const Letters &goal : task.goals) {
        Coset coset = Coset::Subgroup;
        for (std::size_t place = 0;
             place < goal.size() && run.status() == Status::Waiting && run.table().rowCount() < mostRows;) {
            const Cell cell{run.survivor(coset), columnOf(run.scheme(), goal[place])};
            if (run.table().entry(cell) == Coset::None) {
                makeMove(enumeration, move::Define{cell});
                settle(run, deadline);
            } else {
                coset = run.table().entry(cell);
                ++place;
            }
        }
    }
    if (run.status() == Status::Waiting)
        makeMove(enumeration, move::SetOptions{strategy});
}

bool runUntilDecided(Enumeration &enumeration, const Task &task, const Deadline &deadline)
{
    Enumerator &run = enumeration.run;
    const auto closes = [&](const Letters &goal) {
        return endOf(run, Coset::Subgroup, goal) == Coset::Subgroup;
    };
    const bool isOverTrivialSubgroup = run.scheme().subgroup().empty();
    while (run.status() != Status::Complete) {
        const bool canBeRead = run.isCoherent() && run.state().cursor.phase != Phase::Compacting;
        if (isOverTrivialSubgroup && canBeRead && std::all_of(task.goals.begin(), task.goals.end(), closes))
            return true;
        if (run.status() != Status::Running || deadline.hasPassed())
            return false;
        // The sooner the goals are seen to close, the less there is to replay.
        run.run(deadline, run.step() + (number(run.step()) / 4 + stepsPerSlice / 8));
    }
    return true;
}

Enumeration enumerationOf(const Sequence &sequence, const SharedScheme &scheme, const Deadline &deadline)
{
    Options options = withoutLimits();
    options.byHand = true;
    options.earlyExit = false;
    Enumeration enumeration{options, {}, Enumerator(scheme, options)};
    Enumerator &run = enumeration.run;
    settle(run, deadline);
    for (const Definition &definition : sequence) {
        deadline.check();
        makeMove(enumeration,
                 move::Define{{run.survivor(static_cast<Coset>(definition.from)), definition.column}});
        settle(run, deadline);
    }
    deadline.check();
    return enumeration;
}

Coset endOf(const Enumerator &run, Coset coset, const Letters &word)
{
    for (std::size_t place = 0; place < word.size() && coset != Coset::None; ++place)
        coset = run.table().entry({coset, columnOf(run.scheme(), word[place])});
    return coset;
}

} // namespace cosetscope::proofs::detail
