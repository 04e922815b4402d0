// Paints the coset table itself.

#include "ui/kit/marks.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/model/powersrequest.h"
#include "ui/model/selection.h"
#include "ui/views/table/tablescene.h"

#include <QPainter>

namespace cosetscope::ui {
namespace {

class CosetPainter {
public:
    CosetPainter(QPainter &painter, const TableScene &scene)
        : m_painter(painter), m_scene(scene), m_frame(scene.frame()), m_geometry(scene.geometry),
          m_emphasis(scene.emphasis), m_preview(m_frame.answers.to<PreviewRequest>()),
          m_small(m_geometry.font),
          m_showsMarks(scene.before == nullptr && !scene.isReason && !scene.showsProof),
          m_right(m_geometry.cellRect({}, columnNumber(m_geometry.columns)).left())
    {
        const int em = m_geometry.font.pixelSize();
        m_small.setPixelSize(std::max(em * 2 / 3, std::min(em, 11)));
    }

    void paint()
    {
        const double left = m_geometry.wordRect({}).right();
        m_painter.save();
        m_painter.setClipRect(QRectF(left, 0, m_geometry.isWrapped() ? m_geometry.size.width() : m_right,
                                     m_geometry.size.height()),
                              Qt::IntersectClip);
        for (Count block = 0; block < m_geometry.blocks(); ++block)
            paintHeader(headerOf(block));
        for (const RowView &row : rowsShown())
            paintCells(row);
        paintLanding();
        m_painter.restore();

        for (const RowView &row : rowsShown()) {
            paintName(row);
            if (row.alive && m_emphasis.faded.contains(row.coset))
                fade(row);
        }
        for (Count row = 0; row < m_geometry.rows + (m_geometry.isWrapped() ? 0 : 1); ++row)
            m_painter.fillRect(
                QRectF(m_geometry.rowRect(row).left(), m_geometry.rowRect(row).bottom() - 1, m_right, 1),
                theme::rule());
        for (Count block = 0; block < m_geometry.blocks(); ++block) {
            const QRectF names = namesIn(headerOf(block));
            write(m_geometry.wordRect(names).adjusted(4, 0, 0, 0), m_geometry.wordWidth > 0 ? "coset" : "",
                  m_small, theme::faintText(), Qt::AlignLeft);
            for (const double x : {left, m_right})
                m_painter.fillRect(QRectF(names.left() + x, names.top(), 1, m_geometry.size.height()),
                                   theme::faintText());
            m_painter.fillRect(QRectF(names.left(), names.bottom() - 1, m_right, 1), theme::faintText());
        }
    }

private:
    /// A frame has one row more than fits, which blocks have no place for.
    std::span<const RowView> rowsShown() const
    {
        return std::span(m_frame.rows)
            .first(m_geometry.isWrapped() ? std::min<std::size_t>(m_frame.rows.size(), m_geometry.rows)
                                          : m_frame.rows.size());
    }
    QRectF headerOf(Count block) const
    {
        return {m_geometry.blockWidth() * static_cast<double>(block), 0, m_geometry.blockWidth(),
                m_geometry.headerHeight};
    }
    QRectF namesIn(const QRectF &header) const
    {
        return header.adjusted(0, m_geometry.isWrapped() ? 0 : header.height() * 0.45, 0, 0);
    }

    void fade(const RowView &row)
    {
        QColor veil = theme::paper();
        veil.setAlphaF(0.66F);
        QRectF rect = m_geometry.rowRect(m_frame, row.coset);
        rect.setWidth(m_right);
        m_painter.fillRect(rect, veil);
    }

    std::size_t columnsShown() const
    {
        return m_frame.rows.empty() ? 0 : std::min(m_frame.rows.front().cells.size(), m_geometry.columns);
    }
    Column columnAt(std::size_t index) const
    {
        return columnNumber(number(m_frame.viewport.firstColumn) + index);
    }
    QRectF rectOf(Cell cell) const
    {
        return m_geometry.cellRect(m_geometry.rowRect(m_frame, cell.coset), cell.column);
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
        QRectF box(0, 0, m_geometry.markWidth,
                   std::min(cell.height() * 0.84, 1.45 * m_geometry.font.pixelSize()));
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

    /// Writes the entry's power of h, if it is shown with one. Gives the room that is left for its coset.
    QRectF besidePower(Cell cell, Coset entry, const QRectF &rect)
    {
        const std::optional<PowersView> &powers = m_scene.latest.answers.to<PowersRequest>();
        if (!powers || !powers->entries.contains(cell) || powers->entries.at(cell).coset != entry)
            return rect;
        const QString text = qs(powers->entries.at(cell).power) + "·";
        QFont type = m_geometry.font;
        while (type.pixelSize() > 8 &&
               QFontMetricsF(type).horizontalAdvance(text) > m_geometry.powerWidth * 1.1)
            type.setPixelSize(type.pixelSize() - 1);
        const double width = QFontMetricsF(type).horizontalAdvance(text);
        const QRectF rest = rect.translated(width / 2, 0);
        m_painter.setFont(type);
        m_painter.setPen(theme::accent());
        m_painter.drawText(QRectF(markBox(rest).left() - width, rect.top(), width, rect.height()),
                           Qt::AlignCenter | Qt::TextDontClip, text);
        return rest;
    }

    void paintHeader(const QRectF &header)
    {
        const QRectF names = namesIn(header);
        const double left = m_geometry.wordRect(header).right();
        if (!m_geometry.isWrapped())
            write({left, 0, std::min(m_right, header.width()) - left, names.top()}, "coset table", m_small,
                  theme::faintText());
        for (std::size_t index = 0; index < columnsShown(); ++index) {
            const Column column = columnAt(index);
            const QRectF cell = m_geometry.cellRect(names, column);
            write(cell, qs(m_frame.scheme->columnName(column)), bold(m_geometry.font),
                  theme::series(m_frame.scheme->letter(column).generatorIndex()));
            m_painter.fillRect(QRectF(cell.left(), cell.top(), 1, m_geometry.size.height()), theme::rule());
        }
    }

    /// Gives the two cosets that are being shown to be one, once the markers have met.
    const Episode::Pair *pair() const
    {
        const Episode *episode = m_scene.episode;
        const bool isShown = episode != nullptr && episode->pair &&
                             (episode->kind == Episode::Kind::Merge || !m_scene.lit.isTravelling());
        return isShown ? &*episode->pair : nullptr;
    }

    std::optional<Topic> markOf(const RowView &row) const
    {
        if (pair() != nullptr && (row.coset == pair()->dead || row.coset == pair()->survivor))
            return Topic::Coincidence;
        return m_showsMarks ? row.mark : std::nullopt;
    }

    void paintBackground(const RowView &row, const QRectF &rect)
    {
        if (markOf(row) == Topic::Coincidence)
            m_painter.fillRect(rect, theme::mix(theme::paper(), theme::wash(Topic::Coincidence), 0.6));
        else if (!row.alive)
            m_painter.fillRect(rect, theme::mix(theme::paper(), theme::wash(Topic::Dead), 0.6));
        else if (row.coset == m_emphasis.selection.coset)
            m_painter.fillRect(rect, theme::mix(theme::paper(), theme::accent(), 0.06));
        if (m_preview && m_preview->dying.contains(row.coset))
            m_painter.fillRect(rect,
                               QBrush(theme::mix(theme::paper(), theme::error(), 0.45), Qt::BDiagPattern));
    }

    void paintName(const RowView &row)
    {
        const QRectF rect = m_geometry.rowRect(m_frame, row.coset);
        const QRectF word = m_geometry.wordRect(rect);
        paintBackground(row, m_geometry.numberRect(rect).united(word));
        m_painter.fillRect(m_geometry.numberRect(rect), m_emphasis.backgroundOf(row.coset));
        writeCoset(m_geometry.numberRect(rect), row.coset,
                   markOf(row) || row.alive ? markOf(row) : Topic::Dead, theme::text());
        const auto pencilled = m_emphasis.pencilledMerges.find(row.coset);
        const Coset survivor = !row.alive                                      ? row.survivor
                               : pencilled != m_emphasis.pencilledMerges.end() ? pencilled->second
                                                                               : Coset::None;
        const QString name = row.word.empty() ? "…" : row.word == "1" ? "H" : "H" + qs(row.word);
        if (word.isEmpty())
            return;
        if (survivor != Coset::None)
            write(word.adjusted(4, 0, 0, 0), "= " + countText(survivor), m_geometry.font,
                  theme::ink(row.alive ? Topic::Coincidence : markOf(row).value_or(Topic::Dead)),
                  Qt::AlignLeft);
        else
            write(word.adjusted(4, 0, -2, 0), row.alive ? name : "free", m_small,
                  m_scene.showsProof ? theme::text() : theme::faintText(), Qt::AlignLeft);
    }

    void paintCells(const RowView &row)
    {
        const QRectF rect = m_geometry.rowRect(m_frame, row.coset);
        paintBackground(row, QRectF(rect.left(), rect.top(), m_right, rect.height()));
        const HeldRows &heldRows = m_scene.latest.answers.to<HeldRowsRequest>();
        const auto held = row.alive ? heldRows.end() : heldRows.find(row.coset);
        for (std::size_t index = 0; index < columnsShown(); ++index) {
            const Cell cell{row.coset, columnAt(index)};
            const QRectF box = rectOf(cell);
            m_painter.fillRect(QRectF(box.left(), box.top(), 1, box.height()), theme::rule());
            if (m_scene.lit.cells.contains(cell) || m_emphasis.path.contains(cell))
                m_painter.fillRect(box.adjusted(1, 0, 0, 0), theme::trail());
            if (held != heldRows.end())
                paintHeld(box, held->second[number(cell.column)]);
            else if (m_preview && m_preview->entries.contains(cell))
                paintGhost(box, m_preview->entries.at(cell),
                           cell == m_preview->cell ? Topic::Definition : Topic::Deduction);
            else if (!isLanding(cell))
                paintCell(cell, row.cells[index], row.alive);
            if (pair() != nullptr && (row.coset == pair()->dead || row.coset == pair()->survivor) &&
                std::count(pair()->clashes.begin(), pair()->clashes.end(), cell.column) > 0 &&
                !m_scene.isReason)
                paintRing(markBox(box));
            if (m_emphasis.selection == Selection{row.coset, cell.column}) {
                m_painter.setPen(QPen(theme::accent(), 2));
                m_painter.setBrush(Qt::NoBrush);
                m_painter.drawRect(box.adjusted(2, 1, -1, -2));
            }
        }
    }

    void paintRing(const QRectF &box)
    {
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.setPen(QPen(theme::error(), 2));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRoundedRect(box, box.height() / 2, box.height() / 2);
        m_painter.setRenderHint(QPainter::Antialiasing, false);
    }

    void paintHeld(const QRectF &cell, Coset entry)
    {
        if (entry != Coset::None)
            writeCoset(cell, entry, std::nullopt, theme::faintText());
        m_painter.fillRect(QRectF(cell.left(), cell.center().y(), cell.width(), 1),
                           theme::mix(theme::paper(), theme::faintText(), 0.7));
    }

    /// Paints an entry that a definition would bring.
    void paintGhost(const QRectF &cell, Coset coset, Topic topic)
    {
        m_painter.setPen(QPen(theme::ink(topic), 1, Qt::DashLine));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRect(markBox(cell));
        writeCoset(cell, coset, std::nullopt, theme::mix(theme::paper(), theme::ink(topic), 0.75));
    }

    /// Shades an empty cell by what it yields, or gives its turn in the plan. Returns whether it did either.
    bool paintProspect(Cell cell, const QRectF &rect)
    {
        const auto prospect = m_emphasis.prospects.find(cell);
        const auto planned = m_emphasis.planned.find(cell);
        const QRectF inside = rect.adjusted(1, 0, 0, -1);
        QFont type = m_geometry.font;
        type.setPixelSize(std::max(type.pixelSize() * 3 / 4, 9));
        if (prospect != m_emphasis.prospects.end()) {
            const auto &[richness, deductions, deaths] = prospect->second;
            m_painter.fillRect(inside,
                               deaths > 0 ? theme::error() : theme::gapShade(deductions ? richness : 0.25));
            if (planned == m_emphasis.planned.end() && deductions)
                write(rect, deaths > 0 ? "−" + countText(deaths) : "+" + countText(*deductions),
                      deaths > 0 ? bold(type) : type,
                      deaths > 0       ? theme::paper()
                      : richness > 0.6 ? theme::text()
                                       : theme::ink(Topic::Gap));
        }
        if (planned != m_emphasis.planned.end()) {
            const double radius =
                std::min({rect.height(), rect.width(), 1.4 * m_geometry.font.pixelSize()}) / 2;
            m_painter.setRenderHint(QPainter::Antialiasing);
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(theme::mix(theme::paper(), theme::pointer(), planned->second == 1 ? 1 : 0.72));
            m_painter.drawEllipse(inside.center(), radius, radius);
            m_painter.setRenderHint(QPainter::Antialiasing, false);
            write(inside, QString::number(planned->second), bold(type), theme::paper());
        }
        return prospect != m_emphasis.prospects.end() || planned != m_emphasis.planned.end();
    }

    void paintCell(Cell cell, const CellView &view, bool alive)
    {
        const QRectF rect = rectOf(cell);
        const std::optional<Topic> mark = m_showsMarks || view.mark == Topic::Dead ? view.mark : std::nullopt;
        if (view.entry != Coset::None) {
            if (!m_scene.lit.cells.contains(cell) && m_emphasis.marked.contains(view.entry))
                m_painter.fillRect(rect, m_emphasis.backgroundOf(view.entry));
            return writeCoset(besidePower(cell, view.entry, rect), view.entry, mark,
                              alive ? theme::text() : theme::faintText());
        }
        if (const auto pencilled = m_emphasis.pencilled.find(cell); pencilled != m_emphasis.pencilled.end())
            return writeCoset(rect, pencilled->second, Topic::Deduction, {});
        if (alive && paintProspect(cell, rect))
            return;
        const double em = m_geometry.font.pixelSize();
        const QSizeF tag(std::max(em * 1.15, 21.0), std::max(em * 0.6, 11.0));
        QRectF diamond(0, 0, em * 1.05, em * 1.05);
        diamond.moveCenter(rect.center() +
                           (view.rank > 0
                                ? QPointF(-std::min(em * 0.35, rect.width() / 2 - em * 0.5), em * 0.1)
                                : QPointF()));
        if (view.gap && m_emphasis.prospects.empty())
            paintMark(m_painter, diamond, Topic::Gap);
        const QPointF corner(std::min(rect.center().x() - em * 0.1, rect.right() - tag.width() - 1),
                             std::max(rect.center().y() - em * 0.75, rect.top() + 1));
        if (view.rank > 0)
            paintMark(m_painter, {corner, tag}, Topic::Preferred, ordinal(view.rank));
    }

    /// Gives the episode's entry in both its cells, if the table is to show it arrive.
    std::vector<std::pair<Cell, Coset>> landings() const
    {
        const Episode *episode = m_scene.episode;
        if (episode == nullptr || episode->entry == Coset::None ||
            (m_scene.before == nullptr && !m_scene.isReason))
            return {};
        std::vector<std::pair<Cell, Coset>> both{
            {episode->cell, episode->entry},
            {{episode->entry, m_frame.scheme->inverse(episode->cell.column)}, episode->cell.coset}};
        std::erase_if(both, [this](const auto &landing) {
            const CellView *now = m_scene.latest.cell(landing.first);
            return now == nullptr || (m_scene.isReason && now->entry != landing.second);
        });
        return both;
    }

    bool isLanding(Cell cell) const
    {
        return std::any_of(m_landings.begin(), m_landings.end(),
                           [&](const auto &landing) { return landing.first == cell; });
    }

    void paintLanding()
    {
        const bool isFlying =
            !m_landings.empty() && m_scene.episode->isFromPreferredList && !m_scene.isReason;
        const double landing = isFlying ? std::max(m_scene.lit.landing * 3 - 2, 0.0) : m_scene.lit.landing;
        for (const auto &[cell, entry] : m_landings) {
            m_painter.setOpacity(std::min(landing * 2, 1.0));
            writeCoset(besidePower(cell, entry,
                                   rectOf(cell).translated(0, -m_geometry.rowHeight * 0.6 * (1 - landing) *
                                                                  (1 - landing))),
                       entry, m_scene.episode->narration.topic, {});
        }
    }

    QPainter &m_painter;
    const TableScene &m_scene;
    const Frame &m_frame;
    const TableGeometry &m_geometry;
    const Emphasis &m_emphasis;
    const std::optional<PreviewView> &m_preview;
    QFont m_small;
    /// The marks of the frame's own step would distract from another episode.
    bool m_showsMarks;
    double m_right;
    std::vector<std::pair<Cell, Coset>> m_landings = landings();
};

} // namespace

void paintCosetTable(QPainter &painter, const TableScene &scene)
{
    CosetPainter(painter, scene).paint();
}

} // namespace cosetscope::ui
