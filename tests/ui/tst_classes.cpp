// A lecturer makes a lesson, a student does its exercises, and the lecturer marks them.

#include "core/examples/examples.h"
#include "core/platform/files.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/features/figures/slides.h"
#include "ui/features/lessons/lessons.h"
#include "ui/kit/listview.h"
#include "ui/kit/text.h"
#include "ui/model/coursework.h"

#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTemporaryDir>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

constexpr const char *classLesson = SOURCE_DIR "/tests/web/class.lesson";

void leaveEditor(User &user, const char *button)
{
    user.click(button);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    user.window().activateWindow();
    user.settle();
}

QStringList pagesOf(User &user)
{
    QStringList labels;
    const auto *list = user.find<QListWidget>("lessonPages");
    for (int row = 0; row < list->count(); ++row)
        labels << list->item(row)->text();
    return labels;
}

} // namespace

class ClassesTest : public QObject {
    Q_OBJECT

private slots:
    void aLessonIsMadeOfTheRunsOnShow()
    {
        User user(User::Past::Newcomer);
        user.clickCell({Coset{1}, Column{2}});
        user.run().send(&Runner::handBack, std::nullopt);
        user.settle();
        const Step end = user.frame().step;
        user.chooseFromMenu("addToLesson");
        VERIFY_CONTAINS(user.label("pageQuestion"), "1 definition by hand. Finished: order 6.");
        user.find<QPlainTextEdit>("pageCaption")->setPlainText("Mine,\n{not} <b>bold</b>");
        leaveEditor(user, "lessonDone");
        for (const char *name : {"q8", "a4"}) {
            user.model().document.show(example(name));
            user.chooseFromMenu("addToLesson");
            user.find<QLineEdit>("pageHeading")->clear();
            QTest::keyClicks(user.find<QLineEdit>("pageHeading"), name);
            user.click("pageExercises");
            leaveEditor(user, "lessonDone");
        }
        user.chooseFromMenu("myLesson");
        user.click("pageUp");
        QCOMPARE(pagesOf(user).mid(1), QStringList({"Exercise 1: a4", "Exercise 2: q8"}));
        user.click("pageRemove");
        QCOMPARE(pagesOf(user).mid(1), QStringList{"Exercise 1: q8"});
        leaveEditor(user, "lessonShow");

        QCOMPARE(user.label("lessonText"), "Mine, {not} <b>bold</b>");
        QCOMPARE(user.frame().step, Step::Start);
        user.press("F11");
        for (int press = 0; press < 40 && user.frame().step < end; ++press)
            user.press("PgDown");
        QCOMPARE(user.frame().cell({Coset{1}, Column{2}})->entry, Coset{2});
        QCOMPARE(user.label("lessonReply"), "Finished: order 6.");
        user.press("PgDown");
        QCOMPARE(user.run().presentation().relators, example("q8").presentation.relators);
    }

    void exercisesAreDoneHandedInAndMarked()
    {
        const QTemporaryDir folder;
        User user;
        user.window().lessons().open(classLesson);
        user.settle();
        user.press("Alt+Right", 2);
        user.typeInto("practiceAnswer", "1a = 2");
        user.click("practiceOwnSteps");
        user.typeInto("practiceAnswer", "1b = 1");
        user.press("Alt+Right");
        for (const char *step :
             {"1a = 2", "2a = 3", "3b = 1", "3a = 1", "2 = 1", "3 = 1", "1a = 1", "1b = 1"})
            user.typeInto("practiceAnswer", step);
        user.click("practiceComplete");
        VERIFY_CONTAINS(user.label("lessonReply"), "Work to be marked");
        user.press("Alt+Left");
        QCOMPARE(user.model().document.practice().notes.size(), 1);
        user.press("Alt+Up");

        writeFile(pathOf(folder.filePath("a.work")), workOnShow(user.model(), "<i>A</i>"));
        writeFile(pathOf(folder.filePath("b.work")), "exercise: 1\n1a = 2\n2a = 3\n3a = 4\n4a = 4");
        VERIFY_CONTAINS(contentsOf(folder.filePath("a.work")), "attempt: 2");
        user.answerNext(QMessageBox::No);
        QVERIFY(!user.window().close());
        VERIFY_CONTAINS(user.lastQuestion(), "earlier practice is not saved");

        user.window().activateWindow();
        user.chooseFromMenu("markWork");
        user.typeInto("markFolder", folder.path());
        QCOMPARE(user.label("markSummary"),
                 "1 right, 1 with an error, 2 unfinished or not begun, and 0 unreadable.");
        auto *list = user.find<ListView>("marks");
        QCOMPARE(list->rows().front().texts.front(), "<i>A</i>");
        const QImage before = user.find<QWidget>("markedTables")->grab().toImage();
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualRect(list->model()->index(2, 0)).center());
        QCOMPARE(user.label("markVerdict"),
                 "The tables after 3 steps, and before line 5, “4a = 4”: the table has 4·a⁻¹ = 3 already");
        QVERIFY(user.find<QWidget>("markedTables")->grab().toImage() != before);
    }

    void aLessonGivesSlidesAndAWorksheetWithItsSolution()
    {
        const QTemporaryDir folder;
        User user;
        user.window().lessons().open(classLesson);
        user.settle();
        const auto written = [&](Figure figure, const char *name) {
            user.window().figures().write(figure, folder.filePath(name));
            user.settle();
            return QString::fromLatin1(readFile(pathOf(folder.filePath(name)), 1 << 24).c_str());
        };
        QVERIFY(written(Figure::Slides, "slides.pdf").startsWith("%PDF"));
        const std::string slides = readFile(pathOf(folder.filePath("slides.pdf")), 1 << 24);
        QCOMPARE(QByteArray::fromStdString(slides).count("/Type /Page\n"), 19);
        QVERIFY(slides.find("/Subtype /Image") == std::string::npos);
        VERIFY_CONTAINS(written(Figure::Worksheet, "sheet.tex"),
                        "\\newpage\n\\section*{Exercise 2: A coincidence}");
        VERIFY_CONTAINS(written(Figure::Solution, "solution.txt"), "has index 4");

        user.press("Alt+Up");
        user.model().document.show("<a, b | a^2, b^3>", {});
        user.settle();
        user.window().figures().write(Figure::Page, folder.filePath("endless.html"));
        user.settle();
        VERIFY_CONTAINS(user.window().error(), "more than 999 steps");
    }

    void noSlideOfOurLessonsAnswersItsOwnQuestion()
    {
        for (const std::size_t index : {0, 1, 6, 10}) {
            const Lesson lesson = readLesson(builtInLessons().at(index).text);
            for (const Slide &slide : slidesOf(lesson, 100, {})) {
                const Page &page = lesson.pages[slide.page];
                QVERIFY(!slide.beginsPage ||
                        (slide.frame.counters.total == page.before.total && !slide.endsPage));
                QVERIFY(!slide.endsPage || slide.frame.counters.active == page.after.active);
                QVERIFY(!slide.asks(lesson) || !slide.narration.headline.starts_with("Finished"));
            }
        }
    }
};

QTEST_MAIN(ClassesTest)
#include "tst_classes.moc"
