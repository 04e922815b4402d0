#include "core/words/cyclic.h"
#include "core/words/detail/cyclicword.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/features/files/filemenu.h"
#include "ui/features/lab/labpage.h"
#include "ui/features/proofs/proofs.h"
#include "ui/kit/plot.h"
#include "ui/kit/text.h"
#include "ui/shell/views.h"
#include "ui/views/graph/graphview.h"
#include "ui/views/proof/gluingview.h"
#include "ui/views/proof/prooftext.h"
#include "ui/views/table/tableview.h"

#include <QCheckBox>
#include <QClipboard>
#include <QPlainTextEdit>
#include <QTemporaryDir>

#include <random>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

constexpr int longestWait = 200'000;

void startOn(User &user, const QString &text)
{
    user.model().document.show(text, {});
    user.settle();
}

QString editorText(User &user)
{
    return user.find<QPlainTextEdit>("presentationText")->toPlainText();
}

bool isShown(User &user, const char *name)
{
    return user.find<QWidget>(name)->isVisible();
}

/// Opens the page for a proof in four steps that a = 1, where one step would do.
void openRoundaboutProof(User &user)
{
    startOn(user, "<a | a^2, a^3, a^9>");
    const Presentation &group = user.model().group.group();
    proofs::Proof proof;
    for (std::size_t step = 0; step < 4; ++step)
        proof.steps.push_back({Word(7 - 2 * step, letterOf(0)), {2 + step}, {0, true}, {}});
    user.window().views().proof->showProof(group, proofs::Claim::trivialGroup(group), proof);
    user.settle();
}

Word wordAlong(const std::vector<GluingScene::Arrow> &arrows)
{
    Word word;
    for (const GluingScene::Arrow &arrow : arrows)
        word.push_back(arrow.letter);
    return word;
}

} // namespace

class GroupPageTest : public QObject {
    Q_OBJECT

private slots:
    void theGroupIsNamedBeforeAnyStepAndSaysWhy()
    {
        User user;
        user.typeInto("presentationText", "<s, t | (st)^2 = s^3 = t^5>");
        user.click("groupButton");
        VERIFY_CONTAINS(user.groupPage(), "G has order 120.");
        VERIFY_CONTAINS(user.groupPage(), "G is the special linear group SL(2,5).");
        QCOMPARE(user.frame().step, Step::Start);
        QVERIFY(!user.groupPage().contains("determinant"));
        user.clickOnGroupPage("why?", "SL(2,5)");
        VERIFY_CONTAINS(user.groupPage(), "matrices of determinant 1 modulo 5");
        user.chooseFromButton("copyResult", "choice-copy-page");
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "The centre has order 2.\n  Each of the 120");

        const QTemporaryDir folder;
        exportCertificateOfOrder(user.model(), folder.filePath("order.cert"));
        user.settle();
        VERIFY_CONTAINS(runCli({"check", editorText(user), folder.filePath("order.cert")}).out,
                        "Proved: order 120.");

        // A text with a slip must not get the answer for the group before it.
        user.typeInto("presentationText", "<a, b | a^4, b^2, (ab^2>");
        user.press("Ctrl+R");
        QVERIFY(!user.find<QWidget>("groupPage")->isVisible());
        VERIFY_CONTAINS(user.window().error(), "has an error");

        startOn(user, "<a, b | a^2, b^3>");
        VERIFY_CONTAINS(user.groupPage(), "G is infinite.");
        VERIFY_CONTAINS(user.groupPage(), "Abelianised, G is C₆.");
        QVERIFY(!user.groupPage().contains("SL(2,5)"));
    }

    void aRunOverASubgroupGivesTheOrderAndLeadsToOthers()
    {
        User user;
        const QString text = "# mine\n<x, y, z | x^3, y^3, z^2, xyz>, H = <x>";
        startOn(user, text);
        user.press("F9");
        VERIFY_CONTAINS(user.groupPage(), "G has order 12 = 4 × 3: H = ⟨x⟩");
        VERIFY_CONTAINS(user.groupPage(), "x ↦ (2 4 3)");
        VERIFY_CONTAINS(user.groupPage(), "H = ⟨h | h³⟩, where h = x.");
        user.chooseFromButton("copyResult", "choice-copy-subgroup");
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "# h = x\ngenerators: h\nrelators: h^3");

        user.clickOnGroupPage("enumerate over it", "index 3, normal");
        QCOMPARE(user.label("outcome"), "Index 3, proved; |G| = 12");
        VERIFY_CONTAINS(user.groupPage(), "G has order 12 = 3 × 4");
        QCOMPARE(editorText(user), text);
        // Another strategy stays with that subgroup, and Undo goes back to the user's own.
        user.chooseInBox("strategy", "HLT");
        user.press("F9");
        QCOMPARE(user.frame().counters.active, 3);
        user.click("undo");
        user.click("undo");
        QCOMPARE(user.label("outcome"), "Index 4, proved");
    }

    void anOrderFromRewritingStillGetsTheOtherFacts()
    {
        User user;
        startOn(user, "<s, t | (st)^2 = s^3 = t^5>, H = <s, t^-1st^-2>");
        user.press("F9");
        VERIFY_CONTAINS(user.groupPage(), "G has order 120 = 5 × 24");
        VERIFY_CONTAINS(user.groupPage(), "SL(2,5)");
        // Another run's subgroup is not called H in the headline.
        user.press("F6");
        VERIFY_CONTAINS(user.groupPage(), "G has order 120.");
        user.clickOnGroupPage("show that run");
        QCOMPARE(user.frame().status, Status::Complete);
    }

    void typingReplacesTheSampleOfANewText()
    {
        User user;
        user.press("Ctrl+N");
        QTest::keyClicks(user.find<QPlainTextEdit>("presentationText"), "<a | a^5>");
        QCOMPARE(editorText(user), "<a | a^5>");
    }

    void aWordIsAnsweredAndItsPathIsLit()
    {
        User user;
        startOn(user, "<x, y, z | x^3, y^3, z^2, xyz>, H = <x>");
        user.press("F9");
        user.press("Ctrl+R");
        auto *graph = user.window().findChild<GraphView *>();
        QVERIFY(!graph->isVisible());
        user.typeInto("askedWord", "yx");
        QCOMPARE(user.label("wordAnswer"),
                 "yx has order 2. It leads from coset 1 to coset 2, so it is not in H.");
        QCOMPARE(user.table()->scene().emphasis.path.size(), 2);
        QVERIFY(graph->isVisible());
        QCOMPARE(graph->scene().lit.size(), 2);
        user.typeInto("askedWord", "x^3");
        VERIFY_CONTAINS(user.label("wordAnswer"),
                        "x³ is the identity. It leads from coset 1 back to 1, so it lies in H.");
        user.typeInto("askedWord", "xy = z");
        QCOMPARE(user.label("wordAnswer"), "True, in 1 step.");
        user.typeInto("askedWord", "xy = yx");
        VERIFY_CONTAINS(user.label("wordAnswer"), "False: xyx⁻¹y⁻¹ has order 2.");
        user.typeInto("askedWord", "xq");
        VERIFY_CONTAINS(user.label("wordAnswer"), "Column");
        QVERIFY(user.table()->scene().emphasis.path.empty() && !graph->isVisible());
    }

    void anEquationIsProvedOrRefutedInAnInfiniteGroup()
    {
        User user;
        startOn(user, "<a, b | b^-1 a b = a^2>");
        user.typeInto("askedWord", "ab = ba");
        VERIFY_CONTAINS(user.label("wordAnswer"), "False");
        VERIFY_CONTAINS(user.label("refutation"), "a ↦ (");
        user.typeInto("askedWord", "b^-2 a b^2 = a^4");
        VERIFY_CONTAINS(user.label("wordAnswer"), "True, in ");
        QVERIFY(!isShown(user, "refutation"));
        user.click("showProof");
        VERIFY_CONTAINS(user.label("proofStatus"), "Proved in ");
        user.click("copyProof");
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "b⁻²ab² = a⁴");

        // The search ends with the page, and the answer with the group.
        user.press("Esc");
        QVERIFY(isShown(user, "askedWord"));
        for (const Task *task : user.model().jobs.tasks())
            QVERIFY2(!task->isRunning(), qPrintable(task->objectName()));
        startOn(user, "<a, b | a^5, b^2, (ab)^2>");
        user.press("Ctrl+R");
        VERIFY_CONTAINS(user.label("wordAnswer"), "False");
        QVERIFY(!isShown(user, "showProof"));
    }

    void aPastedClaimAndATrivialGroupHaveTheirProofs()
    {
        User user;
        startOn(user, "Let G = <a, b | a^2, b^2, (ab)^2>. Show that ab = ba.");
        VERIFY_CONTAINS(user.groupPage(), "To be shown: ab = ba.");
        VERIFY_CONTAINS(user.groupPage(), "True, in 2 steps.");
        QVERIFY(!user.groupPage().contains("show a proof"));
        user.clickOnGroupPage("show the proof");
        QCOMPARE(user.label("proofPlace"), "Step 1 of 2");

        const QTemporaryDir folder;
        for (const auto &[name, start] :
             {std::pair("p.pdf", "%PDF"), {"p.tex", "\\documentclass"}, {"p.txt", "ab = ba"}}) {
            emit user.window().views().proof->exportRequested(folder.filePath(name));
            user.settle();
            VERIFY_CONTAINS(contentsOf(folder.filePath(name)), start);
        }

        startOn(user, "Let G = <a, b | a^2, b^2, (ab)^3>. Show that ab = ba.");
        VERIFY_CONTAINS(user.groupPage(), "False.");
        user.clickOnGroupPage("show the permutations");
        VERIFY_CONTAINS(user.find<QPlainTextEdit>("proofNotice")->toPlainText(), "a ↦ (");
        QVERIFY(!isShown(user, "goOnProving") && !isShown(user, "exportThisProof"));
        user.window().figures().write(Figure::Proof, folder.filePath("false.txt"));
        user.settle();
        QVERIFY(!user.window().error().isEmpty() && !QFile::exists(folder.filePath("false.txt")));

        startOn(user, "<a | a^2, a^3>");
        QVERIFY(!user.groupPage().contains("To be shown"));
        user.clickOnGroupPage("show a proof");
        QTRY_COMPARE_WITH_TIMEOUT(user.label("proofStatus"), "Proved in 1 step, and checked.", longestWait);
        user.window().figures().write(Figure::Proof, folder.filePath("trivial.txt"));
        user.settle();
        VERIFY_CONTAINS(contentsOf(folder.filePath("trivial.txt")), "trivial");
    }

    void aShorterProofWaitsUntilTheReaderAsks()
    {
        User user;
        openRoundaboutProof(user);
        user.press("Right");
        user.click("goOnProving");
        QTRY_VERIFY_WITH_TIMEOUT(isShown(user, "showShorter"), longestWait);
        QTRY_VERIFY_WITH_TIMEOUT(!isShown(user, "goOnProving"), longestWait);
        QCOMPARE(user.label("proofPlace"), "Step 2 of 4");
        user.click("showShorter");
        QCOMPARE(user.label("proofPlace"), "Step 1 of 1");
        QVERIFY(!isShown(user, "showShorter"));
    }

    void aProofMovesByTheKeysOfARunAndOnItsClock()
    {
        User user;
        Motion &motion = user.model().motion;
        motion.setReduced(false);
        motion.setTime({});
        openRoundaboutProof(user);
        const auto *gluing = user.find<GluingView>("gluing");
        const auto sharesPiece = [&] {
            return std::ranges::any_of(gluing->arrows(), &GluingScene::Arrow::isShared);
        };
        user.press("F8");
        QCOMPARE(user.label("proofPlace"), "Step 2 of 4");
        QCOMPARE(user.frame().step, Step::Start);
        QVERIFY(sharesPiece());
        const Seconds usual = motion.duration();
        motion.setTime(usual);
        QVERIFY(!sharesPiece());
        const ProofSetter &shown = *user.window().views().proof->shown();
        const Word &proved = shown.written().proof.steps[1].word;
        QVERIFY(wordAlong(gluing->arrows()) == proved || wordAlong(gluing->arrows()) == inverse(proved));

        // A clicker moves it, and presenting leaves it on show.
        user.press("]");
        user.press("F11");
        user.press("PgDown");
        QCOMPARE(user.label("proofPlace"), "Step 3 of 4");
        QCOMPARE_LT(motion.duration(), usual);
        user.press("PgUp");
        user.press("F11");
        QCOMPARE(user.label("proofPlace"), "Step 2 of 4");
        auto *text = user.find<ProofText>("proofText");
        QTest::mouseClick(text->viewport(), Qt::LeftButton, {},
                          text->rectOf(shown.substitutions()[0].row).center().toPoint());
        QCOMPARE(user.label("proofPlace"), "Step 1 of 4");

        motion.setReduced(true);
        user.press("]", 16);
        user.press("Space");
        QVERIFY(!sharesPiece());
        QTRY_COMPARE_WITH_TIMEOUT(user.label("proofPlace"), "Step 4 of 4", longestWait);
        QVERIFY(isShown(user, "proofPage"));
    }

    void theEndOfAVeryLongProofIsAtHand()
    {
        proofs::Link link;
        link.from = link.to = {std::string(3000, 'a'), "b", "c⁻¹"};
        proofs::WrittenProof written;
        written.lemmas.push_back({{link}, {}});
        link.step = 0;
        link.from = link.to = {"a", "b", "c"};
        written.lemmas.front().chain.resize(100'001, link);
        const auto proof = std::make_shared<const ProofSetter>(std::move(written));
        ProofText text;
        text.resize(500, 400);
        text.show();
        text.setProof(proof);
        text.setCurrent(99'999);
        QVERIFY(QRectF(text.viewport()->rect()).contains(text.rectOf(proof->substitutions().back().row)));
        QVERIFY(text.rectOf(0).isEmpty());
        text.setCurrent(0);
        QVERIFY(QRectF(text.viewport()->rect()).contains(text.rectOf(proof->substitutions().front().row)));
    }

    void gluedLoopsStayClosedAndLeaveTheirOutline()
    {
        std::mt19937 random(7);
        const GluingScene::Room room{{0, 0, 250, 200}, {300, 0, 250, 200}, {0, 250, 550, 200}, 24};
        for (int trial = 0; trial < 300; ++trial) {
            const bool isLong = trial % 3 == 0;
            const auto draw = [&] {
                Word word(random() % (isLong ? 300 : 6));
                for (Letter &letter : word)
                    letter = {static_cast<Generator>(random() % 2), random() % 2 == 0};
                return freelyReduced(word);
            };
            const Word cancelled = draw();
            proofs::Gluing gluing{draw(), inverse(cancelled), draw()};
            append(gluing.leftRest, draw());
            append(gluing.rightRest, cancelled);
            Word outline = gluing.rightRest = freelyReduced(gluing.rightRest);
            append(outline, gluing.leftRest = freelyReduced(gluing.leftRest));
            outline = detail::withEndsCancelled(freelyReduced(outline));
            if (outline.empty())
                continue;
            const GluingScene scene(gluing, room);
            for (const double progress : {0.4, 0.7, 0.9, 1.0}) {
                std::vector<GluingScene::Arrow> arrows = scene.at(progress);
                std::erase_if(arrows, std::mem_fn(&GluingScene::Arrow::isShared));
                for (std::size_t i = 0; i < arrows.size(); ++i)
                    QCOMPARE_LT(
                        QLineF(arrows[i].path.last(), arrows[(i + 1) % arrows.size()].path.first()).length(),
                        0.01);
            }
            std::size_t letters = 0;
            for (const GluingScene::Arrow &arrow : scene.at(1))
                letters += arrow.letters;
            QCOMPARE(letters, outline.size());
            QCOMPARE_LT(scene.at(0).size(), 100);
            QVERIFY(isLong || isRotationOf(wordAlong(scene.at(1)), outline));
        }
    }

    void findingTheAnswerShowsTheSubgroupThatWon()
    {
        User user;
        user.chooseFromMenu("example-holt-3-hard");
        const QString text = editorText(user);
        user.chooseFromMenu("fastest");
        QCOMPARE(user.label("outcome"), "Index 243, proved; |G| = 6,561");
        QVERIFY(user.find<QWidget>("groupPage")->isVisible());
        VERIFY_CONTAINS(user.groupPage(), "The centre has order 9.");
        QCOMPARE(editorText(user), text);
        QVERIFY(!user.window().isWindowModified());
    }

    void aWinnerWithAbbreviationsMayLackTheTypedSubgroup()
    {
        User user;
        const QString text = contentsOf(examplePath("neumann-e2")) + "subgroup: x\n";
        startOn(user, text);
        user.press("Ctrl+R");
        emit user.window().views().group->raceRequested();
        user.settle();
        QCOMPARE(user.label("outcome"), "Order 1, proved");
        QCOMPARE(user.window().error(), "");
        QCOMPARE(editorText(user), text);
    }

    void thePowersOfHFollowTheSteps()
    {
        User user;
        startOn(user, "<a, b | aba = b, bab = a>");
        QVERIFY(!user.find<QCheckBox>("powersBox")->isVisible());
        startOn(user, "<a, b | aba = b, bab = a>, H = <a>");
        user.click("powersBox");
        user.press("F8");
        QCOMPARE(user.table()->describe({Coset{1}, Column{0}}), "1·a = h·1");
        QCOMPARE(user.table()->describe({Coset{1}, Column{1}}), "1·a⁻¹ = h⁻¹·1");
        VERIFY_CONTAINS(user.label("details"), "must add up to 1, so 1·a = h·1.");
        user.press("F9");
        VERIFY_CONTAINS(user.label("details").simplified(), "h has order 4, and G has order 2 × 4 = 8.");
        user.chooseFromMenu("powers");
        QVERIFY(!user.find<QCheckBox>("powersBox")->isChecked());
        QCOMPARE(user.table()->describe({Coset{1}, Column{0}}), "1·a = 1");
    }

    void aFamilyIsTabulatedAndEachMemberCanBeWatchedAndSaved()
    {
        User user;
        const QString text = "where: n = 3..6\n<a, b | a^2, b^3, (ab)^n>";
        startOn(user, text);
        user.click("tabulateFamily");
        QTRY_COMPARE_WITH_TIMEOUT(user.label("studySummary"), "Proved infinite for n = 6.", longestWait);
        const QStringList rows = user.list("familyList");
        QVERIFY2(rows.at(2).startsWith("n = 5|order 60|") && rows.at(3).startsWith("n = 6|infinite|"),
                 qPrintable(rows.join('\n')));
        QCOMPARE(user.find<Plot>("familyPlot")->drawnPoints(0).size(), 3);
        const QTemporaryDir folder;
        QVERIFY(user.find<LabPage>("lab")->exportTo(folder.filePath("family.csv")));
        VERIFY_CONTAINS(contentsOf(folder.filePath("family.csv")), "\n4,complete,24,");

        user.clickRow("familyList", 3);
        QTRY_COMPARE_WITH_TIMEOUT(user.label("headline"), "Why the group is infinite", longestWait);
        QCOMPARE(user.frame().step, Step::Start);
        user.chooseFromMenu("openLab");
        user.clickRow("familyList", 1);
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 24, proved");
        QCOMPARE(editorText(user), text);

        QVERIFY(user.window().files().saveAs(folder.filePath("member.cosets")));
        user.chooseFromMenu("example-s3");
        user.window().files().openAsUser(folder.filePath("member.cosets"));
        user.settle();
        VERIFY_CONTAINS(contentsOf(folder.filePath("member.cosets")), "\"member\": 4,");
        QCOMPARE(user.model().source.chosenValue(), 4);
        user.press("F7");
        user.press("F8");
        QCOMPARE(user.label("outcome"), "Order 24, proved");

        user.model().source.chooseValue(5);
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 60, proved");
        user.model().document.undo();
        user.settle();
        QCOMPARE(user.model().source.chosenValue(), 4);
        QCOMPARE(editorText(user), text);
    }
};

QTEST_MAIN(GroupPageTest)
#include "tst_grouppage.moc"
