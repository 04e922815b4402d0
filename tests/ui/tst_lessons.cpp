#include "core/platform/files.h"
#include "core/teaching/lesson.h"
#include "tests/support/checks.h"
#include "tests/support/user.h"
#include "ui/features/lessons/lessons.h"
#include "ui/features/lessons/pointer.h"
#include "ui/kit/text.h"
#include "ui/views/table/tableview.h"

#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

bool isDone(User &user)
{
    return user.label("lessonTask").startsWith("✓");
}

void clickTheRing(User &user)
{
    const QPoint middle = user.find<Pointer>("pointer")->geometry().center();
    QTest::mouseClick(user.window().windowHandle(), Qt::LeftButton, {}, middle);
    user.settle();
}

/// Does what the task says, in the way that it says.
void obey(User &user, const Page &page)
{
    const QString task = user.label("lessonTask");
    if (const QRegularExpressionMatch key = QRegularExpression(R"((\w+\+)?F\d+)").match(task);
        key.hasMatch()) {
        for (int presses = task.contains("until") ? 200 : 1; presses > 0 && !isDone(user); --presses)
            user.press(qPrintable(key.captured()));
    } else if (const auto *answer = std::get_if<goal::Answer>(&page.goal)) {
        user.typeInto("lessonAnswer", QString::number(answer->number + 1));
        VERIFY_CONTAINS(user.label("lessonTask"), "Not quite");
        user.typeInto("lessonAnswer", QString::number(answer->number));
    } else if (const auto *beat = std::get_if<goal::Beat>(&page.goal)) {
        for (const Cell cell : beat->solution) {
            user.model().selection.select({cell.coset, cell.column}); // which scrolls to it
            user.settle();
            user.clickCell(cell);
        }
    } else if (page.target == Target::Strategy) {
        user.chooseInBox("strategy", task.section(' ', 2, 2));
    } else if (page.target == Target::FillFactor) {
        user.click("noFillFactor");
    } else if (page.target == Target::Collapses) {
        user.clickRow("collapseList", 0);
    } else {
        clickTheRing(user);
    }
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void everyLessonCanBePlayed_data()
    {
        QTest::addColumn<std::size_t>("index");
        for (std::size_t index = 0; index < builtInLessons().size(); ++index)
            QTest::addRow("%zu", index + 1) << index;
    }

    /// The texts were filled from the counters in the page, so those must be the window's too.
    void everyLessonCanBePlayed()
    {
        QFETCH(const std::size_t, index);
        User user;
        user.press(qPrintable(QString("Alt+%1").arg(index + 1)));
        for (const Page &page : readLesson(builtInLessons()[index].text).pages) {
            QCOMPARE(user.label("lessonText"), qs(page.text));
            QVERIFY2(user.frame().counters == page.before, page.heading.c_str());
            QVERIFY2(QTest::qWaitFor([&] { return user.find<Pointer>("pointer")->isVisible(); }),
                     page.heading.c_str());
            obey(user, page);
            QCOMPARE(user.label("lessonText"), qs(page.outcome));
            QVERIFY2(user.frame().counters == page.after, page.heading.c_str());
            user.click("lessonNextButton");
        }
        QCOMPARE(user.label("lessonHeading").left(2), index + 1 < builtInLessons().size() ? "1/" : "");
    }

    void aClickerAlonePlaysALesson()
    {
        User user;
        user.press("Alt+2");
        user.press("F11");
        QVERIFY(user.window().isFullScreen());
        const Lesson lesson = readLesson(builtInLessons()[1].text);
        for (const Page &page : std::span(lesson.pages).first(lesson.pages.size() - 1)) {
            user.press("PgDown");
            QCOMPARE(user.label("lessonText"), qs(page.outcome));
            QVERIFY(user.frame().counters == page.after);
            user.press("PgDown");
        }
        user.press("PgUp", 10);
        QCOMPARE(user.label("lessonText"), qs(lesson.pages.front().text));
        user.press("Esc");
        QVERIFY(!user.window().isFullScreen());
    }

    void aStrayClickCanBeUndone()
    {
        User user;
        user.press("Alt+1");
        user.clickCell({Coset::Subgroup, Column{2}});
        VERIFY_CONTAINS(user.label("lessonTask"), "no longer");
        user.press("Ctrl+Z");
        clickTheRing(user);
        QVERIFY(isDone(user));
    }

    void aLecturersOwnLessonOpensOrSaysWhyNot()
    {
        const QTemporaryDir folder;
        User user;
        const auto open = [&](const std::string &goal) {
            writeFile(pathOf(folder.filePath("own.lesson")),
                      "title: T\npage: <b>P\nexample: q8\nsay: <i>x\ntask: Go\nthen: {index}\ngoal: " + goal);
            user.window().lessons().open(folder.filePath("own.lesson"));
            user.settle();
        };
        open("fly");
        VERIFY_CONTAINS(user.window().error(), "line 7");
        open("end");
        QCOMPARE(user.find<QLabel>("lessonText")->textFormat(), Qt::PlainText);
        user.click("lessonShowButton");
        QCOMPARE(user.label("lessonText"), "8");
    }

    void aQuestionAfterAClickTakesTheKeys()
    {
        User user;
        user.press("F4");
        user.click("practiceByHand");
        user.clickCell({Coset{1}, Column{0}});
        user.clickCell({Coset{2}, Column{0}});
        QVERIFY(user.find<QLineEdit>("practiceAnswer")->hasFocus());
    }

    void practiceGoesThroughACollapseOnItsHints()
    {
        User user;
        user.press("Alt+2");
        user.press("F4");
        user.typeInto("practiceAnswer", "1 = 2");
        VERIFY_CONTAINS(user.label("practiceFeedback"), "Nothing shows");
        const QRegularExpression givenAway(R"((?:forces|so) (.*)\.$)");
        for (int turns = 0; turns < 200 && user.frame().status != Status::Complete; ++turns) {
            user.press("F2", 4);
            const QString answer = givenAway.match(user.label("practiceFeedback")).captured(1);
            user.find<QLineEdit>("practiceAnswer")->setText(answer); // QTest can type only ASCII
            user.click("practiceCheck");
            VERIFY_CONTAINS(user.label("practiceFeedback"), "Right");
        }
        VERIFY_CONTAINS(user.label("practicePrompt"), "Finished");
        QVERIFY(user.frame().counters.coincidences > 0);
        VERIFY_CONTAINS(user.label("practiceScore"), " 1 wrong");
    }
};

QTEST_MAIN(LessonsTest)
#include "tst_lessons.moc"
