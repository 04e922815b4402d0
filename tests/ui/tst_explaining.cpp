#include "tests/support/checks.h"
#include "tests/support/columns.h"
#include "tests/support/user.h"
#include "ui/kit/theme.h"
#include "ui/shell/views.h"
#include "ui/views/table/tableview.h"

#include <QAccessible>
#include <QLabel>
#include <QListWidget>
#include <QScrollBar>
#include <QTextBrowser>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::testing::columns;
using namespace cosetscope::ui;

namespace {

void startMoving(User &user)
{
    user.model().motion.setReduced(false);
    user.model().motion.setTime({});
}

void setProgress(User &user, double progress)
{
    user.model().motion.setTime(user.model().motion.duration() * progress);
}

bool hasColour(const QImage &picture, const QColor &colour)
{
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            if (picture.pixelColor(x, y) == colour)
                return true;
        }
    }
    return false;
}

bool isPainted(User &user, Cell cell, const QColor &colour)
{
    return hasColour(
        user.table()->viewport()->grab(user.table()->rectOf(cell).adjusted(3, 3, -3, -3)).toImage(), colour);
}

/// Gives the cells that are painted as used by the scan.
std::set<Cell> litCells(User &user)
{
    std::set<Cell> cells;
    for (const RowView &row : user.frame().rows) {
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            if (isPainted(user, {row.coset, columnNumber(column)}, theme::trail()))
                cells.insert({row.coset, columnNumber(column)});
        }
    }
    return cells;
}

bool isLit(QWidget *view)
{
    return hasColour(view->grab().toImage(), theme::trail());
}

void goToFirstCoincidence(User &user)
{
    user.chooseFromMenu("example-cavicchioli");
    user.press("Ctrl+F8");
}

} // namespace

class ExplainingTest : public QObject {
    Q_OBJECT

private slots:
    /// In A4 over ⟨a⟩, the fifth step reads 1·a = 1 and 1·b = 3 forwards, and 1·b⁻¹ = 2 backwards.
    void aDeductionLightsWhatItUsesAndThenLands()
    {
        User user;
        user.chooseFromMenu("example-a4-over-a");
        user.press("F8", 4);
        startMoving(user);
        user.press("F8");
        const Cell entry{Coset{3}, a};
        const Cell inverse{Coset{2}, aInverse};
        const GraphView *graph = user.window().views().graph;
        QVERIFY(litCells(user).empty() && graph->scene().lit.empty() && !isLit(user.find<QWidget>("cycle")));
        QVERIFY(!isPainted(user, entry, theme::ink(Topic::Deduction)));

        setProgress(user, 0.3);
        QVERIFY((litCells(user) == std::set<Cell>{{Coset{1}, a}, {Coset{1}, bInverse}}));
        QCOMPARE(graph->scene().lit.size(), 2);
        QVERIFY(isLit(user.find<QWidget>("cycle")));
        const QRect place = user.table()->rectOfSpot({{Coset{1}}, RelatorPlace{3, 0}});
        QVERIFY(hasColour(user.table()->viewport()->grab(place).toImage(), theme::trail()));
        QVERIFY(!isPainted(user, entry, theme::ink(Topic::Deduction)));

        setProgress(user, 1);
        QVERIFY((litCells(user) == std::set<Cell>{{Coset{1}, a}, {Coset{1}, b}, {Coset{1}, bInverse}}));
        QCOMPARE(graph->scene().lit.size(), 3);
        QVERIFY(isPainted(user, entry, theme::ink(Topic::Deduction)) &&
                isPainted(user, inverse, theme::ink(Topic::Deduction)));
        QCOMPARE(user.label("headline"), "Deduction 3: 3·a = 2");
        VERIFY_CONTAINS(user.table()->describeSpot({{Coset{1}}, RelatorPlace{3, 2}}), "deduction 3");
    }

    void aCoincidenceShowsBothRowsWholeBeforeOneDies()
    {
        User user;
        goToFirstCoincidence(user);
        const auto found = std::get<event::CoincidenceFound>(user.frame().events.back());
        const auto [survivor, dead] = std::minmax(found.reached, found.expected);
        const RowView whole = *user.frame().row(dead);
        const GraphView *graph = user.window().views().graph;
        user.press("F7");
        startMoving(user);
        user.press("F8");
        QVERIFY(litCells(user).empty() && graph->scene().marks.empty());
        setProgress(user, 0.35);
        const std::size_t halfWay = litCells(user).size();
        QVERIFY(halfWay > 0 && graph->scene().marks.empty());
        setProgress(user, 1);
        QVERIFY(litCells(user).size() > halfWay && graph->scene().marks.contains(dead));
        VERIFY_CONTAINS(user.label("details"), "4 = 3 says that Hb⁻¹a⁻¹b = Hb⁻¹a⁻¹");

        user.press("F8");
        const auto apart = [&, dead = dead, survivor = survivor] {
            return QLineF(graph->scene().dots.at(dead).at, graph->scene().dots.at(survivor).at).length();
        };
        const double atFirst = apart();
        QVERIFY(user.find<QWidget>("mergedRows")->isVisible());
        setProgress(user, 0.8);
        QVERIFY(user.table()->scene().frame().row(dead)->alive);
        QCOMPARE_LT(apart(), atFirst / 2);
        setProgress(user, 1);
        QVERIFY(!user.table()->scene().frame().row(dead)->alive && !graph->scene().dots.contains(dead));

        user.press("F9");
        const std::vector<Coset> held = user.frame().answers.to<HeldRowsRequest>().at(dead);
        for (std::size_t column = 0; column < held.size(); ++column)
            QCOMPARE(held[column], whole.cells[column].entry);
    }

    void stepsFasterThanTheMotionAreAllTaken()
    {
        User user;
        user.chooseFromMenu("example-a5");
        startMoving(user);
        user.press("F8");
        for (int press = 1; press < 25; ++press)
            QTest::keyClick(user.window().windowHandle(), Qt::Key_F8);
        user.settle();
        QCOMPARE(user.frame().step, Step{25});
        user.press("F8");
        QVERIFY(user.model().motion.isRunning());
        user.press("Down");
        QVERIFY(!user.model().motion.isRunning());
    }

    void aMoveByHandPlaysItsConsequencesInTurn()
    {
        User user;
        user.chooseFromMenu("example-s3");
        user.clickCell({Coset{1}, a});
        startMoving(user);
        user.clickCell({Coset{2}, a});
        QCOMPARE(user.label("headline"), "Definition: 2·a = 3");
        QCOMPARE(user.table()->scene().frame().rowCount, 2);
        setProgress(user, 1);
        VERIFY_CONTAINS(user.label("headline"), "Deduction 1");
        QVERIFY(isLit(user.find<QWidget>("cycle")));
        user.click("earlierEpisode");
        QCOMPARE(user.label("headline"), "Definition: 2·a = 3");
    }

    void oneClickReplaysAReasonOrGivesTheProof()
    {
        User user;
        user.chooseFromMenu("example-a4-over-a");
        user.press("F9");
        startMoving(user);
        user.clickCell({Coset{3}, a});
        QCOMPARE(user.label("headline"), "Why 3·a = 2?");
        VERIFY_CONTAINS(user.label("sentence"), "Deduction 3, at step 5");
        QVERIFY(litCells(user).empty());
        setProgress(user, 1);
        QCOMPARE(litCells(user).size(), 3);
        user.clickCell({Coset{1}, b});
        VERIFY_CONTAINS(user.label("sentence"), "Deduction 2, at step 4");
        user.click("proofButton");
        VERIFY_CONTAINS(user.label("sentence"), "At most 4");
        VERIFY_CONTAINS(user.label("details"), "At least 4");
        user.press("F7");
        VERIFY_CONTAINS(user.label("headline"), "Deduction");
    }

    void aMergeThatSpreadNamesTheRowsThatClashed()
    {
        User user;
        user.typeInto("presentationText", "<a, b | a^6, b^2, ba = a^2b>");
        user.chooseInBox("strategy", "Felsch (A)");
        user.press("F9");
        user.clickCell({Coset{5}, a});
        VERIFY_CONTAINS(user.label("sentence"), "Since 7 = 2, also 7·a = 2·a");
        const Episode::Pair pair = user.model().explanation.episode()->pair.value();
        QVERIFY(pair.dead == Coset{7} && pair.clashes == std::vector{a});
    }

    void aReasonCanBeAskedInPracticeWithoutEndingIt()
    {
        User user;
        user.chooseFromMenu("example-s3");
        user.press("F4");
        user.clickCell({Coset{1}, aInverse});
        VERIFY_CONTAINS(user.label("sentence"), "By definition");
        QVERIFY(user.frame().isPractising);
        user.click("whyClose");
        user.click("practiceStop");
        QVERIFY(!user.frame().isPractising);
    }

    void aLessonStatesItsAnswerAndKeepsAnotherRightOne()
    {
        User user;
        user.press("Alt+1");
        user.press("Alt+Right");
        user.press("Alt+Down");
        VERIFY_CONTAINS(user.label("lessonTask"), "Answer: 1");
        user.press("Alt+Right", 4);
        user.typeInto("lessonAnswer", "6a = 5");
        const Cell cell{Coset{6}, user.frame().scheme->column(letterOf(0))};
        QCOMPARE(user.frame().cell(cell)->entry, Coset::None);
        QVERIFY(isPainted(user, cell, theme::wash(Topic::Deduction)));
    }

    void presentingGivesTheInspectorsPageBack()
    {
        User user;
        user.press("Ctrl+2");
        user.press("F11", 2);
        QVERIFY(user.window().views().branches->isVisible());
    }

    void smallGroupsShowAllTheirTables_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QSize>("size");
        for (const char *name : {"a4-over-a", "q8"}) {
            for (const QSize size : {QSize(1024, 576), QSize(1366, 744), QSize(1920, 1056)})
                QTest::addRow("%s %d", name, size.width()) << name << size;
        }
    }
    void smallGroupsShowAllTheirTables()
    {
        QFETCH(const QString, name);
        QFETCH(const QSize, size);
        User user;
        user.window().resize(2400, 1300);
        user.chooseFromMenu("example-" + name);
        user.window().resize(size);
        user.settle();
        const QRect first = user.table()->rectOf({Coset{1}, b}).translated(user.table()->pos());
        for (bool isOver = false; !isOver; user.press("F8")) {
            isOver = !user.frame().canAdvance;
            user.model().messages.showNews(
                number(user.frame().step) % 2 == 0 ? "News" : QString("Long news. ").repeated(40));
            user.settle();
            QCOMPARE(user.table()->rectOf({Coset{1}, b}).translated(user.table()->pos()), first);
            QVERIFY(user.table()->scene().geometry.showsAll() &&
                    user.table()->scene().geometry.rows >= user.frame().rowCount);
            for (const char *text : {"sentence", "details"}) {
                const QLabel *label = user.find<QLabel>(text);
                QVERIFY(label->text().isEmpty() || label->parentWidget()->rect().contains(label->geometry()));
            }
        }
    }

    void aScreenReaderGetsRowsAndCells()
    {
        User user;
        user.chooseFromMenu("example-a4-over-a");
        user.press("F8", 5);
        QAccessibleTableInterface *table =
            QAccessible::queryAccessibleInterface(user.table())->tableInterface();
        QVERIFY(table != nullptr);
        QCOMPARE(table->rowCount(), 3);
        QCOMPARE(table->columnCount(), 1 + 4 + 2 + 4 + 4 + 5);
        QCOMPARE(table->columnDescription(2), "a⁻¹");
        QCOMPARE(table->cellAt(2, 1)->text(QAccessible::Name), "3·a = 2");
        VERIFY_CONTAINS(table->cellAt(0, 12)->text(QAccessible::Name), "b³ at 1, after 1 letter: 3");
        table->cellAt(1, 1)->actionInterface()->doAction(QAccessibleActionInterface::pressAction());
        user.settle();
        QCOMPARE(table->rowCount(), 4);
        QCOMPARE(table->selectedCells().value(0)->text(QAccessible::Name), "2·a = 4");
    }

    void aScreenReaderIsToldTheRowThatAKeyLeadsTo()
    {
        User user;
        user.chooseFromMenu("example-t04-psl2-11");
        user.press("F9");
        QAccessibleInterface *table = QAccessible::queryAccessibleInterface(user.table());
        std::vector<QAccessibleInterface *> cells;
        QStringList said;
        int indexWhenSaid = -1;
        connect(user.table(), &ui::TableView::spotReached, [&] {
            cells.push_back(table->focusChild());
            said << cells.back()->text(QAccessible::Name);
            indexWhenSaid = table->indexOfChild(cells.back());
        });
        user.table()->setFocus();
        user.press("Home");
        user.press("Right");
        const Count page = user.frame().viewport.rows;
        user.press("Down", static_cast<int>(page) - 1);
        for (const auto &[key, row] : {std::pair("Down", page + 1),
                                       {"Down", page + 2},
                                       {"PgDown", 2 * page + 2},
                                       {"End", user.frame().rowCount},
                                       {"Home", 1}}) {
            const QAccessibleInterface *before = cells.back();
            said.clear();
            user.press(key);
            QCOMPARE(said.size(), 1);
            QVERIFY2(said[0].contains(QRegularExpression(QString("^(Coset )?%1\\b").arg(countText(row)))),
                     qPrintable(said[0]));
            QVERIFY(cells.back() != before);
            QCOMPARE(cells.back()->tableCellInterface()->rowIndex() + 1, static_cast<int>(row));
            QCOMPARE(table->child(indexWhenSaid), cells.back());
        }

        // AT-SPI finds a column's header through the cell of row 1, even if that has scrolled away.
        user.press("End");
        const QList headers =
            table->tableInterface()->cellAt(0, 1)->tableCellInterface()->columnHeaderCells();
        QCOMPARE(headers.size(), 1);
        QCOMPARE(headers[0]->role(), QAccessible::ColumnHeader);
        QCOMPARE(headers[0]->text(QAccessible::Name), qs(user.frame().scheme->columnName(Column{})));
    }

    void eachDoorOfTheStartPageLeadsOn()
    {
        User user;
        const auto enter = [&](const char *door) {
            user.window().offerStartPage();
            QVERIFY(!user.table()->isVisible());
            user.click(door, User::Wait::UntilTakenUp);
            QTRY_VERIFY(user.table()->isVisible());
        };
        enter("learnDoor");
        QVERIFY(user.find<QAction>("lessonNext")->isEnabled());
        enter("typeDoor");
        QCOMPARE(user.window().focusWidget()->objectName(), "presentationText");
        enter("watchDoor");
        QCOMPARE(user.window().workspace().layout(), Layout::Watch);
        QTRY_VERIFY_WITH_TIMEOUT(user.run().frame().slowMotion, 60'000);
    }

    void helpHasTheManualAndEveryKey()
    {
        User user;
        user.press("F1");
        const auto *text = user.find<QTextBrowser>("helpText");
        auto *pages = user.find<QListWidget>("helpPages");
        QCOMPARE(pages->count(), QDir(SOURCE_DIR "/docs").entryList({"*.md"}).size() + 1);
        for (int row = 1; row < pages->count(); ++row) {
            pages->setCurrentRow(row);
            QVERIFY(!pages->currentItem()->text().isEmpty() &&
                    text->toPlainText().startsWith(pages->currentItem()->text()));
        }
        pages->setCurrentRow(0);
        VERIFY_CONTAINS(text->toPlainText(), "F8 or .");
    }
};

QTEST_MAIN(ExplainingTest)
#include "tst_explaining.moc"
