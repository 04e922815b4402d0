#include "core/analysis/gaps.h"
#include "core/analysis/standardtable.h"
#include "core/analysis/verifier.h"
#include "core/examples/examples.h"
#include "tests/support/checks.h"

#include <sstream>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

/// A table for one generator a, from the images of 1, 2, …
CosetTable tableOf(const std::vector<Count> &images)
{
    CosetTable table(2);
    while (table.rowCount() < images.size()) {
        table.reserveMore(images.size());
        table.setEnd(table.after(table.end()));
    }
    for (Count coset = 1; coset <= images.size(); ++coset) {
        const Row from = table.row(cosetNumber(coset));
        const Row to = table.row(cosetNumber(images[coset - 1]));
        table.at(from, Column{0}) = to;
        if (to != Row::None)
            table.at(to, Column{1}) = from;
    }
    return table;
}

QString faultOf(const Presentation &presentation, const std::vector<Count> &images)
{
    return QString::fromStdString(verify(Scheme(presentation, WordOrder::Given), tableOf(images)).fault);
}

} // namespace

class VerifierTest : public QObject {
    Q_OBJECT

private slots:
    void eachKindOfFaultIsCaught()
    {
        const Presentation cyclic = group("a", "a^3");
        QCOMPARE(faultOf(cyclic, {2, 3, 1}), "");
        QCOMPARE(faultOf(group("a", "a^5"), {4, 3, 5, 2, 1}), "");
        VERIFY_CONTAINS(faultOf(cyclic, {2, 3, 0}), "not a live coset");
        VERIFY_CONTAINS(faultOf(cyclic, {2, 1, 1}), "inverse column");
        VERIFY_CONTAINS(faultOf(cyclic, {2, 3, 4, 1}), "a³ does not close at coset 1");
        VERIFY_CONTAINS(faultOf(cyclic, {2, 3, 1, 4}), "coset 4 cannot be reached");
        VERIFY_CONTAINS(faultOf(group("a", "a^3", "a"), {2, 3, 1}), "a does not close at coset 1");
    }

    void aPowerPassesJustIfItClosesAtEveryCoset()
    {
        TestRandom random(1607);
        int passed = 0;
        const Enumerator run = finished(group("a, b", "a^2, b^5, (ab)^4, [a,b]^3", "ab"), {});
        const StandardTable table(run);
        for (int round = 0; round < 400; ++round) {
            Word root;
            for (std::size_t length = 1 + random.below(6); root.size() < length;)
                root.push_back(letterOf(random.below(2)));
            Presentation claimed = group("a, b", "a^2");
            claimed.relators.push_back({power(root, static_cast<std::int64_t>(1 + random.below(12))), {}});
            bool closes = true;
            for (Count start = 1; start <= table.size(); ++start) {
                Coset coset = cosetNumber(start);
                for (const Letter letter : claimed.relators.back().letters)
                    coset = table.image(coset, letter);
                closes = closes && coset == cosetNumber(start);
            }
            VERIFY_FOR(verify(Scheme(claimed, WordOrder::Given), run.table()).verified() == closes, claimed);
            passed += closes ? 1 : 0;
        }
        QVERIFY(passed > 40 && passed < 360);
    }

    void aHighPowerIsCheckedByItsCycles()
    {
        const Presentation power = group("a", "a^300");
        for (Count length = 1; length <= 310; ++length) {
            std::vector<Count> cycle;
            for (Count coset = 1; coset <= length; ++coset)
                cycle.push_back(coset % length + 1);
            QCOMPARE(faultOf(power, cycle).isEmpty(), 300 % length == 0);
        }
        // In the symmetric group on three points, b fixes coset 1 and swaps the others.
        const Enumerator run = finished(group("a, b", "a^3, b^2, (ab)^2", "b"), {});
        const auto faultWith = [&](const std::string &relators) {
            const Scheme scheme(group("a, b", "b^2, " + relators), WordOrder::Given);
            return QString::fromStdString(verify(scheme, run.table()).fault);
        };
        QCOMPARE(faultWith("a^300, b^200, (ab)^200"), "");
        VERIFY_CONTAINS(faultWith("b^201, a^300"), "does not close at coset 2");
        VERIFY_CONTAINS(faultWith("a^300, (ab)^201"), "does not close");
    }

    void itCanBeInterruptedAndResumed()
    {
        const Enumerator run = finished(example("t10-g3716").presentation, {});
        Verifier verifier(run.scheme(), run.table(), 1);
        int calls = 1;
        std::optional<Verdict> verdict;
        while (!(verdict = verifier.run(Deadline::in(Seconds(0)))))
            ++calls;
        QCOMPARE_GT(calls, 1);
        QCOMPARE(verdict->index, 21504);
    }

    void theStandardTableHasBothColumnsOfAnInvolution()
    {
        const Enumerator run = finished(group("a, b", "a^2, b^3, (ab)^2", "a"), {});
        std::ostringstream csv;
        writeCsv(csv, StandardTable(run));
        COMPARE_TEXT(csv.str(), "coset,a,a^-1,b,b^-1\n1,1,1,2,3\n2,3,3,3,1\n3,2,2,1,2\n");
    }

    void aGapOfLengthOneIsMarkedAtBothEnds()
    {
        Enumerator run(group("a, b", "a^3, b^5"), paperOptions(Strategy::Felsch));
        run.run(Step{1}); // 1·a = 2
        QVERIFY(gapAt(run, {Coset{2}, Column{0}}));
        QVERIFY(gapAt(run, {Coset{1}, Column{1}}));
        QVERIFY(!gapAt(run, {Coset{1}, Column{0}}));
        QVERIFY(!gapAt(run, {Coset{1}, Column{2}}));
    }
};

QTEST_GUILESS_MAIN(VerifierTest)
#include "tst_verifier.moc"
