// Drives every task of the window, and the mapper, on groups that are small enough for ThreadSanitizer.

#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/features/files/exporting.h"
#include "ui/features/files/filemenu.h"
#include "ui/features/lab/heatmap.h"
#include "ui/features/lessons/lessons.h"
#include "ui/features/proofs/proofs.h"
#include "ui/features/shortening/sequences.h"
#include "ui/model/task.h"
#include "ui/views/map/mapview.h"

#include <QAction>
#include <QDirIterator>
#include <QProgressBar>
#include <QTemporaryDir>

#include <future>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

constexpr int sanitizerPatience = 200'000;

/// Notes the name of every task that Jobs comes to know, and of every task that finishes.
class TaskLog : public QObject {
public:
    explicit TaskLog(Jobs &jobs)
    {
        for (Task *task : jobs.tasks())
            watch(task);
        jobs.installEventFilter(this);
    }

    QSet<QString> known;
    QSet<QString> finished;

protected:
    bool eventFilter(QObject * /*jobs*/, QEvent *event) override
    {
        // A child is only a Task once its constructor gets as far as naming it.
        if (event->type() == QEvent::ChildAdded) {
            QObject *child = static_cast<QChildEvent *>(event)->child();
            connect(child, &QObject::objectNameChanged, this,
                    [this, child] { watch(qobject_cast<Task *>(child)); });
        }
        return false;
    }

private:
    void watch(Task *task)
    {
        known << task->objectName();
        connect(task, &Task::finished, this, [this, task] { finished << task->objectName(); });
    }
};

void stopTask(User &user, const QString &name)
{
    auto *task = user.model().jobs.findChild<Task *>(name);
    QVERIFY(task != nullptr);
    task->stop();
    QTRY_VERIFY_WITH_TIMEOUT(!task->isRunning(), sanitizerPatience);
}

void mapACollapse(User &user, const QTemporaryDir &folder)
{
    user.press("Ctrl+3");
    user.chooseFromMenu("example-t01-e1");
    user.press("F9");
    auto *map = user.find<MapView>("map");
    QVERIFY(map->shown() != nullptr);
    user.clickRow("collapseList", 0);
    QCOMPARE(user.model().anatomy.state(), Anatomy::State::Done);

    // The figure shares the view's mapper, while the view draws a replay and the worker moves the run.
    user.click("slowMotion", User::Wait::UntilTakenUp);
    user.window().figures().write(Figure::Map, folder.filePath("map.png"));
    QTest::keyClick(map, Qt::Key_Plus);
    QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(folder.filePath("map.png")), sanitizerPatience);

    // This picture is drawn from a lineage that the worker is still adding to.
    user.chooseInBox("strategy", "HLT");
    user.run().send(&Runner::play);
    QTRY_VERIFY_WITH_TIMEOUT(map->shown() != nullptr && map->shown()->scene.moment.now.total > 2 &&
                                 user.frame().activity == Activity::Playing,
                             sanitizerPatience);
    user.press("F9");
    QCOMPARE(map->shown()->scene.moment.now.total, user.frame().counters.total);
    user.press("Ctrl+2");
}

void readAndExportResults(User &user, const QTemporaryDir &folder)
{
    user.chooseFromMenu("example-a4-over-a");
    user.press("F9");
    VERIFY_CONTAINS(user.label("outcome"), "proved");
    user.click("groupButton");
    VERIFY_CONTAINS(user.groupPage(), "not normal");
    user.typeInto("askedWord", "1");
    VERIFY_CONTAINS(user.label("wordAnswer"), "lies in H");
    QVERIFY(!user.list("definitionList").isEmpty());
    user.settle();

    // These run side by side: on the borrowed run, on copies of it, and on frames.
    exportResult(user.model(), Export::TableCsv, Numbering::Own, folder.filePath("table.csv"));
    exportSubgroup(user.model(), folder.filePath("h.pres"));
    exportDefinitions(user.model(), folder.filePath("a4.defs"));
    exportProof(user.model(), folder.filePath("proof.txt"));
    exportCertificate(user.model(), folder.filePath("a4.cert"));
    user.window().figures().write(Figure::Table, folder.filePath("table.svg"));
    user.window().figures().write(Figure::Solution, folder.filePath("solution.txt"));
    user.window().figures().write(Figure::Sheet, folder.filePath("sheet.tex"));
    user.settle();
    for (const char *name :
         {"table.csv", "h.pres", "a4.defs", "proof.txt", "a4.cert", "table.svg", "solution.txt", "sheet.tex"})
        QVERIFY2(!contentsOf(folder.filePath(name)).isEmpty(), name);
}

void shortenSaveAndOpen(User &user, const QTemporaryDir &folder)
{
    user.window().files().importDefinitions(folder.filePath("a4.defs"));
    user.settle();
    user.chooseFromMenu("sortDefs");
    QCOMPARE(user.frame().branches.size(), 3);
    user.press("Ctrl+Shift+F");
    QTRY_VERIFY_WITH_TIMEOUT(!user.model().bench.findings().review.empty(), sanitizerPatience);
    user.press("Ctrl+Shift+F");

    const auto hasAutosaved = [] {
        return QDirIterator(qEnvironmentVariable("XDG_DATA_HOME"), {"*.cosets.name"}, QDir::Files,
                            QDirIterator::Subdirectories)
            .hasNext();
    };
    QTRY_VERIFY_WITH_TIMEOUT(hasAutosaved(), sanitizerPatience);
    const std::size_t branches = user.frame().branches.size();
    QVERIFY(user.window().files().saveAs(folder.filePath("a4.cosets")));
    user.chooseFromMenu("example-s3");
    user.window().files().openAsUser(folder.filePath("a4.cosets"));
    user.settle();
    QCOMPARE(user.frame().branches.size(), branches);
}

void raceAndStudy(User &user, const QTemporaryDir & /*folder*/)
{
    user.chooseFromMenu("example-s3");
    for (const char *race : {"auto", "fastest"}) {
        user.chooseFromMenu(race);
        QCOMPARE(user.frame().status, Status::Complete);
    }
    user.chooseFromMenu("openLab");
    QTRY_VERIFY_WITH_TIMEOUT(user.label("studySummary").contains("F, the worst"), sanitizerPatience);
    user.chooseInBox("studyKind", "Order, rotation and inversion together");
    QTRY_VERIFY_WITH_TIMEOUT(!user.find<HeatMap>("heatMap")->study().trials.empty(), sanitizerPatience);
    stopTask(user, "studyButton");
    VERIFY_CONTAINS(user.label("studySummary"), "The total fell");
    user.click("leaveLab");
    user.model().document.show("where: n = 2..4\n<a, b | a^n, b^2, (ab)^2>", {});
    user.chooseFromMenu("openLab");
    QTRY_COMPARE_WITH_TIMEOUT(user.label("studySummary"), "Every value has finished.", sanitizerPatience);
    user.click("leaveLab");
}

/// Table 1 and the gallery take minutes under the sanitizer, so both are stopped early.
void stopLongTasks(User &user, const QTemporaryDir & /*folder*/)
{
    user.find<QAction>("openTableOne")->trigger();
    const auto *progress = user.find<QWidget>("tableOne")->findChild<QProgressBar *>();
    QTRY_VERIFY_WITH_TIMEOUT(progress->value() > 0, sanitizerPatience);
    stopTask(user, "tableOneButton");
    user.find<QWidget>("tableOne")->close();
    user.find<QAction>("gallery")->trigger();
    stopTask(user, "gallery");
    user.find<QWidget>("galleryWindow")->close();
}

void proveInfinity(User &user, const QTemporaryDir & /*folder*/)
{
    // A run that reaches its limit sets off a short search, and the command makes the whole one.
    Options options;
    options.maxCosets = 50;
    QVERIFY(user.model().document.open(group("a, b", "a^2, b^2"), options));
    user.press("F9");
    QCOMPARE(user.label("outcome"), "Infinite, proved");
    QVERIFY(user.model().document.open(group("a, b", "a^2, b^3"), {}));
    user.settle();
    user.press("Ctrl+Shift+I");
    QTRY_VERIFY_WITH_TIMEOUT(user.model().evidence.infinity() != nullptr, sanitizerPatience);
}

void proveAndFindRemedies(User &user, const QTemporaryDir & /*folder*/)
{
    user.model().document.show(QString("<a, b | a^2, b^2>"), {});
    user.bringUp(user.find<QWidget>("askedWord"));
    QTest::keyClicks(user.find<QWidget>("askedWord"), "a^4 b^2 = 1");
    user.settle();
    user.click("showProof", User::Wait::UntilTakenUp);
    QTRY_VERIFY_WITH_TIMEOUT(user.label("proofStatus").startsWith("Proved in 2 steps"), sanitizerPatience);
    for (Task *task : user.model().jobs.findChildren<Task *>("provingClaim")) {
        task->stop();
        QTRY_VERIFY_WITH_TIMEOUT(!task->isRunning(), sanitizerPatience);
    }

    user.chooseFromMenu("example-t01-e1");
    user.press("Ctrl+3");
    user.press("F9");
    user.model().anatomy.showPart(Anatomy::Part::Needs);
    QTRY_VERIFY_WITH_TIMEOUT(user.list("remedyList").size() > 1, sanitizerPatience);
    stopTask(user, "remedies");
    user.press("Ctrl+2");
}

void analyseAndTeach(User &user, const QTemporaryDir &folder)
{
    user.window().lessons().startBuiltIn(0);
    user.settle();
    QVERIFY(user.find<QAction>("lessonLeave")->isEnabled());
    user.chooseFromMenu("lessonLeave");
    user.chooseFromMenu("example-s3");
    user.press("Ctrl+K");
    QTRY_VERIFY_WITH_TIMEOUT(!user.model().bench.findings().ways.empty(), sanitizerPatience);
    user.settle();
    user.click("planNext");
    user.press("Ctrl+3");
    user.chooseInBox("mapBeside", "HLT");
    QVERIFY(user.model().rival.recording() != nullptr);
    for (const auto &[figure, name] : {std::pair(Figure::Page, "run.html"), {Figure::Film, "run.gif"}}) {
        user.window().figures().setFilmSize({320, 180});
        user.window().figures().write(figure, folder.filePath(name));
        user.settle();
        QVERIFY(QFileInfo::exists(folder.filePath(name)));
    }
}

} // namespace

class TasksTest : public QObject {
    Q_OBJECT

private slots:
    void resultsArriveInOrderAndAbandonedOnesNever()
    {
        Model model;
        Task task(model.jobs, "test");
        QStringList seen;
        connect(&task, &Task::progressCount, [&](std::size_t done) { seen << QString::number(done); });
        connect(&task, &Task::finished, [&] { seen << "finished"; });
        connect(&task, &Task::failed, [&](const QString &cause) { seen << cause; });
        const auto work = [&](const Task::Context &context) {
            context.report([&] { seen << "report"; });
            for (const std::size_t done : {1, 1, 2})
                context.showProgress(done, 2);
            return [&] { seen << "outcome"; };
        };
        const auto seenAfter = [&](const Task::Work &next) {
            seen.clear();
            task.start(next);
            return model.jobs.isBusy() &&
                           QTest::qWaitFor([&] { return !model.jobs.isBusy(); }, sanitizerPatience)
                       ? seen.join(' ')
                       : "the wrong state";
        };
        task.start(work);
        QCOMPARE(seenAfter(work), "report 1 2 outcome finished");
        QCOMPARE(seenAfter([](const Task::Context &) -> Task::Outcome { throw std::runtime_error("early"); }),
                 "finished early");
        QCOMPARE(seenAfter([](const Task::Context &) { return [] { throw std::runtime_error("late"); }; }),
                 "finished late");
        QCOMPARE(seenAfter([&](const Task::Context &context) {
                     context.report([&] { task.stop(); });
                     std::promise<int> never;
                     await(never.get_future().share(), context.deadline);
                     return [&] { seen << "outcome"; };
                 }),
                 "finished");
        QVERIFY(task.wasStopped());
    }

    void everyTaskOfTheWindowRunsToItsEnd()
    {
        const QTemporaryDir folder;
        User user;
        TaskLog log(user.model().jobs);
        user.window().startRecovery();
        for (const auto step : {mapACollapse, readAndExportResults, shortenSaveAndOpen, raceAndStudy,
                                stopLongTasks, proveInfinity, proveAndFindRemedies, analyseAndTeach}) {
            step(user, folder);
            if (QTest::currentTestFailed())
                return;
            QCOMPARE(user.window().error(), "");
        }
        // A new task of a view or a feature fails here, until a step above drives it.
        QCOMPARE((log.known - log.finished).values(), QStringList());
        QCOMPARE_GE(log.finished.size(), 25);
    }
};

QTEST_MAIN(TasksTest)
#include "tst_tasks.moc"
