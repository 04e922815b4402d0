// What the bench says of a position is true when it is played.

#include "core/analysis/detail/prospects.h"
#include "core/driver/runner.h"
#include "core/examples/examples.h"
#include "core/history/experimentfile.h"
#include "core/search/detail/analyst.h"
#include "tests/support/checks.h"

#include <atomic>

using namespace cosetscope;
using namespace cosetscope::detail;
using namespace cosetscope::testing;

namespace {

void comeToRest(driver::Runner &runner)
{
    while (!runner.isIdle())
        runner.work();
}

/// Some steps of any strategy, and then some definitions in random empty cells.
void wander(driver::Runner &runner, TestRandom &random)
{
    runner.seek(Step{random.below(12)});
    comeToRest(runner);
    for (std::size_t moves = random.below(6); moves > 0; --moves) {
        runner.follow([&, isFirst = true](const Enumerator &run) mutable -> std::optional<Cell> {
            const Cell cell{run.survivor(cosetNumber(1 + random.below(run.table().rowCount()))),
                            columnNumber(random.below(run.table().columnCount()))};
            return std::exchange(isFirst, false) && run.table().isAlive(cell.coset) &&
                           run.table().entry(cell) == Coset::None
                       ? std::optional(cell)
                       : std::nullopt;
        });
        comeToRest(runner);
    }
}

/// Stops after so many reports, or a moment after the first.
std::vector<Findings> findingsAt(Analyst &analyst, driver::Runner &runner, std::size_t reports, Seconds time)
{
    const driver::Frame frame = runner.frame();
    std::vector<Findings> all;
    for (; all.empty(); time *= 2) {
        std::atomic<bool> stop = false;
        analyst.analyse(Snapshot(runner.timeline()), *frame.branches[frame.currentBranch], Seed{1}, 1,
                        Deadline(stop).orIn(time), [&](const Findings &findings) {
                            all.push_back(findings);
                            if (all.size() >= reports)
                                stop = true;
                        });
    }
    return all;
}

Count totalAfter(driver::Runner &runner, const std::vector<Cell> &cells)
{
    const Step start = runner.timeline().step();
    runner.setByHand(true);
    for (const Cell cell : cells)
        runner.define(cell);
    comeToRest(runner);
    const Enumerator &run = runner.timeline().enumerator();
    const Count total = run.status() == Status::Complete ? run.counters().total : 0;
    runner.seek(start);
    comeToRest(runner);
    return total;
}

} // namespace

class AnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void everyPlanGivesTheTotalThatItPromised()
    {
        TestRandom random(31);
        int played = 0;
        for (int round = 0; round < 80; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            driver::Runner runner;
            runner.load(
                {presentation, withStrategy({}, random.pick(std::array{Strategy::Default, Strategy::Hlt,
                                                                       Strategy::Textbook}))});
            Analyst analyst;
            for (int position = 0; position < 2; ++position) {
                wander(runner, random);
                for (const Findings &findings : findingsAt(analyst, runner, 4, Seconds(0.03))) {
                    VERIFY_FOR(findings.ways.size() <= 3, presentation);
                    for (std::size_t way = 0; way < findings.ways.size(); ++way, ++played) {
                        VERIFY_FOR(totalAfter(runner, findings.ways[way].cells) == findings.ways[way].total,
                                   presentation);
                        VERIFY_FOR(way == 0 ||
                                       findings.ways[way].cells.front() != findings.ways[0].cells.front(),
                                   presentation);
                    }
                }
            }
        }
        qInfo("%d plans were played", played);
        QVERIFY(played > 80);
    }

    void aMoveKeepsWhatTheSearchHasLearnt()
    {
        driver::Runner runner;
        runner.load({example("t01-e1").presentation, {}});
        Analyst analyst;
        const Way best = findingsAt(analyst, runner, 8, Seconds(100)).back().ways.at(0);
        QVERIFY(best.toCoincidence > 0 && best.toCoincidence <= best.cells.size());
        runner.define(best.cells.front());
        comeToRest(runner);
        QVERIFY(findingsAt(analyst, runner, 1, Seconds(100)).front().ways.at(0).total <= best.total);
    }

    void theCostliestStretchBridgesAShortPauseButNotALongOne()
    {
        const auto costliest = [](std::initializer_list<Count> totals) {
            std::vector<Standing> review;
            for (const Count total : totals)
                review.push_back({Step::Start, total});
            return costliestStretch(review);
        };
        QVERIFY(!costliest({}) && !costliest({50, 50, 50}) && !costliest({50, 49}));
        QVERIFY((costliest({50, 50, 51, 51}) == Stretch{1, 2}));
        QVERIFY((costliest({50, 51, 51, 51, 51, 52, 53, 53, 54, 55, 55}) == Stretch{4, 9}));
    }

    void theWayToACoincidenceBringsOne()
    {
        TestRandom random(32);
        int found = 0;
        for (int round = 0; round < 60; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            Enumerator run = startByHand(makeScheme(presentation, WordOrder::Given));
            if (run.status() != Status::Waiting)
                continue;
            const ShortestGaps shortest = shortestGaps(run);
            VERIFY_FOR((shortest.length == 1) == !gapClasses(run).empty(), presentation);
            const Count before = run.counters().coincidences;
            const std::vector<Cell> way = wayToCoincidence(run, Deadline::in(Seconds(0.05)));
            for (const Cell cell : way) {
                VERIFY_FOR(run.counters().coincidences == before, presentation);
                defineAndSettle(run, {static_cast<Serial>(cell.coset), cell.column});
            }
            VERIFY_FOR(way.empty() || run.counters().coincidences > before, presentation);
            found += way.empty() ? 0 : 1;
        }
        QVERIFY(found > 10);
    }

    void aBranchKeepsItsOriginAndItsAid()
    {
        const Presentation presentation = example("s3").presentation;
        Session session({presentation, {}});
        const Branch plain = branchOf({}, session.timeline().enumerator().sharedScheme(), {}, "Pruned");
        for (const std::size_t origin : {0, 1, 2}) {
            Branch made = plain;
            made.origin = origin;
            made.isAided = origin == 1;
            session.add(made);
            session.resume();
        }
        session.remove(1);
        Experiment saved{presentation, {}, {}};
        for (const auto &branch : session.branches())
            saved.branches.push_back(*branch);
        const std::string text = writeExperiment(saved);
        const std::vector<Branch> read = readExperiment(text).branches;
        QVERIFY(read[1].name == "Pruned 2" && read[1].origin == 0 && read[2].origin == 1);
        QVERIFY(!read[0].isAided && read[2].isAided);
        QVERIFY_THROWS_EXCEPTION(
            ExperimentError,
            readExperiment(QString(text.c_str()).replace("\"origin\": 1", "\"origin\": 2").toStdString()));
    }
};

QTEST_APPLESS_MAIN(AnalysisTest)
#include "tst_analysis.moc"
