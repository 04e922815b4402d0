#include "core/examples/examples.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/features/files/filemenu.h"
#include "ui/features/lab/heatmap.h"
#include "ui/kit/keys.h"
#include "ui/kit/listview.h"
#include "ui/views/table/tableview.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPaintEngine>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTabBar>
#include <QTemporaryDir>
#include <QToolTip>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

/// A canvas that only notes where each number would leave ink.
class InkOfNumbers : public QPaintEngine, public QImage {
public:
    explicit InkOfNumbers(QSize size) : QPaintEngine(AllFeatures), QImage(size, Format_RGB32) {}

    QPaintEngine *paintEngine() const override { return const_cast<InkOfNumbers *>(this); }
    Type type() const override { return User; }
    bool begin(QPaintDevice * /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState & /*state*/) override {}
    void drawPixmap(const QRectF & /*to*/, const QPixmap & /*pixmap*/, const QRectF & /*from*/) override {}
    void drawPath(const QPainterPath & /*path*/) override {}
    void drawPolygon(const QPointF * /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawTextItem(const QPointF &at, const QTextItem &item) override
    {
        const QRectF ink = QFontMetricsF(item.font()).tightBoundingRect(item.text()).translated(at);
        if (item.text().front().isDigit())
            pieces.emplace_back(item.text(), state->transform().mapRect(ink));
    }

    std::vector<std::pair<QString, QRectF>> pieces;
};

} // namespace

/// What the window says is true, and stays on show only while it is.
class LabelsTest : public QObject {
    Q_OBJECT

private slots:
    void noDesktopHasAShortcutTwiceOrOneThatItKeeps()
    {
        User user;
        for (const auto &[desktop, kept] : {std::pair(Desktop::Linux, "Meta"),
                                            {Desktop::Windows, "Ctrl\\+Alt"},
                                            {Desktop::MacOs, "^(Ctrl\\+[HMW]|F11)$"}}) {
            QSet<QKeySequence> taken;
            for (const QAction *action : user.window().findChildren<QAction *>()) {
                for (const QKeySequence &keys : action->shortcuts()) {
                    const QString moved = keysOn(desktop, keys.toString());
                    QVERIFY2(!taken.contains(moved) && !moved.contains(QRegularExpression(kept)),
                             qPrintable(moved));
                    taken << moved;
                }
            }
            QCOMPARE_GT(taken.size(), 60);
        }
    }

    void aToolTipThatIsSetLateNamesTheKeysOfTheDesktop()
    {
        const NativeToolTips asOnWindows(nullptr, Desktop::Windows);
        QWidget widget;
        widget.setToolTip("Save F11 (Ctrl+Alt+C), or load it (Ctrl+Alt+L)");
        for (int time = 0; time < 2; ++time) {
            QHelpEvent hover(QEvent::ToolTip, {}, {});
            QApplication::sendEvent(&widget, &hover);
            QCOMPARE(QToolTip::text(), "Save F11 (Alt+Shift+C), or load it (Alt+Shift+L)");
        }
        QToolTip::hideText();
    }

    void resultsUseTheNumbersOfTheTableUnlessToldOtherwise()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.typeInto("presentationText", "<a, b | a^3, b^3, (ab)^2>");
        user.chooseInBox("strategy", "HLT");
        user.press("F9");
        user.click("groupButton");
        const auto shown = [&] {
            user.chooseFromButton("copyResult", "choice-copy-table-csv");
            return QGuiApplication::clipboard()->text();
        };
        QString table = "coset,a,a^-1,b,b^-1\n";
        QCOMPARE(user.frame().rows.size(), user.frame().rowCount);
        for (const RowView &row : user.frame().rows) {
            if (!row.alive)
                continue;
            table += QString::number(number(row.coset));
            for (const CellView &cell : row.cells)
                table += ',' + QString::number(number(cell.entry));
            table += '\n';
        }
        QCOMPARE(shown(), table);

        user.chooseFromButton("copyResult", "choice-standard-numbers");
        QVERIFY(shown() != table);
        QCOMPARE(shown(), runCli({"run", "-", "--table", "-"}, "<a, b | a^3, b^3, (ab)^2>").out);
    }

    void aRunIsNamedForWhatChoseItsDefinitions()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.press("Ctrl+G");
        user.press("F7");
        VERIFY_CONTAINS(user.label("sentence"), "The empty cell 1·r was chosen");
        user.press("F8");
        user.press("Ctrl+P");
        user.chooseFromMenu("handBackRest");
        user.press("Ctrl+P");
        user.chooseFromMenu("ourBest");
        user.press("Ctrl+P");
        QStringList names;
        for (const QString &row : user.list("pinnedRuns"))
            names << row.section('|', -1);
        QCOMPARE(names,
                 (QStringList{"Main: chosen definitions", "Main: chosen definitions, then Havas default (C)",
                              "CosetScope's best: chosen definitions", "this run"}));
        user.clickRow("pinnedRuns", 3);
        QVERIFY(!user.find<QAbstractButton>("unpinButton")->isEnabled());

        const QTemporaryDir folder;
        user.window().figures().write(Figure::Solution, folder.filePath("s.txt"));
        user.settle();
        VERIFY_CONTAINS(contentsOf(folder.filePath("s.txt")).simplified(),
                        "Working with chosen definitions took");
    }

    void theHighlightedBranchIsTheOneThatDeleteActsOn()
    {
        User user;
        user.chooseFromMenu("example-a5");
        user.press("Ctrl+2");
        user.press("Ctrl+G", 2);
        user.clickRow("branchList", 0);
        auto *list = user.find<ListView>("branchList");
        list->setFocus();
        user.press("Ctrl+Z");
        user.press("Ctrl+B");
        QCOMPARE(user.frame().currentBranch, 1);
        QCOMPARE(list->selectionModel()->selectedRows().value(0).row(), 1);
        QTest::keyClick(list, Qt::Key_Up);
        user.settle();
        QCOMPARE(user.frame().currentBranch, 0);
        QCOMPARE(user.find<QLineEdit>("branchName")->text(), "Main");
        user.answerNext(QMessageBox::Yes);
        user.click("deleteBranch");
        VERIFY_CONTAINS(user.lastQuestion(), "Main");
        VERIFY_CONTAINS(user.list("branchList").join(' '), "Branch 2");
        QCOMPARE(user.frame().branches.size(), 1);
    }

    void anErrorGoesWithItsCause()
    {
        User user;
        user.press("F8");
        user.typeInto("presentationText", "<a | b>");
        user.press("F8");
        VERIFY_CONTAINS(user.window().error(), "has an error");
        user.typeInto("presentationText", "<a, b | a^3, b^3, (ab)^2>");
        QTRY_COMPARE(user.window().error(), "");

        user.press("Ctrl+Return");
        user.press("Ctrl+G");
        user.chooseInBox("order", "As given");
        VERIFY_CONTAINS(user.window().error(), "cannot change");
        user.press("Ctrl+G");
        QCOMPARE(user.window().error(), "");

        const QTemporaryDir folder;
        QVERIFY(!user.window().files().saveAs(folder.filePath("absent/e.cosets")));
        user.press("Ctrl+K");
        VERIFY_CONTAINS(user.window().error(), "e.cosets");
        QVERIFY(user.window().files().saveAs(folder.filePath("e.cosets")));
        QCOMPARE(user.window().error(), "");
    }

    void theNextExampleGetsOnlyWhatTheUserChose()
    {
        User user;
        user.chooseInBox("strategy", "Felsch (A)");
        user.typeInto("maxMemory", "100");
        const Options chosen = user.controller().options();
        user.chooseFromMenu("example-challenge-t01-e1");
        user.chooseFromMenu("hold");
        user.chooseFromMenu("example-t01-e1");
        QVERIFY(user.controller().options() == chosen);

        user.chooseFromMenu("openLab");
        QTRY_VERIFY_WITH_TIMEOUT(user.label("studySummary").contains("the worst"), 200'000);
        auto *map = user.find<HeatMap>("heatMap");
        QTest::mouseClick(map->viewport(), Qt::LeftButton, {},
                          map->visualRect(map->model()->index(2, 2)).center());
        user.press("Esc");
        QVERIFY(!user.controller().options().choosesLike(chosen));
        user.chooseFromMenu("example-a5");
        QVERIFY(user.controller().options() == chosen);

        user.chooseFromMenu("example-no-fill-factor");
        QCOMPARE(user.controller().options().maxMemory, chosen.maxMemory);
    }

    void noPanelCutsItsTextInAnyWorkspace()
    {
        User user;
        user.window().resize(1366, 768);
        user.chooseFromMenu("example-t08-neu");
        user.press("F9");
        const auto *panels = user.find<QComboBox>("inspector");
        for (const char *workspace : {"Ctrl+1", "Ctrl+2", "Ctrl+3"}) {
            user.press(workspace);
            for (int index = 0; index < panels->count(); ++index) {
                user.chooseInBox("inspector", panels->itemText(index));
                for (const QWidget *part : user.window().findChildren<QWidget *>()) {
                    const auto *label = qobject_cast<const QLabel *>(part);
                    const bool isOneLine = (label != nullptr && !label->wordWrap()) ||
                                           qobject_cast<const QTabBar *>(part) != nullptr;
                    QTRY_VERIFY2(
                        !part->isVisible() || !isOneLine || part->sizeHint().width() <= part->width(),
                        qPrintable(workspace + (" " + panels->itemText(index)) + ": " + part->objectName()));
                }
            }
        }
    }

    void noNumberOfADeductionCoversAnEntry()
    {
        User user;
        user.window().resize(1366, 768);
        user.chooseFromMenu("example-t08-neu");
        user.press("Ctrl+Shift+K");
        QTRY_VERIFY(user.frame().status == Status::Complete);
        user.settle();
        user.table()->verticalScrollBar()->setValue(40);
        user.settle();
        InkOfNumbers canvas(user.table()->viewport()->size());
        user.table()->viewport()->render(&canvas);
        QCOMPARE_GT(canvas.pieces.size(), 200);
        for (const auto &one : canvas.pieces) {
            for (const auto &other : canvas.pieces)
                QVERIFY2(&one == &other || !one.second.intersects(other.second),
                         qPrintable(one.first + " " + other.first));
        }
    }

    void theFigureToBeatSaysWhereItIsFrom()
    {
        User user;
        user.chooseFromMenu("example-t08-neu");
        QCOMPARE(user.label("records"), "Havas 1991 has 2,750");
        VERIFY_CONTAINS(user.find<QLabel>("records")->toolTip(), "later papers were not checked");
    }

    void theProofNamesTheGroupsOwnInvolutions()
    {
        User user;
        const auto proofFor = [&](const QString &text) {
            user.typeInto("presentationText", text);
            user.press("F9");
            user.click("proofButton");
            return user.label("details");
        };
        VERIFY_CONTAINS(proofFor("<x, y | x^3, y^2, (xy)^2>"), "the relator y² needs no table, as y and y⁻¹");
        VERIFY_CONTAINS(proofFor("<s, t | s^2, t^2, (st)^3>"), "the relators s², t² need no tables");
        VERIFY_CONTAINS(proofFor("<x | x^3>"), "closes at every row. So");
    }

    void theNewsOfInfinityGoesWhenARelatorIsAdded()
    {
        User user;
        user.typeInto("presentationText", "<a, b | a^2, b^3, (ab)^7>");
        user.press("F9");
        VERIFY_CONTAINS(user.label("message"), "infinite");
        user.typeInto("presentationText", "<a, b | a^2, b^3, (ab)^7, [a,b]^4>");
        user.press("Ctrl+Shift+Return");
        QCOMPARE(user.label("message"), "");
        user.press("F9");
        VERIFY_CONTAINS(user.label("outcome"), "Order 168");
    }

    void newsOfABranchGoesWithThatBranch()
    {
        User user;
        user.chooseFromMenu("example-t01-e1");
        user.press("F9");
        user.chooseFromMenu("prune");
        VERIFY_CONTAINS(user.label("message"), "The new branch");
        user.clickRow("branchList", 0);
        QCOMPARE(user.label("message"), "");

        user.chooseFromMenu("ourBest");
        user.chooseFromMenu("prune");
        user.press("F7");
        VERIFY_CONTAINS(user.label("message"), "That saves no coset");
        user.clickRow("branchList", 0);
        QCOMPARE(user.label("message"), "");
    }

    void otherNewsGoesWhenItStopsBeingTrue()
    {
        User user;
        user.chooseFromMenu("example-s3");
        user.press("Ctrl+T");
        VERIFY_CONTAINS(user.label("message"), "tidy already");
        user.press("F8");
        user.typeInto("presentationText", "<a | a^5, a^5>");
        QTRY_COMPARE(user.label("message"), "");

        user.chooseFromMenu("auto");
        VERIFY_CONTAINS(user.label("message"), "The winner is");
        user.chooseInBox("strategy", "HLT");
        QCOMPARE(user.label("message"), "");

        user.answerNext(QMessageBox::Discard);
        user.chooseFromMenu("example-challenge-t09-cam3");
        VERIFY_CONTAINS(user.label("message"), "Click empty cells");
        user.chooseFromMenu("ourBest");
        QCOMPARE(user.label("message"), "");
    }
};

QTEST_MAIN(LabelsTest)
#include "tst_labels.moc"
