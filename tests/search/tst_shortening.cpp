#include "core/examples/examples.h"
#include "core/history/tracefile.h"
#include "core/search/certificate.h"
#include "core/search/hint.h"
#include "core/search/search.h"
#include "core/words/typography.h"
#include "tests/support/checks.h"
#include "tests/support/groups.h"
#include "tests/support/programs.h"

#include <QProcess>
#include <QTemporaryDir>

#include <sstream>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

using Ending = SearchResult::Ending;

SharedScheme schemeOf(const char *name)
{
    return makeScheme(example(name).presentation, WordOrder::Length);
}

Sequence sequenceBy(const SharedScheme &scheme, Strategy strategy)
{
    return sequenceOf(scheme, withStrategy({}, strategy), {}, Step::Never).value();
}

/// 0 if it does not finish. Throws if a definition is redundant.
Count indexAfter(const SharedScheme &scheme, const Sequence &sequence)
{
    Enumerator run = startByHand(scheme);
    for (const Definition &definition : sequence)
        defineAndSettle(run, definition);
    return run.status() == Status::Complete ? run.counters().active : 0;
}

/// Reads a certificate as a sceptic would, without the engine: each line must follow from the lines it cites.
class Sceptic {
public:
    explicit Sceptic(const Presentation &presentation) : m_presentation(presentation) {}

    /// The first line that does not follow, or nothing.
    QString doubt(QString text)
    {
        text.remove(QRegularExpression(R"((?<=\d),(?=\d))"));
        static const QRegularExpression line(R"(^\((\d+)\) +(\d+)(?:·(\w+)(⁻¹)?)? = (\d+) +(.*)$)",
                                             QRegularExpression::MultilineOption);
        static const QRegularExpression citation(R"( \((\d+)\))");
        for (const QRegularExpressionMatch &match : line.globalMatch(text)) {
            Claim claim{match.captured(2).toInt(), {}, match.captured(5).toInt()};
            for (std::size_t index = 0; index < m_presentation.generators.size(); ++index) {
                if (m_presentation.generators[index] == match.captured(3).toStdString())
                    claim.letter = letterOf(index, !match.captured(4).isEmpty());
            }
            std::vector<Claim> cited;
            for (const QRegularExpressionMatch &number :
                 citation.globalMatch(match.captured(6).section(':', -1)))
                cited.push_back(m_claims.at(number.captured(1).toInt() - 1));
            if (!follows(claim, cited, match.captured(6)))
                return match.captured();
            m_claims.push_back(claim);
        }
        return m_claims.empty() ? "there is no line" : "";
    }

private:
    struct Claim {
        int from;
        std::optional<Letter> letter;
        int to;
    };

    bool isSame(Letter a, Letter b) const
    {
        return a == b || (a.generator == b.generator &&
                          std::any_of(m_presentation.relators.begin(), m_presentation.relators.end(),
                                      [&](const SpelledWord &word) {
                                          return word.letters == Word{a, a} || word.letters == Word{b, b};
                                      }));
    }

    std::optional<int> image(const std::vector<Claim> &claims, int from, Letter letter) const
    {
        for (const Claim &claim : claims) {
            if (claim.letter && claim.from == from && isSame(*claim.letter, letter))
                return claim.to;
            if (claim.letter && claim.to == from && isSame(claim.letter->inverse(), letter))
                return claim.from;
        }
        return std::nullopt;
    }

    bool follows(const Claim &claim, std::vector<Claim> cited, const QString &reason)
    {
        if (reason.startsWith("H·"))
            return m_defined.contains(claim.from) && m_defined.insert(claim.to).second;
        if (reason.startsWith("relator") || reason.startsWith("subgroup"))
            return closesCycle(claim, cited, reason);
        Claim goal = claim;
        for (std::size_t index = 0; index < cited.size(); ++index) {
            const Claim equality = cited[index];
            const auto rename = [&](Claim &other) {
                for (int *coset : {&other.from, &other.to})
                    *coset = !equality.letter && *coset == equality.from ? equality.to : *coset;
            };
            std::for_each(cited.begin(), cited.end(), rename);
            rename(goal);
        }
        if (goal.letter)
            return image(cited, goal.from, *goal.letter) == goal.to;
        return goal.from == goal.to || isClash(goal, cited.at(0), cited.at(1));
    }

    bool isClash(const Claim &goal, const Claim &one, const Claim &other) const
    {
        for (const Letter letter : {one.letter.value(), one.letter.value().inverse()}) {
            const auto back = [&](const Claim &claim, int coset) { return image({claim}, coset, letter); };
            if ((back(one, goal.from) && back(one, goal.from) == back(other, goal.to)) ||
                (back(one, goal.to) && back(one, goal.to) == back(other, goal.from)))
                return true;
        }
        return false;
    }

    /// The reason must spell the form of the word that it names, and lead along it from a coset back to that
    /// coset. Each step is the next line cited, except for one, which is the claim.
    bool closesCycle(const Claim &claim, const std::vector<Claim> &cited, const QString &reason) const
    {
        static const QRegularExpression form(R"(^(relator|subgroup generator) (\d+)( inverted)?(?: and)?)"
                                             R"((?: rotated by (\d+))?, (.*), from (\d+): ([^b]*[\d\]]))");
        const QRegularExpressionMatch match = form.match(reason);
        if (!match.hasMatch())
            return false;
        const bool isRelator = match.captured(1) == "relator";
        Word word = (isRelator ? m_presentation.relators : m_presentation.subgroup)
                        .at(match.captured(2).toInt() - 1)
                        .letters;
        word = match.captured(3).isEmpty() ? word : inverse(word);
        const int rotation = match.captured(4).toInt();
        std::rotate(word.begin(), word.begin() + rotation % std::ssize(word), word.end());
        for (Letter &letter : word)
            letter.inverted = letter.inverted && !isSame(letter, letter.inverse());
        const qsizetype gap = match.captured(7).section('[', 0, 0).count(' ') + 1;
        const QStringList walk = match.captured(7).remove('[').remove(']').split(' ');
        if (match.captured(5).toStdString() != formatWord(word, m_presentation.generators) ||
            walk.front() != match.captured(6) || walk.back() != walk.front() ||
            (!isRelator && (rotation != 0 || walk.front() != "1")) ||
            cited.size() + (claim.letter ? 1 : 0) != word.size() ||
            walk.size() != 2 * std::ssize(cited) + 3 || gap % 2 == 0 || gap >= walk.size())
            return false;
        auto letter = word.begin();
        auto line = cited.begin();
        for (qsizetype place = 1; place < walk.size(); place += 2) {
            const int from = walk[place - 1].toInt();
            const int to = walk[place + 1].toInt();
            const bool isEntry = place != gap || claim.letter;
            const Claim &step = place == gap ? claim : *line++;
            if (isEntry ? walk[place] != "→" || image({step}, from, *letter++) != to
                        : walk[place] != "=" || step.from != from || step.to != to)
                return false;
        }
        return true;
    }

    const Presentation &m_presentation;
    std::vector<Claim> m_claims;
    std::set<int> m_defined{1};
};

} // namespace

class ShorteningTest : public QObject {
    Q_OBJECT

private slots:
    void tidyingKeepsTheResultAndAddsNothing()
    {
        TestRandom random(61);
        int shortened = 0;
        for (int trial = 0; trial < 150; ++trial) {
            const Presentation presentation = randomFinitePresentation(random);
            const SharedScheme scheme = makeScheme(presentation, WordOrder::Given);
            const Sequence sequence = sequenceBy(scheme, Strategy::Felsch);
            for (const auto tidying : {pruned, shortCut, sorted}) {
                const Sequence tidied = tidying(scheme, sequence, {}).value();
                VERIFY_FOR(indexAfter(scheme, tidied) == indexAfter(scheme, sequence), presentation);
                VERIFY_FOR(tidied.size() <= sequence.size(), presentation);
                shortened += tidied.size() < sequence.size() ? 1 : 0;
            }
        }
        QVERIFY(shortened > 20);
    }

    void pruningAndShortCutsSaveCosets()
    {
        const SharedScheme scheme = schemeOf("f27-cyclic");
        const Sequence felsch = sequenceBy(scheme, Strategy::Felsch);
        QVERIFY(pruned(scheme, felsch).value().size() < felsch.size() * 2 / 3);
        QVERIFY(shortCut(scheme, felsch).value().size() < felsch.size() / 3);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, pruned(scheme, {felsch.front()}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, shortCut(scheme, {felsch.front()}));
    }

    void sortingGoesByLengthThenColumn()
    {
        const SharedScheme scheme = schemeOf("a5");
        const Sequence order = sorted(scheme, sequenceBy(scheme, Strategy::Hlt)).value();
        QVERIFY(std::is_sorted(order.begin(), order.end(), [](const Definition &a, const Definition &b) {
            return std::pair(a.from, a.column) < std::pair(b.from, b.column);
        }));
    }

    void searchResultsFinishWithTheSameIndex()
    {
        TestRandom random(62);
        for (int trial = 0; trial < 100; ++trial) {
            const Presentation presentation = randomFinitePresentation(random);
            const SharedScheme scheme = makeScheme(presentation, WordOrder::Given);
            const Sequence felsch = sequenceBy(scheme, Strategy::Felsch);
            const std::size_t kept = random.below(std::min<std::size_t>(felsch.size() + 1, 4));
            std::vector<Sequence> bests;
            shorten(scheme, {.from = felsch, .kept = kept, .threads = 2}, Deadline::in(Seconds(0.01)),
                    [&](const Sequence &best) { bests.push_back(best); });
            for (const Sequence &best : bests) {
                VERIFY_FOR(indexAfter(scheme, best) == indexAfter(scheme, felsch), presentation);
                VERIFY_FOR(best.size() <= felsch.size(), presentation);
                VERIFY_FOR(std::equal(felsch.begin(), felsch.begin() + kept, best.begin()), presentation);
            }
        }
    }

    void aSeedFixesTheSearch()
    {
        const auto search = [](std::uint64_t seed) {
            return shorten(schemeOf("f27-cyclic"), {.seed = Seed{seed}, .threads = 1, .target = 53},
                           Deadline::in(Seconds(200)));
        };
        QCOMPARE(search(1).ending, Ending::Target);
        QVERIFY(search(1).best == search(1).best);
        QVERIFY(search(1).best != search(2).best);
    }

    void theSearchSaysWhyItEnded()
    {
        QCOMPARE(shorten(schemeOf("a5"), {}, {}).ending, Ending::Optimal);
        SearchSettings cramped;
        cramped.limits.maxMemory = 64 << 10;
        const SearchResult none = shorten(schemeOf("triangle-2-3-7"), cramped, {});
        QCOMPARE(none.ending, Ending::NoStart);
        QVERIFY(!none.best);
        const SearchResult first = shorten(schemeOf("t07-8-7-2-3"), cramped, {});
        QCOMPARE(first.ending, Ending::TooLarge);
        QVERIFY(first.best);
    }

    void followingHintsFinishesAsPromised()
    {
        const SharedScheme scheme = schemeOf("cavicchioli");
        Timeline timeline(scheme, withStrategy({}, Strategy::Hlt));
        timeline.advance(Step{6}, Timeline::Detail::Counts);
        timeline.make(move::SetOptions{startByHand(scheme).options()});
        Sequence plan = sequenceBy(scheme, Strategy::Felsch);
        Count promised = UINT64_MAX;
        for (timeline.seek(Step::Never); timeline.enumerator().status() == Status::Waiting;
             timeline.seek(Step::Never)) {
            const Hint hint = hintFor(Snapshot(timeline), plan, Deadline::in(Seconds(0.1))).value();
            QVERIFY(hint.total <= std::exchange(promised, hint.total));
            plan = hint.plan;
            timeline.make(move::Define{hint.cell});
        }
        QCOMPARE(timeline.enumerator().counters().total, promised);
    }

    void everyChallengeReplaysToItsTotal()
    {
        int challenges = 0;
        for (const Example &example : examples()) {
            if (!example.isChallenge())
                continue;
            ++challenges;
            Enumerator run = startByHand(makeScheme(example.presentation, WordOrder::Length));
            playDefs(example.bestDefinitions, run);
            QCOMPARE(run.status(), Status::Complete);
            QCOMPARE(run.counters().active, example.index.value());
            QCOMPARE(run.counters().total, example.bestTotal());
            QVERIFY(example.record);
        }
        QCOMPARE(challenges, 12);
    }

    void everyLineOfACertificateFollows()
    {
        for (const char *name :
             {"cavicchioli", "f27-cyclic", "t01-e1", "t02-2-5-7-2", "a4-over-a", "coxeter-moser"}) {
            const SharedScheme scheme = schemeOf(name);
            const QString text = QString::fromStdString(
                asPlainText(certificateOf(proofOf(scheme, sequenceBy(scheme, Strategy::Felsch)).value())));
            QCOMPARE(Sceptic(scheme->presentation()).doubt(text), "");
            const qsizetype last = text.lastIndexOf(QRegularExpression(R"(= \d+ +relator)"));
            QVERIFY(!Sceptic(scheme->presentation()).doubt(QString(text).insert(last + 2, "99")).isEmpty());
            const qsizetype start = text.lastIndexOf(", from ");
            QVERIFY(!Sceptic(scheme->presentation()).doubt(QString(text).insert(start + 7, "9")).isEmpty());
        }
        TestRandom random(28);
        for (int trial = 0; trial < 100; ++trial) {
            const Presentation presentation = randomFinitePresentation(random);
            const SharedScheme scheme = makeScheme(presentation, WordOrder::Length);
            const Sequence sequence = sequenceBy(scheme, Strategy::Felsch);
            const QString doubt =
                Sceptic(presentation)
                    .doubt(QString::fromStdString(asPlainText(articleOf(proofOf(scheme, sequence).value()))));
            QVERIFY2(doubt.isEmpty(), qPrintable(doubt + " in " + formatGroup(presentation).c_str()));
        }
    }

    void aSequenceCanBeRequiredToFinishWithinATotal()
    {
        const SharedScheme scheme = schemeOf("f27-cyclic");
        const Options felsch = withStrategy({}, Strategy::Felsch);
        const Count total = finished(scheme->presentation(), felsch).counters().total;
        QVERIFY(sequenceOf(scheme, felsch, {}, Step::Never, {}, total + 1) ==
                sequenceBy(scheme, Strategy::Felsch));
        QVERIFY(!sequenceOf(scheme, felsch, {}, Step::Never, {}, total));
    }

    void aDeadlineInterruptsOneLongCollapse()
    {
        // The last definition closes both subgroup generators, and all the other cosets then die.
        const SharedScheme scheme = makeScheme(group("a", "", "a^20000, a^20001"), WordOrder::Given);
        const std::atomic<bool> cancelled = true;
        Enumerator run = startByHand(scheme);
        while (run.status() == Status::Waiting)
            defineAndSettle(run, {static_cast<Serial>(run.counters().total), Column{}}, Deadline(cancelled));
        QCOMPARE(run.status(), Status::Running);
        run.run();
        QCOMPARE(run.counters().active, 1);
    }

    void exportsStopAtTheDeadline()
    {
        const SharedScheme scheme = schemeOf("f27-cyclic");
        const auto cancelledAfter = [](int checks) {
            return Deadline().orWhen(
                [left = std::make_shared<std::atomic<int>>(checks)] { return --*left < 0; });
        };
        std::ostringstream whole;
        std::ostringstream part;
        QVERIFY(writeTrace(whole, Timeline(scheme, {}), Step::Never));
        QVERIFY(!writeTrace(part, Timeline(scheme, {}), Step::Never, cancelledAfter(20)));
        QVERIFY(part.str().ends_with("}\n") && part.str() != whole.str() &&
                whole.str().starts_with(part.str()));

        const Sequence sequence = sequenceBy(scheme, Strategy::Felsch);
        QVERIFY(!sequenceOf(scheme, withStrategy({}, Strategy::Felsch), {}, Step::Never, cancelledAfter(0)));
        QVERIFY(!proofOf(scheme, sequence, cancelledAfter(20)));
        const Proof proof = proofOf(scheme, sequence).value();
        QVERIFY_THROWS_EXCEPTION(Stopped, articleOf(proof, cancelledAfter(50)));
    }

    void theCommandSavesWhatRunReplays()
    {
        const QTemporaryDir folder;
        const QString group = examplePath("t02-2-5-7-2");
        const QString defs = folder.filePath("best.defs");
        const QJsonObject found =
            runCli({"shorten", group, "--seconds", "200", "--target", "120", "--seed", "7",
                    "--save-definitions", defs, "--proof", folder.filePath("p.tex"), "--json"})
                .json();
        QCOMPARE(found["status"], "complete");
        QCOMPARE(found["ending"], "target");
        QVERIFY(found["total"].toInt() <= 120);
        QCOMPARE(runCli({"run", group, "--definitions", defs, "--json"}).json()["total"], found["total"]);
        QCOMPARE(runCli({"shorten", group, "--from", defs, "--keep", "--json"}).json()["total"],
                 found["total"]);
        VERIFY_CONTAINS(contentsOf(folder.filePath("p.tex")), "\\end{document}");
        QCOMPARE(runCli({"shorten", group, "--save-definitions", folder.filePath("no/such.defs")}).status, 2);
        QCOMPARE(runCli({"shorten", examplePath("triangle-2-3-7"), "--max-cosets", "999"}).status, 1);
    }

    void anInterruptedSearchKeepsItsBest()
    {
        const QTemporaryDir folder;
        const QString defs = folder.filePath("best.defs");
        QProcess search;
        search.start(BIN_DIR "/cosetscope-cli",
                     {"shorten", examplePath("t01-e1"), "--save-definitions", defs, "--json"});
        QVERIFY(QTest::qWaitFor([&] { return QFile::exists(defs); }, 100'000));
        search.terminate();
        QVERIFY(search.waitForFinished(100'000));
        const QJsonObject found = Outcome{0, search.readAllStandardOutput(), {}}.json();
        QCOMPARE(found["ending"], "interrupted");
        QCOMPARE(runCli({"run", examplePath("t01-e1"), "--definitions", defs, "--json"}).json()["total"],
                 found["total"]);
    }
};

QTEST_GUILESS_MAIN(ShorteningTest)
#include "tst_shortening.moc"
