#include "core/examples/examples.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/shortening/sequences.h"
#include "ui/kit/plot.h"

#include <QAction>
#include <QTemporaryDir>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

class SearchingTest : public QObject {
    Q_OBJECT

private slots:
    void aLargeSearchOpensWithTheDefaultStrategy()
    {
        User user;
        user.chooseFromMenu("example-t10-g3716");
        user.press("Ctrl+Shift+F", 1, User::Wait::UntilTakenUp);
        QTRY_VERIFY_WITH_TIMEOUT(user.label("searchStatus").startsWith("Best total"), 200'000);
        user.press("Ctrl+Shift+F");
        // The race would have begun from a smaller total, at a dozen times the cost.
        QCOMPARE(user.find<Plot>("searchChart")->plotData().lines.front().points.first().y(),
                 finished(user.run().presentation(), {}).counters().total);
    }

    void oneClickDropsTheGreyDefinitions()
    {
        User user;
        user.chooseFromMenu("example-f27-cyclic");
        QVERIFY(!user.find<QAction>("prune")->isEnabled());
        user.press("F9");
        const Count total = user.frame().counters.total;
        user.list("definitionList");
        user.settle();
        const Count unneeded = user.list("definitionList").filter("not needed").size();
        QVERIFY(unneeded > 0);
        user.click("pruneButton");
        QCOMPARE(user.frame().status, Status::Complete);
        QVERIFY(user.frame().counters.total <= total - unneeded);
        user.chooseFromMenu("shortCut");
        user.chooseFromMenu("sortDefs");
        VERIFY_CONTAINS(user.list("branchList").last(), "Sorted");
        QCOMPARE(user.frame().status, Status::Complete);

        const QTemporaryDir folder;
        exportProof(user.model(), folder.filePath("p.txt"));
        user.settle();
        VERIFY_CONTAINS(contentsOf(folder.filePath("p.txt")), "a proof of index 1");
    }

    void aStoppedSearchOpensItsBestAsABranch()
    {
        User user;
        user.chooseFromMenu("example-challenge-t01-e1");
        user.clickCell({Coset::Subgroup, Column{1}});
        user.chooseInBox("searchFrom", "Go on");
        user.click("searchButton", User::Wait::UntilTakenUp);
        const Plot *plot = user.find<Plot>("searchChart");
        QVERIFY(QTest::qWaitFor(
            [&] { return plot->plotData().marker && plot->plotData().marker->point.y() < 90; }, 200'000));
        user.click("searchButton");
        QCOMPARE(user.frame().status, Status::Complete);
        QCOMPARE(user.frame().branches.size(), 2);
        VERIFY_CONTAINS(user.label("searchStatus"),
                        QString("Best total %1,").arg(user.frame().counters.total));
        QVERIFY(user.list("definitionList").first().contains("1·r⁻¹"));
    }

    void aHintCanBeTaken()
    {
        User user;
        user.chooseFromMenu("example-s3");
        user.press("Ctrl+K");
        VERIFY_CONTAINS(user.label("message"), "finish with total 6");
        const Selection hinted = user.controller().selection();
        user.click("messageButton");
        QCOMPARE(user.frame().cell({hinted.coset, hinted.column.value()})->entry, Coset{2});
        user.press("Ctrl+K");
        user.press("Ctrl+G");
        QCOMPARE(user.label("message"), "");
    }

    void aChallengeComesWithOurSequence()
    {
        User user;
        QVERIFY(!user.find<QAction>("ourBest")->isEnabled());
        user.chooseFromMenu("example-challenge-t09-cam3");
        VERIFY_CONTAINS(user.label("message"), "Havas 1991 has 438");
        VERIFY_CONTAINS(user.label("message"), "with no search; later papers were not checked");
        user.chooseFromMenu("ourBest");
        QCOMPARE(user.frame().counters.total, example("t09-cam3").bestTotal());
        QCOMPARE(user.label("outcome"), "Order 120, proved");
    }
};

QTEST_MAIN(SearchingTest)
#include "tst_searching.moc"
