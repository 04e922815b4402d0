#include "ui/views/table/tablepainter.h"

#include "ui/kit/marks.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/model/selection.h"

#include <QPainter>

namespace cosetscope::ui {
namespace {

class TablePainter {
public:
    TablePainter(QPainter &painter, const Frame &frame, const TableGeometry &geometry,
                 const Emphasis &emphasis)
        : m_painter(painter), m_emphasis(emphasis), m_frame(frame), m_geometry(geometry),
          m_selection(emphasis.selection), m_small(geometry.font)
    {
        m_small.setPixelSize(
            std::max(geometry.font.pixelSize() * 4 / 5, std::min(geometry.font.pixelSize(), 11)));
    }

    void paint()
    {
        m_painter.fillRect(QRectF({}, m_geometry.size), theme::paper());
        paintHeader();
        for (Count row = 0; row <= m_geometry.rows; ++row) {
            const QRectF rect = m_geometry.rowRect(row);
            if (row < m_frame.rows.size())
                paintRow(m_frame.rows[row], rect);
            m_painter.fillRect(QRectF(0, rect.bottom() - 1, rect.width(), 1), theme::rule());
        }
        for (std::size_t column = 0; column < columnsShown(); ++column) {
            const double x = std::round(m_geometry.cellRect({}, column).left());
            m_painter.fillRect(QRectF(x, 0, 1, m_geometry.size.height()),
                               column == 0 ? theme::faintText() : theme::rule());
        }
        m_painter.fillRect(QRectF(0, m_geometry.rowHeight - 1, m_geometry.size.width(), 1),
                           theme::faintText());
    }

private:
    std::size_t columnsShown() const { return m_frame.rows.empty() ? 0 : m_frame.rows.front().cells.size(); }
    Column columnAt(std::size_t index) const
    {
        return columnNumber(number(m_frame.viewport.firstColumn) + index);
    }

    void write(const QRectF &rect, const QString &text, const QFont &font, const QColor &colour,
               Qt::Alignment side = Qt::AlignHCenter)
    {
        m_painter.setFont(font);
        m_painter.setPen(colour);
        m_painter.drawText(rect, static_cast<int>(side | Qt::AlignVCenter),
                           m_painter.fontMetrics().elidedText(text, Qt::ElideMiddle, qRound(rect.width())));
    }

    QRectF markBox(const QRectF &cell) const
    {
        QRectF box(0, 0, m_geometry.markWidth, cell.height() * 0.8);
        box.moveCenter(cell.center() - QPointF(0, 0.5));
        return box;
    }

    void writeCoset(const QRectF &cell, Coset coset, std::optional<Topic> mark, const QColor &colour)
    {
        m_painter.setFont(m_geometry.font);
        if (mark)
            return paintMark(m_painter, markBox(cell), *mark, countText(coset));
        m_painter.setPen(colour);
        m_painter.drawText(cell, Qt::AlignCenter, countText(coset));
    }

    void paintHeader()
    {
        const QRectF header = m_geometry.headerRect();
        m_painter.fillRect(header, theme::mix(theme::paper(), theme::text(), 0.04));
        write(m_geometry.numberRect(header), "coset", m_small, theme::faintText());
        write(m_geometry.wordRect(header).adjusted(6, 0, 0, 0), "word", m_small, theme::faintText(),
              Qt::AlignLeft);
        QFont bold = m_geometry.font;
        bold.setBold(true);
        for (std::size_t column = 0; column < columnsShown(); ++column)
            write(m_geometry.cellRect(header, column), qs(m_frame.scheme->columnName(columnAt(column))), bold,
                  theme::text());
    }

    void paintRow(const RowView &row, const QRectF &rect)
    {
        if (row.mark == Topic::Coincidence)
            m_painter.fillRect(rect, theme::mix(theme::paper(), theme::wash(Topic::Coincidence), 0.6));
        else if (!row.alive)
            m_painter.fillRect(rect, theme::wash(Topic::Dead));
        else if (row.coset == m_selection.coset)
            m_painter.fillRect(rect, theme::mix(theme::paper(), theme::accent(), 0.08));

        const std::optional<PreviewView> &preview = m_frame.answers.to<PreviewRequest>();
        m_painter.fillRect(m_geometry.numberRect(rect), m_emphasis.backgroundOf(row.coset));
        if (preview && preview->dying.contains(row.coset))
            m_painter.fillRect(rect,
                               QBrush(theme::mix(theme::paper(), theme::error(), 0.45), Qt::BDiagPattern));
        writeCoset(m_geometry.numberRect(rect), row.coset, row.mark || row.alive ? row.mark : Topic::Dead,
                   theme::text());
        const QRectF wordRect = m_geometry.wordRect(rect).adjusted(6, 0, -4, 0);
        if (row.alive)
            write(wordRect, row.word.empty() ? "…" : qs(row.word), m_small, theme::faintText(),
                  Qt::AlignLeft);
        else
            write(wordRect, row.survivor == Coset::None ? "free" : "→ " + countText(row.survivor),
                  m_geometry.font, theme::ink(row.mark.value_or(Topic::Dead)), Qt::AlignLeft);

        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            const QRectF cell = m_geometry.cellRect(rect, column);
            if (const Cell at{row.coset, columnAt(column)}; preview && preview->entries.contains(at))
                paintGhost(cell, preview->entries.at(at),
                           at == preview->cell ? Topic::Definition : Topic::Deduction);
            else
                paintCell(row.cells[column], cell, row.alive);
            if (m_selection == Selection{row.coset, columnAt(column)}) {
                m_painter.setPen(QPen(theme::accent(), 2));
                m_painter.setBrush(Qt::NoBrush);
                m_painter.drawRect(cell.adjusted(2, 1, -1, -2));
            }
        }
    }

    /// An entry that a definition would bring.
    void paintGhost(const QRectF &cell, Coset coset, Topic topic)
    {
        m_painter.setPen(QPen(theme::ink(topic), 1, Qt::DashLine));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRect(markBox(cell));
        writeCoset(cell, coset, std::nullopt, theme::mix(theme::paper(), theme::ink(topic), 0.75));
    }

    void paintCell(const CellView &cell, const QRectF &rect, bool alive)
    {
        if (cell.entry != Coset::None) {
            m_painter.fillRect(rect, m_emphasis.backgroundOf(cell.entry));
            return writeCoset(rect, cell.entry, cell.mark, alive ? theme::text() : theme::faintText());
        }
        if (cell.mark)
            m_painter.fillRect(rect, theme::wash(*cell.mark));
        // The marks stand side by side if the cell has both.
        const double side = std::min(rect.height() * 0.8, rect.width() * 0.52);
        const double shift = cell.gap && cell.rank > 0 ? side * 0.46 : 0;
        QRectF box(0, 0, side, side);
        box.moveCenter(rect.center());
        m_painter.setFont(m_geometry.font);
        if (cell.gap)
            paintMark(m_painter, box.translated(-shift, 0), Topic::Gap);
        if (cell.rank > 0)
            paintMark(m_painter, box.translated(shift, 0), Topic::Preferred, QString::number(cell.rank));
    }

    QPainter &m_painter;
    const Emphasis &m_emphasis;
    const Frame &m_frame;
    const TableGeometry &m_geometry;
    const Selection &m_selection;
    QFont m_small;
};

} // namespace

void paintTable(QPainter &painter, const Frame &frame, const TableGeometry &geometry,
                const Emphasis &emphasis)
{
    TablePainter(painter, frame, geometry, emphasis).paint();
}

} // namespace cosetscope::ui
