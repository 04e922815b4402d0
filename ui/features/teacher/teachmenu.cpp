#include "ui/features/teacher/teachmenu.h"

#include "core/teaching/detail/ownlesson.h"
#include "core/words/typography.h"
#include "ui/features/teacher/lessoneditor.h"
#include "ui/features/teacher/markingdialog.h"
#include "ui/kit/actions.h"
#include "ui/kit/text.h"
#include "ui/model/coursework.h"

#include <QMenu>

namespace cosetscope::ui {
namespace {

Lesson readDraft(const QString &text, const Deadline &deadline)
{
    const std::optional<Lesson> lesson =
        text.isEmpty() ? Lesson{"My lesson", {}} : readLesson(text.toStdString(), deadline);
    deadline.check();
    return lesson.value();
}

/// The page is taken back from its text, so that what is played is what will be saved.
Page asSaved(const Page &page, const Deadline &deadline)
{
    Page saved = readDraft(qs(detail::writeLesson({"", {page}})), deadline).pages.front();
    if (saved.run.digest != page.run.digest ||
        saved.start.presentation.generators != page.start.presentation.generators)
        throw std::runtime_error("a lesson's file cannot hold this run exactly");
    return saved;
}

void offer(std::vector<Assignment> &all, const Lesson &lesson, const QString &kind)
{
    const std::vector<Presentation> exercises = detail::presentationsOf(detail::exercisesOf(lesson));
    if (!exercises.empty() && std::ranges::count(all, exercises, &Assignment::exercises) == 0)
        all.push_back(
            {QString("%1 “%2”: %3")
                 .arg(kind, qs(shortened(lesson.title, 30)), qs(counted(exercises.size(), "exercise"))),
             exercises});
}

} // namespace

TeachMenu::TeachMenu(QWidget *window, QMenu *menu, Model &model)
    : QObject(menu), m_window(window), m_model(model)
{
    addCommand(menu,
               {"addToLesson", "&Add to My Lesson…", "Ctrl+Alt+N",
                "Take the run on show as a demonstration or an exercise"},
               [this] { edit(true); });
    addCommand(menu,
               {"myLesson", "My &Lesson…", "Ctrl+Alt+Y", "Order its pages, and save, play or export it"},
               [this] { edit(false); });
    addCommand(menu, {"markWork", "&Mark Work…", "Ctrl+Alt+R", "Replay a folder of students' files"},
               [this] { mark(); });
    model.preferences.keep(
        "myLesson", [this] { return m_draft; }, [this](const QVariant &text) { m_draft = text.toString(); });
}

void TeachMenu::edit(bool addsRun)
{
    if (addsRun && !m_model.document.applyEdits())
        return;
    // If the run is all that the document holds, the lesson keeps it, and replacing it needs no question.
    const Experiment before = m_model.document.experiment();
    const bool keepsAll = addsRun && m_model.document.file().isEmpty() && before.branches.size() == 1 &&
                          before.notes.empty() && before.practice.isEmpty();
    const auto showEditor = [this, keepsAll, work = m_model.document.work()](
                                const Lesson &lesson, const QString &text, const QString &notice) {
        m_draft = text;
        if (keepsAll && m_model.document.work() == work)
            m_model.document.markSaved({}, true);
        auto *editor = new LessonEditor(m_window, m_model, lesson, notice);
        connect(editor, &LessonEditor::changed, this, [this](const QString &changed) { m_draft = changed; });
        connect(editor, &LessonEditor::showRequested, this, &TeachMenu::showRequested);
        connect(editor, &LessonEditor::exportRequested, this, &TeachMenu::exportRequested);
        editor->open();
    };
    m_model.jobs.start(
        {Jobs::Kind::ForRun, addsRun ? "Adding to the lesson" : "Preparing the lesson"},
        [=, draft = m_draft,
         run = addsRun ? demonstrationOfRun(m_model, detail::longestRunOfLesson)
                       : PageWork()](const Jobs::Context &job) {
            Lesson lesson = readDraft(draft, job.deadline);
            if (run)
                lesson.pages.push_back(asSaved(run(job.deadline), job.deadline));
            return [=, text = run ? qs(detail::writeLesson(lesson)) : draft] {
                showEditor(lesson, text,
                           addsRun
                               ? "Added. Press Done to find the next example; the lesson is kept meanwhile."
                               : "");
            };
        });
}

void TeachMenu::mark()
{
    m_model.jobs.start({Jobs::Kind::ForRun, "Preparing the lesson"},
                       [this, draft = m_draft, shown = m_model.course.assignment,
                        presentation = m_model.run.typedPresentation()](const Jobs::Context &job) {
                           std::vector<Assignment> all;
                           if (shown != nullptr)
                               offer(all, *shown, "The lesson");
                           offer(all, readDraft(draft, job.deadline), "My lesson");
                           all.push_back(
                               {"The presentation on show: " + qs(shortened(formatGroup(presentation), 30)),
                                {presentation}});
                           return [this, all] { (new MarkingDialog(m_window, m_model, all))->open(); };
                       });
}

} // namespace cosetscope::ui
