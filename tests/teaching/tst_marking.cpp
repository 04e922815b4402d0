#include "core/teaching/detail/marking.h"
#include "core/teaching/detail/ownlesson.h"
#include "core/teaching/detail/workfile.h"
#include "core/words/inputerror.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/students.h"

#include <QTemporaryDir>

using namespace cosetscope;
using namespace cosetscope::detail;
using namespace cosetscope::testing;

namespace {

const char *const rightWork = "1a = 2 # a definition\n2a = 3\n3b = 1\n3a = 1\n2 = 1\n1b = 1\nindex: 1\n";

std::vector<Mark> marksOf(const std::string &text, std::size_t exercises = 1)
{
    return Marker(std::vector(exercises, group("a, b", "a^4, ab^-1", "a^2b")), {}).mark("file", text);
}

/// Whether no row shows the claim, and it is neither known nor a definition. It reads each row from both
/// ends.
bool isUnjustified(const Claim &claim, const PaperTable &paper)
{
    if ((claim.column ? paper.table().entry({claim.a, *claim.column}) : claim.a) == claim.b)
        return false;
    for (const Cycle row : paper.rows()) {
        const Path &word = paper.scheme().path(row.path);
        const std::vector<Coset> right = paper.fromTheRight(row);
        Coset left = row.start;
        for (std::size_t place = 0; left != Coset::None; ++place) {
            for (const Claim &form : {claim, paper.backwards(claim)}) {
                if (form == Claim{left, {}, right[place]} ||
                    (place < word.length && form == Claim{left, word.forward[place], right[place + 1]}))
                    return false;
            }
            left = place < word.length ? paper.table().entry({left, word.forward[place]}) : Coset::None;
        }
    }
    return true;
}

/// Right steps to a complete table, and for some of their lines, a step that would be wrong there.
struct RandomWork {
    QStringList lines;
    std::map<qsizetype, QString> errors;
    Count alive = 0;
};

std::optional<RandomWork> randomWorkOn(const Presentation &presentation, TestRandom &random)
{
    PaperTable paper(makeScheme(presentation, WordOrder::Typed));
    const auto anyCoset = [&] {
        return paper.table().survivor(cosetNumber(1 + random.below(paper.table().rowCount())));
    };
    const auto spelt = [&](const Claim &claim) {
        return QString::fromStdString(
            describe(paper.scheme(), random.oneIn(2) ? claim : paper.backwards(claim)));
    };
    RandomWork work;
    while (paper.table().rowCount() < 120) {
        const Column column = columnNumber(random.below(paper.table().columnCount()));
        if (const Claim guess{anyCoset(), random.oneIn(3) ? std::nullopt : std::optional(column), anyCoset()};
            isUnjustified(guess, paper))
            work.errors[work.lines.size()] = spelt(guess);
        const std::optional<Claim> step = takeRandomStep(paper, random);
        if (!step) {
            work.alive = paper.table().rowCount() - paper.working().countOf<event::CosetDied>();
            return work;
        }
        work.lines << spelt(*step);
    }
    return std::nullopt;
}

} // namespace

class MarkingTest : public QObject {
    Q_OBJECT

private slots:
    void rightStepsAlwaysPassAndAPlantedErrorIsFoundAtItsLine()
    {
        TestRandom random(30);
        int passed = 0;
        int found = 0;
        for (int round = 0; round < 200; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            const std::optional<RandomWork> work = randomWorkOn(presentation, random);
            if (!work)
                continue;
            const Marker marker({presentation}, {});
            const auto markOf = [&](const QStringList &lines) {
                return marker
                    .mark("file", lines.join('\n').toStdString() + "\nindex: " + std::to_string(work->alive))
                    .front();
            };
            const Mark right = markOf(work->lines);
            VERIFY_FOR(!right.firstErrorLine && right.isComplete && right.isIndexRight, presentation);
            VERIFY_FOR(!markOf(work->lines.mid(0, work->lines.size() - 1)).isComplete, presentation);
            ++passed;
            for (const auto &[line, error] : work->errors) {
                if (!random.oneIn(5))
                    continue;
                QStringList lines = work->lines;
                lines.insert(line, error);
                VERIFY_FOR(markOf(lines).firstErrorLine == static_cast<std::size_t>(line + 1), presentation);
                ++found;
            }
        }
        qInfo("%d pieces of work passed, and %d errors were found", passed, found);
        QVERIFY(passed > 100 && found > 300);
    }

    void eachErrorHasItsLineAndCause_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("verdict");
        QTest::newRow("right") << rightWork << "right";
        QTest::newRow("typed otherwise") << "\uFEFFSTUDENT: x\r\n1\ta := 2\r\n3\u00a0A=2\r\n1 = 3*b\r\n3·a = "
                                            "1\r\n1=2\r\n3b = 2\r\nIndex : 1"
                                         << "right";
        QTest::newRow("no index") << QString(rightWork).chopped(9)
                                  << "the table is right: the index is 1, and none is given";
        QTest::newRow("two indices") << QString(rightWork) + "index: 2"
                                     << "line 8, this is a second index";
        QTest::newRow("a hole") << "1a = 2"
                                << "unfinished: 1·a⁻¹ is empty";
        QTest::newRow("a number skipped") << "\n1a = 3"
                                          << "line 2, “1a = 3”: there is no coset 3 yet";
        QTest::newRow("a cell taken") << "1a = 2\n1a = 3"
                                      << "line 2, “1a = 3”: only an empty cell";
        QTest::newRow("another entry") << "1a = 2\n2a = 3\n3b = 3"
                                       << "line 3, “3b = 3”: the row of a²b ∈ H closes with 3·b = 1 instead";
        QTest::newRow("true but early") << "1a = 1"
                                        << "line 1, “1a = 1”: no row of a table closes";
        QTest::newRow("a step left out") << "1a = 2\n2a = 3\n3a = 1"
                                         << "line 3, “3a = 1”: no row of a table closes with it yet; ";
        QTest::newRow("a reason") << "1a = 2 (new (any))\n2a = 3\n3b = 3 (row 1)"
                                  << "line 3, “3b = 3 (row 1)”: the row of";
        QTest::newRow("no step") << "1a = 2\nso 2 is Ha"
                                 << "line 2, “so 2 is Ha”: this is not a step";
        QTest::newRow("a word") << "1ab = 2"
                                << "line 1, “1ab = 2”: this is not a step";
        QTest::newRow("a strange key") << "order: 1\n1a = 1"
                                       << "line 1, “order:” is none of";
        QTest::newRow("a later attempt") << QString("1a = 1\nattempt: 2\n") + rightWork << "right";
        QTest::newRow("empty") << "# nothing"
                               << "unreadable: line 1";
        QTest::newRow("two students") << "student: x\n1a = 2\nstudent: y"
                                      << "unreadable: line 3";
        QTest::newRow("an exercise twice") << "exercise: 1\n1a = 2\nexercise: 1"
                                           << "unreadable: line 3";
        QTest::newRow("a mistyped heading") << "1a = 2\nExercise 2\n1a = 2"
                                            << "unreadable: line 2";
    }

    void eachErrorHasItsLineAndCause()
    {
        QFETCH(const QString, text);
        QFETCH(const QString, verdict);
        QCOMPARE(QString::fromStdString(verdictOf(marksOf(text.toStdString()).front())).left(verdict.size()),
                 verdict);
    }

    void everyExerciseGetsARow()
    {
        const std::vector<Mark> marks =
            marksOf(QString("1a = 2\nexercise: 2\n%1exercise: 9").arg(rightWork).toStdString(), 2);
        QCOMPARE(marks.size(), 4);
        QCOMPARE(summaryOf(marks), "1 right, 0 with an error, 1 unfinished or not begun, and 2 unreadable");
        QCOMPARE(marks.back().firstErrorLine, 10);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, Marker({group("a, b", "a^2")}, {}));
    }

    void aFileThatCannotBeReadStopsNoOther()
    {
        const QTemporaryDir folder;
        for (const auto &[name, bytes] :
             {std::pair("a.work", QByteArray("%PDF\0\1\2", 7)),
              {"b.work", QByteArray(1 << 19, '\n')},
              {"c.work.txt", QByteArray("student: =A1,\"x\" #2 # me\n") + rightWork},
              {".hidden", "?"}}) {
            QFile file(folder.filePath(name));
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes) > 0);
        }
        const Outcome outcome = runCli({"mark", "<a, b | a^4, ab^-1>, H = <a^2b>", folder.path(),
                                        folder.filePath("none"), "--csv", "-"});
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(QString(outcome.out).replace('"', '|'), "c.work.txt,|'=A1,||x|| #2|,1,,,yes,yes");
        VERIFY_CONTAINS(outcome.out, "256 KiB");
        VERIFY_CONTAINS(outcome.errors,
                        "1 right, 0 with an error, 0 unfinished or not begun, and 3 unreadable");
        QCOMPARE(runCli({"mark", SOURCE_DIR "/resources/lessons/1.lesson", folder.path()}).status, 2);
    }

    void practiceIsPassedHoweverItsMergesWereMade()
    {
        TestRandom random(31);
        int passed = 0;
        for (int round = 0; round < 80; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            OwnWork work(makeScheme(presentation, WordOrder::Typed), {.level = PracticeLevel::OwnSteps});
            const PaperTable &paper = work.table();
            while (paper.table().rowCount() < 40 && work.sayComplete().kind != Feedback::Kind::Right) {
                const std::vector<PaperTable::Consequence> open = paper.consequences();
                const Cell hole = paper.firstHole().value_or(Cell());
                work.state(open.empty() ? Claim{hole.coset, hole.column, paper.nextCoset()}
                                        : random.pick(open).claim);
            }
            const Mark mark =
                Marker({presentation}, {}).mark("file", writeWork("A # B", {{work, work}})).front();
            VERIFY_FOR(mark.cause.empty() && mark.attempts == 2 && mark.student == "A #B", presentation);
            VERIFY_FOR(!work.record().finished || (mark.isComplete && mark.isIndexRight), presentation);
            passed += work.record().finished ? 1 : 0;
        }
        QVERIFY(passed > 30);
    }

    void anyRunComesBackFromALessonsText()
    {
        TestRandom random(32);
        for (int round = 0; round < 60; ++round) {
            const Position start{{}, randomFinitePresentation(random), randomOptions(random), {}};
            Options byHand = start.options;
            byHand.byHand = true;
            Timeline timeline(makeScheme(start.presentation, start.options.order), start.options);
            timeline.make(move::SetOptions{byHand});
            timeline.advance(Step::Never, Timeline::Detail::Counts);
            const Cell cell{Coset::Subgroup,
                            columnNumber(random.below(timeline.enumerator().table().columnCount()))};
            if (timeline.enumerator().status() == Status::Waiting &&
                timeline.enumerator().table().entry(cell) == Coset::None) {
                timeline.make(move::Define{cell});
                timeline.advance(Step::Never, Timeline::Detail::Counts);
                if (timeline.enumerator().status() == Status::Waiting)
                    timeline.make(move::SetOptions{start.options});
            }
            Page page = demonstrationOf(start, timeline.moves(), timeline.step() + 50, {});
            page.text = "# {index} | task: <b>";
            const Page back = readLesson(writeLesson({"T", {page, exerciseOf(start)}})).pages.front();
            VERIFY_FOR(back.run.moves == page.run.moves && back.run.digest == page.run.digest &&
                           back.run.end == page.run.end,
                       start.presentation);
            QCOMPARE(back.text, page.text);
        }
    }

    void aFaultInAWholeRunsPageNamesItsLine()
    {
        for (const char *fault :
             {"kind: quiz", "say: x\nkind: exercise", "until: 3\nkind: exercise", "caption: x",
              "until: soon\nkind: demonstration", "moves: at 1 jump 1 a\nkind: demonstration",
              "moves: at 2 define 1 a; at 1 define 1 a\nkind: demonstration",
              "kind: demonstration\nmoves: at 0 define 9 a",
              "kind: demonstration\nmoves: at 99 define 1 a"}) {
            try {
                readLesson(
                    QString("title: T\npage: P\npresentation: <a | a^3>\n%1").arg(fault).toStdString());
                QFAIL(fault);
            } catch (const InputError &error) {
                QVERIFY2(error.place().line == 4, error.what());
            }
        }
    }
};

QTEST_GUILESS_MAIN(MarkingTest)
#include "tst_marking.moc"
