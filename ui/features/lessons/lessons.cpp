#include "ui/features/lessons/lessons.h"

#include "core/platform/files.h"
#include "core/words/inputlimits.h"
#include "ui/features/lessons/lessonplayer.h"
#include "ui/features/practice/practicepanel.h"
#include "ui/kit/actions.h"
#include "ui/kit/filedialogs.h"
#include "ui/kit/text.h"
#include "ui/model/document.h"
#include "ui/model/jobs.h"
#include "ui/shell/docks.h"
#include "ui/views/messages/messagebar.h"

#include <QMenu>

namespace cosetscope::ui {

Lessons::Lessons(QMenu *menu, Controller &controller, Document &document, Docks &docks, Jobs &jobs,
                 MessageBar &messages, LessonPlayer &player, PracticePanel &practice)
    : QObject(menu), m_controller(controller), m_document(document), m_docks(docks), m_jobs(jobs),
      m_player(player), m_practice(practice)
{
    const std::vector<BuiltInLesson> lessons = builtInLessons();
    for (std::size_t index = 0; index < lessons.size(); ++index) {
        const std::string number = std::to_string(index + 1);
        addCommand(menu,
                   {("lesson" + number).c_str(),
                    qs("&" + number + "  ") + withoutMnemonics(qs(lessons[index].title)),
                    ("Alt+" + number).c_str(), "Start this lesson"},
                   [this, index] { startBuiltIn(index); });
    }
    addCommand(menu, {"openLesson", "&Open a Lesson…", "Ctrl+Alt+O", "Start a lesson from a file"},
               [this, menu] {
                   if (const QString file =
                           askWhatToOpen(menu->parentWidget(), "Open a lesson", "Lessons (*.lesson)");
                       !file.isEmpty())
                       open(file);
               });
    menu->addSeparator();
    addPageActions(menu);
    menu->addSeparator();
    addCommand(menu,
               {"practise", "&Practise", "F4",
                "Start this run again and make its deductions yourself, or stop doing so"},
               [this] {
                   if (m_practice.isVisible())
                       m_docks.putAway("practiceDock");
                   else
                       practise(m_controller.options().byHand);
               });
    addCommand(menu, {"practiceHint", "Practice &Hint", "F2", "Each hint says more than the last"},
               [this, &messages] {
                   if (m_practice.isVisible())
                       m_practice.hint();
                   else
                       messages.showNews("These hints are for practice, which F4 starts.");
               });
    connect(&practice, &PracticePanel::restartRequested, this, &Lessons::practise);
    connect(&player, &LessonPlayer::finished, this, &Lessons::goOn);
}

void Lessons::addPageActions(QMenu *menu)
{
    const QList actions{
        addCommand(menu, {"lessonNext", "&Next Page", "Alt+Right", "Go on with the lesson"},
                   [this] { m_player.next(); }),
        addCommand(menu, {"lessonBack", "Page &Before", "Alt+Left", "Go back in the lesson"},
                   [this] { m_player.back(); }),
        addCommand(menu, {"lessonShow", "&Show Me", "Alt+Down", "Do this page's task"},
                   [this] { m_player.demonstrate(); }),
        addCommand(menu, {"lessonLeave", "&Leave the Lesson", "Alt+Up", "Keep the run, and close the lesson"},
                   [this] { m_player.stop(); })};
    for (QAction *action : actions) {
        action->setEnabled(false);
        connect(&m_player, &LessonPlayer::playingChanged, action, &QAction::setEnabled);
    }
    connect(&m_player, &LessonPlayer::playingChanged, this, [this](bool playing) {
        if (playing)
            m_docks.putAway("practiceDock");
    });
}

void Lessons::startBuiltIn(std::size_t index)
{
    m_jobs.start({Jobs::Kind::Open, "Preparing the lesson"}, [this, index](const Jobs::Context &job) {
        return [this, index, lesson = readLesson(builtInLessons().at(index).text, job.deadline)] {
            m_index = index;
            m_player.start(lesson.value());
        };
    });
}

void Lessons::open(const QString &file)
{
    m_jobs.start({Jobs::Kind::Open, "Preparing the lesson", file}, [this, file](const Jobs::Context &job) {
        return [this, lesson = readLesson(readFile(pathOf(file), limits::fileBytes), job.deadline)] {
            m_index.reset();
            m_player.start(lesson.value());
        };
    });
}

void Lessons::goOn()
{
    if (m_index && *m_index + 1 < builtInLessons().size())
        startBuiltIn(*m_index + 1);
    else
        m_player.stop();
}

void Lessons::practise(bool byHand)
{
    Options options = m_controller.options();
    options.byHand = byHand;
    options.holdCoincidences = false;
    if (!m_document.applyEdits() || !m_document.open(Presentation(m_controller.presentation()), options))
        return;
    m_player.stop();
    m_docks.bringUp("practiceDock");
    m_practice.setFocus();
}

} // namespace cosetscope::ui
