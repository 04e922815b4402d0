#include "core/analysis/verifier.h"
#include "core/engine/scan.h"
#include "core/examples/examples.h"
#include "tests/support/checks.h"

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

std::string columnsOf(const Presentation &presentation)
{
    const Scheme scheme(presentation, WordOrder::Given);
    std::string names;
    for (std::size_t column = 0; column < scheme.columnCount(); ++column)
        names += scheme.columnName(columnNumber(column)) + ' ';
    return names;
}

} // namespace

class EnumeratorTest : public QObject {
    Q_OBJECT

private slots:
    void anInvolutionHasOneColumn()
    {
        COMPARE_TEXT(columnsOf(group("a, b, c", "b^-2, c^3")), "a a⁻¹ b c c⁻¹ ");
        COMPARE_TEXT(columnsOf(group("a, b, c", "a^2, b^2")), "a b c c⁻¹ ");
        COMPARE_TEXT(columnsOf(group("a, b, c", "a^2")), "b b⁻¹ a c c⁻¹ ");
        QCOMPARE(CosetTable::bytesPerRow(3), 12);
    }

    void oddGroups_data()
    {
        QTest::addColumn<QString>("generators");
        QTest::addColumn<QString>("relators");
        QTest::addColumn<QString>("subgroup");
        QTest::addColumn<int>("index");
        QTest::newRow("no generators") << ""
                                       << ""
                                       << "" << 1;
        QTest::newRow("no relators") << "a, b"
                                     << ""
                                     << "a, b^2, bab^-1" << 2;
        QTest::newRow("one involution") << "a"
                                        << "a^2"
                                        << "" << 2;
        QTest::newRow("one dying involution") << "a"
                                              << "a^2, a^3"
                                              << "" << 1;
        QTest::newRow("one-letter relator") << "a, b"
                                            << "a, b^5"
                                            << "" << 5;
        QTest::newRow("cancelling relator") << "a"
                                            << "aA, 1, a^4"
                                            << "1" << 4;
        QTest::newRow("unreduced") << "x, y"
                                   << "xxxyxyXXX, yyyxyxYYY"
                                   << "" << 3;
        QTest::newRow("repeats") << "a, b"
                                 << "a^2, A^2, b^3, (ab)^2, (ab)^2"
                                 << "" << 6;
        QTest::newRow("generator in no relator") << "a, b"
                                                 << "a^3"
                                                 << "b, b^a, b^A" << 3;
        QTest::newRow("whole group") << "a, b"
                                     << "[a,b]"
                                     << "a, ab" << 1;
    }
    void oddGroups()
    {
        QFETCH(QString, generators);
        QFETCH(QString, relators);
        QFETCH(QString, subgroup);
        QFETCH(int, index);
        for (const auto &strategy : strategyNames) {
            const Enumerator run =
                finished(group(generators.toStdString(), relators.toStdString(), subgroup.toStdString()),
                         withStrategy({}, strategy.value));
            const Verdict verdict = verify(run.scheme(), run.table());
            COMPARE_TEXT(verdict.fault, "");
            QCOMPARE(verdict.index, index);
        }
    }

    void anInfiniteGroupStopsAtItsLimitAndGoesOn()
    {
        Options options;
        options.maxCosets = 100;
        Enumerator run = finished(example("triangle-2-3-7").presentation, options);
        QCOMPARE(run.status(), Status::AtLimit);
        QCOMPARE(run.counters().active, 100);
        options.maxCosets = 250;
        run.make(move::SetOptions{options});
        run.run();
        QCOMPARE(run.status(), Status::AtLimit);
        QCOMPARE(run.counters().active, 250);
    }

    void theEarlyExitSkipsWorkAndChangesNoCount()
    {
        Options options = paperOptions(Strategy::Hlt);
        const Enumerator early = finished(example("t03-g3717").presentation, options);
        options.earlyExit = false;
        const Enumerator late = finished(example("t03-g3717").presentation, options);
        QCOMPARE_GT(early.counters().skippedRows, 0U);
        QCOMPARE(number(late.step()) - number(early.step()), early.counters().skippedRows);
        QCOMPARE(early.counters().total, late.counters().total);
    }

    void theListsDifferAsTheirNamesSay_data()
    {
        QTest::addColumn<Preferred>("structure");
        QTest::addColumn<QString>("taken");
        QTest::newRow("queue, earliest") << Preferred::QueueDropEarliest << "345";
        QTest::newRow("queue, latest") << Preferred::QueueDropLatest << "123";
        QTest::newRow("stack, earliest") << Preferred::StackDropEarliest << "543";
        QTest::newRow("stack, latest") << Preferred::StackDropLatest << "321";
    }
    void theListsDifferAsTheirNamesSay()
    {
        QFETCH(Preferred, structure);
        Options options;
        options.preferred = structure;
        options.listLength = 3;
        PreferredList list(options);
        int dropped = 0;
        for (int row = 1; row <= 5; ++row)
            list.note({static_cast<Row>(row)}, gapOfLengthOne, 0, [&](const NotedGap &) { ++dropped; });
        QString taken;
        while (!list.empty())
            taken += QString::number(static_cast<int>(list.take().row));
        QTEST(taken, "taken");
        QCOMPARE(dropped, 2);
    }

    void aFillFactorOfOneTurnsTheListOff()
    {
        Options options = paperOptions(Strategy::Default);
        options.fillFactor = 1;
        const Example &known = example("t09-cam3");
        QCOMPARE(finished(known.presentation, options).counters().total, known.published.at("B").total);
    }

    void aCopyIsIndependentAndSurvivesGrowth()
    {
        Enumerator original(example("t13-mac-3-3").presentation, paperOptions(Strategy::Hlt));
        original.run(Step{1000});
        Enumerator copy = original;
        original.run();
        QCOMPARE(copy.step(), Step{1000});
        Enumerator reused = original;
        reused = copy;
        copy.run();
        reused.run();
        QVERIFY(copy == original);
        QVERIFY(reused == original);
    }
};

QTEST_GUILESS_MAIN(EnumeratorTest)
#include "tst_enumerator.moc"
