#include "core/history/experimentfile.h"
#include "core/platform/files.h"
#include "tests/support/checks.h"
#include "tests/support/columns.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/files/exporting.h"
#include "ui/features/files/filemenu.h"
#include "ui/kit/listview.h"
#include "ui/kit/plot.h"
#include "ui/views/table/tableview.h"

#include <QInputDialog>
#include <QListWidget>
#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QProcess>
#include <QTemporaryDir>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::testing::columns;
using namespace cosetscope::ui;

namespace {

constexpr auto cavicchioliClicks = std::to_array<Cell>({{Coset{1}, b},
                                                        {Coset{1}, bInverse},
                                                        {Coset{2}, a},
                                                        {Coset{2}, b},
                                                        {Coset{2}, aInverse},
                                                        {Coset{3}, a},
                                                        {Coset{3}, bInverse},
                                                        {Coset{5}, a},
                                                        {Coset{5}, b},
                                                        {Coset{5}, aInverse}});

void clickCavicchioli(User &user, std::size_t clicks)
{
    user.chooseFromMenu("example-cavicchioli");
    for (const Cell cell : std::span(cavicchioliClicks).first(clicks))
        user.clickCell(cell);
}

std::size_t definitionsIn(const Experiment &experiment)
{
    const std::vector<TimedMove> &moves = experiment.branches[experiment.current].moves;
    return std::count_if(moves.begin(), moves.end(), [](const TimedMove &timed) {
        return std::holds_alternative<move::Define>(timed.move);
    });
}

} // namespace

class SteeringTest : public QObject {
    Q_OBJECT

private slots:
    void tenClicksFindThatNineAndTenAreEight()
    {
        User user;
        clickCavicchioli(user, 9);
        QCOMPARE(user.frame().counters.active, 10);
        user.clickCell(cavicchioliClicks.back());
        QCOMPARE(user.frame().counters.total, 11);
        QCOMPARE(user.frame().counters.active, 9);
        QCOMPARE(user.frame().row(Coset{9})->survivor, Coset{8});
        QCOMPARE(user.frame().row(Coset{10})->survivor, Coset{8});
        QCOMPARE(user.list("definitionList").value(7), "9|5·a|dead → 8");
        user.press("Ctrl+Shift+B");
        QCOMPARE(user.label("outcome"), "Index 12, proved");
    }

    void keysDefineFillAndHandBack()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.table()->setFocus();
        for (const char *key : {"Down", "Right", "Return"})
            user.press(key);
        QCOMPARE(user.frame().cell({Coset{1}, aInverse})->entry, Coset{2});
        user.press("Ctrl+D");
        QCOMPARE(user.frame().counters.total, 7);
        user.press("Ctrl+B");
        QCOMPARE(user.frame().counters.total, 8);
        QCOMPARE(user.frame().status, Status::Waiting);
        user.press("Ctrl+G", 2);
        QCOMPARE(user.frame().counters.total, 10);
        user.click("gapAll");
        VERIFY_CONTAINS(user.label("records"),
                        QString("best total here %1  ·  ITC has 60").arg(user.frame().counters.total));
    }

    void anEditThatAddsGoesOnFromTheTable()
    {
        User user;
        user.chooseFromMenu("example-a5");
        user.press("F9");
        const Count total = user.frame().counters.total;
        Source &source = user.model().source;
        const QString before = source.text();
        user.press("Ctrl+E");
        source.replaceText(QString(before).replace("relators:", "relators: b^7,"));
        user.click("goOnButton");
        QCOMPARE(user.label("outcome"), "Order 1, proved");
        QCOMPARE(user.frame().counters.total, total);
        VERIFY_CONTAINS(user.label("title"), "with b⁷ = 1");
        VERIFY_CONTAINS(user.find<QWidget>("presentationLine")->accessibleName(), "b⁷⟩");
        QCOMPARE(user.list("branchList").size(), 2);

        user.press("Ctrl+Z");
        QCOMPARE(user.label("outcome"), "Order 60, proved");
        QCOMPARE(source.text(), before);
        user.press("Ctrl+Shift+Z");
        QVERIFY(source.presentation() == user.run().presentation());
        user.chooseInBox("strategy", "HLT");
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 1, proved");

        // Any other edit starts afresh, and one undo brings all the branches back.
        source.replaceText("<a | a^5>");
        user.press("Ctrl+E");
        QVERIFY(!user.find<QWidget>("goOnButton")->isVisible());
        user.answerNext(QMessageBox::Discard);
        user.click("applyButton");
        user.press("Ctrl+Z");
        QCOMPARE(user.list("branchList").size(), 3);
        QVERIFY(source.presentation() == user.run().presentation());
    }

    void twoCosetsCanBeDeclaredEqual()
    {
        User user;
        clickCavicchioli(user, 9);
        user.chooseFromMenu("equate");
        auto *dialog = user.find<QInputDialog>("equateDialog");
        dialog->setTextValue("9 = 8");
        dialog->accept();
        user.settle();
        QCOMPARE(user.frame().row(Coset{9})->survivor, Coset{8});
        VERIFY_CONTAINS(user.list("branchList").last(), "With 9 = 8");
        user.press("Ctrl+Shift+B");
        QCOMPARE(user.label("outcome"), "Index 12, proved");
        user.chooseFromMenu("prune");
        QVERIFY(user.frame().scheme->origin() != nullptr);
        QCOMPARE(user.label("outcome"), "Index 12, proved");
    }

    void anotherQuestionSetsNoRecord()
    {
        User user;
        user.chooseFromMenu("example-t06-m11");
        user.model().run.send(&Runner::seek, Step{100});
        user.settle();
        user.model().run.send(&Runner::equate, Coset{2}, Coset{1});
        user.press("F9");
        QCOMPARE(user.frame().status, Status::Complete);
        user.clickRow("branchList", 0);
        QCOMPARE(user.label("records"), "Havas 1991 has 724");
    }

    void oneCommandIsOneUndo()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.press("Ctrl+G", 3);
        user.click("gapAll");
        const Count total = user.frame().counters.total;
        user.press("Ctrl+Z");
        QCOMPARE(user.frame().counters.total, 4);
        user.press("Ctrl+Shift+Z");
        QCOMPARE(user.frame().counters.total, total);
        QCOMPARE(readExperiment(writeExperiment(user.controller().experiment())).branches[0].followOns.size(),
                 total - 5);

        user.press("Ctrl+Z");
        user.press("Ctrl+Shift+H");
        user.click("gapAll");
        QVERIFY(!user.frame().held.empty());
        VERIFY_CONTAINS(qs(user.frame().notice), "Stopped at a coincidence");
        user.press("F7",
                   static_cast<int>(stepsBetween(
                       user.controller().experiment().branches.back().moves.back().at, user.frame().step)));
        QVERIFY(user.frame().held.empty());
    }

    void gapsAreRankedByYieldAndPreviewed()
    {
        User user;
        user.press("Ctrl+2");
        clickCavicchioli(user, 9);
        auto *list = user.find<ListView>("gapList");
        QCOMPARE(list->rows().front().topic, Topic::Coincidence);
        QTest::mouseMove(list->viewport(), list->visualRect(list->model()->index(0, 2)).center());
        user.settle();
        const Count deaths = user.frame().insights.preview.value().deaths;
        VERIFY_CONTAINS(user.label("outcome"), "would bring");
        user.clickRow("gapList", 0);
        QCOMPARE(user.frame().counters.active, 11 - deaths);
    }

    void takingOverFromHltKeepsTheResultTrue()
    {
        User user;
        user.chooseFromMenu("example-a5");
        user.chooseInBox("strategy", "HLT");
        user.press("Shift+F8", 25);
        user.click("byHand");
        QCOMPARE(user.frame().status, Status::Waiting);
        user.press("Ctrl+Shift+G");
        QCOMPARE(user.label("outcome"), "Order 60, proved");
    }

    void playingOnYourOwnTurnOffersToHandBack()
    {
        User user;
        user.clickCell({Coset{1}, a});
        user.press("F9");
        VERIFY_CONTAINS(user.label("message"), "your turn");
        user.click("messageButton", User::Wait::UntilTakenUp);
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 6, proved");
    }

    void theRelatorTablesAreClickable()
    {
        User user;
        user.press("Ctrl+2");
        const auto clickPlace = [&](std::size_t position) {
            const QRect place = user.table()->rectOfSpot({{Coset::Subgroup}, RelatorPlace{0, position}});
            QTest::mouseClick(user.table()->viewport(), Qt::LeftButton, {}, place.center());
            user.settle();
        };
        clickPlace(1);
        QCOMPARE(user.table()->scene().emphasis.prospects.at({Coset{2}, a}).deductions, 1);
        clickPlace(2);
        const RelatorLine &line = user.frame().insights.board.rows[0].lines[0].value();
        QVERIFY((line.trace.cosets == std::vector{Coset{1}, Coset{2}, Coset{3}, Coset{1}}));
        std::vector<Count> numbers;
        for (const RelatorRow &row : user.frame().insights.board.rows) {
            for (const Closing &closing : row.lines[0]->closings)
                numbers.push_back(closing.number);
        }
        QVERIFY(numbers == std::vector<Count>{1});
    }

    void hoveringPreviewsAndChangesNothing()
    {
        User user;
        clickCavicchioli(user, 9);
        const Step before = user.frame().step;
        QTest::mouseMove(user.window().windowHandle(),
                         user.table()->viewport()->mapTo(
                             &user.window(), user.table()->rectOf(cavicchioliClicks.back()).center()));
        user.settle();
        VERIFY_CONTAINS(user.label("outcome"), "5·a⁻¹ would bring");
        QVERIFY((user.frame().insights.preview->dying == std::set{Coset{9}, Coset{10}}));
        QCOMPARE(user.frame().step, before);
    }

    void consequencesCanWaitAndCoincidencesBeHeld()
    {
        User user;
        clickCavicchioli(user, 9);
        user.chooseFromMenu("hold");
        user.chooseFromMenu("atOnce");
        user.clickCell(cavicchioliClicks.back());
        VERIFY_CONTAINS(user.label("headline"), "Definition");
        user.press("F9");
        QCOMPARE(user.frame().counters.active, 11);
        VERIFY_CONTAINS(user.list("heldList").value(0), " = 8|");
        user.chooseFromMenu("atOnce");
        while (!user.list("heldList").empty())
            user.clickRow("heldList", static_cast<int>(user.list("heldList").size()) - 1);
        QCOMPARE(user.frame().counters.active, 9);
    }

    void whyFollowsLinksBackToADefinition()
    {
        User user;
        clickCavicchioli(user, 10);
        user.clickCell({Coset{9}, a});
        QCOMPARE(user.label("headline"), "Why 9 = 8?");
        const auto *premises = user.find<QListWidget>("premises");
        int links = 0;
        for (; premises->isVisible(); ++links) {
            QTest::mouseClick(premises->viewport(), Qt::LeftButton, {},
                              premises->visualItemRect(premises->item(1)).center());
            user.settle();
        }
        QCOMPARE_GT(links, 0);
        for (; links > 0; --links)
            user.click("whyBack");
        QCOMPARE(user.label("headline"), "Why 9 = 8?");
        user.clickCell({Coset{1}, b});
        VERIFY_CONTAINS(user.label("sentence"), "By definition");
    }

    void choosingDifferentlyStartsABranch()
    {
        User user;
        clickCavicchioli(user, 4);
        user.press("Ctrl+Z", 2);
        user.click("redo");
        user.clickCell(cavicchioliClicks[3]);
        QCOMPARE(user.list("branchList"), QStringList{"5+|Main"});
        user.press("Ctrl+Z", 2);
        user.clickCell({Coset{3}, a});
        user.typeInto("branchName", "<i>other");
        QCOMPARE(user.list("branchList"), (QStringList{"5+|Main", "4+|<i>other"}));
        user.click("overlayBranches");
        user.bringUp(user.find<Plot>("chart"));
        QCOMPARE(user.find<Plot>("chart")->plotData().lines.back().name, "Main");
        user.clickRow("branchList", 0);
        QCOMPARE(user.frame().cell(cavicchioliClicks[3])->entry, Coset{5});
    }

    void anExperimentComesBackWhole()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("mine.cosets");
        Counters saved;
        {
            User user;
            clickCavicchioli(user, 10);
            user.press("Ctrl+M");
            user.press("Ctrl+Z");
            user.typeInto("notes", "nearly");
            user.answerNext(QMessageBox::Cancel);
            QVERIFY(!user.window().close());
            QVERIFY(user.window().files().saveAs(file));
            exportDefinitions(user.model(), folder.filePath("nine.defs"));
            user.settle();
            saved = user.frame().counters;
            QVERIFY(user.window().close());
        }
        User user;
        QMimeData dragged;
        dragged.setUrls({QUrl::fromLocalFile(file)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window(), &enter);
        QApplication::sendEvent(&user.window(), &drop);
        user.settle();
        QVERIFY(user.frame().counters == saved && user.frame().canRedo && !user.window().isWindowModified());
        QCOMPARE(user.find<QPlainTextEdit>("notes")->toPlainText(), "nearly\n");
        QVERIFY(user.controller().experiment().marked.contains(Coset{5}));
        user.chooseFromMenu("apply");
        user.chooseFromMenu("save"); // Opening the menu fills its list.
        QCOMPARE(user.find<QMenu>("recentMenu")->actions().at(0)->text(), file);

        writeFile(pathOf(folder.filePath("bad.cosets")),
                  contentsOf(file).replace("[5,\"b\"]", "[1,\"b\"]").toStdString());
        user.window().files().open(folder.filePath("bad.cosets"));
        user.settle();
        VERIFY_CONTAINS(user.label("message"), "1·b is filled already");
        QVERIFY(user.frame().counters == saved);
        user.window().files().openAsUser(folder.filePath("nine.defs"));
        user.settle();
        QCOMPARE(user.list("branchList"), (QStringList{"11+|Main", "10+|nine"}));
    }

    void beingKilledLosesNoFileAndFewMoves_data()
    {
        QTest::addColumn<bool>("saving");
        QTest::newRow("while playing") << false;
        QTest::newRow("while saving") << true;
    }
    void beingKilledLosesNoFileAndFewMoves()
    {
        QFETCH(bool, saving);
        useScratchHome();
        const QTemporaryDir folder;
        const QString file = folder.filePath("victim.cosets");
        QProcess victim;
        victim.start(QCoreApplication::applicationDirPath() + "/victim",
                     saving ? QStringList{file} : QStringList());
        QVERIFY(victim.waitForReadyRead(120'000));
        const std::size_t promised = victim.readLine().trimmed().toUInt();
        QCOMPARE_GT(promised, 3U);
        victim.kill();
        victim.waitForFinished();
        if (saving) {
            Experiment experiment = readExperiment(contentsOf(file).toStdString());
            QVERIFY(replayAndCheck(experiment));
            QCOMPARE_GE(definitionsIn(experiment), promised);
            return;
        }
        User user;
        user.window().startRecovery();
        VERIFY_CONTAINS(user.label("message"), "unsaved work");
        user.click("messageButton");
        QCOMPARE_GE(definitionsIn(user.controller().experiment()), promised);
        QVERIFY(user.window().isWindowModified());
    }
};

QTEST_MAIN(SteeringTest)
#include "tst_steering.moc"
