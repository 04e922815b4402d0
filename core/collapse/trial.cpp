#include "core/collapse/trial.h"

#include <algorithm>

namespace cosetscope {
namespace {

Options lastOptionsOf(const Recipe &recipe)
{
    Options options = recipe.options;
    for (const TimedMove &timed : recipe.moves) {
        if (const auto *change = std::get_if<move::SetOptions>(&timed.move))
            options = change->options;
    }
    options.byHand = options.holdCoincidences = false;
    return options;
}

} // namespace

Enumerator replayedTo(const Recipe &recipe, Step until, const Deadline &deadline)
{
    Enumerator run(originOf(recipe.lastScheme(deadline)), recipe.options);
    for (const TimedMove &timed : recipe.moves) {
        if (timed.at >= until)
            break;
        run.run(deadline, timed.at);
        deadline.check();
        run.make(timed.move);
    }
    run.run(deadline, until);
    deadline.check();
    return run;
}

TrialRunner::TrialRunner(const Recipe &recipe, const Limits &limits)
    : m_scheme(recipe.lastScheme(limits)), m_startOptions(recipe.options), m_options(lastOptionsOf(recipe)),
      m_deadline(limits.deadline),
      // A table grows by doubling.
      m_room(limits.memory / (2 * m_options.bytesPerRow(m_scheme->columnCount())))
{
}

std::optional<MeasuredRun> TrialRunner::measure(const TrialChange &change, Count mostCosets) const
{
    constexpr Count shortestSlice = 512;
    const SharedScheme &origin = originOf(m_scheme);
    Presentation question = m_scheme->presentation();
    for (const Word &relator : change.relators)
        question.relators.push_back({relator, {}});
    if (change.subgroupGenerator)
        question.subgroup.push_back({*change.subgroupGenerator, {}});
    move::SetOptions move{change.options.value_or(m_options)};
    move.options.translates = move.options.translates && question.hasTrivialSubgroup();
    if (question != origin->presentation())
        move.question = extendScheme(origin, std::move(question));

    // A lower limit in the options would change the run, so the run is watched instead. A step defines at
    // most one coset.
    const Count most = std::min(mostCosets, m_room);
    Enumerator run(origin, m_startOptions);
    run.make(move);
    while (run.status() == Status::Running && run.counters().total <= most) {
        run.run(m_deadline, run.step() + std::max(most - run.counters().total, shortestSlice));
        m_deadline.check();
    }
    if (run.status() != Status::Complete || run.counters().total > most)
        return std::nullopt;
    return MeasuredRun{
        {{}, {{Step::Start, move}}, run.step(), digestOf(run), run.step(), run.counters().total, true},
        run.counters().active};
}

} // namespace cosetscope
