#include "ui/views/relators/relatorview.h"

#include "ui/kit/theme.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace cosetscope::ui {

RelatorView::RelatorView(Model &model) : m_model(model)
{
    setObjectName("board");
    setAccessibleName("Subgroup and relator tables");
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    connect(&model.run, &Run::frameChanged, this, &RelatorView::layOut);
    connect(&model.selection, &SelectionModel::changed, viewport(), qOverload<>(&QWidget::update));
}

bool RelatorView::event(QEvent *event)
{
    const bool handled = QAbstractScrollArea::event(event);
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide || event->type() == QEvent::Resize)
        layOut();
    else if (event->type() == QEvent::Leave)
        m_model.selection.pointAt(std::nullopt);
    return handled;
}

void RelatorView::layOut()
{
    if (!isVisible())
        return m_model.run.request(m_request, false);
    const Frame &frame = m_model.run.frame();
    QFont type = font();
    type.setPixelSize(std::clamp(window()->height() / 56, 12, 19));
    m_geometry = RelatorGeometry(frame, type, viewport()->width());
    if (m_cursor.word >= tables().words.size() || m_cursor.row >= tables().rows.size() ||
        m_cursor.position > frame.scheme->path(tables().words[m_cursor.word]).length)
        m_cursor = {};

    const auto rows = static_cast<Count>(
        std::max(viewport()->height() / m_geometry.rowHeight - RelatorGeometry::headerRows, 1.0));
    horizontalScrollBar()->setRange(
        0, std::max(static_cast<int>(m_geometry.sizeOf(tables()).width()) - viewport()->width(), 0));
    horizontalScrollBar()->setPageStep(viewport()->width());
    horizontalScrollBar()->setSingleStep(qRound(m_geometry.placeWidth));
    m_geometry.scrolled = horizontalScrollBar()->value();
    verticalScrollBar()->setRange(
        1, frame.counters.active <= rows ? 1 : static_cast<int>(frame.rowCount - rows + 1));
    verticalScrollBar()->setPageStep(static_cast<int>(rows));
    m_request.rows = rows + 1;
    m_model.run.request(m_request);
    viewport()->update();
}

void RelatorView::scrollContentsBy(int /*dx*/, int /*dy*/)
{
    m_geometry.scrolled = horizontalScrollBar()->value();
    m_request.firstRow = cosetNumber(verticalScrollBar()->value());
    m_model.run.request(m_request, isVisible());
    viewport()->update();
}

std::optional<Cell> RelatorView::cellToDefine(const Place &place) const
{
    return tables().rows[place.row].lines[place.word]->trace.cellTowards(*m_model.run.frame().scheme,
                                                                         place.position);
}

void RelatorView::mousePressEvent(QMouseEvent *event)
{
    const std::optional<Place> place = m_geometry.placeAt(tables(), event->position());
    if (place && event->button() == Qt::LeftButton)
        choose(*place);
}

void RelatorView::choose(const Place &place)
{
    m_cursor = place;
    const RelatorRow &row = tables().rows[place.row];
    const CycleTrace &trace = row.lines[place.word]->trace;
    if (cellToDefine(place))
        m_model.run.send(&Runner::follow,
                         planToReach({tables().words[place.word], row.coset}, place.position));
    else if (place.position < trace.gapBegin)
        m_model.selection.reveal({trace.cosets[place.position], trace.letters[place.position]});
    else
        m_model.selection.reveal({trace.cosets[place.position]});
}

void RelatorView::mouseMoveEvent(QMouseEvent *event)
{
    const std::optional<Place> place = m_geometry.placeAt(tables(), event->position());
    const std::optional<Cell> cell = place ? cellToDefine(*place) : std::nullopt;
    viewport()->setCursor(cell ? Qt::PointingHandCursor : Qt::ArrowCursor);
    m_model.selection.pointAt(cell);
}

void RelatorView::contextMenuEvent(QContextMenuEvent *event)
{
    const std::optional<Place> place = m_geometry.placeAt(tables(), event->pos());
    if (!place)
        return;
    const Cycle cycle{tables().words[place->word], tables().rows[place->row].coset};
    const CycleTrace &trace = tables().rows[place->row].lines[place->word]->trace;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(withoutMnemonics("Close " + qs(describe(*m_model.run.frame().scheme, cycle))), this,
                    [this, cycle] { m_model.run.send(&Runner::follow, planToClose(cycle)); })
        ->setEnabled(trace.gapBegin != trace.gapEnd);
    menu->popup(event->globalPos());
}

void RelatorView::keyPressEvent(QKeyEvent *event)
{
    if (tables().rows.empty() || tables().words.empty())
        return event->ignore();
    Place place = m_cursor;
    const auto lastPosition = [this](std::size_t word) {
        return m_model.run.frame().scheme->path(tables().words[word]).length;
    };
    switch (event->key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (m_geometry.placeAt(tables(), rectOf(place).center()))
            choose(place);
        return;
    case Qt::Key_Left:
        if (place.position > 0)
            --place.position;
        else if (place.word > 0)
            place = {place.row, place.word - 1, lastPosition(place.word - 1)};
        break;
    case Qt::Key_Right:
        if (place.position < lastPosition(place.word))
            ++place.position;
        else if (place.word + 1 < tables().words.size())
            place = {place.row, place.word + 1, 0};
        break;
    case Qt::Key_Up:
        if (place.row == 0)
            return QAbstractScrollArea::keyPressEvent(event);
        --place.row;
        break;
    case Qt::Key_Down:
        if (place.row + 1 >= std::min<std::size_t>(tables().rows.size(), verticalScrollBar()->pageStep()))
            return QAbstractScrollArea::keyPressEvent(event);
        ++place.row;
        break;
    default: return event->ignore();
    }
    m_cursor = place;
    const QRect shown = rectOf(place).toRect();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + std::min(shown.left(), 0) +
                                    std::max(shown.right() + 2 - viewport()->width(), 0));
    viewport()->update();
}

void RelatorView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(viewport());
    paintRelatorTables(painter, m_model.run.frame(), m_geometry, viewport()->size(),
                       m_model.selection.emphasis());
    if (hasFocus() && !tables().words.empty()) {
        painter.setPen(QPen(theme::accent(), 2, Qt::DotLine));
        painter.drawRect(rectOf(m_cursor));
    }
}

} // namespace cosetscope::ui
