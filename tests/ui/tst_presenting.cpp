#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/shell/views.h"
#include "ui/views/graph/graphview.h"
#include "ui/views/table/tableview.h"

#include <QAccessible>
#include <QAction>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

QByteArray bytesOf(const QString &name)
{
    QFile file(name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList elementsOf(const QByteArray &xml)
{
    QStringList names;
    QXmlStreamReader reader(xml);
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement)
            names << reader.name().toString();
    }
    return reader.hasError() ? QStringList() : names;
}

} // namespace

class PresentingTest : public QObject {
    Q_OBJECT

private slots:
    void verticesCanBeSelectedAndDragged()
    {
        User user;
        user.chooseFromMenu("example-a4");
        user.press("Shift+F8", 5);
        auto *graph = user.find<GraphView>("graph");
        user.bringUp(graph);
        const auto placeOf = [&](Coset coset) {
            return QTest::qWaitFor([&] { return !graph->isMoving(); })
                       ? graph->scene().dots.at(coset).at.toPoint()
                       : QPoint();
        };
        const QPoint from = placeOf(Coset{3});
        const QPoint to = from + QPoint(25, -20);
        QTest::mousePress(graph, Qt::LeftButton, {}, from);
        QTest::mouseMove(graph, to);
        QTest::mouseRelease(graph, Qt::LeftButton, {}, to);
        user.settle();
        QCOMPARE(user.controller().selection().coset, Coset{3});
        QVERIFY((placeOf(Coset{3}) - to).manhattanLength() <= 2);
        const double edge = graph->scene().edgeLength;
        QTest::keyClick(graph, Qt::Key_Plus);
        QVERIFY(graph->scene().edgeLength > edge);

        for (int notch = 0; notch < 8; ++notch)
            QTest::keyClick(graph, Qt::Key_Plus);
        const QRectF page(0, 0, 400, 400);
        for (const auto &[coset, dot] : graph->sceneOf(user.frame(), page.size(), Framing::Whole).dots)
            QVERIFY(page.contains(dot.at));
    }

    void figuresAreVectorDrawingsWhateverTheTitle()
    {
        const QTemporaryDir folder;
        const QByteArray text = "title: <b>x</title> & 50%_a\ngenerators: a, b\nrelators: a^3, b^2, (ab)^3\n";
        QFile source(folder.filePath("odd.pres"));
        QVERIFY(source.open(QIODevice::WriteOnly) && source.write(text) > 0 && source.flush());
        QStringList arguments{source.fileName(), "--step", "20"};
        const QStringList views{"table", "relators", "graph", "chart"};
        for (const QString &view : views) {
            for (const char *suffix : {".svg", ".pdf", ".png"})
                arguments << "--figure" << view + "=" + folder.filePath(view + suffix);
        }
        arguments << "--figure"
                  << "solution=" + folder.filePath("solution.tex");
        const Outcome outcome = runProgram(BIN_DIR "/cosetscope", arguments);
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
        for (const QString &view : views) {
            const QStringList elements = elementsOf(bytesOf(folder.filePath(view + ".svg")));
            QVERIFY2(elements.count("text") > 3 && !elements.contains("image") && !elements.contains("b"),
                     qPrintable(view));
            const QByteArray pdf = bytesOf(folder.filePath(view + ".pdf"));
            QVERIFY2(pdf.startsWith("%PDF") && pdf.contains("/FontName") && !pdf.contains("/Subtype /Image"),
                     qPrintable(view));
            QVERIFY(QImage(folder.filePath(view + ".png")).width() > 200);
        }
        VERIFY_CONTAINS(contentsOf(folder.filePath("solution.tex")), R"(\& 50\%\_a)");
    }

    void aFigureThatCannotBeWrittenSaysSo()
    {
        User user;
        const QTemporaryDir folder;
        user.window().figures().write(Figure::Graph, folder.filePath("missing/graph.svg"));
        user.settle();
        VERIFY_CONTAINS(user.window().error(), "graph.svg");
        user.window().figures().write(Figure::Table, folder.filePath("table.dot"));
        VERIFY_CONTAINS(user.window().error(), "must end in");
    }

    void theClickerStepsOnlyWhilePresenting()
    {
        User user;
        user.press("PgDown");
        QCOMPARE(user.frame().step, Step::Start);
        user.press("F11");
        user.press("PgDown", 3);
        user.press("PgUp");
        QCOMPARE(user.frame().step, Step{2});
        VERIFY_CONTAINS(user.find<QWidget>("presentationLine")->accessibleName(), "(ab)²");
        QVERIFY(!user.window().menuBar()->isVisible());
        for (const char *name : {"strategy", "transport", "memory", "inspector", "legend"})
            QVERIFY2(!user.find<QWidget>(name)->isVisible(), name);
        user.press("F11");
        QVERIFY(user.window().menuBar()->isVisible());
    }

    void theNarrationReturnsWhenPracticeEnds()
    {
        User user;
        user.press("F4");
        user.press("F11");
        user.press("F4");
        QVERIFY(user.find<QWidget>("narration")->isVisible());
    }

    void itIsNoLongerYourTurnOnceTheRunEnds()
    {
        User user;
        user.clickCell({Coset{1}, Column{0}});
        user.press("F9");
        VERIFY_CONTAINS(user.label("message"), "your turn");
        user.press("Ctrl+Shift+B");
        QCOMPARE(user.label("message"), "");
    }

    void allThatTakesTheFocusHasAName()
    {
        User user;
        QStringList nameless;
        for (QWidget *widget : user.window().findChildren<QWidget *>()) {
            // Qt's own parts go by their control's name or their tabs', and a hidden button has no text yet.
            const bool isHidden = widget->isHidden() || widget->parentWidget()->isHidden();
            if (widget->inherits("QTabBar") || (widget->inherits("QPushButton") && isHidden))
                continue;
            const bool isOwn = !widget->objectName().startsWith("qt_") && widget->window() == &user.window();
            if (isOwn && (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr &&
                widget->accessibleName().isEmpty() &&
                QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
                nameless << widget->metaObject()->className() + (" " + widget->objectName());
        }
        QCOMPARE(nameless.join(", "), "");
    }

    void aFirstStartFitsASmallScreen()
    {
        Model model;
        MainWindow window(model);
        window.resize(window.screen()->availableSize());
        window.usePreferences();
        QVERIFY(window.isMaximized());
    }

    void settingsOfTheReleaseWithDockedPanelsStillApply()
    {
        useScratchHome();
        const QSettings released(SOURCE_DIR "/tests/ui/released-settings.conf", QSettings::IniFormat);
        for (const QString &key : released.allKeys())
            QSettings().setValue(key, released.value(key));
        Model model;
        MainWindow window(model);
        window.usePreferences();
        window.show();
        QSettings().clear();
        QVERIFY(QTest::qWaitForWindowExposed(&window));
        QCOMPARE(window.workspace().layout(), Layout::Watch);
        QVERIFY(window.views().group->isVisible());
        QVERIFY(window.findChild<QAction *>("themeDark")->isChecked());
        QCOMPARE(window.findChild<QObject *>("speed")->property("value"), 2);
        window.workspace().arrange(Layout::Learn);
        QVERIFY(window.views().graph->isVisible());
    }

    void layoutAndSettingsAreRemembered()
    {
        {
            User user;
            user.window().usePreferences();
            user.chooseFromMenu("themeDark");
            user.window().workspace().arrange(Layout::Watch);
            user.window().workspace().bringUp(*user.window().views().group);
            QVERIFY(user.window().close());
        }
        Model model;
        MainWindow again(model);
        again.usePreferences();
        again.show();
        QVERIFY(QTest::qWaitForWindowExposed(&again));
        QCOMPARE(again.workspace().layout(), Layout::Watch);
        QVERIFY(again.findChild<QAction *>("themeDark")->isChecked());
        QVERIFY(again.views().group->isVisible());
        QSettings().clear();
    }
};

QTEST_MAIN(PresentingTest)
#include "tst_presenting.moc"
