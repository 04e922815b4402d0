#include "core/examples/examples.h"
#include "core/history/definitions.h"
#include "core/teaching/lesson.h"
#include "core/teaching/practice.h"
#include "core/teaching/solution.h"
#include "core/words/inputerror.h"
#include "tests/support/checks.h"

#include <QRegularExpression>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

Enumerator started(const Presentation &presentation, Strategy strategy)
{
    const Options options = paperOptions(strategy);
    return {makeScheme(presentation, options.order), options};
}

Enumerator pastIt(const Question &question)
{
    Enumerator run = question.run;
    run.run(run.step() + 1);
    return run;
}

constexpr const char *firstLines = "title: T\npage: P\nexample: s3\n";

} // namespace

class TeachingTest : public QObject {
    Q_OBJECT

private slots:
    void longWorkStopsAtItsDeadline()
    {
        const std::atomic<bool> cancelled = true;
        const SharedScheme scheme = makeScheme(example("s3").presentation, WordOrder::Length);
        const Sequence first{{Serial::Subgroup, Column{}}};
        QVERIFY(!readLesson(builtInLessons().front().text, Deadline(cancelled)));
        QVERIFY(!workedSolution({scheme, {}}, Deadline(cancelled)));
        QVERIFY(!branchOf(first, scheme, {}, "late", Deadline(cancelled)));
        QCOMPARE(branchOf(first, scheme, {}, "in time", Deadline()).value().total, 2);
    }

    /// Only "coset 1" and the names of keys may be typed in; every other figure must be asked of the engine.
    void noBuiltInLessonTypesAFigure()
    {
        const QRegularExpression prose(R"(^(say|task|then):.*(\n .*)*)", QRegularExpression::MultilineOption);
        QCOMPARE(builtInLessons().size(), 11);
        for (const BuiltInLesson &lesson : builtInLessons()) {
            std::size_t fields = 0;
            const QString source = QString::fromUtf8(lesson.text.data(), std::ssize(lesson.text));
            for (const QRegularExpressionMatch &match : prose.globalMatch(source)) {
                const QString text =
                    match.captured().remove(QRegularExpression(R"([Cc]oset\s+1\b|\bF\d+|\{[^}]*\})"));
                QVERIFY2(!text.contains(QRegularExpression("[0-9]")), qPrintable(text));
                ++fields;
            }
            QCOMPARE(fields, 3 * readLesson(lesson.text).pages.size());
        }
    }

    void everyQuizTellsRightFromWrong()
    {
        for (const BuiltInLesson &source : builtInLessons()) {
            const Lesson lesson = readLesson(source.text);
            std::size_t quizzes = 0;
            for (const Page &page : lesson.pages) {
                if (!page.quiz)
                    continue;
                ++quizzes;
                QVERIFY2(!objectionTo(*page.quiz, page.quiz->solution), page.heading.c_str());
                for (const char *wrong : {"", "99999", "1 = 1", "()"})
                    QVERIFY2(objectionTo(*page.quiz, wrong), page.heading.c_str());
                for (const auto &[wrong, reply] : page.quiz->replies)
                    QVERIFY2(objectionTo(*page.quiz, wrong).value_or("").ends_with(reply),
                             page.heading.c_str());
            }
            QVERIFY2(2 * quizzes > lesson.pages.size(), lesson.title.c_str());
        }
    }

    void cyclesAreRightInAnySpelling()
    {
        const Quiz quiz =
            *readLesson("title: T\npage: P\npresentation: <a | a^3>\nstrategy: felsch\nfrom: end\n"
                        "say: s\ntask: t\nexpect: cycles a\nthen: u")
                 .pages.front()
                 .quiz;
        for (const char *right : {"(1 2 3)", " (3,1, 2) ", "(2 3 1)()"})
            QVERIFY2(!objectionTo(quiz, right), right);
        for (const char *wrong : {"(1 3 2)", "(1 2)", "(1 2 3 1)", "(1 2 3", "(1 2 3)(4)", "(123)"})
            QVERIFY2(objectionTo(quiz, wrong), wrong);
    }

    void figuresComeFromTheRun()
    {
        const Lesson lesson =
            readLesson("title: T\npage: P\npresentation: <a, b | a^6, b^2, ba = a^2b>\n"
                       "strategy: felsch\nsay: {total}, then\n  {next total}; {total of hlt}\n"
                       "task: Go\ngoal: end\nthen: {index}\n");
        const Page &page = lesson.pages.at(0);
        const auto totalOf = [&](Strategy strategy) {
            return finished(page.start.presentation, withStrategy({}, strategy)).counters().total;
        };
        COMPARE_TEXT(page.text,
                     QString("1, then %1; %2").arg(totalOf(Strategy::Felsch)).arg(totalOf(Strategy::Hlt)));
        COMPARE_TEXT(page.outcome, "6");
    }

    void aBadLessonNamesItsLine_data()
    {
        QTest::addColumn<QString>("rest");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char *rest, const char *place, const char *cause) {
            QTest::newRow(cause) << rest << place << cause;
        };
        row("colour: red", "line 4", "a line begins with");
        row("say: a\ntask: b\ngoal: end", "line 2", "no “then:”");
        row("say: a\nsay: b", "line 5", "already");
        row("say: {index}\ntask: b\ngoal: end\nthen: c", "line 4", "no {index}");
        row("say: a\ntask: b\ngoal: fly\nthen: c", "line 6", "not a goal");
        row("say: a\ntask: b\ngoal: define 1 a\nthen: c", "line 6", "by_hand");
        row("say: a\ntask: b\ngoal: select 9\nthen: c", "line 6", "no coset 9");
        row("point: moon\nsay: a\ntask: b\ngoal: end\nthen: c", "line 4", "can point at");
        row("say: a\ntask: b\nexpect: many\nthen: c", "line 6", "can expect a number");
        row("say: a\ntask: b\nexpect: equation\nthen: c", "line 6", "nothing is forced");
        row("say: a\ntask: b\nexpect: cycles a\nthen: c", "line 6", "complete table");
        row("say: {at 1 a}\ntask: b\nexpect: 1\nthen: c", "line 4", "cannot follow");
        row("say: a\ntask: b\nchoices: x | y\nthen: c", "line 6", "all but the right one");
        row("say: a\ntask: b\nexpect: 1\nwrong: 1 => no\nthen: c", "line 7", "is the right answer");
        row("presentation: <a, b | a^2>\nsay: a\ntask: b\ngoal: end\nthen: c", "line 7", "too long");
    }

    void aBadLessonNamesItsLine()
    {
        QFETCH(const QString, rest);
        QFETCH(const QString, place);
        QFETCH(const QString, cause);
        QString message;
        try {
            readLesson(firstLines + rest.toStdString());
        } catch (const InputError &error) {
            message = error.what();
        }
        VERIFY_CONTAINS(message, place);
        VERIFY_CONTAINS(message, cause);
    }

    /// Whatever practice calls right must hold in the finished table, and it must accept all the engine
    /// finds.
    void practiceAcceptsOnlyWhatIsTrue()
    {
        TestRandom random(8);
        Count coincidences = 0;
        for (int round = 0; round < 40; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            Enumerator run = started(presentation, round % 2 == 0 ? Strategy::Felsch : Strategy::Hlt);
            Enumerator end = run;
            end.run(Step{200'000});
            if (end.status() != Status::Complete || end.counters().total > 150)
                continue;
            const auto holds = [&](const Claim &claim) {
                const Coset from = end.survivor(claim.a);
                return (claim.column ? end.table().entry({from, *claim.column}) : from) ==
                       end.survivor(claim.b);
            };
            Practice practice;
            for (auto question = nextQuestion(run); !question->findings.empty();
                 question = nextQuestion(run)) {
                const auto anyCoset = [&] {
                    return cosetNumber(1 + random.below(question->run.table().rowCount()));
                };
                Claim guess = question->findings.front().claim;
                guess.b = anyCoset();
                if (!practice.isAnswered(*question) &&
                    practice.answer(*question, describe(run.scheme(), guess)).kind == Feedback::Kind::Right)
                    VERIFY_FOR(holds(guess), presentation);
                for (const Finding &finding : question->findings) {
                    VERIFY_FOR(holds(finding.claim), presentation);
                    coincidences += finding.claim.column ? 0 : 1;
                    if (!practice.isAnswered(*question))
                        practice.answer(*question, describe(run.scheme(), finding.claim));
                }
                VERIFY_FOR(practice.isAnswered(*question), presentation);
                run = pastIt(*question);
            }
        }
        QVERIFY(coincidences > 20);
    }

    void aWrongAnswerGetsItsCycleAndHintsGrow()
    {
        const auto question = nextQuestion(started(group("a, b", "a^3, b^2, abab"), Strategy::Felsch));
        Practice practice;
        const Feedback wrong = practice.answer(*question, "1b = 2");
        QCOMPARE(wrong.kind, Feedback::Kind::Wrong);
        QVERIFY(wrong.cycle);
        QCOMPARE(practice.answer(*question, "1q = 2").kind, Feedback::Kind::Unreadable);
        QCOMPARE(practice.score().wrong, 1);
        const std::string answer = describe(question->run.scheme(), question->findings.front().claim);
        for (int hint = 0; hint < 2; ++hint)
            QCOMPARE(practice.hint(*question).text.find(answer), std::string::npos);
        COMPARE_TEXT(practice.hint(*question).text, "Forwards it passes 3, 1, 2, and backwards 3.");
        QVERIFY(practice.hint(*question).text.find(answer) != std::string::npos);
        QCOMPARE(practice.answer(*question, "3 A = 2").kind, Feedback::Kind::Right);
    }

    void aReplyNamesTheRowOfTheRelatorTable()
    {
        const Enumerator run = started(group("a, b", "a^3, b^2, abab"), Strategy::Felsch);
        const auto question = nextQuestion(pastIt(*nextQuestion(run)));
        const Feedback right = Practice().answer(*question, "5a = 4");
        VERIFY_CONTAINS(QString::fromStdString(right.text), QRegularExpression(" at [15] forces"));
        QCOMPARE(right.cycle.value().letters.front(), Column{0});
    }

    void aWorkedSolutionTellsEveryDefinition()
    {
        const Options options = paperOptions(Strategy::Hlt);
        const Presentation presentation = group("a, b", "a^6, b^2, baBAA");
        const QString text = QString::fromStdString(
            asPlainText(workedSolution({makeScheme(presentation, options.order), options})));
        for (Count coset = 2; coset <= finished(presentation, options).counters().total; ++coset)
            VERIFY_CONTAINS(text, QRegularExpression(QString(R"( = %1 +definition)").arg(coset)));
        QVERIFY_THROWS_EXCEPTION(
            std::runtime_error,
            workedSolution({makeScheme(example("t06-m11").presentation, options.order), options}));
    }
};

QTEST_APPLESS_MAIN(TeachingTest)
#include "tst_teaching.moc"
