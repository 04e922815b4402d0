#include "ui/features/lessons/lessons.h"

#include "core/platform/files.h"
#include "core/words/inputlimits.h"
#include "ui/features/lessons/lessonplayer.h"
#include "ui/kit/actions.h"
#include "ui/kit/filedialogs.h"
#include "ui/kit/text.h"
#include "ui/model/model.h"

#include <QMenu>

namespace cosetscope::ui {
namespace {

/// A student who just goes on learns about subgroups and the result before the strategies.
std::optional<std::size_t> sequelOf(std::size_t index)
{
    constexpr auto course = std::to_array<std::size_t>({1, 2, 8, 9, 10, 3, 4, 5, 6, 7, 11});
    const auto next = static_cast<std::size_t>(std::ranges::find(course, index + 1) - course.begin()) + 1;
    return next < course.size() ? std::optional(course.at(next) - 1) : std::nullopt;
}

} // namespace

Lessons::Lessons(QMenu *menu, Model &model, LessonPlayer &player)
    : QObject(menu), m_model(model), m_player(player)
{
    constexpr std::string_view topRowOfKeys = "1234567890-=";
    const std::vector<BuiltInLesson> lessons = builtInLessons();
    for (std::size_t index = 0; index < lessons.size(); ++index) {
        const std::string number = std::to_string(index + 1);
        const bool hasDigit = index < 10;
        const QString label = (hasDigit ? qs(number).insert(qs(number).size() - 1, '&') : qs(number)) + "  ";
        addCommand(menu,
                   {("lesson" + number).c_str(), label + withoutMnemonics(qs(lessons[index].title)),
                    (std::string("Alt+") + topRowOfKeys.at(index)).c_str(), "Start this lesson"},
                   [this, index] { startBuiltIn(index); });
    }
    addCommand(
        menu, {"openLesson", "&Open a Lesson…", "Ctrl+Alt+O", "Start a lesson from a file"}, [this, menu] {
            if (const QString file = askWhatToOpen(windowOf(menu), "Open a lesson", "Lessons (*.lesson)");
                !file.isEmpty())
                open(file);
        });
    menu->addSeparator();
    addPageActions(menu);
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
}

void Lessons::startBuiltIn(std::size_t index)
{
    m_model.jobs.start({Jobs::Kind::Open, "Preparing the lesson"}, [this, index](const Jobs::Context &job) {
        return [this, index, lesson = readLesson(builtInLessons().at(index).text, job.deadline)] {
            m_index = index;
            m_player.start(lesson.value(), sequelOf(index).has_value());
        };
    });
}

void Lessons::open(const QString &file)
{
    m_model.jobs.start(
        {Jobs::Kind::Open, "Preparing the lesson", file}, [this, file](const Jobs::Context &job) {
            return [this, lesson = readLesson(readFile(pathOf(file), limits::fileBytes), job.deadline)] {
                show(lesson.value());
            };
        });
}

void Lessons::show(const Lesson &lesson)
{
    m_index.reset();
    m_player.start(lesson);
}

void Lessons::goOn()
{
    if (const std::optional<std::size_t> sequel = m_index ? sequelOf(*m_index) : std::nullopt)
        startBuiltIn(*sequel);
    else
        m_player.stop();
}

} // namespace cosetscope::ui
