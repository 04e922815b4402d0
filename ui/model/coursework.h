#pragma once

#include "ui/model/model.h"

// What making lessons, practising and exporting all need to know of the work on show.
namespace cosetscope::ui {

/// The run on show as a page of a lesson, to be made on a task's thread. It goes to the run's end; or, if
/// that is beyond `most` steps, to the step on show. Throws std::runtime_error, with the cause, or Stopped.
using PageWork = std::function<Page(const Deadline &)>;
PageWork demonstrationOfRun(Model &model, Step most);
/// The exercises of the lesson on show; or else the presentation on show, as the only one.
std::vector<Page> exercisesOnShow(const Model &model);
/// The lesson on show, if it has exercises.
std::shared_ptr<const Lesson> assignmentOnShow(const Model &model);

/// Keeps the attempt on show among the earlier ones, so that it can be replaced without a question.
void keepAttempt(Model &model);
/// Every attempt at the exercises on show, as the text of a .work file. Throws std::runtime_error if there is
/// none.
std::string workOnShow(const Model &model, const std::string &student);
/// Notes that this was written when the record on show, and the number of earlier attempts, were as given.
void noteWorkSaved(Model &model, const PracticeRecord &record, std::size_t attempts);

} // namespace cosetscope::ui
