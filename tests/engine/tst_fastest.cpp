#include "core/analysis/fastest.h"
#include "core/analysis/standardtable.h"
#include "core/analysis/verifier.h"
#include "core/engine/wave.h"
#include "core/examples/examples.h"
#include "core/words/abbreviate.h"
#include "tests/support/checks.h"

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

std::size_t lengthOf(const Presentation &presentation)
{
    std::size_t length = 0;
    for (const SpelledWord &relator : presentation.relators)
        length += relator.letters.size();
    return length;
}

} // namespace

class FastestTest : public QObject {
    Q_OBJECT

private slots:
    void everyNewMethodGivesTheOldTable()
    {
        TestRandom random(1601);
        int abbreviated = 0;
        int reclaimed = 0;
        int translated = 0;
        // A wrong collapse to one coset would pass the verifier, so most of the groups must be larger.
        for (int larger = 0, trivial = 0; larger + trivial < 500;) {
            const Presentation presentation = randomPresentationWithRepeats(random);
            const Enumerator reference = finished(presentation, paperOptions(Strategy::Felsch));
            if (reference.counters().active == 1 && trivial == 150)
                continue;
            ++(reference.counters().active == 1 ? trivial : larger);
            const Tidied shorter = abbreviate(presentation);
            VERIFY_FOR(shorter.changes.empty() || lengthOf(shorter.presentation) < lengthOf(presentation),
                       presentation);
            abbreviated += shorter.changes.empty() ? 0 : 1;
            const auto agrees = [&](const Enumerator &run) {
                const Enumerator typed = run.restrictedTo(reference.sharedScheme());
                return verify(typed.scheme(), typed.table()).verified() &&
                       StandardTable(typed) == StandardTable(reference);
            };
            for (const Strategy strategy :
                 {Strategy::Waves, Strategy::Hard, Strategy::AceDefault, Strategy::Hlt}) {
                Options options = withStrategy({}, strategy);
                options.mendelsohn = random.oneIn(2);
                options.translates = random.oneIn(2);
                options.felschDefinitions = random.pick(std::array{1U, 7U, 1000U});
                options.reuse = random.pick(reuseNames).value;
                const Presentation &form = random.oneIn(2) ? presentation : shorter.presentation;
                const Enumerator roomy = finished(form, options);
                VERIFY_FOR(agrees(roomy), presentation);
                translated += roomy.counters().translated > 0 && reference.counters().active > 1 ? 1 : 0;
                options.maxCosets = roomy.counters().max - random.below(roomy.counters().max / 4 + 1);
                if (const Enumerator tight = finished(form, options); tight.status() == Status::Complete) {
                    VERIFY_FOR(agrees(tight), presentation);
                    reclaimed += tight.counters().total > *options.maxCosets ? 1 : 0;
                }
            }
            VERIFY_FOR(agrees(findFastest(presentation, {}).run), presentation);
        }
        QCOMPARE_GT(abbreviated, 200);
        QCOMPARE_GT(reclaimed, 300);
        QCOMPARE_GT(translated, 50);
    }

    void aRaceIsTheSameOnAnyThreads()
    {
        for (const char *name : {"neumann-e2", "t10-g3716", "order-84"}) {
            for (const std::uint64_t memory : {1U << 30, 1U << 20}) {
                Options options;
                options.maxMemory = memory;
                setWaveThreads(1);
                const FastestResult alone = findFastest(example(name).presentation, options);
                setWaveThreads(3);
                const FastestResult together = findFastest(example(name).presentation, options);
                QVERIFY(together.run.options() == alone.run.options());
                QCOMPARE(together.run.step(), alone.run.step());
                QCOMPARE(together.spent, alone.spent);
            }
        }
    }

    void plainHltWinsWhereAPowerIsLong()
    {
        for (const auto &[presentation, order] : {std::pair(group("a", "a^20000"), Count{20'000}),
                                                  {group("a, b", "a^2, b^2, (ab)^20000"), 40'000},
                                                  {group("a, b", "a^20000, b^2, (ab)^2"), 40'000}}) {
            const FastestResult result = findFastest(presentation, {});
            VERIFY_FOR(result.run.options().method == Method::Hlt, presentation);
            VERIFY_FOR(verify(result.run.scheme(), result.run.table()).index == order, presentation);
        }
    }

    void skippingTheClosedCyclesOfAPowerChangesNoStep()
    {
        // With a free list no cycle is skipped, and while the table has room nothing else differs.
        TestRandom random(1606);
        for (int round = 0; round < 30; ++round) {
            const Count power = 64 + random.below(60);
            const Presentation presentation = group("a, b", "a^" + std::to_string(power) + ", b^4, a^b=a^" +
                                                                std::to_string(2 + random.below(power - 2)));
            Options options = withStrategy({}, Strategy::Hlt);
            Enumerator stepped(makeScheme(presentation, options.order), options);
            while (stepped.status() == Status::Running)
                stepped.run({}, stepped.step() + 50);
            options.reuse = Reuse::FreeList;
            const Enumerator reference = finished(presentation, options);
            VERIFY_FOR(stepped.counters().total == reference.counters().total, presentation);
            VERIFY_FOR(StandardTable(stepped) == StandardTable(reference), presentation);
        }
    }

    void wavesAreTheSameOnAnyThreadsAndAfterAnyPause()
    {
        TestRandom random(1602);
        for (const char *name : {"t10-g3716", "m12"}) {
            Options options = withStrategy({}, Strategy::Waves);
            options.translates = true;
            setWaveThreads(1);
            options.maxCosets = finished(example(name).presentation, options).counters().max;
            const Enumerator alone = finished(example(name).presentation, options);
            QCOMPARE(alone.counters().active, example(name).index);
            QVERIFY(verify(alone.scheme(), alone.table()).verified());
            setWaveThreads(3);
            Enumerator shared(example(name).presentation, options);
            while (shared.status() == Status::Running)
                shared.run(shared.step() + 1 + random.below(300));
            QVERIFY(shared == alone);
        }
    }

    void wavesCopeWithRelatorsTooLongToPlan()
    {
        const Enumerator run =
            finished(group("a, b", "a^2, b^3, (ab)^5, (ab)^500 b^3"), withStrategy({}, Strategy::Waves));
        QCOMPARE(run.counters().active, 60);
    }

    void theRaceFinishesWhatTheDefaultDoesNot()
    {
        for (const char *name : {"neumann-e2", "neumann-e3"}) {
            const FastestResult result = findFastest(example(name).presentation, {});
            QVERIFY(result.hasWinner() && result.isAbbreviated && result.run.counters().translated > 0);
            QCOMPARE(result.run.counters().active, 1);
            QCOMPARE_LT(result.spent, 5'000'000);
        }
    }

    void translationIsGivenUpUnlessTheSubgroupIsTrivial()
    {
        Options options;
        options.translates = true;
        const Enumerator run = finished(example("t03-g3717").presentation, options);
        QVERIFY(!run.options().translates);
        QCOMPARE(run.counters().translated, 0);
    }

    void theRaceEndsAtTheMemoryLimit()
    {
        Options options;
        options.maxMemory = 1 << 20;
        const FastestResult result = findFastest(example("triangle-2-3-7").presentation, options);
        QCOMPARE(result.run.status(), Status::AtLimit);
        QCOMPARE_GT(result.spent, result.run.counters().total);
    }
};

QTEST_GUILESS_MAIN(FastestTest)
#include "tst_fastest.moc"
