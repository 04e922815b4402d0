// How the table answers the mouse and the keys.

#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/views/table/tableview.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHelpEvent>
#include <QMenu>
#include <QToolTip>

namespace cosetscope::ui {

QString TableView::describe(const Selection &selection) const
{
    const Frame &frame = latestFrame();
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
    const char *emptyRemark =
        m_model.ownTables.isShown() ? " is empty; type its number" : " is empty; click to define it";
    text += view->entry == Coset::None ? emptyRemark : " = " + countText(view->entry);
    if (const std::optional<PowersView> &powers = frame.answers.to<PowersRequest>();
        powers && powers->entries.contains(cell))
        text.replace(" = ", " = " + qs(powers->entries.at(cell).power) + "·");
    if (view->gap)
        text += "\nGap of length one in " + qs(cosetscope::describe(*frame.scheme, *view->gap));
    if (view->rank > 0)
        text += QString("\nNumber %1 on the preferred list").arg(view->rank);
    return text;
}

QString TableView::describeSpot(const Spot &spot) const
{
    const RelatorLine *line = lineAt(spot);
    if (line == nullptr)
        return describe(spot.selection);
    const Frame &frame = latestFrame();
    const Cycle cycle{frame.answers.to<RelatorRequest>().words[spot.place->word], spot.selection.coset};
    const std::size_t position = spot.place->position;
    const Coset coset = line->trace.cosets[position];
    QString text = QString("%1, after %2: %3")
                       .arg(qs(cosetscope::describe(*frame.scheme, cycle)), qs(counted(position, "letter")),
                            coset != Coset::None          ? countText(coset)
                            : m_model.ownTables.isShown() ? "empty; type its number"
                                                          : "empty; click to define up to here");
    if (line->trace.rival != Coset::None && position == line->trace.gapBegin)
        text += ", but from the other end it is " + countText(line->trace.rival);
    for (const Closing &closing : line->closings) {
        if (closing.letter == position || closing.letter + 1 == position)
            text += "\nClosed here by deduction " + countText(closing.number);
    }
    return text;
}

int TableView::columnCount() const
{
    std::size_t count = 1 + m_geometry.columns;
    for (const std::size_t length : m_geometry.lengths)
        count += length + 1;
    return static_cast<int>(count);
}

Spot TableView::spotAt(Coset coset, int column) const
{
    if (column <= 0)
        return {{coset}};
    auto rest = static_cast<std::size_t>(column - 1);
    if (rest < m_geometry.columns)
        return {{coset, columnNumber(rest)}};
    rest -= m_geometry.columns;
    for (std::size_t word = 0; word < m_geometry.lengths.size(); rest -= m_geometry.lengths[word++] + 1) {
        if (rest <= m_geometry.lengths[word])
            return {{coset}, RelatorPlace{word, rest}};
    }
    return {{coset}};
}

int TableView::columnOf(const Spot &spot) const
{
    if (!spot.place)
        return spot.selection.column ? 1 + static_cast<int>(number(*spot.selection.column)) : 0;
    std::size_t column = 1 + m_geometry.columns + spot.place->position;
    for (std::size_t word = 0; word < std::min(spot.place->word, m_geometry.lengths.size()); ++word)
        column += m_geometry.lengths[word] + 1;
    return static_cast<int>(column);
}

const RelatorLine *TableView::lineAt(const Spot &spot) const
{
    const RelatorLine *line =
        spot.place ? latestFrame().answers.to<RelatorRequest>().line(spot.selection.coset, spot.place->word)
                   : nullptr;
    return line != nullptr && spot.place->position < line->trace.cosets.size() ? line : nullptr;
}

std::optional<Cell> TableView::cellToDefine(const Spot &spot) const
{
    const Frame &frame = latestFrame();
    if (const RelatorLine *line = lineAt(spot))
        return m_model.ownTables.isShown() ? std::nullopt
                                           : line->trace.cellTowards(*frame.scheme, spot.place->position);
    const Cell cell{spot.selection.coset, spot.selection.column.value_or(Column{})};
    const CellView *view = spot.selection.column ? frame.cell(cell) : nullptr;
    return view != nullptr && view->entry == Coset::None && frame.row(cell.coset)->alive ? std::optional(cell)
                                                                                         : std::nullopt;
}

void TableView::moveTo(const Spot &spot)
{
    m_place = spot.place;
    m_model.selection.reveal(spot.selection);
    if (spot.place)
        scrollSidewaysTo(m_geometry.placeRect(m_geometry.rowRect(0), *spot.place));
    showSelection();
}

void TableView::activate(const Spot &spot)
{
    if (m_model.ownTables.isShown()) {
        moveTo(spot);
        return isEmpty(spot) ? startTyping(spot) : void();
    }
    const Frame &frame = latestFrame();
    const RowView *row = frame.row(spot.selection.coset);
    const RelatorLine *line = lineAt(spot);
    const std::optional<Cell> empty = cellToDefine(spot);
    if (empty && line != nullptr) {
        const Cycle cycle{frame.answers.to<RelatorRequest>().words[spot.place->word], spot.selection.coset};
        return m_model.run.send(&Runner::follow, planToReach(cycle, spot.place->position));
    }
    if (empty)
        return m_model.run.send(&Runner::define, *empty);
    Selection subject = spot.selection;
    if (line != nullptr) {
        // A place stands for the entry that was deduced beside it, or else for the one that led the scan
        // there.
        const CycleTrace &trace = line->trace;
        const std::size_t position = spot.place->position;
        std::size_t letter = position > trace.gapBegin || position == 0 ? position : position - 1;
        for (const Closing &closing : line->closings)
            letter = closing.letter == position || closing.letter + 1 == position ? closing.letter : letter;
        if (letter < trace.letters.size() && (letter < trace.gapBegin || letter >= trace.gapEnd))
            subject = {trace.cosets[letter], trace.letters[letter]};
    }
    if (row != nullptr && (subject.column || !row->alive))
        m_model.explanation.ask(subject);
    else
        m_model.explanation.showStep();
}

void TableView::mousePressEvent(QMouseEvent *event)
{
    setFocus(); // This enters a number that is being typed.
    const Spot spot = m_geometry.at(latestFrame(), event->position());
    m_model.motion.finish();
    m_place.reset();
    m_model.selection.select(spot.selection);
    if (event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier)
        activate(spot);
}

/// The first click of the two has done all that there is to do.
void TableView::mouseDoubleClickEvent(QMouseEvent * /*event*/) {}

void TableView::mouseMoveEvent(QMouseEvent *event)
{
    const Spot spot = m_geometry.at(latestFrame(), event->position());
    const std::optional<Cell> cell = cellToDefine(spot);
    m_isMouseInStrip = m_geometry.stripRect().contains(event->position());
    viewport()->setCursor(spot.selection.column || lineAt(spot) != nullptr ? Qt::PointingHandCursor
                                                                           : Qt::ArrowCursor);
    m_model.selection.pointAt(cell);
}

/// Copies a cell as an equation. A row, or with no selection all rows in view, is copied with tabs.
void TableView::copySelection() const
{
    const Frame &frame = latestFrame();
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
    if (m_model.ownTables.isShown())
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const Frame &frame = latestFrame();
    const Spot spot = m_geometry.at(frame, event->pos());
    if (const RelatorLine *line = lineAt(spot);
        line != nullptr && line->trace.gapBegin != line->trace.gapEnd) {
        const Cycle cycle{frame.answers.to<RelatorRequest>().words[spot.place->word], spot.selection.coset};
        menu->addAction(withoutMnemonics("Close " + qs(cosetscope::describe(*frame.scheme, cycle))), this,
                        [this, cycle] { m_model.run.send(&Runner::follow, planToClose(cycle)); });
    }
    menu->addActions(actions());
    menu->addAction("&Copy", this, &TableView::copySelection);
    menu->popup(event->globalPos());
}

void TableView::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Copy))
        return copySelection();
    const Frame &frame = latestFrame();
    const Spot old = currentSpot();
    if (event->text().size() == 1 && event->text() >= "1" && event->text() <= "9")
        return startTyping(old, event->text());
    const auto page = static_cast<std::int64_t>(m_geometry.rows);
    const auto lastRow = static_cast<std::int64_t>(frame.rowCount);
    std::int64_t row = number(old.selection.coset);
    int column = columnOf(old);
    switch (event->key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter: return activate(old);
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
    if (old.selection.coset == Coset::None && event->key() != Qt::Key_Home && event->key() != Qt::Key_End) {
        row = number(frame.viewport.firstRow);
        column = 1 + static_cast<int>(number(frame.viewport.firstColumn));
    }
    moveTo(
        spotAt(cosetNumber(std::clamp<std::int64_t>(row, 1, lastRow)), std::min(column, columnCount() - 1)));
    m_model.selection.pointAt(cellToDefine(currentSpot()));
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
                       plainToolTip(describeSpot(m_geometry.at(latestFrame(), help->pos()))), this);
    return true;
}

} // namespace cosetscope::ui
