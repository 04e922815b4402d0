#include "ui/views/table/tableview.h"

#include "ui/kit/theme.h"
#include "ui/views/table/accessibletable.h"
#include "ui/views/table/celleditor.h"

#include <QEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace cosetscope::ui {

TableView::TableView(Model &model) : m_model(model), m_editor(new CellEditor(*this, viewport()))
{
    installAccessibleTable();
    setObjectName("cosetTable");
    setAccessibleName("Coset table");
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    model.run.request(RowsToComeRequest());
    model.run.request(HeldRowsRequest());
    connect(&model.run, &Run::frameChanged, this, &TableView::layOut);
    connect(&model.ownTables, &OwnTables::changed, this, &TableView::layOut);
    connect(&model.ownTables, &OwnTables::shownChanged, m_editor, &CellEditor::cancel);
    connect(&model.run, &Run::loaded, m_editor, &CellEditor::cancel);
    connect(this, &TableView::spotReached, this, [this] { tellScreenReadersOfFocus(*this); });
    connect(&model.selection, &SelectionModel::changed, this, &TableView::showSelection);
    connect(&model.explanation, &Explanation::changed, this, &TableView::showLitLine);
    connect(&model.bench, &Bench::changed, viewport(), qOverload<>(&QWidget::update));
    connect(&model.explanation, &Explanation::moved, viewport(), qOverload<>(&QWidget::update));
}

void TableView::setZoom(double zoom)
{
    m_wishes.zoom = zoom;
    layOut();
}

void TableView::setContents(bool showsRelators, Count leastRows)
{
    m_wishes.leastRows = leastRows;
    m_model.run.request(RelatorRequest(), showsRelators);
    layOut();
}

void TableView::setBench(bool isBench)
{
    m_wishes.mayWrap = isBench;
    m_model.bench.setGapsWanted(this, isBench);
    layOut();
}

void TableView::setLargestType(std::optional<int> pixels)
{
    if (std::exchange(m_wishes.largestType, pixels) != pixels)
        layOut();
}

Viewport TableView::partWanted() const
{
    return m_model.ownTables.isShown() ? m_model.ownTables.frame().viewport : m_model.run.viewport();
}

void TableView::setPartWanted(const Viewport &part)
{
    m_model.ownTables.isShown() ? m_model.ownTables.setViewport(part) : m_model.run.setViewport(part);
}

TableGeometry TableView::geometryAt(QSize size) const
{
    // The scroll bars' room is reckoned here, since their coming must not change the type.
    const QSize bars(verticalScrollBar()->sizeHint().width(), horizontalScrollBar()->sizeHint().height());
    TableGeometry::Wishes wishes = m_wishes;
    wishes.mayWrap = wishes.mayWrap && !latestFrame().isPractising;
    const auto fit = [&](QSize room) { return TableGeometry::fit(latestFrame(), font(), room, wishes); };
    const TableGeometry geometry = fit(size - QSize(bars.width(), 0));
    return geometry.showsAll() ? geometry : fit(size - bars);
}

void TableView::layOut()
{
    if (m_layingOut)
        return;
    const Frame &frame = latestFrame();
    if (const TableGeometry shape = geometryAt(size());
        std::exchange(m_shape, {frame.scheme, shape.rowsWanted, shape.lengths.size()}) !=
        std::tuple(frame.scheme, shape.rowsWanted, shape.lengths.size()))
        emit shapeChanged();
    const QScopedValueRollback guard(m_layingOut, true);
    m_geometry = geometryAt(size());
    chooseStripCoset();

    QScrollBar *rows = verticalScrollBar();
    rows->setRange(1, static_cast<int>(frame.rowCount - std::min(frame.rowCount, m_geometry.rows) + 1));
    rows->setPageStep(static_cast<int>(m_geometry.rows));
    if (!rows->isSliderDown())
        rows->setValue(static_cast<int>(number(partWanted().firstRow)));
    QScrollBar *across = horizontalScrollBar();
    across->setRange(0,
                     m_geometry.showsAll() ? 0 : qRound(m_geometry.contentWidth() - m_geometry.size.width()));
    across->setPageStep(qRound(m_geometry.size.width() - m_geometry.pinnedWidth()));
    across->setSingleStep(qRound(m_geometry.placeWidth));
    requestRows();
    tellScreenReaders(*this, frame);
    announceSpot();
}

/// The strip has the row under the mouse, or the selected row, or else the last that lives.
void TableView::chooseStripCoset()
{
    const Frame &frame = latestFrame();
    const std::optional<PreviewView> &preview = frame.answers.to<PreviewRequest>();
    const auto last =
        std::find_if(frame.rows.rbegin(), frame.rows.rend(), [](const RowView &row) { return row.alive; });
    const bool isOfPlace = m_place || m_isMouseInStrip;
    for (const Coset coset :
         {last == frame.rows.rend() ? frame.viewport.firstRow : last->coset,
          m_model.selection.current().coset, preview && !isOfPlace ? preview->cell.coset : Coset::None}) {
        if (m_geometry.isWrapped() && frame.row(coset) != nullptr)
            m_geometry.stripCoset = coset;
    }
}

void TableView::requestRows()
{
    m_geometry.scrolled = horizontalScrollBar()->value();
    Viewport shown = partWanted();
    shown.rows = m_geometry.rows;
    const auto passed =
        static_cast<std::size_t>(m_geometry.pinsColumns ? 0 : m_geometry.scrolled / m_geometry.cellWidth);
    shown.firstColumn = columnNumber(std::min(passed, m_geometry.columns));
    shown.columns = static_cast<std::size_t>(m_geometry.size.width() / m_geometry.cellWidth) + 2;
    setPartWanted(shown);
    viewport()->update();
}

void TableView::scrollContentsBy(int /*dx*/, int dy)
{
    if (m_layingOut)
        return;
    m_editor->cancel();
    if (dy != 0) {
        Viewport shown = partWanted();
        shown.firstRow = cosetNumber(verticalScrollBar()->value());
        shown.follow = false;
        setPartWanted(shown);
        m_model.motion.finish();
    }
    requestRows();
}

void TableView::scrollSidewaysTo(const QRectF &rect)
{
    const double margin = 2.0 * m_geometry.font.pixelSize();
    const double over = std::max(rect.right() + margin - m_geometry.size.width(), 0.0);
    const double shift = std::min(over, rect.left() - margin - m_geometry.pinnedWidth());
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + qRound(shift));
}

void TableView::showSelection()
{
    const Selection &selection = m_model.selection.current();
    if (selection.column || selection.coset == Coset::None)
        m_place.reset();
    if (m_model.ownTables.isShown())
        m_model.ownTables.scrollTo(selection.coset);
    chooseStripCoset();
    if (selection.column && !m_geometry.pinsColumns)
        scrollSidewaysTo(m_geometry.cellRect({}, *selection.column));
    announceSpot();
    viewport()->update();
}

/// After a key that scrolls, this waits for the frame that has scrolled.
void TableView::announceSpot()
{
    const Spot spot = currentSpot();
    const auto &[coset, column] = spot.selection;
    if (spot == m_announced)
        return;
    m_announced = {};
    const Frame &frame = latestFrame();
    const bool hasScrolled = frame.viewport.firstRow == partWanted().firstRow;
    const bool isInFrame = column ? frame.cell({coset, *column}) != nullptr : frame.row(coset) != nullptr;
    if (hasFocus() && hasScrolled && isInFrame) {
        m_announced = spot;
        emit spotReached();
    }
}

void TableView::focusInEvent(QFocusEvent *event)
{
    QAbstractScrollArea::focusInEvent(event);
    m_announced = {};
    announceSpot();
}

/// Brings the relator that is being explained into view. By hand, the table must hold still under the mouse.
void TableView::showLitLine()
{
    const Frame &frame = latestFrame();
    const Episode *episode = m_model.explanation.episode();
    viewport()->update();
    if (episode == nullptr || std::exchange(m_shownEpisode, episode->step) == episode->step ||
        episode->before == nullptr || !m_geometry.pinsColumns ||
        (frame.options.byHand && m_model.explanation.isFirstShowing()))
        return;
    const std::optional<CycleLine> line = lineOf(*frame.scheme, frame.answers.to<RelatorRequest>(), *episode);
    if (!line || line->word >= m_geometry.lengths.size())
        return;
    const QRectF row = m_geometry.rowRect(0);
    const std::size_t gap = std::min(episode->trace.gapBegin, episode->trace.letters.size() - 1);
    const std::size_t letter = letterInWord(*frame.scheme, episode->narration.cycle->path, gap);
    scrollSidewaysTo(m_geometry.placeRect(row, {line->word, 0})
                         .united(m_geometry.placeRect(row, {line->word, m_geometry.lengths[line->word]})));
    scrollSidewaysTo(m_geometry.placeRect(row, {line->word, letter + 1}));
}

TableScene TableView::scene() const
{
    const Explanation &explanation = m_model.explanation;
    const Frame &frame = latestFrame();
    TableScene scene{frame, m_geometry, m_model.selection.emphasis()};
    if (m_model.ownTables.isShown()) {
        const auto &[row, cell] = m_model.ownTables.pointing();
        scene.emphasis.ringedRow = row;
        scene.emphasis.path = cell ? std::set{*cell} : std::set<Cell>();
        return scene;
    }
    if (m_wishes.mayWrap)
        m_model.bench.addTo(scene.emphasis);
    scene.isReason = explanation.subject() == Explanation::Subject::Reason;
    scene.showsProof =
        explanation.subject() == Explanation::Subject::Proof && frame.status == Status::Complete;
    // A compaction has given the cosets of an earlier step other numbers.
    if (scene.isReason && frame.counters.compactions > 0)
        return scene;
    scene.episode = explanation.episode();
    scene.lit = explanation.lighting();
    // At the bench the next choice matters more than the last, so the shading does not wait for the telling.
    scene.before = m_geometry.isWrapped() && frame.options.byHand ? nullptr : explanation.before();
    return scene;
}

QRect TableView::rectOfSpot(const Spot &spot) const
{
    const QRectF row = m_geometry.rowRect(latestFrame(), spot.selection.coset);
    if (spot.place && spot.place->word < m_geometry.lengths.size())
        return m_geometry.placeRect(row, *spot.place).toRect();
    return (spot.selection.column ? m_geometry.cellRect(row, *spot.selection.column)
                                  : m_geometry.numberRect(row))
        .toRect();
}

void TableView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme::paper());
    paintTable(painter, scene());
    if (m_place && hasFocus() && m_place->word < m_geometry.lengths.size() &&
        latestFrame().row(currentSpot().selection.coset) != nullptr) {
        painter.setPen(QPen(theme::accent(), 2, Qt::DotLine));
        painter.drawRect(rectOfSpot(currentSpot()).adjusted(1, 1, -1, -2));
    }
}

void TableView::resizeEvent(QResizeEvent * /*event*/)
{
    layOut();
}

void TableView::changeEvent(QEvent *event)
{
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        layOut();
}

} // namespace cosetscope::ui
