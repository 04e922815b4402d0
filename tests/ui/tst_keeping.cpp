#include "core/history/experimentfile.h"
#include "core/platform/files.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/features/files/exporting.h"
#include "ui/features/files/filemenu.h"
#include "ui/features/lab/heatmap.h"
#include "ui/features/lessons/lessons.h"
#include "ui/features/proofs/proofs.h"
#include "ui/kit/text.h"
#include "ui/views/table/tableview.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTimer>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

constexpr int patience = 200'000;
constexpr auto atOnce = User::Wait::UntilTakenUp;

/// A named pipe. A job that opens it cannot go on until the test opens the other end.
struct Pipe {
    QTemporaryDir folder;
    QString name;

    explicit Pipe(const QString &file) : name(folder.filePath(file)) { runProgram("mkfifo", {name}); }
    QString drain() const { return runProgram("cat", {name}).out; }
    void fill(const QByteArray &bytes) const { runProgram("tee", {name}, bytes); }
};

bool showsJob(User &user)
{
    return QTest::qWaitFor(
        [&] {
            const QList lines = user.window().findChildren<QLabel *>("job");
            return std::any_of(lines.begin(), lines.end(),
                               [](const QLabel *line) { return line->isVisible(); });
        },
        patience);
}

bool searchUntilItHasABest(User &user)
{
    user.chooseFromMenu("example-t01-e1");
    user.press("Ctrl+K", 1, atOnce);
    return QTest::qWaitFor([&] { return user.model().document.hasSearched(); }, patience);
}

} // namespace

/// Nothing that a person has made or asked for is lost without a word.
class KeepingTest : public QObject {
    Q_OBJECT

private slots:
    void theBestOfARunningSearchIsUnsavedWork()
    {
        User user;
        QVERIFY(searchUntilItHasABest(user));
        QVERIFY(user.window().isWindowModified());
        user.answerNext(QMessageBox::Cancel);
        QVERIFY(!user.window().close());
        VERIFY_CONTAINS(user.lastQuestion(), "that the search found");
        user.answerNext(QMessageBox::Cancel);
        user.find<QAction>("example-s3")->trigger();
        QVERIFY(user.model().bench.isAnalysing());

        const QTemporaryDir folder;
        QVERIFY(user.window().files().saveAs(folder.filePath("s.cosets")));
        Experiment saved = readExperiment(contentsOf(folder.filePath("s.cosets")).toStdString());
        QVERIFY(replayAndCheck(saved));
        QVERIFY(saved.branches.back().finished && saved.branches.back().isAided);
    }

    void recoveryHasTheBestOfARunningSearch()
    {
        User user;
        user.window().startRecovery();
        QVERIFY(searchUntilItHasABest(user));
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        QTRY_VERIFY_WITH_TIMEOUT(!folder.entryList({"*.cosets"}).isEmpty(), patience);
        Experiment copy =
            readExperiment(contentsOf(folder.filePath(folder.entryList({"*.cosets"}).first())).toStdString());
        QVERIFY(replayAndCheck(copy));
        QVERIFY(copy.branches.back().finished);
    }

    void aChangeOfOptionsCanBeUndone()
    {
        User user;
        user.chooseFromMenu("example-a5");
        user.press("F8", 30);
        user.press("F7", 3);
        const Frame before = user.frame();
        user.chooseInBox("strategy", "HLT");
        QCOMPARE(user.frame().step, Step::Start);
        VERIFY_CONTAINS(user.label("message"), "Undo brings");
        user.chooseInBox("strategy", "Lookahead");
        user.click("undo");
        QVERIFY(user.frame().counters == before.counters && user.controller().options() == before.options);
        QVERIFY(user.frame().step == before.step && user.frame().frontier == before.frontier);
        user.click("redo");
        QCOMPARE(user.frame().options.method, Method::Lookahead);
        user.chooseFromMenu("example-s3");
        QVERIFY(!user.find<QAction>("undo")->isEnabled());
    }

    void aChangeOfTextCanBeUndone()
    {
        User user;
        user.chooseFromMenu("example-a5");
        user.press("F8", 30);
        const Counters before = user.frame().counters;
        const QPlainTextEdit *editor = user.find<QPlainTextEdit>("presentationText");
        const QString text = editor->toPlainText();
        user.typeInto("presentationText", "<x | x^7>");
        user.press("Ctrl+Return");
        QCOMPARE(user.frame().scheme->presentation().generators.size(), 1);
        user.click("messageButton");
        QVERIFY(user.frame().counters == before);
        QCOMPARE(editor->toPlainText(), text);
        user.click("redo");
        QCOMPARE(editor->toPlainText(), "<x | x^7>\n");
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 7, proved");
    }

    void anExportOutlivesOtherJobsAndItsRun()
    {
        User user;
        user.chooseFromMenu("example-s3");
        user.press("F9");
        const Pipe pipe("s3.defs");
        exportDefinitions(user.model(), pipe.name);
        QVERIFY(showsJob(user));
        VERIFY_CONTAINS(user.label("job"), "s3.defs");
        user.answerNext(QMessageBox::No);
        QVERIFY(!user.window().close());
        VERIFY_CONTAINS(user.lastQuestion(), "s3.defs");
        user.press("Alt+1", 1, atOnce);
        QTRY_VERIFY_WITH_TIMEOUT(user.find<QAction>("lessonNext")->isEnabled(), patience);
        VERIFY_CONTAINS(pipe.drain(), "total 6");
        user.settle();
        VERIFY_CONTAINS(user.label("message"), "Wrote");
        QCOMPARE(user.window().error(), "");
    }

    void cancelDoesNotWaitForTheJob()
    {
        User user;
        const Pipe pipe("slow.lesson");
        user.window().lessons().open(pipe.name);
        QVERIFY(showsJob(user));
        user.click("cancelJob");
        user.press("F8");
        QCOMPARE(user.frame().step, Step{1});
        pipe.fill("not a lesson");
        user.settle();
        QCOMPARE(user.window().error(), "");
    }

    void aJobForARunThatIsReplacedSaysThatItStopped()
    {
        User user;
        const Pipe pipe("slow.defs");
        user.window().files().openAsUser(pipe.name);
        user.chooseFromMenu("example-a5");
        const QString said = user.label("stoppedJobs");
        pipe.fill("1 a\n");
        VERIFY_CONTAINS(said, "because the run was replaced: Reading the definitions (slow.defs)");
        user.settle();
        QCOMPARE(user.frame().branches.size(), 1);
    }

    void aTableThatIsBeingWrittenScrollsAndStandsStill()
    {
        User user;
        user.chooseFromMenu("example-t04-psl2-11");
        user.press("F9");
        const Pipe pipe("table.csv");
        exportResult(user.model(), Export::TableCsv, Numbering::Standard, pipe.name);
        user.table()->verticalScrollBar()->setValue(300);
        user.settle(atOnce);
        const bool hasScrolled = number(user.frame().viewport.firstRow) >= 300;
        user.find<QAction>("example-s3")->trigger();
        QCOMPARE(pipe.drain().count('\n'), 661);
        QVERIFY(hasScrolled);
        user.settle();
        QCOMPARE(user.frame().counters.total, 1);
    }

    void workDoneWhileAFileReplaysIsAskedAbout()
    {
        User user;
        const QTemporaryDir folder;
        QVERIFY(user.window().files().saveAs(folder.filePath("e.cosets")));
        user.window().files().open(folder.filePath("e.cosets"));
        user.find<QPlainTextEdit>("notes")->insertPlainText("meanwhile");
        user.answerNext(QMessageBox::Cancel);
        user.settle();
        VERIFY_CONTAINS(user.lastQuestion(), "Save the experiment");
        COMPARE_TEXT(user.controller().notes(), "meanwhile");
    }

    void findingTheAnswerLeavesTheTextAlone()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("mine.pres");
        const QString text = "# My own words\n" + contentsOf(examplePath("sl2-19"));
        writeFile(pathOf(file), text.toStdString());
        User user;
        const auto *editor = user.find<QPlainTextEdit>("presentationText");
        const auto generators = [&] { return user.frame().scheme->presentation().generators.size(); };
        user.window().files().openAsUser(file);
        user.chooseFromMenu("fastest");
        VERIFY_CONTAINS(user.label("message"), "named as new generators");
        QCOMPARE(editor->toPlainText(), text);
        QCOMPARE(user.window().windowTitle(), "mine.pres[*] – CosetScope");
        QVERIFY(!user.window().isWindowModified());
        VERIFY_CONTAINS(user.label("outcome"), "Index 180");
        const std::size_t withNames = generators();
        QCOMPARE_GT(withNames, 2);

        exportCertificate(user.model(), folder.filePath("mine.cert"));
        user.settle();
        QCOMPARE(runCli({"check", file, folder.filePath("mine.cert")}).status, 0);

        // The text is no edit that waits to be run, before or after saving.
        const auto stepsWithinTheWinner = [&] {
            user.press("F7");
            user.press("F8");
            return generators() == withNames && user.frame().status == Status::Complete;
        };
        QVERIFY(stepsWithinTheWinner());
        user.click("undo");
        QCOMPARE(generators(), 2);
        user.click("redo");
        QVERIFY(user.window().files().saveAs(folder.filePath("mine.cosets")));
        user.chooseFromMenu("example-s3");
        user.window().files().openAsUser(folder.filePath("mine.cosets"));
        user.settle();
        QCOMPARE(editor->toPlainText(), text);
        QVERIFY(stepsWithinTheWinner());

        user.chooseInBox("strategy", "HLT");
        QCOMPARE(generators(), 2);
        QCOMPARE(editor->toPlainText(), text);
    }

    void theLabChangesTheTextOnlyWhenAskedAndUndoably()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        const auto *editor = user.find<QPlainTextEdit>("presentationText");
        const QString text = editor->toPlainText();
        const Presentation typed = user.run().presentation();
        user.chooseFromMenu("openLab");
        user.chooseInBox("studyKind", "Order, rotation and inversion together");
        auto *map = user.find<HeatMap>("heatMap");
        QTRY_VERIFY_WITH_TIMEOUT(map->study().trials.size() > 3, patience);
        user.click("studyButton");
        QTRY_VERIFY_WITH_TIMEOUT(user.label("studySummary").contains("The total fell"), patience);

        const QModelIndex last = map->model()->index(map->model()->rowCount() - 1, 0);
        map->scrollTo(last);
        QTest::mouseClick(map->viewport(), Qt::LeftButton, {}, map->visualRect(last).center());
        user.press("F9");
        QVERIFY(user.frame().scheme->presentation() != typed);
        QCOMPARE(editor->toPlainText(), text);

        user.chooseFromMenu("openLab");
        user.click("useBest");
        QVERIFY(editor->toPlainText() != text);
        QCOMPARE(editor->toPlainText().section('\n', 0, 0), text.section('\n', 0, 0)); // The comment stays.
        user.click("undo");
        QCOMPARE(editor->toPlainText(), text);
    }

    void twoWindowsOnOneFileLoseNothing_data()
    {
        QTest::addColumn<QString>("suffix");
        QTest::newRow("presentation") << ".pres";
        QTest::newRow("experiment") << ".cosets";
    }
    void twoWindowsOnOneFileLoseNothing()
    {
        QFETCH(QString, suffix);
        const QTemporaryDir folder;
        const QString file = folder.filePath("g" + suffix);
        const auto typeAndSave = [](User &user, const QString &text) {
            user.typeInto("presentationText", text);
            user.press("Ctrl+S");
        };
        User first;
        QVERIFY(first.window().files().saveAs(file));
        User second;
        second.window().files().openAsUser(file);
        second.settle();
        typeAndSave(first, "<a | a^5>");
        second.answerNext(QMessageBox::Cancel);
        typeAndSave(second, "<a | a^7>");
        VERIFY_CONTAINS(second.lastQuestion(), "has changed");
        VERIFY_CONTAINS(contentsOf(file), "a^5>");
        QVERIFY(second.window().isWindowModified());

        second.answerNext(QMessageBox::Yes);
        second.press("Ctrl+S");
        VERIFY_CONTAINS(contentsOf(file), "a^7>");
        VERIFY_CONTAINS(contentsOf(folder.filePath("g (replaced)" + suffix)), "a^5>");
        typeAndSave(second, "<a | a^8>"); // A window's own saves raise no question.

        QTimer acceptSuggestedName;
        connect(&acceptSuggestedName, &QTimer::timeout, [] {
            if (auto *dialog = qobject_cast<QFileDialog *>(QApplication::activeModalWidget()))
                QTest::keyClick(dialog->findChild<QWidget *>("fileNameEdit"), Qt::Key_Return);
        });
        acceptSuggestedName.start(10);
        first.answerNext(QMessageBox::Save);
        typeAndSave(first, "<a | a^9>");
        VERIFY_CONTAINS(contentsOf(file), "a^8>");
        VERIFY_CONTAINS(contentsOf(folder.filePath("g (mine)" + suffix)), "a^9>");
    }

    void recoveredWorkKnowsWhetherItsFileHasChanged_data()
    {
        QTest::addColumn<bool>("hasChanged");
        QTest::newRow("unchanged") << false;
        QTest::newRow("changed") << true;
    }
    void recoveredWorkKnowsWhetherItsFileHasChanged()
    {
        QFETCH(bool, hasChanged);
        const QTemporaryDir folder;
        const QString file = folder.filePath("g.pres");
        {
            User user;
            user.window().startRecovery();
            QVERIFY(user.window().files().saveAs(file));
            user.typeInto("presentationText", "<a | a^7>");
            // A crash would leave these two files, with no lock.
            const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                              "/recovery");
            QTRY_VERIFY_WITH_TIMEOUT(!copies.entryList({"*.name"}).isEmpty(), patience);
            const QString copy = copies.filePath(copies.entryList({"*.cosets"}).first());
            QVERIFY(QFile::copy(copy, copies.filePath("left.cosets")));
            QVERIFY(QFile::copy(copy + ".name", copies.filePath("left.cosets.name")));
        }
        if (hasChanged)
            writeFile(pathOf(file), "<a | a^5>");
        User user;
        user.window().startRecovery();
        user.click("messageButton");
        user.answerNext(QMessageBox::Cancel);
        user.press("Ctrl+S");
        QCOMPARE(user.lastQuestion().contains("has changed"), hasChanged);
        VERIFY_CONTAINS(contentsOf(file), hasChanged ? "a^5" : "a^7");
    }
};

QTEST_MAIN(KeepingTest)
#include "tst_keeping.moc"
