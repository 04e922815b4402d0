// Saved experiments: the files of every version open, and a damaged file is refused.

#include "core/history/experimentfile.h"
#include "tests/history/experimentof.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <QJsonObject>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

QString savedVersionOne()
{
    return contentsOf(SOURCE_DIR "/tests/history/version-1.cosets");
}

} // namespace

class ExperimentsTest : public QObject {
    Q_OBJECT

private slots:
    /// The file was saved by the first release. It must open for ever, and must never be edited.
    void versionOneOpens()
    {
        Experiment experiment = readExperiment(savedVersionOne().toStdString());
        QVERIFY(replayAndCheck(experiment));
        QCOMPARE(experiment.branches.size(), 3);
        COMPARE_TEXT(experiment.notes, "Tried <b> first.");
        QVERIFY(experiment.marked.contains(Coset{2}));
        QVERIFY(experiment.branches[0].finished);
        QCOMPARE(runCli({"run", "-", "--json"}, savedVersionOne().toUtf8()).json()["index"], 12);
    }

    void aDamagedFileIsRefusedWithItsCause_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const auto edited = [](const char *from, const char *to) {
            return savedVersionOne().replace(from, to);
        };
        QTest::newRow("cut short") << savedVersionOne().left(700) << "cut short";
        QTest::newRow("newer") << edited("\"version\": 1", "\"version\": 5") << "newer CosetScope";
        QTest::newRow("other JSON") << "{\"a\": 1}"
                                    << "not a CosetScope experiment";
        QTest::newRow("illegal move") << edited("[1,\"b\"]", "[1,\"a\"]") << "1·a is filled already";
        QTest::newRow("no such column") << edited("[1,\"b\"]", "[1,\"c\"]") << "not a column";
        QTest::newRow("drift") << edited("\"digest\": \"", "\"digest\": \"0000000000000000\", \"was\": \"")
                               << "do not lead to the state";
        QTest::newRow("wrong type") << edited("\"current\": ", "\"current\": -1, \"was\": ") << "“current”";
        QTest::newRow("member") << edited("\"current\": ", "\"member\": 1.5, \"current\": ") << "“member”";
        QTest::newRow("deep") << "{\"a\":" + QString(100'000, '[') << "nested";
    }
    void aDamagedFileIsRefusedWithItsCause()
    {
        QFETCH(QString, text);
        QFETCH(QString, message);
        const Outcome outcome = runCli({"run", "-"}, text.toUtf8());
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.errors, message);
    }

    void anInfiniteExperimentRunsOnlyIfItEndsByHand()
    {
        const Presentation free = group("a, b", "a^2");
        Options byHand;
        byHand.byHand = true;
        const auto reasonAfter = [&](const Options &start, const std::vector<Move> &moves,
                                     const QStringList &flags = {}) {
            Session session(Experiment{free, start});
            session.resume();
            for (const Move &move : moves) {
                session.timeline().advance(session.timeline().step() + 20, Timeline::Detail::Counts);
                session.make(move);
            }
            Experiment experiment = experimentOf(session);
            experiment.presentation = free;
            return runCli(QStringList{"run", "-", "--json"} + flags, writeExperiment(experiment).c_str())
                .json()["reason"]
                .toString();
        };
        const move::Define define{{Coset::Subgroup, Column{}}};
        const SharedScheme more =
            extendScheme(makeScheme(free, byHand.order), group("a, b", "a^2, b^3, (ab)^6"));
        QCOMPARE(reasonAfter(byHand, {define}), "definitions");
        QCOMPARE(reasonAfter(byHand, {define}, {"--strategy", "hlt"}), "infinite");
        QCOMPARE(reasonAfter(byHand, {define, move::SetOptions{}}), "infinite");
        QCOMPARE(reasonAfter({}, {move::SetOptions{{}, more}}), "infinite");
    }

    /// Like the file of version 1, this one must never be edited.
    void versionThreeOpens()
    {
        const QString file = SOURCE_DIR "/tests/history/version-3.cosets";
        Experiment experiment = readExperiment(contentsOf(file).toStdString());
        QVERIFY(replayAndCheck(experiment));
        QCOMPARE(experiment.pins.size(), 1);
        QCOMPARE(experiment.pins[0].curve.back().total, experiment.pins[0].total);
        QCOMPARE(experiment.questionAt(Step::Never).subgroup.size(), 1);
        QVERIFY(writeExperiment(experiment) == contentsOf(file).toStdString());
        const Outcome run = runCli({"run", file, "--certificate", "-"});
        VERIFY_CONTAINS(run.errors, "with a ∈ H");
        QCOMPARE(runCli({"check", file, "-"}, run.out.toUtf8()).out,
                 "Proved: index 12.\nChecked against G = ⟨a, b | a²baba⁻³b⁻¹, b²abab⁻³a⁻¹⟩, H = ⟨a⟩.\n");
    }

    /// Nor must this one.
    void versionFourOpens()
    {
        const std::string text = contentsOf(SOURCE_DIR "/tests/history/version-4.cosets").toStdString();
        Experiment experiment = readExperiment(text);
        QVERIFY(replayAndCheck(experiment));
        QCOMPARE(experiment.practice.level, PracticeLevel::BlankTables);
        QVERIFY(writeExperiment(experiment) == text);
    }
};

QTEST_GUILESS_MAIN(ExperimentsTest)
#include "tst_experiments.moc"
