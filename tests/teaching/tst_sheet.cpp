#include "core/history/experimentfile.h"
#include "core/platform/files.h"
#include "core/teaching/detail/attempt.h"
#include "core/teaching/detail/sheet.h"
#include "core/teaching/detail/working.h"
#include "tests/support/checks.h"

using namespace cosetscope;
using namespace cosetscope::detail;
using namespace cosetscope::testing;

namespace {

Timeline timelineOf(const Presentation &presentation, Strategy strategy = Strategy::Felsch)
{
    const Options options = paperOptions(strategy);
    return {makeScheme(presentation, options.order), options};
}

/// A few random definitions by hand, with coincidences held back and merged at random.
Timeline playedByHand(const Presentation &presentation, TestRandom &random)
{
    Options options;
    options.byHand = options.holdCoincidences = true;
    const SharedScheme scheme = makeScheme(presentation, options.order);
    Timeline timeline(scheme, options);
    for (int turn = 0; turn < 60; ++turn) {
        timeline.advance(Step::Never, Timeline::Detail::Counts);
        const Enumerator &run = timeline.enumerator();
        if (run.status() != Status::Waiting)
            break;
        const Cell cell{cosetNumber(1 + random.below(run.table().rowCount())),
                        columnNumber(random.below(scheme->columnCount()))};
        if (!run.heldMerges().empty() && random.below(3) == 0)
            timeline.make(run.heldMerges().front());
        else if (run.table().isAlive(cell.coset) && run.table().entry(cell) == Coset::None)
            timeline.make(move::Define{cell});
    }
    return {scheme, options, timeline.moves()};
}

PathId wholePath(const Scheme &scheme, WordRef word)
{
    for (const Path &path : word.kind == WordRef::Kind::Relator ? scheme.relators() : scheme.subgroup()) {
        if (scheme.source(path.id).word == word)
            return path.id;
    }
    throw std::logic_error("the word has no table");
}

QString textOf(const Sheet &sheet)
{
    return QString::fromStdString(asLatex(sheet)).remove("\\allowbreak ");
}

std::string savedFile(const std::string &name)
{
    return readFile(SOURCE_DIR "/tests/history/" + name, 1 << 20);
}

} // namespace

class SheetTest : public QObject {
    Q_OBJECT

private slots:
    void eachDeductionStandsBetweenItsTwoCosets()
    {
        TestRandom random(14);
        Count inDeadRows = 0;
        for (int round = 0; round < 240; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            const Timeline timeline = round % 3 == 0
                                          ? playedByHand(presentation, random)
                                          : timelineOf(presentation, round % 6 == 1   ? Strategy::Felsch
                                                                     : round % 6 == 4 ? Strategy::Textbook
                                                                                      : Strategy::Hlt);
            std::optional<Working> working;
            try {
                working = workingOf(timeline);
            } catch (const std::runtime_error &error) {
                VERIFY_CONTAINS(QString(error.what()), "has room for");
                continue;
            }
            const Scheme &scheme = *working->scheme;
            std::set<TablePlace> places;
            for (const Working::Line &line : working->lines) {
                const auto *deduced = std::get_if<event::Deduced>(&line.event);
                if (deduced == nullptr)
                    continue;
                VERIFY_FOR(places.insert(line.place).second && line.number == places.size(), presentation);
                const CycleTrace row = working->rowOf(wholePath(scheme, line.place.word), line.place.row);
                const bool isDead = working->lastSeen.contains(line.place.row);
                const CosetTable &then = isDead ? *working->lastSeen.at(line.place.row) : working->table;
                const std::size_t at = line.place.letter;
                const Claim shown{row.cosets[at], row.letters[at], row.cosets[at + 1]};
                const Coset from = then.survivor(deduced->cell.coset);
                const Coset to = then.survivor(deduced->coset);
                VERIFY_FOR(shown == (Claim{from, deduced->cell.column, to}) ||
                               shown == (Claim{to, scheme.inverse(deduced->cell.column), from}),
                           presentation);
                inDeadRows += isDead ? 1 : 0;
            }
            QCOMPARE(places.size(), working->countOf<event::Deduced>());
            QCOMPARE(textOf(sheetToHandIn(timeline)).count("\\deduction{"), std::ssize(places));
        }
        QVERIFY(inDeadRows > 20);
    }

    void thePermutationsKeepTheNumbersThatSurvive()
    {
        const QString text = textOf(sheetToHandIn(timelineOf(group("a, b", "a^6, b^2, baBAA"))));
        VERIFY_CONTAINS(text, "(1, 2, 3)(4, 8, 6)");
        VERIFY_CONTAINS(text, "In the end, $5 = 3$, $7 = 2$.");
        VERIFY_CONTAINS(text, "has order 6");
    }

    void aWorksheetDoesNotTellTheIndex()
    {
        Presentation named = group("a", "a^8, a^3");
        named.title = "The trivial group";
        const QString text = textOf(worksheet(makeScheme(named, WordOrder::Length), {}));
        QVERIFY(!text.contains("trivial") && !text.contains("\\deduction{"));
        const QString other = textOf(worksheet(makeScheme(group("a", "a^8, a^4"), WordOrder::Length), {}));
        QCOMPARE(text.count('\n'), other.count('\n'));
    }

    void eachVersionOfAnExperimentIsKeptWhole()
    {
        for (const int version : {1, 2, 4}) {
            const std::string text = savedFile("version-" + std::to_string(version) + ".cosets");
            Experiment experiment = readExperiment(text);
            QVERIFY(replayAndCheck(experiment));
            QCOMPARE(experiment.practice.isEmpty(), version == 1);
            QCOMPARE(writeExperiment(experiment), text);
        }
    }

    void theSheetGivesThePracticeRecord()
    {
        const Experiment saved = readExperiment(savedFile("version-2.cosets"));
        const Timeline timeline(makeScheme(saved.presentation, saved.options.order), saved.options,
                                saved.branches.front().moves);
        VERIFY_CONTAINS(textOf(sheetToHandIn(timeline, saved.practice)),
                        "1 right answer, 1 wrong answer, 1 hint and 1 answer revealed");
    }

    void aDamagedRecordIsRefused()
    {
        const QString text = QString::fromStdString(savedFile("version-2.cosets"));
        for (const auto &[good, bad] : {std::pair("\"hint\"", "\"guess\""),
                                        {"[2,1]", "[2]"},
                                        {"[2,1]", "[2,\"q\",1]"},
                                        {"\"practice\"", "\"drill\""}})
            QVERIFY_THROWS_EXCEPTION(ExperimentError,
                                     readExperiment(QString(text).replace(good, bad).toStdString()));
    }

    void aCoincidenceIsPencilledUntilTheRowDies()
    {
        Timeline timeline = timelineOf(group("a, b", "a^6, b^2, baBAA"));
        timeline.advance(Step::Never, Timeline::Detail::Counts, {.coincidence = true});
        const Step found = timeline.step();
        timeline.seek(found - 1);
        Attempt attempt({}, timeline.step());
        const auto follow = [&](Step step) {
            attempt.follow(timeline.enumerator().sharedScheme(), timeline.startOptions(), {}, step);
        };
        follow(found - 1);
        QCOMPARE(attempt.answer(*nextQuestion(timeline.enumerator()), "2 = 7").kind, Feedback::Kind::Right);
        follow(found);
        QVERIFY(attempt.pencilled().merges == (std::map<Coset, Coset>{{Coset{7}, Coset{2}}}));
        QCOMPARE(attempt.record().count(PracticeNote::Kind::Revealed), 0);
        follow(found + 1);
        QVERIFY(attempt.pencilled().merges.empty());
        QCOMPARE(attempt.record().count(PracticeNote::Kind::Revealed), 1);
    }
};

QTEST_APPLESS_MAIN(SheetTest)
#include "tst_sheet.moc"
