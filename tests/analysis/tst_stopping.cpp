// Every stage checks its limits often enough, and stops when they say so. Nothing here reads a clock.

#include "core/analysis/fastest.h"
#include "core/analysis/studyplans.h"
#include "core/analysis/verifier.h"
#include "core/certificates/finiteindex.h"
#include "core/certificates/infiniteindex.h"
#include "core/checker/checker.h"
#include "core/group/cyclicorder.h"
#include "core/group/groupfacts.h"
#include "core/group/rewriting.h"
#include "core/results/exports.h"
#include "core/results/infinite.h"
#include "core/results/permutationgroup.h"
#include "core/words/abbreviate.h"
#include "tests/support/checks.h"

#include <fmt/format.h>

#include <sstream>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

/// A reduced word in a and b.
SpelledWord randomWord(std::size_t length)
{
    TestRandom random(length);
    SpelledWord word;
    while (word.letters.size() < length) {
        const Letter letter = letterOf(random.below(2), random.oneIn(2));
        if (word.letters.empty() || word.letters.back() != letter.inverse())
            word.letters.push_back(letter);
    }
    return word;
}

Presentation withRandomRelator(const std::string &relators, std::size_t length)
{
    Presentation presentation = group("a, b", relators);
    presentation.relators.push_back(randomWord(length));
    return presentation;
}

Presentation cyclic(Count order, const std::string &subgroup = {})
{
    return group("a", fmt::format("a^{}", order), subgroup);
}

/// Its long relator is no power, so it must be followed from every coset.
Presentation slowCyclic(Count order)
{
    return group("a, b", fmt::format("b, a^{}b", order));
}

/// Each pass of tidying cancels only the two letters in the middle of its long relator.
Presentation nestedInvolutions(Count pairs)
{
    return group("a, b", fmt::format("a^2, b^2, (ab)^{0} (ba)^{0}", pairs));
}

const Options &hlt()
{
    static const Options options = paperOptions(Strategy::Hlt);
    return options;
}

using Work = std::function<void(const Limits &)>;

/// A stage of the given size, with the least work that it must do, in letters or cells.
struct Task {
    Work work;
    Count leastWork = 0;
};

struct Stage {
    const char *name;
    Count size;
    /// The work that may pass between two checks, on average.
    Count workPerCheck;
    std::function<Task(Count)> taskOfSize;
    /// Otherwise it returns a partial result when it is stopped.
    bool throws = true;
};

/// Both generators are trivial, so all scans of the long relator close, and there is no step among them.
Task scansWithoutSteps(Count length, const Options &options)
{
    return {[=](const Limits &limits) {
                Enumerator(withRandomRelator("a, b", length), options).run(limits.deadline);
            },
            length * length / 2};
}

std::vector<Stage> stages()
{
    constexpr Count usual = 2 * WorkMeter::workPerCheck;
    Options rotating = hlt();
    rotating.mendelsohn = true;
    return {
        {"set-up", 200'000, usual,
         [](Count size) -> Task {
             return {[=](const Limits &limits) { makeScheme(withRandomRelator("", size), {}, limits); },
                     2 * size};
         }},
        {"abbreviating", 8'000, usual,
         [](Count size) -> Task {
             return {[=](const Limits &limits) { abbreviate(withRandomRelator("", size), limits); },
                     32 * size};
         }},
        {"tidying", 300, usual,
         [](Count size) -> Task {
             return {[=](const Limits &limits) { tidy(nestedInvolutions(size), limits); }, 4 * size * size};
         }},
        {"the abelian test", 400'000, usual,
         [](Count size) -> Task {
             Presentation presentation = group("a, b", "");
             presentation.relators.assign(size / 10, randomWord(10));
             return {[=](const Limits &limits) { proofOfInfiniteIndex(presentation, limits); }, size};
         }},
        {"Felsch", 2'000, usual, [](Count size) { return scansWithoutSteps(size, {}); }, false},
        {"HLT with rotations", 2'000, usual, [=](Count size) { return scansWithoutSteps(size, rotating); },
         false},
        {"waves", 10'000, 1 << 24,
         [](Count size) { return scansWithoutSteps(size, paperOptions(Strategy::Waves)); }, false},
        {"verifying", 6'000, 1 << 23,
         [](Count size) -> Task {
             const Enumerator run = finished(group("a, b", fmt::format("b, a^{} b", size)), hlt());
             return {[=](const Limits &limits) { requireVerified(run, 1, limits); }, size * size};
         }},
        {"the order of the permutations", 1'000, usual,
         [](Count size) -> Task {
             const Enumerator run = finished(cyclic(2 * size, fmt::format("a^{}", size)), hlt());
             return {[=](const Limits &limits) { orderOfPermutations(StandardTable(run), limits); },
                     size * size};
         },
         false},
        {"the search for infinity", 8'000'000, usual,
         [](Count size) -> Task {
             const Presentation higman =
                 group("a, b, c, d", "a^-1 b a b^-2, b^-1 c b c^-2, c^-1 d c d^-2, d^-1 a d a^-2");
             return {[=](const Limits &limits) {
                         searchForInfinity(higman, limits, static_cast<std::int64_t>(size));
                     },
                     size};
         },
         false},
        {"carrying the powers", 2'000, usual,
         [](Count size) -> Task {
             const Recipe recipe{group("a, b", fmt::format("b^2, [a,b], a^{} b", size), "b"), hlt()};
             const Enumerator run = finished(recipe.presentation, recipe.options);
             return {[=](const Limits &limits) { orderByPowers(recipe, run, limits); }, size * size};
         }},
        {"presenting the subgroup", 2'000, usual,
         [](Count size) -> Task {
             const Enumerator run =
                 finished(group("a, b", fmt::format("b^2, [a,b], a^{} b", size), "b"), hlt());
             return {[=](const Limits &limits) { presentSubgroup(run, limits); }, size * size};
         }},
        {"the facts about a group", 100'000, usual,
         [](Count size) -> Task {
             const Recipe recipe{group("a, b", fmt::format("a^{}, b^2, (ab)^2", size), "a"), {}};
             const GroupOrder order = orderByPowers(recipe, finished(recipe.presentation, {}), {});
             return {[=](const Limits &limits) { factsAbout(recipe.presentation, order, limits); },
                     16 * size};
         },
         false},
        {"writing a certificate", 2'000, usual,
         [](Count size) -> Task {
             return {[=](const Limits &limits) {
                         certificateOfIndex({slowCyclic(size), hlt()}, limits);
                     },
                     size * size};
         }},
        {"checking a certificate", 2'000, usual,
         [](Count size) -> Task {
             const std::string text = certificateOfIndex({slowCyclic(size), hlt()}, Limits());
             return {[=](const Limits &limits) { checkCertificate(slowCyclic(size), text, limits); },
                     size * size};
         }},
        {"planning a study", 2'000, usual,
         [](Count size) -> Task {
             return {[=](const Limits &limits) {
                         planStudy(StudyKind::RelatorRotation, withRandomRelator("", size), {}, limits);
                     },
                     120 * 2 * size};
         }},
    };
}

/// Counts its checks, and passes at the given one.
Deadline counting(Count &checks, Count passingAt = UINT64_MAX)
{
    return Deadline().orWhen([&checks, passingAt] { return ++checks >= passingAt; });
}

std::optional<Stopped::Cause> causeOf(const Work &work, const Limits &limits)
{
    try {
        work(limits);
        return std::nullopt;
    } catch (const Stopped &stopped) {
        return stopped.cause();
    }
}

} // namespace

class StoppingTest : public QObject {
    Q_OBJECT

private slots:
    void checksGrowWithTheWork_data()
    {
        QTest::addColumn<int>("place");
        int place = 0;
        for (const Stage &stage : stages())
            QTest::newRow(stage.name) << place++;
    }

    void checksGrowWithTheWork()
    {
        QFETCH(int, place);
        const Stage stage = stages()[static_cast<std::size_t>(place)];
        for (const Count size : {stage.size, 2 * stage.size}) {
            const Task task = stage.taskOfSize(size);
            Count checks = 0;
            task.work(counting(checks));
            QCOMPARE_GT(checks, task.leastWork / stage.workPerCheck);
        }
    }

    void aStageEndsAtTheCheckThatFails_data() { checksGrowWithTheWork_data(); }

    void aStageEndsAtTheCheckThatFails()
    {
        QFETCH(int, place);
        const Stage stage = stages()[static_cast<std::size_t>(place)];
        const Task task = stage.taskOfSize(stage.size);
        Count all = 0;
        task.work(counting(all));
        for (const Count passingAt : {Count{1}, all / 3 + 1, 2 * all / 3}) {
            Count checks = 0;
            const std::optional<Stopped::Cause> cause = causeOf(task.work, counting(checks, passingAt));
            QCOMPARE(cause == Stopped::Cause::Cancelled, stage.throws);
            // Each of the loops that it leaves may look once more.
            QCOMPARE_LE(checks, passingAt + 4);
        }
    }

    void anExportWritesLittleBetweenChecks()
    {
        const Enumerator run = finished(cyclic(200'000), hlt());
        for (const Export kind :
             {Export::TableCsv, Export::TableLatex, Export::TableGap, Export::PermutationsGap}) {
            std::ostringstream out;
            std::streamoff written = 0;
            std::streamoff most = 0;
            const auto measure = [&] {
                const std::streamoff before = std::exchange(written, out.tellp());
                most = std::max(most, written - before);
                return false;
            };
            writeExport(out, kind, run, Numbering::Standard, Deadline().orWhen(measure));
            measure();
            QCOMPARE_GT(written, 1'000'000);
            QCOMPARE_LT(most, 10 * std::streamoff{WorkMeter::workPerCheck});
        }
        // The shortest words have 10¹⁰ letters in all.
        std::ostringstream out;
        Count checks = 0;
        writeExport(out, Export::Representatives, run, Numbering::Own, counting(checks, 30));
        QVERIFY(out.fail());
        QCOMPARE_LT(out.str().size(), 100'000);
    }

    void aHighPowerIsVerifiedInLinearWork()
    {
        Count checks = 0;
        requireVerified(finished(cyclic(200'000), hlt()), 1, counting(checks));
        QCOMPARE_LT(checks, 50);
    }

    void stoppingBetweenStepsChangesNothing()
    {
        TestRandom random(26);
        Count stops = 0;
        for (int round = 0; round < 60; ++round) {
            Presentation presentation = withRandomRelator("a^3, b^2, (ab)^5", 300 + random.below(200));
            // The sixtieth power of a word holds in that group, and with a relator after it is no power.
            if (random.oneIn(2)) {
                presentation.relators.back().letters = power(randomWord(5 + random.below(4)).letters, 60);
                append(presentation.relators.back().letters, presentation.relators.front().letters);
            }
            Options options = randomOptions(random);
            options.mendelsohn = random.oneIn(3);
            Enumerator straight(presentation, options);
            Enumerator stopped = straight;
            straight.run(Step{3000});
            for (; stopped.status() == Status::Running && stopped.step() < Step{3000}; ++stops) {
                Count checks = 0;
                stopped.run(counting(checks, 2), Step{3000});
            }
            VERIFY_FOR(stopped == straight, presentation);
        }
        QCOMPARE_GT(stops, 1000);
    }

    void aStageRefusesToExceedTheMemory()
    {
        const Limits small(Deadline(), 2 << 20);
        const Presentation large = withRandomRelator("", 100'000);
        const Enumerator run = finished(cyclic(400'000), hlt());
        const std::vector<Work> works{
            [&](const Limits &limits) { makeScheme(large, {}, limits); },
            [&](const Limits &limits) { abbreviate(large, limits); },
            [&](const Limits &limits) { tidy(nestedInvolutions(1000), limits); },
            [&](const Limits &limits) { QCOMPARE(StandardTable(run, limits).size(), 0); },
            [&](const Limits &limits) { run.restrictedTo(run.sharedScheme(), limits); },
            [&](const Limits &limits) {
                certificateOfIndex({cyclic(50'000), hlt()}, limits);
            },
            [&](const Limits &limits) {
                planStudy(StudyKind::RelatorRotation, withRandomRelator("", 1000), {}, limits);
            },
        };
        for (const Work &work : works)
            QVERIFY(causeOf(work, small) == Stopped::Cause::Memory);
        QVERIFY(!searchForInfinity(withRandomRelator("a^7, b^7", 100'000), small).finiteIndex);
    }

    void onlyALargeSchemeCostsRows()
    {
        const Limits limits(Deadline(), 32 << 20, 500);
        Options options;
        options.maxMemory = UINT64_MAX;
        const Options small = withinLimits(options, Scheme(cyclic(5), {}), limits);
        QCOMPARE(small.maxMemory, limits.memory);
        QVERIFY(small.maxCosets == 500);
        const Scheme large(withRandomRelator("", 100'000), {});
        QCOMPARE_LE(withinLimits(options, large, limits).maxMemory + large.bytes(),
                    limits.memory / 10 * 11 + 11);
    }

    void theRaceForTimeStopsWhileItAbbreviates()
    {
        Count checks = 0;
        const FastestResult result = findFastest(withRandomRelator("", 100'000), {}, counting(checks, 3));
        QVERIFY(!result.hasWinner() && !result.isAbbreviated);
        QCOMPARE_LT(checks, 10);
    }
};

QTEST_GUILESS_MAIN(StoppingTest)
#include "tst_stopping.moc"
