#include "ui/views/proof/proofsetter.h"

#include "ui/kit/text.h"

#include <QPainter>

namespace cosetscope::ui {

Spans spansOf(const proofs::MarkedFormula &formula, const QColor &wash)
{
    return {{qs(formula.before), Span::Style::Formula},
            {qs(formula.piece), Span::Style::Formula, true, wash},
            {qs(formula.after), Span::Style::Formula}};
}

Spans operator+(Spans spans, const Spans &more)
{
    spans.insert(spans.end(), more.begin(), more.end());
    return spans;
}

void ProofSetter::Row::add(Typeset text, double left, int firstLine, bool isAside)
{
    m_items.push_back({std::move(text), left, firstLine, isAside});
}

int ProofSetter::Row::lineCount() const
{
    int count = 0;
    for (const Item &item : m_items)
        count = std::max(count, item.firstLine + item.text.lineCount());
    return count;
}

void ProofSetter::Row::draw(QPainter &painter, int line, QPointF startOfBaseline,
                            const QColor &forAsides) const
{
    const QPen pen = painter.pen();
    for (const Item &item : m_items) {
        painter.setPen(item.isAside ? QPen(forAsides) : pen);
        if (line >= item.firstLine)
            item.text.draw(painter, startOfBaseline + QPointF(item.left, 0), line - item.firstLine);
    }
    painter.setPen(pen);
}

ProofSetter::ProofSetter(proofs::WrittenProof written) : m_written(std::move(written))
{
    m_rows = {{Kind::Statement}, {Kind::Opening}};
    for (std::size_t index = 0; index < m_written.relations.size(); ++index)
        m_rows.push_back({Kind::Relation, index});
    if (!m_written.howToRead.empty())
        m_rows.push_back({Kind::HowToRead});
    for (std::size_t index = 0; index < m_written.lemmas.size(); ++index) {
        const proofs::Lemma &lemma = m_written.lemmas[index];
        for (std::size_t link = 0; link < lemma.chain.size(); ++link) {
            if (lemma.chain[link].step)
                m_substitutions.push_back({&lemma, link, m_rows.size()});
            m_rows.push_back({Kind::Link, index, link});
        }
        if (!lemma.result.text.empty())
            m_rows.push_back({Kind::Result, index});
    }
    m_rows.push_back({Kind::Closing});
}

bool ProofSetter::startsBlock(std::size_t row) const
{
    const Source &source = m_rows[row];
    return source.kind == Kind::Link ? source.link == 0
                                     : source.kind != Kind::Result && source.kind != Kind::Closing;
}

Spans ProofSetter::spansOfRow(const Source &source, const QColor &wash) const
{
    using proofs::WrittenProof;
    switch (source.kind) {
    case Kind::Statement:
        return Spans{{WrittenProof::statementHeading, Span::Style::Bold}, {" "}} +
               spansOf(m_written.statement);
    case Kind::Opening:
        return Spans{{WrittenProof::proofHeading, Span::Style::Italic}, {" "}} + spansOf(m_written.opening);
    case Kind::Relation: return spansOf(m_written.relations[source.index].text);
    case Kind::HowToRead: return spansOf(m_written.howToRead);
    case Kind::Link: return spansOf(m_written.lemmas[source.index].chain[source.link].to, wash);
    case Kind::Result: return spansOf(m_written.lemmas[source.index].result.text);
    case Kind::Closing: break;
    }
    return spansOf(m_written.closing) + Spans{{"\u00A0∎"}};
}

QString ProofSetter::textOf(std::size_t row) const
{
    const Source &source = m_rows[row];
    Spans spans = spansOfRow(source, {});
    if (source.kind == Kind::Link) {
        const proofs::Link &link = m_written.lemmas[source.index].chain[source.link];
        spans = spansOf(link.from) + Spans{{" = "}} + spans + Spans{{" "}} + spansOf(link.reason);
    }
    QString text;
    for (const Span &span : spans)
        text += span.text;
    return text;
}

ProofSetter::Row ProofSetter::set(std::size_t row, const Format &format, const QColor &wash) const
{
    const Source &source = m_rows[row];
    if (source.kind == Kind::Link)
        return setLink(source, format, wash);
    const double em = format.font.pixelSize();
    Row set;
    double left = 0;
    if (source.kind == Kind::Relation || source.kind == Kind::Result) {
        const proofs::Relation &relation = source.kind == Kind::Relation
                                               ? m_written.relations[source.index]
                                               : m_written.lemmas[source.index].result;
        const Typeset label({{qs(relation.label)}}, format.font);
        set.add(label, 0);
        left = std::max(3 * em, label.width() + 0.6 * em);
    }
    const Spans spans = withFormulasCut(spansOfRow(source, wash), format.mostCharacters);
    set.add({spans, format.font, format.width - left}, left);
    const bool continues = source.kind == Kind::Result || (source.kind == Kind::Relation && source.index > 0);
    set.spaceAbove = row == 0 || continues ? 0 : 0.5 * em;
    return set;
}

/// The signs of equality in a chain stand in one column, and so do the reasons, where there is room.
ProofSetter::Row ProofSetter::setLink(const Source &source, const Format &format, const QColor &wash) const
{
    const std::vector<proofs::Link> &chain = m_written.lemmas[source.index].chain;
    const double em = format.font.pixelSize();
    const auto typeset = [&](const Spans &spans, double left) {
        return Typeset(withFormulasCut(spans, format.mostCharacters), format.font, format.width - left);
    };
    const double indent = 3 * em;
    const double usualColumn = 0.24 * format.width;
    Row row;
    int line = 0;
    const Typeset start = typeset(spansOf(chain.front().from), indent);
    const bool standsAlone = start.lineCount() > 1 || indent + start.width() > 0.42 * format.width;
    const double column = standsAlone ? usualColumn : std::max(usualColumn, indent + start.width());
    if (source.link == 0) {
        row.spaceAbove = 0.5 * em;
        row.add(start, standsAlone ? indent : column - start.width());
        line = standsAlone ? start.lineCount() : 0;
    }
    row.add({{{"="}}, format.font}, column + 0.33 * em, line);
    const double left = column + 1.5 * em;
    const Typeset word = typeset(spansOfRow(source, wash), left);
    row.add(word, left, line);
    const int last = std::max(word.lineCount() - 1, 0);
    const Typeset reason = typeset(spansOf(chain[source.link].reason), left);
    const double flushRight = reason.lineCount() > 1 ? left : format.width - reason.width();
    const double free = left + word.width(last) + 1.2 * em;
    const double usualStart = std::min(0.6 * format.width, flushRight);
    if (free <= flushRight)
        row.add(reason, std::max(free, usualStart), line + last, true);
    else
        row.add(reason, usualStart, line + last + 1, true);
    return row;
}

} // namespace cosetscope::ui
