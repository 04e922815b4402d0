#include "core/analysis/gaps.h"
#include "core/examples/examples.h"
#include "core/history/timeline.h"
#include "tests/support/checks.h"
#include "tests/support/user.h"
#include "ui/kit/cycleview.h"
#include "ui/kit/listview.h"
#include "ui/kit/plot.h"
#include "ui/kit/theme.h"
#include "ui/views/table/tableview.h"

#include <QAbstractItemModelTester>
#include <QScrollBar>
#include <QSlider>

#include <set>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

/// A run of its own, at the step that the window shows.
Enumerator engineAt(User &user)
{
    Enumerator run(user.controller().presentation(), user.controller().options());
    run.run(user.frame().step);
    return run;
}

bool isPaintedIn(User &user, Cell cell, Topic topic)
{
    const QImage picture = user.table()->viewport()->grab(user.table()->rectOf(cell)).toImage();
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            if (picture.pixelColor(x, y) == theme::ink(topic))
                return true;
        }
    }
    return false;
}

void compareWithEngine(User &user)
{
    const Enumerator run = engineAt(user);
    std::vector<Cell> open;
    for (const NotedGap &gap : run.state().preferred.entries(SIZE_MAX)) {
        const Cell cell{run.table().coset(gap.row), gap.column};
        if (run.table().entry(cell) == Coset::None && std::find(open.begin(), open.end(), cell) == open.end())
            open.push_back(cell);
    }
    QVERIFY(user.frame().counters == run.counters());
    QVERIFY(!user.frame().rows.empty());
    for (const RowView &row : user.frame().rows) {
        QCOMPARE(row.survivor, run.survivor(row.coset));
        QCOMPARE(row.cells.size(), run.table().columnCount());
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            const Cell cell{row.coset, columnNumber(column)};
            const auto rank = std::find(open.begin(), open.end(), cell);
            QCOMPARE(row.cells[column].entry, run.table().entry(cell));
            QCOMPARE(row.cells[column].gap.has_value(), gapAt(run, cell).has_value());
            QCOMPARE(row.cells[column].rank, rank == open.end() ? 0 : rank - open.begin() + 1);
        }
    }
    const QStringList listed = user.list("preferredList").filter("|open|");
    QCOMPARE(listed.size(), std::ssize(open));
    for (qsizetype rank = 0; rank < listed.size(); ++rank)
        VERIFY_CONTAINS(listed[rank],
                        QString("%1|%2|").arg(rank + 1).arg(describe(run.scheme(), open[rank]).c_str()));
    const auto step = static_cast<double>(number(run.step()));
    const auto *chart = user.find<Plot>("chart");
    QVERIFY(chart->drawnPoints(0).contains(QPointF(step, static_cast<double>(run.counters().total))));
    QVERIFY(chart->drawnPoints(1).contains(QPointF(step, static_cast<double>(run.counters().active))));
    QCOMPARE(chart->plotData().cursor, step);
}

} // namespace

class SteppingTest : public QObject {
    Q_OBJECT

private slots:
    void typeStepGoBackAndRun()
    {
        User user;
        const QAbstractItemModelTester tester(user.find<ListView>("preferredList")->model());
        user.typeInto("presentationText", "generators: a, b\nrelators: a^-2baBab, a^3Ba^-2B\nsubgroup: a");
        for (Step step{1}; user.frame().canAdvance; step = step + 1) {
            user.click("step");
            QCOMPARE(user.frame().step, step);
            compareWithEngine(user);
        }
        QCOMPARE(user.label("outcome"), "Index 12, proved");
        while (user.frame().step > Step{20}) {
            const Step before = user.frame().step;
            user.press("F7");
            QCOMPARE(user.frame().step, before - 1);
            compareWithEngine(user);
        }
        QCOMPARE(user.label("outcome"), "");
        user.click("runToEnd");
        QCOMPARE(user.label("outcome"), "Index 12, proved");
        user.click("restart");
        QCOMPARE(user.frame().rowCount, 1);
    }

    void eachEventIsMarkedAndTold()
    {
        User user;
        user.chooseFromMenu("example-cavicchioli");
        std::set<std::size_t> seen;
        while (user.frame().canAdvance) {
            user.press("F8");
            const Event happened = user.frame().events.back();
            const Narration story = narrate(*user.frame().scheme, happened);
            seen.insert(happened.index());
            const QString numbered = QString("Deduction %1:").arg(user.frame().counters.deductions);
            QCOMPARE(user.label("headline"),
                     QString::fromStdString(story.headline).replace("Deduction:", numbered));
            VERIFY_CONTAINS(user.list("eventLog").first(), QString::fromStdString(story.headline));
            if (story.cell)
                QVERIFY(isPaintedIn(user, *story.cell, story.topic));
            const auto &links = user.find<CycleView>("cycle")->links();
            const auto open = std::count_if(links.begin(), links.end(),
                                            [](const auto &link) { return link.letterMark == Topic::Gap; });
            if (const auto *gap = std::get_if<event::GapNoted>(&happened)) {
                QVERIFY(isPaintedIn(user, gap->cell, Topic::Gap));
                QVERIFY(isPaintedIn(user, gap->cell, Topic::Preferred));
                QCOMPARE(open, 2);
            } else if (const auto *found = std::get_if<event::CoincidenceFound>(&happened)) {
                QCOMPARE(user.frame().row(found->reached)->mark, Topic::Coincidence);
                QCOMPARE(user.frame().row(found->expected)->mark, Topic::Coincidence);
                QCOMPARE(user.list("coincidenceQueue").size(), 1);
            } else if (const auto *died = std::get_if<event::CosetDied>(&happened)) {
                VERIFY_CONTAINS(user.table()->describe({died->dead}),
                                QString("is dead: it equals %1").arg(number(died->survivor)));
            }
        }
        QCOMPARE(seen.size(), 7);
    }

    void stridesGoBothWays()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.chooseInBox("stride", "definition");
        user.press("F8", 30);
        QCOMPARE(user.frame().counters.total, 31);
        user.press("F7", 3);
        QCOMPARE(user.frame().counters.total, 28);
        VERIFY_CONTAINS(user.label("headline"), "Definition");
        user.chooseInBox("stride", "coincidence");
        user.press("F8", 2);
        QCOMPARE(user.frame().counters.coincidences, 2);
        user.press("F7");
        QCOMPARE(user.frame().counters.coincidences, 1);
        VERIFY_CONTAINS(user.label("headline"), "Coincidence");
    }

    void playPausesAndStopsAtTheEnd()
    {
        User user;
        user.click("play", User::Wait::UntilTakenUp);
        QCOMPARE(user.label("activity"), "Playing");
        QTRY_VERIFY(user.frame().step >= Step{2});
        user.click("play");
        QCOMPARE(user.label("activity"), "Paused");
        QTest::keyClick(user.find<QSlider>("speed"), Qt::Key_End);
        user.press("F5");
        QCOMPARE(user.label("outcome"), "Order 6, proved");
    }

    void draggingTheChartTravels()
    {
        User user;
        user.chooseFromMenu("example-t13-mac-3-3");
        user.press("F9");
        auto *chart = user.find<Plot>("chart");
        const double end = chart->plotData().right;
        QCOMPARE(chart->plotData().marker->point.y(), static_cast<double>(user.frame().counters.max));
        user.click("logScale");
        QVERIFY(chart->plotData().logarithmic);
        QTest::mousePress(chart->viewport(), Qt::LeftButton, {}, chart->positionOf(end * 0.9));
        QTest::mouseMove(chart->viewport(), chart->positionOf(end / 2));
        QTest::mouseRelease(chart->viewport(), Qt::LeftButton, {}, chart->positionOf(end / 2));
        user.settle();
        QCOMPARE_LT(std::abs(static_cast<double>(number(user.frame().step)) / end - 0.5), 0.01);
        QVERIFY(user.frame().counters == engineAt(user).counters());
    }

    void theTableFollowsUntilTheUserScrolls()
    {
        User user;
        user.chooseFromMenu("example-t04-psl2-11");
        user.run().send(&Runner::seek, Step{1000});
        user.settle();
        user.press("Shift+F8");
        QVERIFY(user.frame().row(std::get<event::Defined>(user.frame().events.back()).cell.coset) != nullptr);
        QCOMPARE_LT(user.frame().rows.size(), 30U);
        QTest::keyClick(user.table()->verticalScrollBar(), Qt::Key_Home);
        user.press("Shift+F8", 3);
        QCOMPARE(user.frame().viewport.firstRow, Coset::Subgroup);
        user.click("followButton");
        QVERIFY(user.frame().row(std::get<event::Defined>(user.frame().events.back()).cell.coset) != nullptr);

        const Count rows = user.frame().viewport.rows;
        user.press("Ctrl+=", 3);
        QCOMPARE_LT(user.frame().viewport.rows, rows);
    }

    void anInfiniteGroupStopsAndCanGoOn()
    {
        User user;
        user.chooseFromMenu("example-triangle-2-3-7");
        user.typeInto("maxCosets", "300");
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Infinite, proved");
        QCOMPARE(user.frame().counters.active, 300);
        user.click("moreRoom");
        QCOMPARE(user.frame().counters.active, 600);
    }

    void theWindowAnswersWhileTheEngineRuns()
    {
        User user;
        user.chooseFromMenu("example-triangle-2-3-7");
        user.press("F9", 1, User::Wait::UntilTakenUp);
        QTRY_VERIFY_WITH_TIMEOUT(user.frame().counters.total > 100'000, 60'000);
        user.press("Esc");
        QCOMPARE(user.frame().status, Status::Running);
        QVERIFY(!user.frame().events.empty());
    }

    void theStrategyControlsReachTheEngine()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.chooseInBox("strategy", "Felsch (A)");
        user.press("F9");
        QCOMPARE(user.frame().counters.total, 588);
        user.typeInto("relatorsInSubgroup", "3");
        user.press("F9");
        QCOMPARE(user.frame().counters.total, 424);
        user.chooseInBox("preferred", "Queue, drop earliest");
        user.press("F9");
        QCOMPARE(user.frame().counters.total, 179);
        user.typeInto("listLength", "1");
        while (user.frame().canAdvance && user.frame().events.size() < 2)
            user.press("F8");
        QVERIFY(!user.list("preferredList").filter("dropped").empty());
    }
};

QTEST_MAIN(SteppingTest)
#include "tst_stepping.moc"
