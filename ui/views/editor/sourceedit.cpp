#include "ui/views/editor/sourceedit.h"

#include "ui/kit/theme.h"

#include <QMimeData>
#include <QRegularExpression>
#include <QSyntaxHighlighter>
#include <QTextDocumentFragment>

namespace cosetscope::ui {
namespace {

class Highlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString &line) override
    {
        static const QRegularExpression heading(
            R"(^\s*(title|generators|relators|subgroup|where|commutator)\s*:)",
            QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression comment(R"((?<!\\)#|^\s*(%|//))");
        setFormat(0, static_cast<int>(heading.match(line).capturedLength()), theme::accent());
        if (const auto start = static_cast<int>(line.indexOf(comment)); start >= 0)
            setFormat(start, static_cast<int>(line.size()) - start, theme::faintText());
    }
};

} // namespace

SourceEdit::SourceEdit()
{
    setObjectName("presentationText");
    setAccessibleName("Presentation");
    setTabChangesFocus(true);
    setPlaceholderText("<a, b | a^3, b^2, (ab)^2>\n\nOr paste from GAP, Magma, LaTeX, a web page…");
    setMinimumHeight(4 * fontMetrics().lineSpacing());
    new Highlighter(document());
}

void SourceEdit::insertFromMimeData(const QMimeData *source)
{
    insertPlainText(pastedText(*source));
}

void SourceEdit::changeEvent(QEvent *event)
{
    if (auto *highlighter = document()->findChild<QSyntaxHighlighter *>();
        highlighter != nullptr && event->type() == QEvent::PaletteChange)
        highlighter->rehighlight();
    QPlainTextEdit::changeEvent(event);
}

QString pastedText(const QMimeData &data)
{
    static const QRegularExpression raised("<sup\\b[^>]*>", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression lowered("<sub\\b[^>]*>", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression simple(R"(\^\(([-−]?\d+)\)(?!\d))");
    QString html = data.html();
    if (!html.contains(raised) && !html.contains(lowered))
        return data.text();
    html.replace(raised, "^(").replace("</sup>", ")", Qt::CaseInsensitive);
    html.replace(lowered, "_").remove("</sub>", Qt::CaseInsensitive);
    return QTextDocumentFragment::fromHtml(html).toPlainText().replace(simple, "^\\1");
}

} // namespace cosetscope::ui
