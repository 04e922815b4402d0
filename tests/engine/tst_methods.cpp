#include "core/analysis/standardtable.h"
#include "core/analysis/verifier.h"
#include "core/examples/examples.h"
#include "tests/support/checks.h"

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

std::vector<Options> everyCombination()
{
    std::vector<Options> all;
    for (const auto &reuse : reuseNames) {
        for (const auto &method : methodNames) {
            for (const auto &list : preferredNames) {
                if (method.value == Method::Felsch || list.value == Preferred::None)
                    all.push_back({.method = method.value,
                                   .relatorsInSubgroup = {},
                                   .preferred = list.value,
                                   .fillFactor = {},
                                   .reuse = reuse.value,
                                   .maxCosets = {}});
            }
        }
    }
    return all;
}

Presentation sims(int n)
{
    return group("x, y", QString("x^%1 = y, y^%1 = x").arg(n).toStdString());
}

} // namespace

class MethodsTest : public QObject {
    Q_OBJECT

private slots:
    void everyCombinationAgreesOnTheExamples()
    {
        int reclaimed = 0;
        for (const Example &known : examples()) {
            if (!known.index || known.group == "Pathologies") // some of those defeat a method on purpose
                continue;
            Options small;
            small.maxCosets = 6000;
            const Enumerator reference = finished(known.presentation, small);
            if (reference.status() != Status::Complete)
                continue;
            for (Options options : everyCombination()) {
                const Enumerator roomy = finished(known.presentation, options);
                VERIFY_FOR(StandardTable(roomy) == StandardTable(reference), known.presentation);
                options.maxCosets = roomy.counters().max;
                const Enumerator tight = finished(known.presentation, options);
                if (tight.status() == Status::Complete)
                    VERIFY_FOR(StandardTable(tight) == StandardTable(reference), known.presentation);
                reclaimed +=
                    tight.status() == Status::Complete && tight.counters().total > *options.maxCosets ? 1 : 0;
            }
        }
        QCOMPARE_GT(reclaimed, 150);
    }

    void relatorsInTheSubgroupTameSimsGroups()
    {
        Count previous = finished(sims(5), paperOptions(Strategy::Felsch)).counters().total;
        for (int n = 6; n <= 12; ++n) {
            const Count plain = finished(sims(n), paperOptions(Strategy::Felsch)).counters().total;
            QCOMPARE_GT(2 * plain, 3 * previous);
            previous = plain;
            QCOMPARE_LE(finished(sims(n), paperOptions(Strategy::Default)).counters().total,
                        static_cast<Count>(n * n + n));
        }
    }

    void tightTablesSuffice_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<Strategy>("strategy");
        QTest::addColumn<int>("rows");
        QTest::newRow("G(2,6)") << "t12-mac-2-6" << Strategy::Lookahead << 6000;
        QTest::newRow("M12, lookahead") << "m12" << Strategy::Lookahead << 110'000;
        QTest::newRow("M12, default") << "m12" << Strategy::Default << 99'000;
    }
    void tightTablesSuffice()
    {
        QFETCH(QString, name);
        QFETCH(Strategy, strategy);
        QFETCH(int, rows);
        for (const auto &reuse : reuseNames) {
            Options options = paperOptions(strategy);
            options.maxCosets = rows;
            options.reuse = reuse.value;
            const Enumerator run = finished(example(name.toStdString()).presentation, options);
            QCOMPARE(verify(run.scheme(), run.table()).index, example(name.toStdString()).index);
            QCOMPARE_GT(run.counters().total, static_cast<Count>(rows));
            QCOMPARE(run.counters().compactions > 0, reuse.value == Reuse::Compaction);
        }
    }

    void withoutAFillFactorAColumnStarves()
    {
        const Example &known = example("no-fill-factor");
        Options options = *known.options;
        const Counters early = finished(known.presentation, options).counters();
        options.maxCosets = 200'000;
        const Enumerator late = finished(known.presentation, options);
        QCOMPARE(late.status(), Status::AtLimit);
        QCOMPARE(late.counters().standard, early.standard);
        QCOMPARE(late.counters().coincidences, early.coincidences);
        options.fillFactor.reset();
        QCOMPARE(finished(known.presentation, options).counters().active, 60);
    }

    void roundRobinTakesFromEachRelatorInTurn()
    {
        Options options;
        options.preferred = Preferred::RoundRobin;
        PreferredList list(options, 3);
        int row = 0;
        for (const std::size_t lane : {2, 2, 2, 0, 0})
            list.note({static_cast<Row>(++row)}, 2, lane, [](const NotedGap &) {});
        QString taken;
        for (const NotedGap &promised : list.entries(9)) {
            QVERIFY(list.take() == promised);
            taken += QString::number(static_cast<int>(promised.row));
        }
        QCOMPARE(taken, "41523");
    }

    void shortestGapWantsOnlyShorterOnes()
    {
        Options options;
        options.preferred = Preferred::ShortestGap;
        PreferredList list(options);
        list.note({Row{1}}, 6, 0, [](const NotedGap &) {});
        QCOMPARE(list.longestWanted(), 5);
        list.note({Row{2}}, 2, 0, [](const NotedGap &) {});
        QCOMPARE(list.longestWanted(), 1);
        QCOMPARE(list.size(), 1);
        QCOMPARE(list.take().row, Row{2});
    }
};

QTEST_GUILESS_MAIN(MethodsTest)
#include "tst_methods.moc"
