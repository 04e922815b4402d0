#include "ui/views/editor/sourceedit.h"

#include "ui/kit/pastedtext.h"
#include "ui/kit/theme.h"

#include <QRegularExpression>
#include <QSyntaxHighlighter>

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

SourceEdit::SourceEdit(QTextDocument &text)
{
    setDocument(&text);
    text.setDefaultFont(font());
    setObjectName("presentationText");
    setAccessibleName("Presentation");
    setTabChangesFocus(true);
    setPlaceholderText("<a, b | a^3, b^2, (ab)^2>\n\nOr paste from GAP, Magma, LaTeX, a web page…");
    setMinimumHeight(4 * fontMetrics().lineSpacing());
    m_highlighter = new Highlighter(this);
    m_highlighter->setDocument(&text);
}

void SourceEdit::insertFromMimeData(const QMimeData *source)
{
    insertPlainText(pastedText(*source));
}

void SourceEdit::changeEvent(QEvent *event)
{
    if (m_highlighter != nullptr && event->type() == QEvent::PaletteChange)
        m_highlighter->rehighlight();
    QPlainTextEdit::changeEvent(event);
}

} // namespace cosetscope::ui
