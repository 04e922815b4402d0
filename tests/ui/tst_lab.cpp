#include "core/history/experimentfile.h"
#include "core/platform/files.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/files/exporting.h"
#include "ui/features/files/filemenu.h"
#include "ui/features/lab/heatmap.h"
#include "ui/features/lab/labpage.h"
#include "ui/features/proofs/proofs.h"
#include "ui/kit/plot.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>
#include <QTemporaryDir>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

class LabTest : public QObject {
    Q_OBJECT

private slots:
    void pinnedRunsAreOverlaidAndListed()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.chooseInBox("strategy", "Felsch (A)");
        user.press("F9");
        user.press("Ctrl+P");
        user.chooseInBox("strategy", "Lookahead");
        user.press("F9");
        const PlotData &chart = user.find<Plot>("chart")->plotData();
        QCOMPARE(chart.lines.back().name, "Felsch (A)");
        QCOMPARE(chart.bands.empty(), false);
        VERIFY_CONTAINS(user.list("pinnedRuns").first(), "588|588|");
        QVERIFY(
            user.list("statistics").contains(QString("Lookaheads|%1").arg(user.frame().counters.lookaheads)));
        user.click("unpinButton");
        QCOMPARE(user.list("pinnedRuns").size(), 1);
    }

    void aCellOfTheLabCanBeWatched()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.chooseFromMenu("openLab");
        QTRY_VERIFY_WITH_TIMEOUT(user.label("studySummary").contains("F, the worst: max 588"), 60'000);
        const QTemporaryDir folder;
        QVERIFY(user.find<LabPage>("lab")->exportTo(folder.filePath("lab.csv")));
        QCOMPARE(contentsOf(folder.filePath("lab.csv")).count('\n'), 321);

        auto *map = user.find<HeatMap>("heatMap");
        const int best = static_cast<int>(*map->study().best());
        const QModelIndex cell = map->model()->index(best / 20, best % 20);
        QTRY_VERIFY(map->model()->headerData(cell.column(), Qt::Horizontal).toString().contains('E'));
        QCOMPARE(cell.data().toULongLong(), map->study().results[best]->total);
        QCOMPARE(map->window(), &user.window());
        const int speed = user.find<QSlider>("speed")->value();
        QTest::mouseClick(map->viewport(), Qt::LeftButton, {}, map->visualRect(cell).center());
        QVERIFY(!map->isVisible());
        QCOMPARE_GT(user.find<QSlider>("speed")->value(), speed);
        user.press("F9");
        QCOMPARE(user.frame().counters.total, map->study().results[best]->total);
    }

    void theLabFollowsTheQuestionAndHandsOverItsBest()
    {
        User user;
        user.chooseFromMenu("example-s3");
        user.chooseFromMenu("openLab");
        VERIFY_CONTAINS(user.label("studySubject"), "a³, b², (ab)²⟩,   H = 1,   words in order of length");
        user.click("leaveLab");
        user.chooseFromMenu("example-t01-e1");
        user.chooseInBox("order", "As given");
        user.chooseFromMenu("openLab");
        VERIFY_CONTAINS(user.label("studySubject"), "words in their given order");

        user.chooseInBox("studyKind", "Order, rotation and inversion together");
        const Study &study = user.find<HeatMap>("heatMap")->study();
        QTRY_VERIFY_WITH_TIMEOUT(study.trials.size() > 3, 60'000);
        user.click("studyButton");
        QTRY_VERIFY(user.label("studySummary").contains("The total fell"));
        user.click("useBest");
        QVERIFY(user.model().source.presentation() == study.trials.back().scheme->presentation());
        user.press("F9");
        QCOMPARE(user.frame().counters.total, study.results.back()->total);
    }

    void pinnedRunsAreSavedUnderTheirOwnNames()
    {
        const QTemporaryDir folder;
        const QString saved = folder.filePath("pins.cosets");
        {
            User user;
            user.chooseFromMenu("example-t01-e1");
            user.chooseInBox("strategy", "HLT");
            user.press("F9");
            user.press("Ctrl+P");
            // Earlier versions saved pins with experiments on other groups too.
            const std::vector<Pin> pins = user.controller().experiment().pins;
            user.chooseFromMenu("example-a5");
            Experiment experiment = user.controller().experiment();
            experiment.pins = pins;
            writeFile(pathOf(saved), writeExperiment(experiment));
        }
        User user;
        user.window().files().openAsUser(saved);
        QTRY_COMPARE(user.model().document.file(), saved);
        user.settle();
        VERIFY_CONTAINS(user.list("pinnedRuns").first(), "E1");
        VERIFY_CONTAINS(user.list("pinnedRuns").first(), ": HLT");
        QCOMPARE_GT(user.find<Plot>("chart")->plotData().lines.back().points.size(), 100);
        QVERIFY(!user.model().document.isModified());
        user.click("unpinButton");
        QVERIFY(user.model().document.isModified());
    }

    void pinnedRunsStayWithTheirGroup()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("e.cosets");
        const auto savedPins = [&] { return readExperiment(contentsOf(file).toStdString()).pins.size(); };
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.press("F9");
        user.press("Ctrl+P");
        user.chooseFromMenu("example-s3");
        QCOMPARE(user.list("pinnedRuns").size(), 1);
        QCOMPARE_LT(user.find<Plot>("chart")->plotData().right, 100);
        QVERIFY(user.window().files().saveAs(file));
        QCOMPARE(savedPins(), 0);

        user.chooseFromMenu("example-t01-e1");
        QCOMPARE(user.list("pinnedRuns").size(), 2);
        QVERIFY(user.window().files().saveAs(file));
        QCOMPARE(savedPins(), 1);
        // Saving another group must not overwrite the file that holds the pin.
        user.typeInto("presentationText", "<a | a^5>");
        user.press("Ctrl+Return");
        QCOMPARE(user.list("pinnedRuns").size(), 1);
        QCOMPARE(user.window().windowTitle(), "CosetScope[*]");
    }

    void theBestTotalCountsPinnedRunsOfTheSameQuestion()
    {
        User user;
        const auto start = [&](const QString &text) {
            user.typeInto("presentationText", text);
            user.press("Ctrl+Return");
        };
        start("<a, b | a^2, b^3, (ab)^5>");
        user.press("F9");
        const QString best = QString("best total here %1").arg(user.frame().counters.total);
        user.press("Ctrl+P");
        user.chooseInBox("strategy", "HLT");
        user.press("F9");
        QVERIFY(!best.endsWith(QString::number(user.frame().counters.total)));
        VERIFY_CONTAINS(user.label("records"), best);
        start("<a, b | (ba)^5, b^-3, a^2>");
        QCOMPARE(user.label("records"), best);

        // A run that went on to an easier question sets no record for the first.
        user.press("F8", 3);
        user.typeInto("presentationText", "<a, b | (ba)^5, b^-3, a^2, b>");
        user.press("Ctrl+Shift+Return");
        user.press("F9");
        user.press("Ctrl+P");
        user.clickRow("branchList", 0);
        QCOMPARE(user.label("records"), best);
        user.clickRow("pinnedRuns", 0);
        user.click("unpinButton");
        QCOMPARE(user.label("records"), "");
    }

    void theLabAndTableOneCanBeCancelled()
    {
        User user;
        user.chooseFromMenu("example-triangle-2-3-7");
        user.chooseFromMenu("openLab");
        user.click("studyButton");
        QTRY_VERIFY_WITH_TIMEOUT(user.label("studySummary").contains("Cancelled"), 60'000);
        user.chooseFromMenu("openTableOne");
        QTRY_COMPARE_WITH_TIMEOUT(user.find<QTableWidget>("tableOneFigures")->item(0, 2)->text(),
                                  "166 / 179\n(the same)", 60'000);
        user.click("tableOneButton");
        QTRY_COMPARE_WITH_TIMEOUT(user.find<QPushButton>("tableOneButton")->text(), "Compute again", 60'000);
    }

    void aRunAtItsLimitOffersToFindTheAnswer()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.chooseInBox("strategy", "HLT");
        user.typeInto("maxCosets", "600");
        user.press("F9");
        user.click("findAnswer");
        QCOMPARE(user.label("outcome"), "Order 1, proved");
        VERIFY_CONTAINS(user.label("message"), "finished first");
    }

    void translationIsOfferedOnlyWhereItIsSound()
    {
        User user;
        user.chooseFromMenu("example-t09-cam3");
        user.chooseInBox("translate", "As the table grows");
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 120, proved");
        QCOMPARE_GT(user.frame().counters.translated, 0);
        const QTemporaryDir folder;
        exportDefinitions(user.model(), folder.filePath("run.defs"));
        user.settle();
        VERIFY_CONTAINS(user.model().messages.error(), "this run translates");

        user.chooseFromMenu("example-t06-m11");
        user.chooseInBox("translate", "As the table grows");
        VERIFY_CONTAINS(user.model().messages.error(), "only for the trivial subgroup");
        QVERIFY(!user.frame().options.translates);
    }

    void aLargeRunIsVerifiedUntilItsCertificateIsSaved()
    {
        User user;
        user.chooseFromMenu("example-t10-g3716");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, startOfCertificate(user.model()));
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 21,504, verified");
        VERIFY_CONTAINS(user.find<QLabel>("outcome")->toolTip(), "at least 21,504. That it is no more rests");
        const QTemporaryDir folder;
        exportCertificate(user.model(), folder.filePath("run.cert"));
        user.settle();
        QCOMPARE(user.label("outcome"), "Order 21,504, proved");
        QCOMPARE(runCli({"check", examplePath("t10-g3716"), folder.filePath("run.cert")}).status, 0);

        user.chooseFromMenu("example-t06-m11");
        user.press("F9");
        user.press("Ctrl+R");
        VERIFY_CONTAINS(user.groupPage(), "G has order 7,920 = 720 × 11");
        user.clickOnGroupPage("why?", "The permutations");
        VERIFY_CONTAINS(user.groupPage(), "a quotient of G of order 7,920");
    }

    void anEndlessRunIsPausedAndExplained()
    {
        User user;
        user.chooseFromMenu("example-triangle-2-3-7");
        user.press("F9");
        QCOMPARE(user.frame().status, Status::Running);
        QCOMPARE(user.label("outcome"), "Infinite, proved");
        QCOMPARE(user.label("headline"), "Why the group is infinite");
        QVERIFY(user.find<QWidget>("actionAndWeights")->isVisible());
        const QTemporaryDir folder;
        exportCertificate(user.model(), folder.filePath("run.cert"));
        user.settle();
        QCOMPARE(runCli({"check", examplePath("triangle-2-3-7"), folder.filePath("run.cert")}).status, 0);

        user.chooseFromMenu("example-a5");
        QCOMPARE(user.label("outcome"), "");
        user.chooseFromMenu("example-triangle-2-3-7");
        user.chooseFromMenu("fastest");
        QCOMPARE(user.label("outcome"), "Infinite, proved");
    }

    void aRunThatIsOnlyStuckIsNotCalledInfinite()
    {
        User user;
        user.chooseFromMenu("example-s3");
        user.typeInto("maxCosets", "4");
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Not finished");
        user.click("proofButton");
        QTRY_COMPARE_WITH_TIMEOUT(user.label("headline"), "It is finite", 300'000);
        VERIFY_CONTAINS(user.label("sentence"), "finishes with order 6");
    }

    void autoRunsItsWinner()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.chooseFromMenu("auto");
        QCOMPARE(user.label("outcome"), "Order 1, proved");
        VERIFY_CONTAINS(
            user.label("message"),
            QString("with total %1. All strategies together spent").arg(user.frame().counters.total));
    }

    void tidyOffersAbbreviations()
    {
        User user;
        user.chooseFromMenu("example-neumann-e2");
        user.find<QAction>("tidy")->trigger();
        user.settle();
        user.find<QAbstractButton>("acceptTidy")->click();
        user.press("Ctrl+Return");
        QCOMPARE_GT(user.frame().scheme->presentation().generators.size(), 3);
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 1, verified");
    }

    void theExperimentWithoutAFillFactorIsMarked()
    {
        User user;
        user.chooseFromMenu("example-no-fill-factor");
        VERIFY_CONTAINS(user.label("outcome"), "Experiment");
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Not finished");
        user.click("noFillFactor");
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 60, proved");
        user.chooseFromMenu("example-a5");
        QVERIFY(user.controller().options() == Options());
    }

    void tidyIsAJobThatCanBeCancelled()
    {
        User user;
        // Looking for subwords to name in 400,000 letters takes seconds.
        user.model().source.replaceText("<a, b | (a^399 b)^1000 b>");
        user.settle();
        user.press("Ctrl+T", 1, User::Wait::UntilTakenUp);
        QVERIFY(user.model().jobs.isRunning("Tidying the presentation"));
        QTRY_VERIFY(user.window().findChild<QLabel *>("job") != nullptr &&
                    user.label("job").contains("Tidying"));
        user.click("cancelJob");
        QVERIFY(!user.model().jobs.isBusy());
        QVERIFY(user.window().findChild<QAbstractButton *>("acceptTidy") == nullptr);
    }

    void tidyOffersNothingForATextThatHasChanged()
    {
        User user;
        user.model().source.replaceText("<a | a^5, a^5>");
        user.settle();
        user.press("F9"); // An edit no longer replaces the run, which would stop the job.
        user.find<QAction>("tidy")->trigger();
        user.model().source.replaceText("<a | a^7>");
        user.settle();
        VERIFY_CONTAINS(user.model().messages.error(), "edited while it was being tidied");
        QVERIFY(user.window().findChild<QAbstractButton *>("acceptTidy") == nullptr);
    }

    void tidyShowsEachChangeFirst()
    {
        User user;
        user.typeInto("presentationText", "# mine\ngenerators: a, b\nrelators: a^3, b^2, a^4bab, b^2");
        user.chooseFromMenu("tidy");
        QCOMPARE(user.list("tidyChanges").size(), 2);
        user.click("acceptTidy");
        QCOMPARE(user.find<QPlainTextEdit>("presentationText")->toPlainText(),
                 "# mine\ngenerators: a, b\nrelators: a^3, b^2, (a*b)^2\n");
    }
};

QTEST_MAIN(LabTest)
#include "tst_lab.moc"
#include <QAbstractButton>
#include <QSlider>
