#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/lab/heatmap.h"
#include "ui/features/lab/labwindow.h"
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
        QVERIFY(user.find<LabWindow>("lab")->exportTo(folder.filePath("lab.csv")));
        QCOMPARE(contentsOf(folder.filePath("lab.csv")).count('\n'), 321);

        auto *map = user.find<HeatMap>("heatMap");
        const int best = static_cast<int>(*map->study().best());
        const QModelIndex cell = map->model()->index(best / 20, best % 20);
        QTRY_VERIFY(cell.data().toString().contains('E'));
        QTest::mouseClick(map->viewport(), Qt::LeftButton, {}, map->visualRect(cell).center());
        user.press("F9");
        QCOMPARE(user.frame().counters.total, map->study().results[best]->total);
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
        QCOMPARE(user.label("outcome"), "Order 1, verified");
        VERIFY_CONTAINS(user.label("message"), "finished first");
    }

    void autoRunsItsWinner()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.chooseFromMenu("auto");
        QCOMPARE(user.label("outcome"), "Order 1, verified");
        VERIFY_CONTAINS(
            user.label("message"),
            QString("with total %1. All strategies together spent").arg(user.frame().counters.total));
    }

    void tidyOffersAbbreviations()
    {
        User user;
        user.chooseFromMenu("example-neumann-e2");
        user.find<QAction>("tidy")->trigger();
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
        QCOMPARE(user.label("outcome"), "Order 60, verified");
        user.chooseFromMenu("example-a5");
        QVERIFY(user.controller().options() == Options());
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
