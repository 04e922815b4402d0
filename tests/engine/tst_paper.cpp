#include "core/analysis/verifier.h"
#include "core/examples/examples.h"
#include "tests/support/checks.h"

#include <cmath>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

Effort effortOf(const Presentation &presentation, const Options &options)
{
    const Counters counters = finished(presentation, options).counters();
    return {counters.max, counters.total};
}

} // namespace

class PaperTest : public QObject {
    Q_OBJECT

private slots:
    void columnsAAndBAreExact_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("column");
        for (const Example &known : examples()) {
            for (const char *column : {"A", "B"}) {
                if (known.published.contains(column))
                    QTest::addRow("%s %s", known.name.c_str(), column) << known.name.c_str() << column;
            }
        }
    }
    void columnsAAndBAreExact()
    {
        QFETCH(QString, name);
        QFETCH(QString, column);
        const Example &known = example(name.toStdString());
        const Effort ours = effortOf(
            known.presentation, paperOptions(column == "A" ? Strategy::Felsch : Strategy::FelschRelators));
        QCOMPARE(ours.max, known.published.at(column.toStdString()).max);
        QCOMPARE(ours.total, known.published.at(column.toStdString()).total);
    }

    void columnCIsCloseAndOftenExact()
    {
        double logSum = 0;
        int rows = 0;
        int exact = 0;
        for (const Example &known : examples()) {
            if (!known.isInTableOne())
                continue;
            const Effort ours = effortOf(known.presentation, paperOptions(Strategy::Default));
            logSum += std::log(static_cast<double>(ours.total) /
                               static_cast<double>(known.published.at("C").total));
            exact += ours == known.published.at("C") ? 1 : 0;
            ++rows;
        }
        QCOMPARE(rows, 13);
        QCOMPARE_GE(exact, 6);
        QCOMPARE_LE(std::exp(logSum / rows), 1.03);
    }

    void everyExampleHasItsIndex()
    {
        for (const Example &known : examples()) {
            if (!known.index || *known.index > 100'000 || known.group == "Hard groups")
                continue;
            const Enumerator run = finished(known.presentation, {});
            const Verdict verdict = verify(run.scheme(), run.table());
            VERIFY_FOR(verdict.verified() && verdict.index == *known.index, known.presentation);
        }
    }

    void hltMatchesThePaperOnMacdonaldsGroup()
    {
        QVERIFY(effortOf(example("mac-3-21").presentation, paperOptions(Strategy::Hlt)) == (Effort{84, 91}));
    }
};

QTEST_GUILESS_MAIN(PaperTest)
#include "tst_paper.moc"
