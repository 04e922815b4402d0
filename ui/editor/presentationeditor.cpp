#include "ui/editor/presentationeditor.h"

#include "core/notations/presformat.h"
#include "core/words/inputerror.h"
#include "core/words/typography.h"
#include "ui/common/text.h"
#include "ui/theme/theme.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSyntaxHighlighter>
#include <QVBoxLayout>

namespace cosetscope::ui {
namespace {

class Highlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString &line) override
    {
        static const QRegularExpression heading(R"(^\s*(title|generators|relators|subgroup)\s*:)",
                                                QRegularExpression::CaseInsensitiveOption);
        setFormat(0, static_cast<int>(heading.match(line).capturedLength()), theme::accent());
        if (const auto comment = static_cast<int>(line.indexOf('#')); comment >= 0)
            setFormat(comment, static_cast<int>(line.size()) - comment, theme::faintText());
    }
};

/// Qt counts in UTF-16 units, and the readers in characters.
int positionOf(const QString &text, std::size_t line, std::size_t column)
{
    qsizetype at = 0;
    for (; line > 1; --line)
        at = text.indexOf('\n', at) + 1;
    for (; column > 1 && at < text.size(); --column)
        at += text[at].isHighSurrogate() ? 2 : 1;
    return static_cast<int>(std::min(at, text.size()));
}

} // namespace

PresentationEditor::PresentationEditor()
    : m_text(new QPlainTextEdit), m_verdict(paragraph()),
      m_apply(new QPushButton("Start with this presentation"))
{
    m_text->setObjectName("presentationText");
    m_text->setAccessibleName("Presentation");
    m_text->setTabChangesFocus(true);
    m_text->setPlaceholderText("generators: a, b\nrelators: a^3, b^2, (ab)^2\nsubgroup: a");
    m_text->setMinimumHeight(4 * fontMetrics().lineSpacing());
    new Highlighter(m_text->document());
    m_verdict->setObjectName("reading");
    m_verdict->setMinimumHeight(3 * fontMetrics().lineSpacing());
    m_apply->setObjectName("applyButton");
    m_apply->setToolTip("Drop the current run, and start one of the text above (Ctrl+Return)");
    m_apply->hide();
    setFocusProxy(m_text);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 4);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_verdict);
    layout->addWidget(m_apply);

    m_checkTimer.setSingleShot(true);
    m_checkTimer.setInterval(150);
    connect(&m_checkTimer, &QTimer::timeout, this, &PresentationEditor::check);
    connect(m_text->document(), &QTextDocument::contentsChange, &m_checkTimer, qOverload<>(&QTimer::start));
    connect(m_text, &QPlainTextEdit::modificationChanged, this, &PresentationEditor::modificationChanged);
    connect(m_apply, &QPushButton::clicked, this, &PresentationEditor::applyRequested);
}

QString PresentationEditor::text() const
{
    return m_text->toPlainText();
}

void PresentationEditor::setText(const QString &text)
{
    m_text->setPlainText(text);
    setModified(false);
    const QSignalBlocker notAnEdit(this);
    check();
}

void PresentationEditor::replaceText(const QString &text)
{
    QTextCursor all(m_text->document());
    all.select(QTextCursor::Document);
    all.insertText(text);
    check();
}

bool PresentationEditor::isModified() const
{
    return m_text->document()->isModified();
}

void PresentationEditor::setModified(bool modified)
{
    m_text->document()->setModified(modified);
}

const std::optional<Presentation> &PresentationEditor::presentation()
{
    if (m_checkTimer.isActive())
        check();
    return m_presentation;
}

void PresentationEditor::check()
{
    m_checkTimer.stop();
    const QString source = text();
    try {
        m_presentation = readPres(source.toStdString());
    } catch (const InputError &error) {
        const TextPlace place = error.place();
        m_presentation.reset();
        m_error = error.what();
        m_error[0] = m_error[0].toUpper();
        m_errorStart = positionOf(source, place.line, place.column);
        m_errorEnd = positionOf(source, place.line, place.column + place.length);
    }
    showVerdict();
    emit edited();
}

void PresentationEditor::showVerdict()
{
    theme::tint(m_verdict, m_presentation ? theme::text() : theme::error());
    if (m_presentation) {
        m_text->setExtraSelections({});
        m_verdict->setText(qs("G = " + shortened(formatGroup(*m_presentation), 160) +
                              "\nH = " + shortened(formatSubgroup(*m_presentation), 80)));
        return;
    }
    QTextEdit::ExtraSelection fault{QTextCursor(m_text->document()), {}};
    fault.cursor.setPosition(m_errorStart);
    fault.cursor.setPosition(m_errorEnd, QTextCursor::KeepAnchor);
    fault.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    fault.format.setUnderlineColor(theme::error());
    fault.format.setBackground(theme::wash(Topic::Coincidence));
    m_text->setExtraSelections({fault});
    m_verdict->setText(m_error);
}

void PresentationEditor::goToError()
{
    QTextCursor cursor = m_text->textCursor();
    cursor.setPosition(m_errorStart);
    m_text->setTextCursor(cursor);
    m_text->setFocus();
}

void PresentationEditor::setPending(bool pending)
{
    m_apply->setVisible(pending);
}

/// A tall panel means a large screen, or a projector.
void PresentationEditor::resizeEvent(QResizeEvent * /*event*/)
{
    QFont type = font();
    type.setPixelSize(std::max(std::min({width() / 18, height() / 22, 20}), fontInfo().pixelSize()));
    m_text->setFont(type);
    m_verdict->setFont(type);
}

void PresentationEditor::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange) {
        m_text->document()->findChild<QSyntaxHighlighter *>()->rehighlight();
        showVerdict();
    }
    QWidget::changeEvent(event);
}

} // namespace cosetscope::ui
