#include "core/examples/examples.h"
#include "core/history/branchtree.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/shortening/sequences.h"
#include "ui/kit/plot.h"
#include "ui/views/table/tableview.h"

#include <QAction>
#include <QTemporaryDir>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

constexpr int longEnough = 200'000;

} // namespace

class SearchingTest : public QObject {
    Q_OBJECT

private slots:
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
        const std::vector<BranchPlace> tree = treeOf(user.frame().branches);
        QCOMPARE(tree.back().depth, tree.size() - 1);

        const QTemporaryDir folder;
        exportProof(user.model(), folder.filePath("p.txt"));
        user.settle();
        VERIFY_CONTAINS(contentsOf(folder.filePath("p.txt")), "a proof of index 1");
    }

    void aHundredRowsAreOnShowWithTheirGapsShaded()
    {
        User user;
        user.window().resize(1920, 1080);
        user.chooseFromMenu("example-challenge-f27-cyclic");
        user.run().send(&Runner::followGapRule, 99);
        user.settle();
        const TableScene scene = user.table()->scene();
        QVERIFY(scene.geometry.blocks() > 1 && scene.geometry.font.pixelSize() >= 12);
        for (unsigned row = 1; row <= 100; ++row) {
            const QRect cell = user.table()->rectOf({Coset{row}, Column{13}});
            QVERIFY(user.table()->viewport()->rect().contains(cell));
            QCOMPARE(scene.geometry.at(scene.frame(), cell.center()).selection,
                     (Selection{Coset{row}, Column{13}}));
        }
        std::set<double> shades;
        for (const auto &pair : scene.emphasis.prospects)
            shades.insert(pair.second.richness);
        QVERIFY(shades.size() > 1);
        QTRY_VERIFY_WITH_TIMEOUT(user.label("nextCoincidence").contains(" definition"), longEnough);

        // The strip holds the selected coset's relators, and a click there defines.
        user.model().selection.select({Coset{99}});
        const RelatorTables &tables = user.frame().insights.board;
        std::size_t word = 1;
        while (tables.line(Coset{99}, word)->trace.cosets[1] != Coset::None)
            ++word;
        QTest::mouseClick(user.table()->viewport(), Qt::LeftButton, {},
                          user.table()->rectOfSpot({{Coset{99}}, RelatorPlace{word, 1}}).center());
        user.settle();
        QVERIFY(user.frame().counters.total > 100);
    }

    void withNoGapOfLengthOneTheShortestAreListed()
    {
        User user;
        user.chooseFromMenu("example-challenge-t01-e1");
        QVERIFY(user.list("gapList").first().contains("|4|"));
        QVERIFY(!user.table()->scene().emphasis.prospects.empty());
    }

    void aPlanIsDrawnAndPlayedAndTheChallengeRecordsIt()
    {
        User user;
        user.chooseFromMenu("example-challenge-t01-e1");
        user.clickCell({Coset::Subgroup, Column{1}});
        const detail::Findings &findings = user.model().bench.findings();
        QVERIFY(!user.model().bench.isAnalysing() && !user.frame().branches.front()->isAided);
        user.click("analysisBox");
        QTRY_VERIFY_WITH_TIMEOUT(findings.ways.size() > 1 && findings.ways.front().total < 120, longEnough);
        const detail::Way first = findings.ways.front();
        QCOMPARE(user.table()->scene().emphasis.planned.at(first.cells.front()), 1);
        user.model().bench.play(1);
        user.settle();
        QTRY_VERIFY_WITH_TIMEOUT(!findings.ways.empty() && findings.ways.front().total <= first.total,
                                 longEnough);
        const Count promised = findings.ways.front().total;
        user.model().bench.play(SIZE_MAX);
        user.settle();
        QCOMPARE(user.frame().counters.total, promised);
        VERIFY_CONTAINS(user.label("records"), "with analysis");
        user.press("Ctrl+Z");
        QCOMPARE(user.frame().counters.total, 3);
    }

    void theReviewLeadsBackToACostlyMove()
    {
        User user;
        user.press("Ctrl+2");
        user.chooseFromMenu("example-cavicchioli");
        user.press("Ctrl+H");
        for (int move = 0; move < 8; ++move)
            user.clickCell({cosetNumber(static_cast<Count>(move) + 1), Column{2}});
        user.press("Ctrl+Shift+G");
        const Count total = user.frame().counters.total;
        QVERIFY(user.frame().status == Status::Complete && total > 12);
        user.press("Ctrl+K");
        const detail::Findings &findings = user.model().bench.findings();
        QTRY_VERIFY_WITH_TIMEOUT(!findings.review.empty() && findings.review.front().total == 12, longEnough);
        QCOMPARE(findings.review.back().total, total);
        const Plot *chart = user.find<Plot>("chart");
        const PlotBand rise = chart->plotData().bands.at(0);
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {},
                          chart->positionOf((rise.from + rise.to) / 2));
        user.settle();
        QCOMPARE(user.frame().counters.total, static_cast<Count>(rise.from) + 1);
        QTRY_VERIFY_WITH_TIMEOUT(!findings.ways.empty(), longEnough);
        QCOMPARE(findings.ways.front().total, 12);
        QVERIFY(!user.frame().branches.front()->isAided);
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
