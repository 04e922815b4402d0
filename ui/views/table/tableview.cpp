#include "ui/views/table/tableview.h"

#include "ui/kit/text.h"
#include "ui/views/table/tablepainter.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHelpEvent>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QToolTip>

namespace cosetscope::ui {

TableView::TableView(Model &model) : m_model(model)
{
    setObjectName("cosetTable");
    setAccessibleName("Coset table");
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // Otherwise its coming would resize the columns.
    connect(&model.run, &Run::frameChanged, this, &TableView::layOut);
    connect(&model.selection, &SelectionModel::changed, this, &TableView::showSelection);
}

void TableView::setZoom(double zoom)
{
    m_zoom = zoom;
    layOut();
}

void TableView::layOut()
{
    const QScopedValueRollback guard(m_layingOut, true);
    const Frame &frame = m_model.run.frame();
    m_geometry = TableGeometry::fit(frame, font(), viewport()->size(), m_zoom);

    Viewport shown = m_model.run.viewport();
    QScrollBar *rows = verticalScrollBar();
    rows->setRange(1, static_cast<int>(frame.rowCount - std::min(frame.rowCount, m_geometry.rows) + 1));
    rows->setPageStep(static_cast<int>(m_geometry.rows));
    if (!rows->isSliderDown())
        rows->setValue(static_cast<int>(number(shown.firstRow)));
    const std::size_t columns = frame.scheme->columnCount();
    horizontalScrollBar()->setRange(0, static_cast<int>(columns - std::min(columns, m_geometry.columns)));
    horizontalScrollBar()->setPageStep(static_cast<int>(m_geometry.columns));

    shown.rows = m_geometry.rows;
    shown.firstColumn = columnNumber(horizontalScrollBar()->value());
    shown.columns = m_geometry.columns + 1;
    m_model.run.setViewport(shown);
    viewport()->update();
}

void TableView::scrollContentsBy(int /*dx*/, int dy)
{
    if (m_layingOut)
        return;
    Viewport shown = m_model.run.viewport();
    shown.firstColumn = columnNumber(horizontalScrollBar()->value());
    if (dy != 0) {
        shown.firstRow = cosetNumber(verticalScrollBar()->value());
        shown.follow = false;
    }
    m_model.run.setViewport(shown);
}

void TableView::showSelection()
{
    const Selection &selection = m_model.selection.current();
    if (selection.column) {
        const int column = static_cast<int>(number(*selection.column));
        QScrollBar *columns = horizontalScrollBar();
        columns->setValue(
            std::clamp(columns->value(), column + 1 - static_cast<int>(m_geometry.columns), column));
    }
    setAccessibleDescription(describe(selection));
    viewport()->update();
}

QRect TableView::rectOf(Cell cell) const
{
    const Viewport &shown = m_model.run.frame().viewport;
    return m_geometry
        .cellRect(m_geometry.rowRect(number(cell.coset) - number(shown.firstRow)),
                  number(cell.column) - number(shown.firstColumn))
        .toRect();
}

QString TableView::describe(const Selection &selection) const
{
    const Frame &frame = m_model.run.frame();
    const RowView *row = frame.row(selection.coset);
    if (row == nullptr)
        return {};
    const QString coset = "Coset " + countText(row->coset);
    if (!row->alive)
        return coset + (row->survivor == Coset::None ? " is dead"
                                                     : " is dead: it equals " + countText(row->survivor));
    const Cell cell{selection.coset, selection.column.value_or(Column{})};
    const CellView *view = selection.column ? frame.cell(cell) : nullptr;
    if (view == nullptr)
        return row->word.empty() ? coset : coset + " is H" + (row->word == "1" ? "" : "·" + qs(row->word));

    QString text = qs(cosetscope::describe(*frame.scheme, cell));
    text += view->entry == Coset::None ? " is empty; click to define it" : " = " + countText(view->entry);
    if (view->gap)
        text += "\nGap of length one in " + qs(cosetscope::describe(*frame.scheme, *view->gap));
    if (view->rank > 0)
        text += QString("\nNumber %1 on the preferred list").arg(view->rank);
    return text;
}

void TableView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(viewport());
    paintTable(painter, m_model.run.frame(), m_geometry, m_model.selection.emphasis());
}

void TableView::resizeEvent(QResizeEvent * /*event*/)
{
    layOut();
}

std::optional<Cell> TableView::emptyCellAt(const Selection &selection) const
{
    const Frame &frame = m_model.run.frame();
    const Cell cell{selection.coset, selection.column.value_or(Column{})};
    const CellView *view = selection.column ? frame.cell(cell) : nullptr;
    return view != nullptr && view->entry == Coset::None && frame.row(cell.coset)->alive ? std::optional(cell)
                                                                                         : std::nullopt;
}

void TableView::mousePressEvent(QMouseEvent *event)
{
    const Selection under = m_geometry.at(m_model.run.frame(), event->position());
    m_model.selection.select(under);
    if (const std::optional<Cell> cell = emptyCellAt(under);
        cell && event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier)
        m_model.run.send(&Runner::define, *cell);
}

/// The first click of the two has done all that there is to do.
void TableView::mouseDoubleClickEvent(QMouseEvent * /*event*/) {}

void TableView::mouseMoveEvent(QMouseEvent *event)
{
    const std::optional<Cell> cell = emptyCellAt(m_geometry.at(m_model.run.frame(), event->position()));
    viewport()->setCursor(cell ? Qt::PointingHandCursor : Qt::ArrowCursor);
    m_model.selection.pointAt(cell);
}

/// A cell as an equation; a row, or with no selection all rows in view, apart by tabs.
void TableView::copySelection() const
{
    const Frame &frame = m_model.run.frame();
    const Selection &selection = m_model.selection.current();
    QStringList lines;
    for (const RowView &row : frame.rows) {
        if (selection.coset != Coset::None && selection.coset != row.coset)
            continue;
        lines << QString::number(number(row.coset));
        for (const CellView &cell : row.cells)
            lines.last() +=
                '\t' +
                (row.alive && cell.entry != Coset::None ? QString::number(number(cell.entry)) : QString());
    }
    QGuiApplication::clipboard()->setText(
        selection.column ? describe(selection).section('\n', 0, 0).section(';', 0, 0) : lines.join('\n'));
}

void TableView::contextMenuEvent(QContextMenuEvent *event)
{
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(actions());
    menu->addAction("&Copy", this, &TableView::copySelection);
    menu->popup(event->globalPos());
}

void TableView::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Copy))
        return copySelection();
    const Frame &frame = m_model.run.frame();
    const Selection old = m_model.selection.current();
    const auto page = static_cast<std::int64_t>(m_geometry.rows);
    const auto lastRow = static_cast<std::int64_t>(frame.rowCount);
    std::int64_t row = number(old.coset);
    std::int64_t column = old.column ? static_cast<std::int64_t>(number(*old.column)) : -1;
    switch (event->key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (const std::optional<Cell> cell = emptyCellAt(old))
            m_model.run.send(&Runner::define, *cell);
        return;
    case Qt::Key_Up: --row; break;
    case Qt::Key_Down: ++row; break;
    case Qt::Key_Left: --column; break;
    case Qt::Key_Right: ++column; break;
    case Qt::Key_PageUp: row -= page; break;
    case Qt::Key_PageDown: row += page; break;
    case Qt::Key_Home: row = 1; break;
    case Qt::Key_End: row = lastRow; break;
    default: event->ignore(); return;
    }
    if (old.coset == Coset::None && event->key() != Qt::Key_Home && event->key() != Qt::Key_End) {
        row = number(frame.viewport.firstRow);
        column = static_cast<std::int64_t>(number(frame.viewport.firstColumn));
    }
    column = std::min(column, static_cast<std::int64_t>(frame.scheme->columnCount()) - 1);
    m_model.selection.reveal({cosetNumber(std::clamp<std::int64_t>(row, 1, lastRow)),
                              column < 0 ? std::nullopt : std::optional(columnNumber(column))});
    m_model.selection.pointAt(emptyCellAt(m_model.selection.current()));
}

void TableView::wheelEvent(QWheelEvent *event)
{
    if (!event->modifiers().testFlag(Qt::ControlModifier))
        QAbstractScrollArea::wheelEvent(event);
    else if (event->angleDelta().y() != 0)
        emit zoomRequested(event->angleDelta().y() > 0 ? 1 : -1);
}

bool TableView::viewportEvent(QEvent *event)
{
    if (event->type() == QEvent::Leave)
        m_model.selection.pointAt(std::nullopt);
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    QToolTip::showText(help->globalPos(),
                       plainToolTip(describe(m_geometry.at(m_model.run.frame(), help->pos()))), this);
    return true;
}

} // namespace cosetscope::ui
