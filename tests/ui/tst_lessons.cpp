#include "core/examples/examples.h"
#include "core/history/experimentfile.h"
#include "core/platform/files.h"
#include "core/teaching/lesson.h"
#include "tests/support/checks.h"
#include "tests/support/user.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/features/lessons/lessonbar.h"
#include "ui/features/lessons/lessons.h"
#include "ui/features/lessons/pointer.h"
#include "ui/kit/text.h"
#include "ui/views/table/tableview.h"

#include <QLabel>
#include <QLineEdit>
#include <QMenu>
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

bool holdsItsParts(const QWidget &whole)
{
    const QList<QWidget *> parts = whole.findChildren<QWidget *>();
    return std::all_of(parts.begin(), parts.end(), [&](const QWidget *part) {
        const auto *label = qobject_cast<const QLabel *>(part);
        if (!part->isVisible() || (label != nullptr && label->text().isEmpty()))
            return true;
        return whole.rect().contains(QRect(part->mapTo(&whole, QPoint()), part->size())) &&
               part->height() >= part->heightForWidth(part->width());
    });
}

void verifyNothingIsClipped(User &user)
{
    QVERIFY2(holdsItsParts(*user.find<QWidget>("lesson")), qPrintable(user.label("lessonHeading")));
}

void answer(User &user, const QString &text)
{
    user.find<QLineEdit>("practiceAnswer")->setText(text); // QTest can type only ASCII.
    user.click("practiceCheck");
}

Count noted(User &user, PracticeNote::Kind kind)
{
    return user.model().document.practice().count(kind);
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
    if (page.quiz && page.quiz->kind == Quiz::Kind::Choice) {
        const std::vector<std::string> &choices = page.quiz->choices;
        const auto right = std::find(choices.begin(), choices.end(), page.quiz->solution) - choices.begin();
        user.click(QString("lessonChoice%1").arg(right == 0 ? 2 : 1));
        VERIFY_CONTAINS(user.label("lessonReply"), "Not quite");
        verifyNothingIsClipped(user);
        user.click(QString("lessonChoice%1").arg(right + 1));
    } else if (page.quiz) {
        user.typeInto("lessonAnswer", "99999");
        QVERIFY(!isDone(user) && !user.label("lessonReply").isEmpty());
        verifyNothingIsClipped(user);
        user.find<QLineEdit>("lessonAnswer")->setText(qs(page.quiz->solution)); // QTest can type only ASCII.
        user.click("lessonCheckButton");
    } else if (const QRegularExpressionMatch key = QRegularExpression(R"((\w+\+)?F\d+)").match(task);
               key.hasMatch()) {
        for (int presses = task.contains("until") ? 200 : 1; presses > 0 && !isDone(user); --presses)
            user.press(qPrintable(key.captured()));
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

/// The texts were filled from the counters in the page, so those must be the window's too.
void play(User &user, const Lesson &lesson)
{
    for (const Page &page : lesson.pages) {
        QCOMPARE(user.label("lessonText"), qs(page.text));
        QVERIFY2(user.frame().counters == page.before, page.heading.c_str());
        QVERIFY2(QTest::qWaitFor([&] { return user.find<Pointer>("pointer")->isVisible(); }),
                 page.heading.c_str());
        obey(user, page);
        QCOMPARE(user.label("lessonText"), qs(page.text));
        QCOMPARE(user.label("lessonReply"), qs(page.outcome));
        QVERIFY2(user.frame().counters == page.after, page.heading.c_str());
        verifyNothingIsClipped(user);
        user.click("lessonNextButton");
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

    void everyLessonCanBePlayed()
    {
        QFETCH(const std::size_t, index);
        User user;
        user.press(qPrintable(QString("Alt+") + "1234567890-"[index]));
        play(user, readLesson(builtInLessons()[index].text));
        QCOMPARE(user.label("lessonHeading").left(2), index + 1 < builtInLessons().size() ? "1/" : "");
    }

    void releasedLessonsStillPlay_data()
    {
        QTest::addColumn<QString>("file");
        for (int lesson = 1; lesson <= 7; ++lesson)
            QTest::addRow("%d", lesson)
                << QString(SOURCE_DIR "/tests/teaching/released/%1.lesson").arg(lesson);
    }

    void releasedLessonsStillPlay()
    {
        QFETCH(const QString, file);
        User user;
        user.window().lessons().open(file);
        user.settle();
        play(user, readLesson(readFile(pathOf(file), 1 << 20)));
        QVERIFY(!user.find<QWidget>("lesson")->isVisible());
    }

    void theBandHoldsEveryPageAtAnySize()
    {
        for (const BuiltInLesson &source : builtInLessons()) {
            const Lesson lesson = readLesson(source.text);
            LessonBar bar;
            bar.setLesson(lesson);
            for (const auto &[width, pixels] : {std::pair(1024, 12), {1366, 15}, {1920, 24}}) {
                QFont font;
                font.setPixelSize(pixels);
                bar.setFont(font);
                bar.resize(width, bar.heightForWidth(width));
                QVERIFY2(bar.height() <= 7 * bar.fontMetrics().lineSpacing(), lesson.title.c_str());
                for (std::size_t page = 0; page < lesson.pages.size(); ++page) {
                    const std::optional<Quiz> &quiz = lesson.pages[page].quiz;
                    bar.showPage(page, LessonBar::State::Done);
                    QVERIFY(holdsItsParts(bar));
                    bar.showPage(page, LessonBar::State::WrongAnswer,
                                 quiz ? qs(objectionTo(*quiz, "1 = 2").value()) : QString());
                    QVERIFY(holdsItsParts(bar));
                }
            }
        }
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
            QCOMPARE(user.label("lessonReply"), qs(page.outcome));
            QVERIFY(user.frame().counters == page.after);
            user.press("PgDown");
        }
        user.press("PgUp", 10);
        QCOMPARE(user.label("lessonText"), qs(lesson.pages.front().text));
        user.press("Esc");
        QVERIFY(!user.window().isFullScreen());
    }

    void enterChecksAnAnswerAndThenTurnsThePage()
    {
        User user;
        user.press("Alt+8");
        user.typeInto("lessonAnswer", "1");
        QVERIFY(isDone(user));
        user.press("Return");
        QCOMPARE(user.label("lessonHeading").left(2), "2/");
    }

    void aStrayClickCanBeUndone()
    {
        User user;
        user.press("Alt+1");
        user.clickCell({Coset::Subgroup, Column{2}});
        VERIFY_CONTAINS(user.label("lessonReply"), "no longer");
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
        QCOMPARE(user.label("lessonReply"), "8");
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

    void takingOverInPracticeRevealsNothing()
    {
        User user;
        user.model().document.show(example("a4-over-a"));
        user.settle();
        user.click("practiseButton");
        const auto isAskedUnspoilt = [&] {
            return user.frame().options.byHand && user.frame().counters.deductions == 0 &&
                   noted(user, PracticeNote::Kind::Revealed) == 0 &&
                   user.label("practicePrompt").contains("forced");
        };
        user.click("practiceByHand");
        QVERIFY(isAskedUnspoilt());
        user.press("F4", 2);
        QVERIFY(isAskedUnspoilt());
        user.run().send(&Runner::setByHand, false);
        user.run().send(&Runner::setByHand, true);
        user.settle();
        QVERIFY(isAskedUnspoilt());
    }

    void practiceCountsWhatIsPassedOnce()
    {
        User user;
        user.model().document.show(example("s3"));
        user.press("F4");
        user.press("F8");
        QCOMPARE(noted(user, PracticeNote::Kind::Revealed), 1);
        user.run().send(&Runner::seek, Step::Start);
        user.settle();
        user.press("F8");
        QCOMPARE(noted(user, PracticeNote::Kind::Revealed), 1);
        user.press("F4"); // Closing the panel does not end the attempt.
        user.press("F9");
        QCOMPARE(noted(user, PracticeNote::Kind::Revealed), user.frame().counters.deductions);
        QVERIFY(user.model().document.isModified());
    }

    void anAnswerAheadOfTheRunIsPencilledAndComesBack()
    {
        User user;
        user.model().document.show("<a, b | a^3, b^2, (ab)^2>", {}, withStrategy({}, Strategy::Felsch));
        user.press("F4");
        for (const char *right : {"2a = 3", "5a = 4", "4a = 6"})
            answer(user, right);
        const std::map<Cell, Coset> both{{{Coset{4}, Column{0}}, Coset{6}},
                                         {{Coset{6}, Column{1}}, Coset{4}}};
        QVERIFY(user.model().selection.emphasis().pencilled == both);

        Experiment saved = readExperiment(writeExperiment(user.model().document.experiment()));
        QVERIFY(replayAndCheck(saved));
        user.press("F4");
        QVERIFY(user.model().selection.emphasis().pencilled.empty());
        user.model().document.show(saved, {});
        user.settle();
        user.press("F4");
        QVERIFY(!user.model().document.isModified());
        QVERIFY(user.model().selection.emphasis().pencilled == both);
        answer(user, "6a = 5");
        QVERIFY(user.model().selection.emphasis().pencilled.empty());
        QCOMPARE(user.label("practiceScore"), "4 right, 0 wrong, 0 hints, 0 revealed");
        VERIFY_CONTAINS(user.label("practicePrompt"), "Finished");
    }

    void practiceFitsSmallAndWidePlaces()
    {
        User user;
        user.model().document.show(example("a4"));
        user.press("F4");
        answer(user, "1b = 2");
        QWidget *panel = user.find<QWidget>("practiceCycle")->parentWidget();
        for (const QSize size : {QSize(340, 230), QSize(700, 220), QSize(650, 450)}) {
            panel->setFixedSize(size);
            user.settle();
            QVERIFY(holdsItsParts(*panel));
            QVERIFY(size.width() < 600 || user.find<QWidget>("practiceCycle")->isVisible());
        }
    }

    void theSheetIsWrittenOrRefused()
    {
        const QTemporaryDir folder;
        User user;
        QCOMPARE(qobject_cast<QMenu *>(user.find<QAction>("export")->parent())->title(), "&File");
        const auto write = [&](Figure figure, const char *name) {
            user.window().figures().write(figure, folder.filePath(name));
            user.settle();
            return QFile::exists(folder.filePath(name)) ? readFile(pathOf(folder.filePath(name)), 1 << 24)
                                                        : "";
        };
        user.model().document.show(example("s3"));
        user.settle();
        QVERIFY(write(Figure::Sheet, "sheet.pdf").starts_with("%PDF"));
        QVERIFY(write(Figure::Worksheet, "empty.pdf").starts_with("%PDF"));
        VERIFY_CONTAINS(qs(write(Figure::Sheet, "whole.tex")), "has order 6");
        user.press("F4");
        VERIFY_CONTAINS(qs(write(Figure::Sheet, "begun.tex")), "not finished");
        user.press("F4");
        user.model().document.show(example("t06-m11"));
        user.settle();
        QVERIFY(write(Figure::Sheet, "large.tex").empty());
        VERIFY_CONTAINS(user.window().error(), "room for 200 cosets");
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
            answer(user, givenAway.match(user.label("practiceFeedback")).captured(1));
            VERIFY_CONTAINS(user.label("practiceFeedback"), "Right");
        }
        VERIFY_CONTAINS(user.label("practicePrompt"), "Finished");
        QVERIFY(user.frame().counters.coincidences > 0);
        VERIFY_CONTAINS(user.label("practiceScore"), "0 right, 1 wrong");
        QVERIFY(noted(user, PracticeNote::Kind::Hint) > noted(user, PracticeNote::Kind::Revealed));
        QVERIFY(user.model().document.practice().finished);
    }
};

QTEST_MAIN(LessonsTest)
#include "tst_lessons.moc"
