#include "tests/support/checks.h"
#include "tests/support/user.h"
#include "ui/views/table/tableview.h"

#include <QClipboard>
#include <QMimeData>
#include <QPlainTextEdit>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

void pasteAsNew(User &user, const QString &text, const QString &html = {})
{
    auto *data = new QMimeData;
    data->setText(text);
    data->setHtml(html);
    QGuiApplication::clipboard()->setMimeData(data);
    user.press("Ctrl+Shift+V");
}

} // namespace

class ExchangingTest : public QObject {
    Q_OBJECT

private slots:
    void aPasteKeepsTheExponentsOfAWebPage()
    {
        User user;
        pasteAsNew(user, "<a, b | a5, b4, ab = a2>",
                   "&lt;a, b | a<sup>5</sup>, b<SUP>4</SUP>, a<sup class=x>b</sup> = a<sup>2</sup>&gt;");
        VERIFY_CONTAINS(user.label("reading"), "Read as plain text:\nG = ⟨a, b | a⁵, b⁴, (a^b) = a²⟩");
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 20, proved");
    }

    void theEditorAsksWhichReadingIsMeant()
    {
        User user;
        pasteAsNew(user, "<a, b | a^7, b^3, [a,b] = a, a^b^7>");
        VERIFY_CONTAINS(user.label("reading"), "two ways");
        user.click("fix1");
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 21, proved");
        user.click("commutatorButton");
        user.press("F9");
        QCOMPARE(user.label("outcome"), "Order 3, proved");
    }

    void anInfiniteGroupIsAnnouncedAndStillRuns()
    {
        User user;
        pasteAsNew(user, "gr: a, b; rel: a2; easy; max: 40;");
        VERIFY_CONTAINS(user.label("readingNotes"), "The group is infinite");
        user.press("F9");
        QCOMPARE(user.frame().options.method, Method::Hlt);
        QCOMPARE(user.frame().rowCount, 40);
    }

    void resultsCanBeTracedAndCopied()
    {
        User user;
        pasteAsNew(user, "title: <b>x\nG = <a, b | a^3, b^2, (ab)^2>, H = <a>");
        user.press("F9");
        QCOMPARE(user.label("title"), "<b>x");
        user.click("resultsButton");
        VERIFY_CONTAINS(user.label("resultSummary"), "H is normal, of index 2. The permutations form G/H");
        user.typeInto("traceWord", "aba");
        VERIFY_CONTAINS(user.label("traceResult"), "aba lands in coset 2");
        user.chooseInBox("resultKind", "Permutations, GAP");
        user.click("copyResult");
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "(1,2)");
        QCOMPARE(user.find<QPlainTextEdit>("resultText")->toPlainText(),
                 QGuiApplication::clipboard()->text());
        user.chooseFromMenu("choice-copy-latex");
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "\\langle a, b \\mid a^{3}");
        user.clickCell({Coset{1}, Column{2}});
        QTest::keySequence(user.table(), QKeySequence::Copy);
        QCOMPARE(QGuiApplication::clipboard()->text(), "1·b = 2");
    }
};

QTEST_MAIN(ExchangingTest)
#include "tst_exchanging.moc"
