// Paints the subgroup and relator tables, level with the rows of the coset table.

#include "core/words/typography.h"
#include "ui/kit/marks.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/views/table/tablescene.h"

#include <QPainter>

#include <cmath>

namespace cosetscope::ui {
namespace {

class RelatorPainter {
public:
    RelatorPainter(QPainter &painter, const TableScene &scene)
        : m_painter(painter), m_scene(scene), m_frame(scene.frame()), m_scheme(*m_frame.scheme),
          m_tables(scene.tables()), m_geometry(scene.geometry), m_em(m_geometry.font.pixelSize()),
          m_small(m_geometry.font),
          m_litLine(scene.episode != nullptr ? lineOf(m_scheme, m_tables, *scene.episode) : std::nullopt)
    {
        m_small.setPixelSize(std::max(qRound(m_em * 2 / 3), std::min(qRound(m_em), 11)));
    }

    void paint()
    {
        for (std::size_t word = 0; word < std::min(m_tables.words.size(), m_geometry.lengths.size());
             ++word) {
            const QRectF header = spanOf({0, 0, 0, m_geometry.headerHeight}, word);
            if (header.right() < m_geometry.pinnedWidth() || header.left() > m_geometry.size.width())
                continue;
            for (const RowView &row : m_frame.rows) {
                if (m_geometry.stripCoset == Coset::None || m_geometry.stripCoset == row.coset)
                    paintLine(row, word);
            }
            paintFrame(header, word);
        }
        if (m_tables.wordsLeftOut > 0 && !m_geometry.lengths.empty()) {
            m_painter.setFont(m_small);
            m_painter.setPen(theme::faintText());
            const double right = m_geometry.contentWidth() - m_geometry.scrolled;
            m_painter.drawText(QRectF(right - 5.5 * m_geometry.placeWidth, 0, 5.5 * m_geometry.placeWidth,
                                      m_geometry.size.height()),
                               Qt::TextWordWrap,
                               "No room for " + qs(counted(m_tables.wordsLeftOut, "more word")));
        }
    }

private:
    QRectF spanOf(const QRectF &row, std::size_t word) const
    {
        return m_geometry.placeRect(row, {word, 0})
            .united(m_geometry.placeRect(row, {word, m_geometry.lengths[word]}));
    }

    /// Gives the first position that can be on screen, and the one after the last.
    std::pair<std::size_t, std::size_t> positionsShown(std::size_t word) const
    {
        const double first = (m_geometry.scrolled - m_geometry.lefts[word]) / m_geometry.placeWidth;
        const double end = first + m_geometry.size.width() / m_geometry.placeWidth + 2;
        return {static_cast<std::size_t>(std::max(first, 0.0)),
                std::min(static_cast<std::size_t>(std::max(end, 0.0)), m_geometry.lengths[word] + 1)};
    }

    void paintFrame(const QRectF &header, std::size_t word)
    {
        const Path &path = m_scheme.path(m_tables.words[word]);
        const WordRef source = m_scheme.source(path.id).word;
        const bool isRelator = source.kind == WordRef::Kind::Relator;
        const QRectF names = header.adjusted(0, header.height() * 0.45, 0, 0);
        const QRectF title =
            QRectF(header.left(), 0, header.width(), names.top()) &
            QRectF(QPointF(m_geometry.pinnedWidth(), 0), QPointF(m_geometry.size.width(), names.top()));
        const QString spelled = qs(formatWord(m_scheme.word(source), m_scheme.presentation().generators));
        m_painter.setFont(m_small);
        m_painter.setPen(theme::faintText());
        m_painter.drawText(title, Qt::AlignCenter,
                           m_painter.fontMetrics().elidedText(isRelator ? spelled : spelled + " ∈ H",
                                                              Qt::ElideRight, qRound(title.width())));
        QFont letters = m_geometry.font;
        letters.setPixelSize(std::max(qRound(m_em * 0.85), m_small.pixelSize()));
        m_painter.setFont(letters);
        const double bottom = isRelator                                      ? m_geometry.size.height()
                              : m_frame.viewport.firstRow == Coset::Subgroup ? m_geometry.rowRect(0).bottom()
                                                                             : header.bottom();
        const auto [first, end] = positionsShown(word);
        for (std::size_t letter = first; letter + 1 < end; ++letter) {
            const QRectF box =
                m_geometry.placeRect(names, {word, letter}).translated(m_geometry.placeWidth / 2, 0);
            m_painter.setPen(theme::series(m_scheme.letter(path.forward[letter]).generatorIndex()));
            m_painter.drawText(
                box, Qt::AlignCenter,
                m_painter.fontMetrics().elidedText(qs(m_scheme.columnName(path.forward[letter])),
                                                   Qt::ElideMiddle, qRound(box.width() * 1.1)));
        }
        for (Count row = 0; row <= m_geometry.rows && m_geometry.rowRect(row).top() < bottom; ++row)
            m_painter.fillRect(QRectF(header.left(), m_geometry.rowRect(row).bottom() - 1, header.width(), 1),
                               theme::rule());
        for (const double x : {header.left(), header.right()})
            m_painter.fillRect(QRectF(x, header.bottom(), 1, bottom - header.bottom()), theme::rule());
        m_painter.fillRect(QRectF(header.left(), header.bottom() - 1, header.width(), 1), theme::faintText());
    }

    void paintLine(const RowView &row, std::size_t word)
    {
        const QRectF rect = m_geometry.rowRect(m_frame, row.coset);
        const RelatorLine *line = m_tables.line(row.coset, word);
        if (!row.alive && m_scheme.source(m_tables.words[word]).word.kind == WordRef::Kind::Relator)
            m_painter.fillRect(spanOf(rect, word), theme::mix(theme::paper(), theme::wash(Topic::Dead), 0.6));
        if (line == nullptr)
            return;
        const CycleTrace &trace = line->trace;
        const bool isLit = m_litLine && m_litLine->word == word && m_litLine->row == row.coset;
        const bool isClosed = trace.gapBegin == trace.gapEnd && trace.rival == Coset::None;
        if (isLit)
            paintTrail(rect, word);
        if (m_scene.emphasis.ringedRow == Cycle{m_tables.words[word], row.coset})
            m_painter.fillRect(spanOf(rect, word), theme::trail());
        const auto [first, end] = positionsShown(word);
        for (std::size_t position = first; position < end; ++position) {
            const QRectF box = m_geometry.placeRect(rect, {word, position});
            if (position > 0)
                m_painter.fillRect(QRectF(box.left(), box.top(), 1, box.height()),
                                   theme::mix(theme::paper(), theme::rule(), 0.6));
            const bool isEnd = position == 0 || position == trace.letters.size();
            if (m_scene.showsProof && isClosed && isEnd)
                m_painter.fillRect(box, theme::wash(Topic::Definition));
            paintPlace(box, trace, position);
        }
        paintClosings(rect, row.coset, word);
        if (isLit && !m_scene.lit.hasLanded())
            paintMarkers(rect, word);
    }

    void paintPlace(const QRectF &box, const CycleTrace &trace, std::size_t position)
    {
        const Coset coset = trace.cosets[position];
        if (m_scene.emphasis.marked.contains(coset))
            m_painter.fillRect(box, theme::marker());
        QRectF mark(0, 0, std::min(m_geometry.markWidth, box.width() - 2),
                    std::min(box.height() - 3, 1.4 * m_em));
        mark.moveCenter(box.center());
        m_painter.setFont(m_geometry.font);
        if (trace.rival != Coset::None && position == trace.gapBegin) {
            paintClash(box, coset, trace.rival);
        } else if (coset != Coset::None) {
            m_painter.setPen(theme::text());
            m_painter.drawText(box, Qt::AlignCenter, countText(coset));
        } else if (trace.gapEnd == trace.gapBegin + 2) {
            mark.setSize({m_em * 0.9, m_em * 0.9});
            mark.moveCenter(box.center());
            paintMark(m_painter, mark, Topic::Gap);
        }
    }

    /// The number from the left stands high on the left, and the one from the right low on the right.
    void paintClash(const QRectF &box, Coset fromLeft, Coset fromRight)
    {
        QRectF inside(0, 0, box.width() - 2, std::min(box.height() - 2, 1.9 * m_em));
        inside.moveCenter(box.center());
        m_painter.fillRect(inside, theme::wash(Topic::Coincidence));
        QFont type = bold(m_geometry.font);
        type.setPixelSize(qRound(std::min(0.8 * m_em, inside.height() * 0.52)));
        m_painter.setFont(type);
        m_painter.setPen(theme::error());
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRect(inside);
        const QRectF half(inside.left() + 2, inside.top(), inside.width() - 4, inside.height() / 2);
        m_painter.drawText(half, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextDontClip, countText(fromLeft));
        m_painter.drawText(half.translated(0, half.height()),
                           Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, countText(fromRight));
    }

    /// Underlines each letter at which a deduction closed the line, and gives its number if that fits
    /// below or between the entries.
    void paintClosings(const QRectF &row, Coset coset, std::size_t word)
    {
        const RelatorLine *line = m_scene.latest.answers.to<RelatorRequest>().line(coset, word);
        if (line == nullptr)
            return;
        QFont type = bold(m_geometry.font);
        type.setPixelSize(std::max(qRound(m_em * 0.48), 8));
        m_painter.setFont(type);
        m_painter.setPen(theme::ink(Topic::Deduction));
        const QFontMetricsF entries(m_geometry.font);
        const double clear =
            row.center().y() + (entries.capHeight() + QFontMetricsF(type).capHeight()) / 2 + 1;
        const double middle = std::min(clear, row.bottom() - 3 - 0.1 * m_em);
        const double y = middle + 0.1 * m_em;
        const bool isBelowEntries = middle + 1 >= clear;
        for (const auto &[letter, number] : line->closings) {
            if (number > m_frame.counters.deductions)
                continue;
            const double x = m_geometry.placeRect(row, {word, letter}).right();
            const Coset longer = std::max(line->trace.cosets[letter], line->trace.cosets[letter + 1]);
            const double room = m_geometry.placeWidth - entries.horizontalAdvance(countText(longer));
            const int needed = m_painter.fontMetrics().horizontalAdvance(countText(number));
            const bool fits = isBelowEntries || needed <= room;
            const double width = fits ? needed / 2.0 + 2 : 0;
            const double reach = m_geometry.placeWidth / 2 + 0.3 * m_em;
            for (const double left : {x - reach, x + width})
                m_painter.fillRect(QRectF(left, y, reach - width, std::max(m_em / 14, 1.0)),
                                   theme::ink(Topic::Deduction));
            if (fits)
                m_painter.drawText(QRectF(x, middle, 0, 0), Qt::AlignCenter | Qt::TextDontClip,
                                   countText(number));
        }
    }

    void paintTrail(const QRectF &row, std::size_t word)
    {
        for (std::size_t letter = 0; letter < m_scene.lit.letters.size(); ++letter) {
            const std::size_t place = letterInWord(m_scheme, m_scene.episode->narration.cycle->path, letter);
            if (m_scene.lit.letters[letter])
                m_painter.fillRect(
                    m_geometry.placeRect(row, {word, place}).adjusted(0, 0, m_geometry.placeWidth, 0),
                    theme::trail());
        }
    }

    void paintMarkers(const QRectF &row, std::size_t word)
    {
        const auto length = static_cast<double>(m_geometry.lengths[word]);
        const double offset = m_scheme.source(m_scene.episode->narration.cycle->path).offset;
        // The line is a loop that has been cut open, so a marker that leaves one end comes in at the other.
        const double front = offset + m_scene.lit.front;
        const double back = offset - m_scene.lit.back;
        for (const double along :
             {front > length ? front - length : front, back < 0 || offset == 0 ? back + length : back}) {
            const double position = m_litLine->isBackwards ? length - along : along;
            const QPointF start = m_geometry.placeRect(row, {word, 0}).center();
            paintMarker(
                m_painter,
                start + QPointF(position * m_geometry.placeWidth, -std::min(0.72 * m_em, row.height() / 2)),
                std::max(0.2 * m_em, 3.5));
        }
    }

    QPainter &m_painter;
    const TableScene &m_scene;
    const Frame &m_frame;
    const Scheme &m_scheme;
    const RelatorTables &m_tables;
    const TableGeometry &m_geometry;
    double m_em;
    QFont m_small;
    std::optional<CycleLine> m_litLine;
};

} // namespace

void paintRelatorTables(QPainter &painter, const TableScene &scene)
{
    RelatorPainter(painter, scene).paint();
}

} // namespace cosetscope::ui
