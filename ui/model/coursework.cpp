#include "ui/model/coursework.h"

#include "core/teaching/detail/ownlesson.h"
#include "core/teaching/detail/workfile.h"
#include "core/words/typography.h"

namespace cosetscope::ui {
namespace {

bool isOwnWork(const PracticeRecord &record)
{
    return !record.isEmpty() && record.level != PracticeLevel::Guided;
}

/// The attempt on show may have been kept for a restart that the student then called off.
bool isKept(const Model &model)
{
    const std::vector<Course::Attempt> &attempts = model.course.attempts;
    return !attempts.empty() && attempts.back().record == model.document.practice() &&
           attempts.back().presentation == model.run.presentation();
}

/// Work on an exercise is handed in under its number, even after the lesson has been closed.
std::vector<Presentation> exercisesOfWork(const Model &model)
{
    const std::shared_ptr<const Lesson> &lesson = model.course.assignment;
    std::vector<Presentation> set = lesson != nullptr ? detail::presentationsOf(detail::exercisesOf(*lesson))
                                                      : std::vector<Presentation>();
    if (lesson != nullptr &&
        (lesson == model.course.lesson || std::ranges::count(set, model.run.presentation()) > 0))
        return set;
    return {model.run.presentation()};
}

} // namespace

PageWork demonstrationOfRun(Model &model, Step most)
{
    return [most, answer = model.run.frameOf({}, {})](const Deadline &deadline) {
        const Frame &frame = *await(answer, deadline);
        const Step shown = frame.step;
        Recipe recipe = frame.recipe();
        // A run that waits for its first definition by hand has nothing to show, so the strategy makes them.
        if (frame.countersAtFrontier.total == 1 && frame.options.byHand &&
            questionOf(recipe.moves) == nullptr) {
            recipe.options.byHand = false;
            recipe.moves.clear();
        }
        const Position start{{}, recipe.presentation, recipe.options, {}};
        try {
            Timeline whole(recipe.prepared, recipe.options, recipe.moves);
            whole.advance(most, Timeline::Detail::Counts, {}, deadline);
            deadline.check();
            if (whole.canAdvance() && (shown == Step::Start || shown > most))
                throw std::runtime_error(
                    "this run has more than " + counted(number(most), "step") +
                    "; to take only its beginning, go to the step at which it should stop");
            const Step end = whole.canAdvance() ? shown : whole.step();
            std::erase_if(recipe.moves, [end](const TimedMove &made) { return made.at >= end; });
            Page page = detail::demonstrationOf(start, recipe.moves, end, deadline);
            page.heading = start.presentation.title;
            return page;
        } catch (const std::invalid_argument &error) {
            throw std::runtime_error(error.what());
        }
    };
}

std::shared_ptr<const Lesson> assignmentOnShow(const Model &model)
{
    const std::shared_ptr<const Lesson> &lesson = model.course.lesson;
    return lesson != nullptr && !detail::exercisesOf(*lesson).empty() ? lesson : nullptr;
}

std::vector<Page> exercisesOnShow(const Model &model)
try {
    if (const std::shared_ptr<const Lesson> lesson = assignmentOnShow(model))
        return detail::exercisesOf(*lesson);
    return {detail::exerciseOf({{}, model.run.typedPresentation(), {}, {}})};
} catch (const std::invalid_argument &error) {
    throw std::runtime_error(error.what());
}

void keepAttempt(Model &model)
{
    if (!isOwnWork(model.document.practice()) || isKept(model))
        return;
    model.course.attempts.push_back(
        {model.run.presentation(), model.document.practice(), !model.document.hasUnsavedMoves()});
    model.document.markPracticeSaved();
}

std::string workOnShow(const Model &model, const std::string &student)
{
    std::vector<Course::Attempt> attempts = model.course.attempts;
    if (isOwnWork(model.document.practice()) && !isKept(model))
        attempts.push_back({model.run.presentation(), model.document.practice()});
    std::vector<std::vector<detail::OwnWork>> exercises;
    bool hasAny = false;
    for (const Presentation &exercise : exercisesOfWork(model)) {
        std::vector<detail::OwnWork> &own = exercises.emplace_back();
        for (const Course::Attempt &attempt : attempts) {
            if (attempt.presentation == exercise)
                own.emplace_back(makeScheme(attempt.presentation, WordOrder::Typed), attempt.record);
        }
        hasAny = hasAny || !own.empty();
    }
    if (!hasAny)
        throw std::runtime_error("there is no work yet; practise (F4) at level 2 or 3");
    return detail::writeWork(student, exercises);
}

void noteWorkSaved(Model &model, const PracticeRecord &record, std::size_t attempts)
{
    const std::vector<Presentation> written = exercisesOfWork(model);
    for (Course::Attempt &attempt :
         std::span(model.course.attempts).first(std::min(attempts, model.course.attempts.size())))
        attempt.isSaved = attempt.isSaved || std::ranges::count(written, attempt.presentation) > 0;
    // An unfinished attempt can be taken up again only from an experiment.
    if (record.finished && record == model.document.practice())
        model.document.markPracticeSaved();
}

} // namespace cosetscope::ui
