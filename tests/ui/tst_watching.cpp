#include "tests/support/checks.h"
#include "tests/support/user.h"
#include "ui/kit/plot.h"

#include <QInputDialog>
#include <QSpinBox>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

void watch(User &user, const QString &example)
{
    user.press("Ctrl+3");
    user.chooseFromMenu("example-" + example);
}

} // namespace

class WatchingTest : public QObject {
    Q_OBJECT

private slots:
    void theOverviewShowsTheTableAndScrollsIt()
    {
        User user;
        watch(user, "t13-mac-3-3");
        user.press("F9");
        QCOMPARE(user.frame().insights.overview.back().dead, 24);
        user.run().send(&Runner::seek, user.frame().peak.step);
        user.settle();
        QCOMPARE_GT(user.frame().insights.overview.front().complete, 12);
        QCOMPARE(user.frame().insights.overview.back().withHoles, 24);
        auto *strip = user.find<QWidget>("overview");
        QTest::mouseClick(strip, Qt::LeftButton, {}, {5, strip->height() - 1});
        user.settle();
        QVERIFY(user.frame().row(cosetNumber(user.frame().rowCount)) != nullptr);
        VERIFY_CONTAINS(user.label("memory"), " of ");

        user.press("Ctrl+J");
        auto *dialog = user.window().findChild<QInputDialog *>();
        QTest::keyClicks(dialog->findChild<QSpinBox *>(), "12345");
        QTest::keyClick(dialog, Qt::Key_Return);
        user.settle();
        QVERIFY(user.frame().row(Coset{12345}) != nullptr);
    }

    void aCollapseLeadsToItsDefinitionAndReplays()
    {
        User user;
        watch(user, "g3717-hlt");
        user.press("F9");
        const Collapse largest = user.frame().collapses.at(0);
        user.clickRow("collapseList", 0);
        VERIFY_CONTAINS(user.label("headline"), "Definition");
        QCOMPARE(user.frame().counters.active, largest.deaths + 1);
        user.click("slowMotion", User::Wait::UntilTakenUp);
        QTRY_VERIFY_WITH_TIMEOUT(user.frame().step > largest.trigger + 100, 60'000);
        QCOMPARE(user.frame().activity, Activity::Playing);
        QCOMPARE(user.frame().counters.total, largest.total);
    }

    void aNewRunInheritsNeitherSlowMotionNorANotice()
    {
        User user;
        watch(user, "g3717-hlt");
        user.press("F9");
        user.click("slowMotion", User::Wait::UntilTakenUp);
        user.find<QAction>("example-t01-e1")->trigger();
        user.settle(User::Wait::UntilTakenUp);
        QVERIFY(!user.frame().slowMotion);
        user.click("breakCoincidence");
        user.press("F9");
        VERIFY_CONTAINS(user.label("activity"), "Breakpoint");
        user.chooseFromMenu("example-s3");
        QCOMPARE(user.label("activity"), "Paused");
    }

    void eachBreakpointStopsAtItsEvent()
    {
        User user;
        watch(user, "g3717-hlt");
        user.click("breakCoincidence");
        user.press("F9");
        QCOMPARE(user.frame().counters.coincidences, 1);
        user.click("breakCoincidence");
        user.typeInto("breakTotalNumber", "150000");
        user.press("F9");
        QCOMPARE(user.frame().counters.total, 150'000);
        user.typeInto("breakCollapseNumber", "5000");
        user.press("F9");
        QCOMPARE(user.label("activity"), "Breakpoint: a collapse of 5,001 cosets so far");
        user.click("breakDeath");
        user.press("F9");
        QCOMPARE(std::get<event::CosetDied>(user.frame().events.back()).dead, Coset{2});
    }

    void theChartLooksTheSameAfterAChangeOfLayout()
    {
        User user;
        user.press("F8", 5);
        auto *chart = user.find<Plot>("chart");
        const QImage before = chart->grab().toImage();
        for (const char *layout : {"Ctrl+2", "Ctrl+1", "Ctrl+3", "Ctrl+1"})
            user.press(layout);
        QCOMPARE(chart->grab().toImage(), before);
    }

    void theChartZoomsAndShowsTheQueues()
    {
        User user;
        watch(user, "t13-mac-3-3");
        user.press("F9");
        const PlotData &chart = user.find<Plot>("chart")->plotData();
        QCOMPARE(chart.lines.at(2).name, "coincidences");
        QVERIFY(std::any_of(chart.lines[2].points.begin(), chart.lines[2].points.end(),
                            [](QPointF point) { return point.y() > 1000; }));
        const double whole = chart.right;
        user.press("Ctrl+]", 3);
        QCOMPARE_LT(chart.right - chart.left, whole / 10);
        QCOMPARE_GT(chart.lines[1].points.size(), 200);
        user.click("showAll");
        QCOMPARE(chart.right - chart.left, whole);
    }
};

QTEST_MAIN(WatchingTest)
#include "tst_watching.moc"
