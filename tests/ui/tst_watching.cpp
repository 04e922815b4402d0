#include "core/history/experimentfile.h"
#include "tests/support/checks.h"
#include "tests/support/user.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/kit/plot.h"
#include "ui/kit/theme.h"
#include "ui/views/collapses/remediesview.h"
#include "ui/views/map/mapview.h"

#include <QAbstractButton>
#include <QInputDialog>
#include <QSlider>
#include <QSpinBox>
#include <QTabBar>
#include <QTemporaryDir>
#include <QToolTip>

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
    void theMapShowsTheRunAndLeadsToItsCosets()
    {
        User user;
        watch(user, "t13-mac-3-3");
        user.press("F9");
        auto *map = user.find<MapView>("map");
        QVERIFY(!user.find<QWidget>("overview")->isVisible());
        const auto colourAt = [&](double radius) {
            return map->grab().toImage().pixel(pointOf({0.3, radius}, map->disc()).toPoint()) & 0xffffff;
        };
        // A finished map tells when its cosets died.
        QVERIFY(colourAt(0.6) != theme::mapPalette().dead && colourAt(0.6) != theme::mapPalette().alive);
        user.clickRow("collapseList", 0);
        QCOMPARE(colourAt(0.6), theme::mapPalette().alive);
        user.chooseInBox("mapColouring", "When defined");
        QVERIFY(colourAt(0.6) != theme::mapPalette().alive && colourAt(0.6) != colourAt(0.25));

        map->setFocus();
        for (int notch = 0; notch < 20; ++notch) {
            QTest::keyClick(map, Qt::Key_Plus);
            user.settle();
        }
        const Tile tile = map->shown()->picture.tiles.back();
        QCOMPARE_GT(number(tile.coset), 100);
        QTest::mouseClick(map, Qt::LeftButton, {}, pointOf(tile.arc.middle(), map->disc()).toPoint());
        user.settle();
        QCOMPARE(user.controller().selection().coset, tile.coset);
        VERIFY_CONTAINS(QToolTip::text(), "H" + qs(user.frame().row(tile.coset)->word));
        user.click("wholeMap");
        QCOMPARE(map->shown()->scene.sector.span, 1);
    }

    void theOverviewStandsInForAMapThatDoesNotFit()
    {
        User user;
        watch(user, "t13-mac-3-3");
        Options options = user.controller().options();
        options.maxMemory = 1 << 20;
        user.model().document.setOptions(options);
        user.press("F9");
        QVERIFY(user.find<MapView>("map")->shown() == nullptr);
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
        QTRY_VERIFY_WITH_TIMEOUT(user.frame().collapse.deaths > 0, 60'000);
        QCOMPARE(user.frame().activity, Activity::Playing);
        QCOMPARE(user.frame().counters.total, largest.total);
    }

    void theScrubberGoesByDeathsAndRowsKeepTheirWords()
    {
        User user;
        watch(user, "g3717-hlt");
        user.press("F9");
        auto *slider = user.find<QSlider>("deaths");
        QTest::keyClick(slider, Qt::Key_Home);
        for (int death = 0; death < 3; ++death)
            QTest::keyClick(slider, Qt::Key_Right);
        user.settle();
        QCOMPARE(user.frame().collapse.deaths, 3);
        QVERIFY(user.label("deathsReading").startsWith("3 of "));
        QTest::keyClick(slider, Qt::Key_End);
        for (int page = 0; page < 5; ++page)
            QTest::keyClick(slider, Qt::Key_PageDown);
        user.settle();
        QCOMPARE_GT(user.frame().queues.coincidenceCount, 1000);
        QCOMPARE(user.find<MapView>("map")->shown()->scene.moment.now, Tally::of(user.frame().counters));
        int alive = 0;
        for (Count row = 1000; row < user.frame().rowCount; row += user.frame().rowCount / 6) {
            user.model().selection.reveal({cosetNumber(row)});
            user.settle();
            for (const RowView &view : user.frame().rows) {
                alive += view.alive ? 1 : 0;
                QVERIFY(!view.alive || !view.word.empty());
            }
        }
        QCOMPARE_GT(alive, 5);
    }

    void theAnatomyIsToldShownAndOpenedAsABranch()
    {
        User user;
        watch(user, "t13-mac-3-3");
        user.press("F9");
        const Counters whole = user.frame().counters;
        auto *map = user.find<MapView>("map");
        auto *parts = user.find<QTabBar>("anatomyParts");
        const auto turnTo = [&](int part) {
            QTest::mouseClick(parts, Qt::LeftButton, {}, parts->tabRect(part).center());
            user.settle();
        };
        VERIFY_CONTAINS(user.label("anatomySpark"), "the run defined");
        VERIFY_CONTAINS(user.label("anatomyEquation"), " = ");
        QCOMPARE(map->shown()->picture.marked.size(), 2);
        turnTo(1);
        Count deaths = 0;
        for (const QString &row : user.list("causeList"))
            deaths += row.section('|', 0, 0).remove(',').toULongLong();
        QCOMPARE(deaths, user.frame().collapses.at(0).deaths);
        user.clickRow("causeList", 0);
        QVERIFY(std::holds_alternative<event::CoincidenceFound>(user.frame().events.back()));
        turnTo(2);
        QCOMPARE(map->shown()->scene.colouring, Colouring::Needed);
        VERIFY_CONTAINS(user.label("anatomy"), countText(map->shown()->scene.needed->size()) + " cosets");
        user.click("anatomyButton");
        QCOMPARE(user.frame().branches.size(), 2);
        QCOMPARE(user.frame().status, Status::Complete);
        QCOMPARE(user.frame().counters.active, whole.active);
        QCOMPARE_LT(user.frame().counters.total, whole.total / 4);
    }

    void aClickOnARemedyOpensItBesideTheOldRun()
    {
        User user;
        watch(user, "t11-mac-2-4");
        user.press("F9");
        const Counters whole = user.frame().counters;
        auto *parts = user.find<QTabBar>("anatomyParts");
        QTest::mouseClick(parts, Qt::LeftButton, {}, parts->tabRect(2).center());
        const auto rowWith = [&](const char *text) {
            const QStringList rows = user.list("remedyList");
            return static_cast<int>(rows.indexOf(rows.filter(text).value(0)));
        };
        const auto totalIn = [&](int row) {
            return user.list("remedyList").at(row).section(':', 0, 0).remove(',').toULongLong();
        };
        QVERIFY(QTest::qWaitFor([&] { return rowWith(" alone") > 0; }, 120'000));
        // The search may end at any moment, so no event may come between seeing its button and pressing it.
        if (auto *stop = user.find<QAbstractButton>("remedyButton"); stop->isVisible())
            stop->click();
        QVERIFY(QTest::qWaitFor([&] { return !user.model().jobs.findChild<Task *>("remedies")->isRunning(); },
                                120'000));
        user.settle();
        const QStringList rows = user.list("remedyList");

        std::size_t branches = 1;
        for (const char *text : {"Over ⟨", "lemmas 1–", "coincidence"}) {
            user.clickRow("remedyList", rowWith(text));
            QCOMPARE(user.frame().branches.size(), ++branches);
            QCOMPARE(user.frame().status, Status::Complete);
            QCOMPARE(user.frame().counters.total, totalIn(rowWith(text)));
            QCOMPARE(user.list("remedyList"), rows);
        }
        user.clickRow("remedyList", rowWith("of a proof"));
        VERIFY_CONTAINS(user.label("proofStatus"), "Proved in");
        user.click("leaveProof");
        QCOMPARE(user.frame().counters.active, whole.active);
        QVERIFY(user.frame().branches.back()->name.starts_with("Consequence: "));
        QVERIFY(user.model().comparison.overlaysBranches());
        Experiment saved = readExperiment(writeExperiment(user.controller().experiment()));
        user.clickRow("remedyList", 0);
        QVERIFY(user.frame().counters == whole && user.frame().branches.size() == branches);

        // Another run drops the list.
        user.model().comparison.setOverlaysBranches(false);
        QVERIFY(replayAndCheck(saved));
        user.model().document.show(saved, {});
        user.settle();
        QVERIFY(user.find<RemediesView>("remedies")->work().lines().empty());
        QCOMPARE_LT(user.frame().counters.total, whole.total / 10);
        QCOMPARE(user.frame().branches.front()->total, whole.total);
        QVERIFY(user.frame().branches.back()->name.starts_with("Consequence: "));
        QVERIFY(user.model().comparison.overlaysBranches());
    }

    void theSearchForRemediesCanBeStoppedAndStartedAgain()
    {
        User user;
        watch(user, "f27");
        user.press("F9");
        user.model().anatomy.showPart(Anatomy::Part::Needs);
        auto *button = user.find<QAbstractButton>("remedyButton");
        QVERIFY(QTest::qWaitFor([&] { return button->isVisible(); }));
        QTest::mouseClick(button, Qt::LeftButton);
        QVERIFY(QTest::qWaitFor([&] { return user.label("remedyStatus").startsWith("Stopped."); }));
        QTest::mouseClick(button, Qt::LeftButton);
        QVERIFY(QTest::qWaitFor([&] { return !user.list("remedyList").filter("Over ⟨").isEmpty(); }, 60'000));
    }

    void anAnatomyCanBeCancelledAndSaysIfMemoryIsShort()
    {
        User user;
        watch(user, "order-84");
        Options options = user.controller().options();
        options.maxMemory = 24 << 20;
        user.model().document.setOptions(options);
        user.press("F9");
        Anatomy &anatomy = user.model().anatomy;
        VERIFY_CONTAINS(user.label("anatomySpark"), "the run defined");
        anatomy.showPart(Anatomy::Part::Needs);
        VERIFY_CONTAINS(user.label("anatomy"), "the memory limit is 24 MiB");
        anatomy.start();
        QVERIFY(user.find<QWidget>("anatomyProgress")->isVisible());
        user.find<QAbstractButton>("anatomyButton")->click();
        user.settle();
        QCOMPARE(anatomy.state(), Anatomy::State::Waiting);
    }

    void theMapAndItsReplayAreWrittenAsFigures()
    {
        User user;
        const QTemporaryDir folder;
        const auto write = [&](Figure figure, const char *name) {
            user.window().figures().write(figure, folder.filePath(name));
            user.settle();
        };
        write(Figure::Replay, "none.png");
        VERIFY_CONTAINS(user.window().error(), "no collapse");
        user.chooseFromMenu("example-cavicchioli");
        user.press("F9");
        write(Figure::Map, "map.png");
        QCOMPARE(QImage(folder.filePath("map.png")).size(), QSize(1920, 1440));
        user.chooseInBox("mapColouring",
                         "When defined"); // This shows no deaths, so the film must not use it.
        write(Figure::Replay, "film.png");
        const QStringList frames = QDir(folder.path()).entryList({"film-*.png"});
        QCOMPARE(frames.first(), "film-0001.png");
        const auto middleOf = [&](const QString &frame) {
            const QImage whole(folder.filePath(frame));
            return whole.copy(whole.width() / 4, whole.height() / 4, whole.width() / 4, whole.height() / 2);
        };
        QVERIFY(middleOf(frames.first()) != middleOf(frames.last()));
        write(Figure::Replay, "film.png");
        VERIFY_CONTAINS(user.window().error(), "exists already");
    }

    void theGalleryDrawsAPathologyAndPlaysIt()
    {
        User user;
        user.find<QAction>("gallery")->trigger();
        auto *card = user.find<QAbstractButton>("gallery-macdonald-felsch");
        QCOMPARE_GT(card->window()->width(), user.window().width() * 3 / 4);
        QTRY_VERIFY_WITH_TIMEOUT(!card->icon().isNull(), 120'000);
        QTest::mouseClick(card, Qt::LeftButton);
        QTRY_VERIFY_WITH_TIMEOUT(user.run().frame().slowMotion, 60'000);
        QCOMPARE(user.run().frame().countersAtFrontier.active, 40);
        QVERIFY(user.find<MapView>("map")->isVisible());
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
        QCOMPARE(chart.lines.at(2).name, "rows to merge");
        QVERIFY(std::any_of(chart.lines[2].points.begin(), chart.lines[2].points.end(),
                            [](QPointF point) { return point.y() > 1000; }));
        const double whole = chart.right;
        user.press("Ctrl+]", 3);
        QCOMPARE_LT(chart.right - chart.left, whole / 10);
        QCOMPARE_GT(chart.lines[1].points.size(), 200);
        const Collapse collapse = user.frame().collapses.at(0);
        user.run().send(&Runner::seekDeath, collapse, 300);
        user.click("showAll");
        user.press("Ctrl+]", 7);
        const auto [low, high] = user.find<Plot>("chart")->countRange();
        QVERIFY(low < static_cast<double>(collapse.active - 300) &&
                high - low < static_cast<double>(collapse.active) / 10);
        user.click("showAll");
        QCOMPARE(chart.right - chart.left, whole);
    }

    void aReplayShowsDeathsWhateverTheMapShowedBefore()
    {
        User user;
        watch(user, "t13-mac-3-3");
        user.press("F9");
        const auto *map = user.find<MapView>("map");
        auto *parts = user.find<QTabBar>("anatomyParts");
        QTest::mouseClick(parts, Qt::LeftButton, {}, parts->tabRect(2).center());
        user.settle();
        QCOMPARE(map->shown()->scene.colouring, Colouring::Needed);
        user.click("slowMotion", User::Wait::UntilTakenUp);
        user.press("Esc");
        QCOMPARE(map->shown()->scene.colouring, Colouring::State);
        QCOMPARE(parts->currentIndex(), 0);

        // Wherever the replay stopped, each round below starts from the last death.
        QTest::keyClick(user.find<QSlider>("deaths"), Qt::Key_End);
        user.settle();
        for (const char *colouring : {"Needed", "When defined", "When dead"}) {
            user.chooseInBox("mapColouring", colouring);
            QTest::keyClick(user.find<QSlider>("deaths"), Qt::Key_Home);
            user.settle();
            const std::vector<std::uint32_t> before = map->shown()->picture.pixels;
            QTest::keyClick(user.find<QSlider>("deaths"), Qt::Key_End);
            user.settle();
            QVERIFY2(map->shown()->picture.pixels != before, colouring);
        }
        QCOMPARE(map->shown()->scene.colouring, Colouring::Death);
    }
};

QTEST_MAIN(WatchingTest)
#include "tst_watching.moc"
