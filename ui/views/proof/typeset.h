#pragma once

#include "core/words/article.h"

#include <QColor>
#include <QTextLayout>

#include <memory>

class QPainter;

namespace cosetscope::ui {

/// A stretch of text in one style.
struct Span {
    enum class Style : std::uint8_t { Roman, Bold, Italic, Formula };

    QString text;
    Style style = Style::Roman;
    bool isUnderlined = false;
    /// Its background, if this is a valid colour.
    QColor wash = {};
};

using Spans = std::vector<Span>;

Spans spansOf(const Sentence &sentence);
/// Each formula that has more characters than this loses its middle.
Spans withFormulasCut(Spans spans, qsizetype mostCharacters);
QFont mathematicalType(int pixels);

/// Text broken into lines. In its formulas the letters are in italics, and the exponents are raised.
class Typeset {
public:
    Typeset(const Spans &spans, const QFont &font, double width = 1e6);

    int lineCount() const { return m_layout->lineCount(); }
    double width(int line = 0) const
    {
        return line < lineCount() ? m_layout->lineAt(line).naturalTextWidth() : 0;
    }
    /// Draws one line in the colour of the painter's pen.
    void draw(QPainter &painter, QPointF startOfBaseline, int line = 0) const;

private:
    struct Mark {
        int start = 0;
        int end = 0;
        bool isUnderlined = false;
        QColor wash;
    };

    std::shared_ptr<QTextLayout> m_layout = std::make_shared<QTextLayout>();
    std::vector<Mark> m_marks;
};

} // namespace cosetscope::ui
