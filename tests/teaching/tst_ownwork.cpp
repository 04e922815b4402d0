#include "core/analysis/verifier.h"
#include "core/examples/examples.h"
#include "core/history/experimentfile.h"
#include "core/history/narration.h"
#include "core/platform/files.h"
#include "core/teaching/detail/findings.h"
#include "core/teaching/detail/ownwork.h"
#include "core/teaching/detail/sheet.h"
#include "tests/support/checks.h"

using namespace cosetscope;
using namespace cosetscope::detail;
using namespace cosetscope::testing;

namespace {

const Options textbook = withStrategy({}, Strategy::Textbook);

OwnWork workOn(const Presentation &presentation, PracticeLevel level = PracticeLevel::OwnSteps)
{
    return {makeScheme(presentation, textbook.order), {.level = level}};
}

Reply say(OwnWork &work, std::string_view text)
{
    return work.state(readClaim(text, work.table().scheme()));
}

/// Whether the claim is true of the cosets themselves, which the finished run knows.
bool isTrue(const Claim &claim, const OwnWork &work, const Enumerator &truth)
{
    const std::vector<Word> words = work.table().working().definingWords();
    const auto cosetOf = [&](Coset number) {
        Coset coset = Coset::Subgroup;
        for (const Letter letter : words.at(cosetscope::number(number)))
            coset = truth.table().entry({coset, truth.scheme().column(letter)});
        return coset;
    };
    return (claim.column ? truth.table().entry({cosetOf(claim.a), *claim.column}) : cosetOf(claim.a)) ==
           cosetOf(claim.b);
}

QString plainTextOf(const Sheet &sheet)
{
    return QString::fromStdString(asPlainText(asArticle(sheet))).simplified();
}

} // namespace

class OwnWorkTest : public QObject {
    Q_OBJECT

private slots:
    void theTextbookWorksForwardsAndTellsReasonsByRows()
    {
        Enumerator run(group("x, y, z", "x^3, y^3, z^2, xyz", "x"), textbook);
        QStringList told;
        for (int step = 0; step < 5; ++step) {
            const Narration narration = narrate(run.scheme(), takeStep(run).back());
            told << QString::fromStdString(narration.topic == Topic::Definition ? narration.headline
                                                                                : narration.sentence);
        }
        QCOMPARE(told, QStringList({"The row of x ∈ H closes, so 1·x = 1.", "Definition: 1·y = 2",
                                    "Row 1 of xyz closes, so 2·z = 1.", "Row 1 of z² closes, so 1·z = 2.",
                                    "Definition: 2·y = 3"}));
    }

    void eachStepOfTheTextbookShowsInTheRowThatItCites()
    {
        TestRandom random(1);
        int coincidences = 0;
        for (int round = 0; round < 150; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            for (Enumerator run(presentation, textbook);
                 run.status() == Status::Running && run.step() < Step{200};) {
                const Enumerator before = run;
                const Event event = takeStep(run).back();
                const std::optional<Cycle> cycle = narrate(run.scheme(), event).cycle;
                if (!cycle)
                    continue;
                const PathSource &source = run.scheme().source(cycle->path);
                VERIFY_FOR(source.offset == 0 && !source.inverted, presentation);
                const CycleTrace row = traceCycle(before, *cycle);
                const Coset front = row.cosets[row.gapBegin];
                if (const auto *found = std::get_if<event::CoincidenceFound>(&event)) {
                    VERIFY_FOR(found->reached == front && found->expected == row.rival, presentation);
                    ++coincidences;
                    continue;
                }
                VERIFY_FOR(narrate(run.scheme(), event).cell == (Cell{front, row.letters[row.gapBegin]}),
                           presentation);
                VERIFY_FOR(std::holds_alternative<event::Deduced>(event) || findingsIn({before}).empty(),
                           presentation);
            }
        }
        QVERIFY(coincidences > 100);
    }

    void anyOrderOfRightStepsFinishesAndNoFalseStepEnters()
    {
        TestRandom random(2);
        Count deaths = 0;
        int completed = 0;
        for (int round = 0; round < 120; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            const Enumerator truth = finished(presentation, textbook);
            if (truth.counters().total > 40)
                continue;
            OwnWork work = workOn(presentation);
            const PaperTable &paper = work.table();
            const auto anyCoset = [&] { return cosetNumber(1 + random.below(paper.table().rowCount())); };
            while (paper.table().rowCount() < 80 && work.sayComplete().kind != Feedback::Kind::Right) {
                const Column column = columnNumber(random.below(paper.table().columnCount()));
                const Claim guess{anyCoset(), random.oneIn(3) ? std::nullopt : std::optional(column),
                                  anyCoset()};
                VERIFY_FOR(work.state(guess).kind != Feedback::Kind::Right || isTrue(guess, work, truth),
                           presentation);
                const std::vector<PaperTable::Consequence> open = paper.consequences();
                const std::optional<Cell> hole = paper.firstHole();
                if (hole && paper.looseEntries().empty() && (open.empty() || random.oneIn(10))) {
                    QCOMPARE(work.state({hole->coset, hole->column, paper.nextCoset()}).kind,
                             Feedback::Kind::Right);
                } else if (!open.empty()) {
                    const Claim claim = random.pick(open).claim;
                    VERIFY_FOR(isTrue(claim, work, truth), presentation);
                    QCOMPARE(work.state(random.oneIn(2) ? claim : paper.backwards(claim)).kind,
                             Feedback::Kind::Right);
                }
            }
            if (!work.record().finished)
                continue;
            ++completed;
            deaths += paper.working().lastSeen.size();
            VERIFY_FOR(verify(paper.scheme(), paper.table()).verified(), presentation);
            QCOMPARE(paper.table().rowCount() - paper.working().lastSeen.size(), truth.counters().active);

            Experiment experiment{presentation, textbook};
            experiment.practice = work.record();
            const Experiment reread = readExperiment(writeExperiment(experiment));
            VERIFY_FOR(OwnWork(paper.working().scheme, reread.practice).table().table() == paper.table(),
                       presentation);
        }
        QVERIFY(completed > 30 && deaths > 200);
    }

    void aMistakeIsMetWithItsRow()
    {
        OwnWork work = workOn(group("a, b", "a^3, b^2, (ab)^2"), PracticeLevel::BlankTables);
        const Cycle cube{work.table().scheme().relators()[0].id, Coset{1}};
        VERIFY_CONTAINS(say(work, "1a = 3").text.c_str(), "The next new number is 2");
        QCOMPARE(work.write(cube, 1, Coset{2}).kind, Feedback::Kind::Right);
        const Reply guess = say(work, "2a = 1");
        VERIFY_CONTAINS(guess.text.c_str(), "row 1 of a³ are still 2 letters apart");
        QVERIFY(guess.row == cube);
        QCOMPARE(work.write(cube, 2, Coset{3}).kind, Feedback::Kind::Right);
        VERIFY_CONTAINS(say(work, "3a = 2").text.c_str(), "The table has 2·a⁻¹ = 1");
        VERIFY_CONTAINS(say(work, "3a = 3").text.c_str(), "Read backwards");
        VERIFY_CONTAINS(work.write({cube.path, Coset{2}}, 1, Coset{1}).text.c_str(), "that place is 2·a");
        VERIFY_CONTAINS(say(work, "3 = 1").text.c_str(), "Nothing shows");
        VERIFY_CONTAINS(work.sayComplete().text.c_str(), "Not yet");
        QCOMPARE(work.record().mistakes(), 6);
        QCOMPARE(work.table().table().entry({Coset{3}, Column{0}}), Coset::None);

        VERIFY_CONTAINS(say(work, "1a = 3").text.c_str(), "from the number on its left");

        // Only the last hint takes the step, and that cannot be taken back.
        QVERIFY(work.hint().row == cube && work.hint().row == cube);
        VERIFY_CONTAINS(work.hint().text.c_str(), "3·a = 1");
        VERIFY_CONTAINS(work.undo().text.c_str(), "nothing to take back");
        say(work, "1b = 4");
        work.undo();
        QCOMPARE(work.table().nextCoset(), Coset{4});
    }

    void theSheetCreditsTheStudentWithWhatTheStudentFound()
    {
        const Presentation presentation = group("a", "a^4, a^2");
        OwnWork work = workOn(presentation);
        for (const char *step : {"1a = 2", "2a = 3", "3 = 1"})
            QCOMPARE(say(work, step).kind, Feedback::Kind::Right);
        VERIFY_CONTAINS(work.sayComplete().text.c_str(), "dead row 3");
        VERIFY_CONTAINS(say(work, "2a = 4").text.c_str(), "Finish the merge first");
        for (int hint = 0; hint < 3; ++hint)
            work.hint();
        QCOMPARE(work.sayComplete().kind, Feedback::Kind::Right);
        const Sheet sheet =
            sheetToHandIn({work.table().working().scheme, textbook}, work.record(), Step::Never, "A & B");
        VERIFY_CONTAINS(plainTextOf(sheet),
                        "A & B chose 2 definitions. A & B found 0 deductions and 1 coincidence.");
        VERIFY_CONTAINS(plainTextOf(sheet), "(shown)");
        VERIFY_CONTAINS(plainTextOf(sheet), "has order 2");
        VERIFY_CONTAINS(asLatex(sheet).c_str(), "Name: A \\& B");
    }

    void aRecordThatDoesNotFollowIsRefused()
    {
        const std::string text = readFile(SOURCE_DIR "/tests/history/version-4.cosets", 1 << 20);
        const auto replayed = [](const QString &file) {
            const Experiment saved = readExperiment(file.toStdString());
            return OwnWork(makeScheme(saved.presentation, saved.options.order), saved.practice);
        };
        QCOMPARE(replayed(text.c_str()).table().table().rowCount(), 3);
        for (const auto &[good, bad] : {std::pair(R"([3,"a",1])", R"([3,"b",1])"),
                                        {R"(["relator",1,2])", R"(["relator",9,2])"},
                                        {R"(["relator",1,2])", R"(["relator",1,3])"},
                                        {"blank-tables", "expert"},
                                        {R"("finished": false)", R"("finished": true)"}})
            QVERIFY_THROWS_EXCEPTION(std::runtime_error, replayed(QString(text.c_str()).replace(good, bad)));
    }

    void aSolutionTakesRunsThatASheetCannot()
    {
        Options tight = paperOptions(Strategy::Hlt);
        tight.maxCosets = 88;
        const Timeline timeline(makeScheme(example("coxeter-moser").presentation, tight.order), tight);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, sheetToHandIn(timeline));
        VERIFY_CONTAINS(plainTextOf(solutionSheet(timeline, {})), "the live cosets become");
        VERIFY_CONTAINS(
            plainTextOf(solutionSheet({makeScheme(group("a", "a^400"), textbook.order), textbook}, {})),
            "has order 400");
    }
};

QTEST_APPLESS_MAIN(OwnWorkTest)
#include "tst_ownwork.moc"
