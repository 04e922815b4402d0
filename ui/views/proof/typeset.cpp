#include "ui/views/proof/typeset.h"

#include "ui/kit/text.h"

#include <QPainter>

namespace cosetscope::ui {
namespace {

/// The ordinary sign for a character of an exponent, or the null character.
QChar lowered(QChar sign)
{
    constexpr QStringView raised = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    constexpr QStringView ordinary = u"0123456789−";
    const qsizetype place = raised.indexOf(sign);
    return place < 0 ? QChar() : ordinary[place];
}

bool isRaised(QChar sign)
{
    return !lowered(sign).isNull();
}

/// Collects the characters of a layout, and their formats in as few ranges as may be.
struct FormattedText {
    QString text;
    QList<QTextLayout::FormatRange> formats;

    void add(QChar sign, const QTextCharFormat &format)
    {
        if (formats.empty() || formats.last().format != format)
            formats.append({static_cast<int>(text.size()), 0, format});
        ++formats.last().length;
        text += sign;
    }

    void addFormula(QString formula)
    {
        constexpr qsizetype longestUnbroken = 30;
        constexpr QChar zeroWidthSpace(0x200B);
        const bool mayBreak = formula.size() > longestUnbroken;
        formula.replace(" = ", mayBreak ? "\u00A0= " : "\u00A0=\u00A0");
        QTextCharFormat italic;
        italic.setFontItalic(true);
        QTextCharFormat exponent;
        exponent.setVerticalAlignment(QTextCharFormat::AlignSuperScript);
        exponent.setSuperScriptBaseline(34);
        const bool isOneWord = !formula.contains(',');
        QChar before;
        for (const QChar sign : std::as_const(formula)) {
            if (mayBreak && isOneWord && isRaised(before) && sign.isLetter())
                add(zeroWidthSpace, italic);
            if (isRaised(sign))
                add(lowered(sign), exponent);
            else
                add(sign, sign.isLetter() ? italic : QTextCharFormat());
            before = sign;
        }
    }
};

} // namespace

Spans spansOf(const Sentence &sentence)
{
    Spans spans;
    for (const Phrase &phrase : sentence)
        spans.push_back({qs(phrase.text), phrase.isFormula ? Span::Style::Formula : Span::Style::Roman});
    return spans;
}

Spans withFormulasCut(Spans spans, qsizetype mostCharacters)
{
    for (Span &span : spans) {
        QString &text = span.text;
        if (span.style != Span::Style::Formula || text.size() <= mostCharacters)
            continue;
        // No letter is parted from its exponent.
        const auto isInside = [&](qsizetype place) {
            return isRaised(text[place]) || text[place].isLowSurrogate();
        };
        qsizetype head = mostCharacters / 2;
        while (head > 0 && isInside(head))
            --head;
        qsizetype tail = text.size() - mostCharacters / 2;
        while (tail < text.size() && isInside(tail))
            ++tail;
        text.replace(head, tail - head, "⋯");
    }
    return spans;
}

QFont mathematicalType(int pixels)
{
    QFont font("DejaVu Serif");
    font.setStyleHint(QFont::Serif);
    font.setPixelSize(std::max(pixels, 1));
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

Typeset::Typeset(const Spans &spans, const QFont &font, double width)
{
    FormattedText all;
    for (const Span &span : spans) {
        const auto start = static_cast<int>(all.text.size());
        if (span.style == Span::Style::Formula) {
            all.addFormula(span.text);
        } else {
            QTextCharFormat format;
            format.setFontItalic(span.style == Span::Style::Italic);
            format.setFontWeight(span.style == Span::Style::Bold ? QFont::Bold : QFont::Normal);
            for (const QChar sign : span.text)
                all.add(sign, format);
        }
        if (span.isUnderlined || span.wash.isValid())
            m_marks.push_back({start, static_cast<int>(all.text.size()), span.isUnderlined, span.wash});
    }
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    m_layout->setText(all.text);
    m_layout->setFont(font);
    m_layout->setTextOption(option);
    m_layout->setFormats(all.formats);
    m_layout->setCacheEnabled(true);
    m_layout->beginLayout();
    for (QTextLine line = m_layout->createLine(); line.isValid(); line = m_layout->createLine())
        line.setLineWidth(width);
    m_layout->endLayout();
}

void Typeset::draw(QPainter &painter, QPointF startOfBaseline, int line) const
{
    if (line >= lineCount())
        return;
    const QTextLine set = m_layout->lineAt(line);
    const double em = m_layout->font().pixelSize();
    // Qt would raise the underline with each exponent.
    for (const Mark &mark : m_marks) {
        const int start = std::max(mark.start, set.textStart());
        const int end = std::min(mark.end, set.textStart() + set.textLength());
        if (start >= end)
            continue;
        const double left = startOfBaseline.x() + set.cursorToX(start);
        const double length = set.cursorToX(end) - set.cursorToX(start);
        if (mark.wash.isValid())
            painter.fillRect(QRectF(left, startOfBaseline.y() - em, length, 1.3 * em), mark.wash);
        if (mark.isUnderlined)
            painter.fillRect(QRectF(left, startOfBaseline.y() + 0.26 * em, length, std::max(1.0, em / 22)),
                             painter.pen().color());
    }
    set.draw(&painter, startOfBaseline - QPointF(0, set.ascent()));
}

} // namespace cosetscope::ui
