#include "ui/features/figures/sheetpdf.h"

#include "ui/kit/text.h"

#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

#include <numeric>

namespace cosetscope::ui {
namespace {

using detail::Sheet;
using Grid = Sheet::Grid;

// Lengths are in tenths of a point, so that type of a whole number of pixels can be of any size.
constexpr int resolution = 720;
constexpr int em = 92;
constexpr double leading = 1.42 * em;
constexpr double gutter = 2.2 * em;
/// In millimetres.
constexpr QMarginsF pageMargins(20, 13, 20, 9);

QFont typeOf(double scale = 1, bool isBold = false)
{
    QFont font("DejaVu Serif");
    font.setStyleHint(QFont::Serif);
    font.setPixelSize(qRound(em * scale));
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

/// A sentence in lines, with the letters of its formulas in italics.
class Text {
public:
    explicit Text(const Sentence &sentence, const QFont &font = typeOf(), double width = 1e6)
    {
        QString text;
        QList<QTextLayout::FormatRange> italics;
        QTextCharFormat italic;
        italic.setFontItalic(true);
        for (const Phrase &phrase : sentence) {
            const QString part = phrase.isFormula ? withFormulasWhole(qs(phrase.text)) : qs(phrase.text);
            for (const QChar sign : part) {
                if (phrase.isFormula && sign.isLetter())
                    italics.append({static_cast<int>(text.size()), 1, italic});
                text += sign;
            }
        }
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        m_layout.setText(text);
        m_layout.setFont(font);
        m_layout.setTextOption(option);
        m_layout.setFormats(italics);
        m_layout.setCacheEnabled(true);
        m_layout.beginLayout();
        for (QTextLine line = m_layout.createLine(); line.isValid(); line = m_layout.createLine())
            line.setLineWidth(width);
        m_layout.endLayout();
    }

    int lineCount() const { return m_layout.lineCount(); }
    double width() const { return lineCount() == 0 ? 0 : m_layout.lineAt(0).naturalTextWidth(); }
    void draw(QPainter &painter, double left, double baseline, int line = 0) const
    {
        if (line < lineCount())
            m_layout.lineAt(line).draw(&painter, {left, baseline - m_layout.lineAt(line).ascent()});
    }

private:
    QTextLayout m_layout;
};

void rule(QPainter &painter, QPointF from, QPointF to, Qt::GlobalColor colour = Qt::black)
{
    painter.setPen(QPen(QColor(colour), 4));
    painter.drawLine(from, to);
    painter.setPen(Qt::black);
}

/// One table, measured.
class GridSetter {
public:
    explicit GridSetter(const Grid &grid) : m_grid(&grid), m_pitch(grid.isBlank ? 1.25 * leading : leading)
    {
        constexpr std::array blankList{3.0 * em, 8.0 * em, 12.0 * em};
        const bool isTrace = grid.kind == Grid::Kind::Trace;
        for (std::size_t column = 0; column < grid.head.size(); ++column) {
            double width = Text(grid.head[column]).width();
            for (const Grid::Row &row : grid.rows)
                width = std::max(width, Text(row.cells[column], fontOf(column)).width());
            if (grid.kind == Grid::Kind::List)
                width = grid.isBlank ? blankList.at(column) : width + em;
            else if (isTrace)
                width = isMark(column) ? std::max(width, 1.2 * em)
                                       : std::max(width + 0.2 * em, (grid.isBlank ? 1.3 : 0.9) * em);
            else
                width = std::max(width + 0.8 * em, (grid.isBlank ? 3.0 : 2.4) * em);
            m_edges.push_back(m_edges.back() + width);
        }
    }

    double width() const { return std::max(m_edges.back(), Text(m_grid->caption).width()); }
    double height() const { return headHeight() + m_pitch * static_cast<double>(m_grid->rows.size()); }

    void draw(QPainter &painter) const
    {
        Text(m_grid->caption).draw(painter, 0, em);
        for (std::size_t column = 0; column < m_grid->head.size(); ++column)
            drawCell(painter, Text(m_grid->head[column]), column, headHeight() - 0.45 * em);
        double bottom = headHeight();
        for (const Grid::Row &row : m_grid->rows) {
            bottom += m_pitch;
            drawRow(painter, row, bottom - m_pitch / 2 + 0.4 * em);
            if (m_grid->isBlank)
                rule(painter, {0, bottom}, {m_edges.back(), bottom}, Qt::lightGray);
        }
        for (std::size_t column = 1; column < m_grid->head.size() && m_grid->isBlank; ++column) {
            const double x = isMark(column) ? (m_edges[column] + m_edges[column + 1]) / 2 : m_edges[column];
            if (isMark(column) || m_grid->kind != Grid::Kind::Trace)
                rule(painter, {x, headHeight()}, {x, bottom}, Qt::lightGray);
        }
        rule(painter, {0, headHeight()}, {m_edges.back(), headHeight()});
        if (m_grid->kind == Grid::Kind::Cosets)
            rule(painter, {m_edges[1], 0}, {m_edges[1], bottom});
    }

private:
    bool isMark(std::size_t column) const { return m_grid->kind == Grid::Kind::Trace && column % 2 == 1; }
    QFont fontOf(std::size_t column) const { return isMark(column) ? typeOf(0.62, true) : typeOf(); }
    double headHeight() const { return (m_grid->caption.empty() ? 1.1 : 2.2) * leading; }

    void drawCell(QPainter &painter, const Text &text, std::size_t column, double baseline) const
    {
        const double slack = m_edges[column + 1] - m_edges[column] - text.width();
        text.draw(painter, m_edges[column] + (m_grid->kind == Grid::Kind::List ? 0.3 * em : slack / 2),
                  baseline);
    }

    void drawRow(QPainter &painter, const Grid::Row &row, double baseline) const
    {
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            if (row.cells[column].empty())
                continue;
            painter.setPen(row.isDead && !isMark(column) ? Qt::gray : Qt::black);
            drawCell(painter, Text(row.cells[column], fontOf(column)), column,
                     baseline + (isMark(column) ? 0.2 * em : 0));
            if (isMark(column))
                rule(painter, {m_edges[column] + 0.1 * em, baseline + 0.32 * em},
                     {m_edges[column + 1] - 0.1 * em, baseline + 0.32 * em});
        }
        painter.setPen(Qt::black);
    }

    const Grid *m_grid;
    double m_pitch;
    std::vector<double> m_edges{0};
};

/// Sets blocks down the page, and starts a new page when one is full.
class PageSetter {
public:
    /// The size is that inside the margins.
    PageSetter(QPainter &painter, QSizeF size, std::function<void()> newPage)
        : m_painter(painter), m_width(size.width()), m_height(size.height()), m_newPage(std::move(newPage))
    {
    }

    /// Each page says how many there are in all.
    void set(const Sheet &sheet, int pageCount)
    {
        m_student = sheet.student.value_or("");
        m_pageCount = pageCount;
        if (sheet.student)
            setNameAndDate(*sheet.student);
        numberPage();
        setLines({sheet.title}, typeOf(1.6, true), 1.6 * leading);
        for (const auto &block : sheet.blocks)
            std::visit(*this, block);
        makeRoom(0);
    }

    // A heading and the paragraph after it wait, so as to be on one page with what follows them.
    void operator()(const Article::Heading &heading)
    {
        makeRoom(0);
        m_heading = heading.text;
    }

    void operator()(const Article::Paragraph &paragraph)
    {
        if (!m_heading.empty() && m_lead.empty()) {
            m_lead = paragraph.text;
            return;
        }
        makeRoom(0);
        setLines(paragraph.text, typeOf(), leading);
    }

    void operator()(const Sheet::Part &part)
    {
        makeRoom(0);
        if (part.beginsPage)
            turnPage();
        setLines({part.title}, typeOf(1.35, true), 1.4 * leading);
    }

    void operator()(const Sheet::Blanks &blanks)
    {
        makeRoom(1.5 * leading * static_cast<double>(std::min<std::size_t>(blanks.labels.size(), 8)));
        for (const Sentence &label : blanks.labels) {
            makeRoom(1.5 * leading);
            m_top += 1.5 * leading;
            const Text text(label);
            text.draw(m_painter, 0, m_top);
            rule(m_painter, {text.width() + 0.3 * em, m_top}, {m_width, m_top}, Qt::lightGray);
        }
    }

    void operator()(const Sheet::Grids &grids)
    {
        std::vector<GridSetter> band;
        double used = 0;
        for (const Grid &grid : grids) {
            const GridSetter setter(grid);
            if (!band.empty() && used + setter.width() > m_width) {
                setBand(std::exchange(band, {}));
                used = 0;
            }
            band.push_back(setter);
            used += setter.width() + gutter;
        }
        setBand(band);
    }

    /// Sets what is waiting, on a page that has so much room after it.
    void makeRoom(double height)
    {
        const std::string heading = std::exchange(m_heading, {});
        const Sentence lead = std::exchange(m_lead, {});
        const double waiting =
            heading.empty() ? 0 : (2.5 + Text(lead, typeOf(), m_width).lineCount()) * leading;
        if (m_top + waiting + height > bottom())
            turnPage();
        if (heading.empty())
            return;
        m_top += 0.6 * leading;
        setLines({heading}, typeOf(1.15, true), 1.15 * leading);
        if (!lead.empty())
            setLines(lead, typeOf(), leading);
    }

private:
    double bottom() const { return m_height - 2 * leading; }

    void setNameAndDate(const std::string &student)
    {
        Text({"Name"}).draw(m_painter, 0, em);
        const Text name({student}, typeOf(1, true), 0.6 * m_width - 4 * em);
        for (int line = 0; line < name.lineCount(); ++line)
            name.draw(m_painter, 4 * em, em + line * leading, line);
        if (student.empty())
            rule(m_painter, {3.6 * em, em}, {0.6 * m_width, em});
        Text({"Date"}).draw(m_painter, 0.7 * m_width, em);
        rule(m_painter, {0.7 * m_width + 3 * em, em}, {m_width, em});
        m_top = (1 + std::max(name.lineCount(), 1)) * leading;
    }

    void numberPage()
    {
        const Text number({"Page " + std::to_string(++m_pages) + " of " + std::to_string(m_pageCount)});
        number.draw(m_painter, m_width - number.width(), m_height - 0.3 * em);
        Text({m_student}, typeOf(), 0.75 * m_width).draw(m_painter, 0, m_height - 0.3 * em);
    }

    void turnPage()
    {
        m_newPage();
        m_top = 0;
        numberPage();
    }

    void setLines(const Sentence &sentence, const QFont &font, double pitch)
    {
        const Text text(sentence, font, m_width);
        for (int line = 0; line < text.lineCount(); ++line, m_top += pitch) {
            if (m_top + pitch > bottom() + leading)
                turnPage();
            text.draw(m_painter, 0, m_top + 0.75 * pitch, line);
        }
        m_top += 0.3 * leading;
    }

    void setBand(const std::vector<GridSetter> &band)
    {
        const double height =
            std::accumulate(band.begin(), band.end(), 0.0, [](double most, const GridSetter &grid) {
                return std::max(most, grid.height());
            });
        makeRoom(height);
        const QTransform page = m_painter.transform();
        double left = 0;
        for (const GridSetter &grid : band) {
            // Long names can make a table wider than the page, and it is then set smaller.
            const double scale = std::min(1.0, m_width / grid.width());
            m_painter.setTransform(QTransform::fromTranslate(left, m_top).scale(scale, scale) * page);
            grid.draw(m_painter);
            left += grid.width() + gutter;
        }
        m_painter.setTransform(page);
        m_top += height + 0.7 * leading;
    }

    QPainter &m_painter;
    double m_width;
    double m_height;
    std::function<void()> m_newPage;
    double m_top = 0;
    int m_pages = 0;
    int m_pageCount = 0;
    std::string m_student;
    std::string m_heading;
    Sentence m_lead;
};

int pageCountOf(const Sheet &sheet, QSizeF size)
{
    QImage nowhere(1, 1, QImage::Format_RGB32);
    QPainter painter(&nowhere);
    int pages = 1;
    PageSetter(painter, size, [&] { ++pages; }).set(sheet, 0);
    return pages;
}

} // namespace

std::string asPdf(const Sheet &sheet)
{
    return pdfOf(qs(sheet.title), resolution, QPageSize::A4, pageMargins, [&](QPdfWriter &writer) {
        QPainter painter(&writer);
        const QSizeF size(writer.width(), writer.height());
        PageSetter(painter, size, [&] { writer.newPage(); }).set(sheet, pageCountOf(sheet, size));
    });
}

Drawing firstPageOf(std::shared_ptr<const Sheet> sheet)
{
    struct PageIsFull {};
    const QPageLayout page(QPageSize(QPageSize::A4), QPageLayout::Portrait, pageMargins,
                           QPageLayout::Millimeter);
    const int pageCount = pageCountOf(*sheet, page.paintRectPixels(resolution).size());
    return {page.fullRectPixels(resolution).size(),
            [page, pageCount, sheet = std::move(sheet)](QPainter &painter) {
                painter.fillRect(page.fullRectPixels(resolution), Qt::white);
                painter.translate(page.paintRectPixels(resolution).topLeft());
                painter.setPen(Qt::black);
                try {
                    PageSetter(painter, page.paintRectPixels(resolution).size(), [] {
                        throw PageIsFull();
                    }).set(*sheet, pageCount);
                } catch (const PageIsFull &) {
                    return;
                }
            }};
}

} // namespace cosetscope::ui
