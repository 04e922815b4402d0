#include "core/history/experiment.h"

#include "core/history/timeline.h"
#include "core/words/abbreviate.h"

#include <fmt/format.h>

namespace cosetscope {

SharedScheme Recipe::lastScheme(const Limits &limits) const
{
    if (SharedScheme question = questionOf(moves))
        return question;
    if (prepared != nullptr)
        return prepared;
    return makeScheme(isAbbreviated ? abbreviate(presentation, limits).presentation : presentation,
                      options.order, limits);
}

Count PracticeRecord::count(PracticeNote::Kind kind) const
{
    return static_cast<Count>(std::count_if(notes.begin(), notes.end(),
                                            [&](const PracticeNote &note) { return note.kind == kind; }));
}

Count PracticeRecord::mistakes() const
{
    using Kind = PracticeNote::Kind;
    return count(Kind::Wrong) + count(Kind::Miswritten) + count(Kind::EarlyEnd);
}

bool Experiment::hasMovesByHand() const
{
    const auto isByHand = [](const TimedMove &timed) {
        return !std::holds_alternative<move::SetOptions>(timed.move) || questionOf(timed.move) != nullptr;
    };
    return std::any_of(branches.begin(), branches.end(), [&](const Branch &branch) {
        return std::any_of(branch.moves.begin(), branch.moves.end(), isByHand);
    });
}

const Presentation &Experiment::questionAt(Step step) const
{
    return questionOr(presentation, branches[current].moves, step);
}

bool replayAndCheck(Experiment &experiment, const Deadline &deadline)
{
    const SharedScheme scheme = makeScheme(experiment.presentation, experiment.options.order);
    for (Branch &branch : experiment.branches) {
        Timeline timeline(scheme, experiment.options, branch.moves);
        timeline.keepNoCheckpoints();
        try {
            if (timeline.advance(branch.end, Timeline::Detail::Counts, {}, deadline) ==
                Timeline::Stop::Deadline)
                return false;
        } catch (const IllegalMove &error) {
            throw ExperimentError(fmt::format("in the branch “{}”, the move at step {} cannot be made: {}",
                                              branch.name, number(timeline.step()), error.what()));
        }
        if (timeline.digestAtFrontier() != branch.digest || timeline.step() != branch.end)
            throw ExperimentError(
                fmt::format("the moves of the branch “{}” do not lead to the state that was saved with them",
                            branch.name));
        timeline.describe(branch);
    }
    return true;
}

} // namespace cosetscope
