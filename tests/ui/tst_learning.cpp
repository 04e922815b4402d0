// The window as a newcomer meets it: the textbook's order, practice on blank tables, and what stays on show.

#include "core/examples/examples.h"
#include "core/history/experimentfile.h"
#include "tests/support/checks.h"
#include "tests/support/user.h"
#include "ui/kit/text.h"
#include "ui/shell/views.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QPushButton>
#include <QTextLayout>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

/// A student at the top level of practice. Words are counted as their tables stand, from 0.
class Student : public User {
public:
    explicit Student(const QString &presentation) : User(Past::Newcomer)
    {
        model().document.show(presentation, {});
        press("F4");
        click("practiceBlankTables");
    }

    /// Clicks the spot and types there, and gives the reply.
    QString type(const Spot &spot, int number)
    {
        QTest::mouseClick(table()->viewport(), Qt::LeftButton, {}, table()->rectOfSpot(spot).center());
        return typeOn(number);
    }

    /// Types wherever the keys are.
    QString typeOn(int number)
    {
        for (const QChar digit : QString::number(number))
            QTest::keyClick(QApplication::focusWidget(), digit.toLatin1());
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        return label("practiceFeedback");
    }

    QString cell(unsigned row, std::size_t column, int number)
    {
        return type({{Coset{row}, columnNumber(column)}}, number);
    }

    /// Fills a row from the left.
    QString fill(std::size_t word, unsigned row, const std::vector<int> &numbers, std::size_t first = 1)
    {
        QString reply = type({{Coset{row}}, RelatorPlace{word, first}}, numbers.front());
        for (const int number : std::span(numbers).subspan(1))
            reply = typeOn(number);
        return reply;
    }

    QString say(const QString &equation)
    {
        typeInto("practiceAnswer", equation);
        return label("practiceFeedback");
    }

    QString sayComplete()
    {
        click("practiceComplete");
        return label("practiceFeedback");
    }

    /// Copies the rest of the relator tables from the coset table, which must be full.
    void copyTheRest()
    {
        const Frame frame = table()->latestFrame();
        for (const RelatorRow &row : frame.answers.to<RelatorRequest>().rows) {
            for (std::size_t word = 0; word < row.lines.size(); ++word) {
                Coset at = row.coset;
                for (std::size_t place = 1; row.lines[word] && place < row.lines[word]->trace.letters.size();
                     ++place) {
                    at = frame.cell({at, row.lines[word]->trace.letters[place - 1]})->entry;
                    if (row.lines[word]->trace.cosets[place] == Coset::None)
                        type({{row.coset}, RelatorPlace{word, place}}, static_cast<int>(number(at)));
                }
            }
        }
    }
};

constexpr std::size_t underA = 0;
constexpr std::size_t underB = 2;
constexpr const char *square = "<a, b | a^4, b^2, (ab)^2>, H = <b>";
constexpr const char *collapsing = "<a, b | a^4, b^2, ba = a^2b>";

} // namespace

class LearningTest : public QObject {
    Q_OBJECT

private slots:
    void theSquareIsDoneOnBlankTablesInTheBooksOrder()
    {
        Student student(square);
        VERIFY_CONTAINS(student.cell(1, underB, 1), "Right");
        VERIFY_CONTAINS(student.fill(1, 1, {2, 3, 4}), "You have defined 3·a = 4");
        // Nothing has filled itself in, and nothing says that a row has closed.
        QCOMPARE(student.table()->describe({Coset{4}, Column{underA}}).section(';', 0, 0), "4·a is empty");
        VERIFY_CONTAINS(student.table()->describeSpot({{Coset{2}}, RelatorPlace{1, 1}}), "empty");
        VERIFY_CONTAINS(student.label("practicePrompt"), "Fill in each row");
        VERIFY_CONTAINS(student.cell(4, underA, 2), "The table has 2·a⁻¹ = 1");
        VERIFY_CONTAINS(student.cell(4, underA, 1), "row 1 of a⁴ closes");
        VERIFY_CONTAINS(student.fill(3, 1, {3}), "in row 1 of (ab)², that place is 1·a");
        student.fill(3, 1, {2, 4, 1});
        VERIFY_CONTAINS(student.cell(2, underB, 3), "follow row 1 of (ab)² from both ends");
        QCOMPARE(student.table()->scene().emphasis.ringedRow.value().start, Coset{1});
        VERIFY_CONTAINS(student.cell(2, underB, 4), "Right");
        VERIFY_CONTAINS(student.sayComplete(), "Not yet: 2·b⁻¹ is empty");
        VERIFY_CONTAINS(student.cell(4, underB, 2), "of b² closes");
        VERIFY_CONTAINS(student.cell(3, underB, 3), "Right");
        VERIFY_CONTAINS(student.sayComplete(), "is not filled in");
        student.copyTheRest();
        QCOMPARE(student.label("outcome"), "");
        student.sayComplete();
        QCOMPARE(student.label("practicePrompt"), "Finished: index 4.");
        QCOMPARE(student.label("practiceScore"), "5 right, 5 wrong, 0 hints, 0 revealed");
    }

    void theSquareIsDoneInAnotherOrderAndSavedOnTheWay()
    {
        Student student(square);
        VERIFY_CONTAINS(student.say("1A = 2"), "You have defined");
        VERIFY_CONTAINS(student.say("2b = 3"), "You have defined");
        VERIFY_CONTAINS(student.say("3a = 2"), "Nothing forces 3·a yet");
        student.say("3a = 4");
        student.press("Ctrl+Z");
        VERIFY_CONTAINS(student.label("practiceFeedback"), "3·a = 4 is taken back");

        Experiment saved = readExperiment(writeExperiment(student.model().document.experiment()));
        QVERIFY(replayAndCheck(saved));
        student.press("F4");
        student.model().document.show(example("s3"));
        student.model().document.show(saved, {});
        student.press("F4");
        QVERIFY(!student.model().document.isModified());
        for (const char *step : {"3b = 2", "1 = 1b", "1a = 3", "3a = 4", "4a = 2", "4b = 4"})
            QVERIFY2(!student.say(step).contains(QRegularExpression("Not|no coset")), step);
        student.copyTheRest();
        student.sayComplete();
        QCOMPARE(student.label("practicePrompt"), "Finished: index 4.");
    }

    void aMergeIsCarriedOutByTheStudent_data()
    {
        QTest::addColumn<QStringList>("steps");
        QTest::newRow("from the left") << QStringList{"4 = 3", "3 = 2", "2 = 1", "1a = 1", "6 = 5", "5a = 5"};
        QTest::newRow("from the right")
            << QStringList{"2 = 1", "3 = 1", "6 = 5", "4 = 1", "5a = 5", "1a = 1"};
    }

    void aMergeIsCarriedOutByTheStudent()
    {
        QFETCH(const QStringList, steps);
        Student student(collapsing);
        student.fill(0, 1, {2, 3, 4});
        student.cell(4, underA, 1);
        student.fill(1, 1, {5});
        student.cell(5, underB, 1);
        student.cell(5, underA, 6);
        student.cell(3, underB, 6);
        student.cell(6, underB, 3);
        student.cell(6, underA, 5);
        VERIFY_CONTAINS(student.say("6 = 1"), "disagree about other cosets");
        VERIFY_CONTAINS(student.say(steps.front()), "Right");
        VERIFY_CONTAINS(student.label("practicePrompt"), "is dead");
        const QString dead = steps.front().left(1);
        VERIFY_CONTAINS(student.say("5a = " + dead), dead + " is dead, and stands for");
        QCOMPARE(number(student.model().document.practice().notes.back().b), dead.toUInt());
        VERIFY_CONTAINS(student.sayComplete(), "still has entries to hand on");
        for (const QString &step : steps.mid(1))
            QVERIFY2(student.say(step).contains(QRegularExpression("^Right|already")),
                     qPrintable(step + student.label("practiceFeedback")));
        student.copyTheRest();
        student.sayComplete();
        QCOMPARE(student.label("practicePrompt"), "Finished: order 2.");
        QVERIFY(student.find<QWidget>("sheetButton")->isVisible());
    }

    void aDefinitionCanBeTypedWhereItCanBeClicked()
    {
        User user(User::Past::Newcomer);
        const auto type = [&](const char *number) {
            user.model().selection.select({Coset{1}, Column{underB}});
            user.table()->setFocus();
            QTest::keyClicks(user.table(), number);
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
            user.settle();
        };
        type("3");
        VERIFY_CONTAINS(user.window().error(), "which is 2");
        type("2");
        QCOMPARE(user.frame().cell({Coset{2}, Column{underB}})->entry, Coset{1});

        user.model().document.show(example("s3"));
        user.press("F4");
        user.click("practiceByHand");
        user.typeInto("practiceAnswer", "1b = 2");
        VERIFY_CONTAINS(user.label("practicePrompt"), "forced. Which?");

        user.model().document.show(example("s3"));
        user.press("Alt+1");
        user.typeInto("lessonAnswer", "1a = 2");
        QVERIFY(user.label("lessonTask").startsWith("✓"));
    }

    void theFirstExamplesAreTheBooksUntilAStrategyIsChosen()
    {
        User user(User::Past::Newcomer);
        VERIFY_CONTAINS(user.find<QComboBox>("strategy")->currentText(), "Textbook");
        QCOMPARE(user.table()->scene().geometry.footerHeight, 0.0);
        user.press("F8", 3);
        QCOMPARE(user.label("sentence"), "Row 1 of a³ closes, so 3·a = 1.");
        user.chooseFromMenu("example-t01-e1");
        QCOMPARE(user.frame().options, Options());
        QVERIFY(user.table()->scene().geometry.footerHeight > 0);
        user.chooseFromMenu("example-q8");
        user.chooseInBox("strategy", "HLT");
        user.chooseFromMenu("example-s3");
        QCOMPARE(user.frame().options, withStrategy({}, Strategy::Hlt));
    }

    void noAnswerComesBeforeItsTime()
    {
        User user(User::Past::Newcomer);
        user.press("Alt+1");
        user.press("Alt+Right", 6);
        user.press("Alt+Down");
        QVERIFY(user.frame().status == Status::Complete && !user.find<QLabel>("outcome")->isVisible());
        user.press("Alt+Right");
        VERIFY_CONTAINS(user.label("lessonTask"), "order of the group");
        for (const QLabel *label : user.window().findChildren<QLabel *>())
            QVERIFY2(!label->isVisible() || !label->text().contains('6'), qPrintable(label->text()));
        user.typeInto("lessonAnswer", "6");
        QCOMPARE(user.label("outcome"), "Order 6, proved");

        user.press("Alt+2");
        user.model().document.show(example("q8"));
        user.settle();
        VERIFY_CONTAINS(user.label("lessonReply"), "no longer the lesson's run");
        user.press("Alt+2");
        user.typeInto("lessonAnswer", "6 = 3");
        VERIFY_CONTAINS(user.label("lessonReply"), "Yes, 6 = 3 is forced. The run comes to another first.");
        user.press("Alt+Up");

        // The last definition finishes the table, but its consequences have yet to land.
        user.model().document.show("<a | a^2>", {}, withStrategy({}, Strategy::Textbook));
        user.settle();
        user.model().motion.setReduced(false);
        user.model().motion.setTime({});
        user.clickCell({Coset{1}, Column{underA}});
        QVERIFY(user.frame().status == Status::Complete && !user.find<QLabel>("outcome")->isVisible());
        user.model().motion.finish();
        QCOMPARE(user.label("outcome"), "Order 2, proved");
    }

    void theRowsOfEveryStepAreOnShowWhilePresenting()
    {
        User user(User::Past::Newcomer);
        user.chooseFromMenu("example-coxeter-moser");
        user.press("F11");
        int folds = 0;
        while (user.frame().status != Status::Complete) {
            user.press("PgDown");
            const Frame &frame = user.frame();
            const Episode &episode = *user.model().explanation.episode();
            std::vector<Coset> rows{episode.entry};
            if (episode.pair)
                rows = {episode.pair->dead, episode.pair->survivor};
            if (episode.narration.cycle)
                rows.push_back(episode.narration.cycle->start);
            for (const Coset row : rows)
                QVERIFY(row == Coset::None ||
                        user.table()->viewport()->rect().contains(user.table()->rectOfSpot({{row}})));
            folds += frame.viewport.folded.empty() ? 0 : 1;
        }
        QVERIFY(folds > 5);
    }

    void eachPressShowsOneNewThingOfARunByHand()
    {
        User user(User::Past::Newcomer);
        for (const Cell cell :
             {Cell{Coset{1}, Column{underA}}, {Coset{2}, Column{underA}}, {Coset{1}, Column{underB}}})
            user.clickCell(cell);
        user.press("F6");
        QStringList shown;
        for (int press = 0; press < 7; ++press) {
            user.press("F8");
            shown << user.label("headline").section(':', 0, 0);
        }
        QCOMPARE(shown, QStringList({"The strategy steps aside", "Definition", "Definition", "Deduction 1",
                                     "Definition", "Deduction 2", "Your turn"}));
        user.press("F7", 3);
        QCOMPARE(user.label("headline"), "Deduction 1: 3·a = 1");
    }

    void aMessageCoversNothing()
    {
        User user;
        const Views &views = user.window().views();
        for (const char *workspace : {"Ctrl+1", "Ctrl+2", "Ctrl+3"}) {
            user.press(workspace);
            const std::pair before(views.table->geometry(), views.chart->geometry());
            user.model().messages.showNews(QString("A long message. ").repeated(8));
            user.settle();
            const QWidget *bar = user.find<QLabel>("message")->parentWidget()->parentWidget();
            QVERIFY(bar->isVisible() &&
                    before == std::pair(views.table->geometry(), views.chart->geometry()));
            for (const QWidget *other :
                 bar->parentWidget()->findChildren<QWidget *>(Qt::FindDirectChildrenOnly))
                QVERIFY(other == bar || !other->isVisible() ||
                        !other->geometry().intersects(bar->geometry()));
            user.click("messageButton");
        }
    }

    void theExportDialogPreviewsEachChoiceOrSaysWhyNot()
    {
        User user(User::Past::Newcomer);
        for (const bool isFinished : {false, true}) {
            user.press("Ctrl+Alt+C");
            auto *list = user.find<QListWidget>("exportList");
            QCOMPARE(list->currentItem()->text(), "Certificate");
            QVERIFY(user.find<QPushButton>("exportSave")->isDefault());
            QStringList refused;
            for (int row = 0; row < list->count(); ++row) {
                list->setCurrentRow(row);
                user.settle();
                const bool hasPicture = !user.find<QLabel>("exportPreview")->pixmap().isNull();
                QCOMPARE(user.find<QPushButton>("exportSave")->isEnabled(), hasPicture);
                refused << (hasPicture ? QStringList() : QStringList(list->item(row)->text()));
            }
            QCOMPARE(refused.join(", "), QString("Work to be marked, Frames of the replay") +
                                             (isFinished ? "" : ", Proof by cosets, Certificate"));
            user.find<QDialog>("exportDialog")->reject();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            user.press("F9");
        }
    }

    void formulasStayWholeAndALongWordLeavesTheEntriesInView()
    {
        QTextLayout layout(withFormulasWhole("So |H| = 3, and 2·a⁻¹ = 1 in ⟨a | a³⟩."));
        layout.beginLayout();
        QStringList lines;
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(1);
            lines
                << layout.text().mid(line.textStart(), line.textLength()).remove(QChar(0x2060)).simplified();
        }
        QVERIFY2(lines.contains("|H| = 3,") && lines.contains("2·a⁻¹ = 1"), qPrintable(lines.join('/')));

        User user;
        user.model().document.show("<a, b | (ab)^700, a^3>", {});
        user.settle();
        QVERIFY(user.table()->rectOf({Coset{1}, Column{3}}).right() < user.table()->width() / 2);
    }
};

QTEST_MAIN(LearningTest)
#include "tst_learning.moc"
