#include "ui/hand/boardview.h"

#include "ui/theme/marks.h"
#include "ui/theme/theme.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace cosetscope::ui {
namespace {

constexpr double headerRows = 1.8;

} // namespace

BoardView::BoardView(Controller &controller) : m_controller(controller)
{
    setObjectName("board");
    setAccessibleName("Subgroup and relator tables");
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    connect(&controller, &Controller::frameChanged, this, &BoardView::layOut);
    connect(&controller, &Controller::selectionChanged, viewport(), qOverload<>(&QWidget::update));
}

bool BoardView::event(QEvent *event)
{
    const bool handled = QAbstractScrollArea::event(event);
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide || event->type() == QEvent::Resize)
        layOut();
    else if (event->type() == QEvent::Leave)
        m_controller.want(&Wants::preview, std::optional<Cell>());
    return handled;
}

void BoardView::layOut()
{
    if (!isVisible())
        return m_controller.want(&Wants::boardRows, Count{0});
    const Frame &frame = m_controller.frame();
    QFont type = font();
    type.setPixelSize(std::clamp(window()->height() / 56, 12, 19));
    viewport()->setFont(type);
    const QFontMetricsF metrics(type);
    m_rowHeight = std::round(metrics.height() * 1.25);
    m_placeWidth =
        std::max(metrics.horizontalAdvance(countText(frame.rowCount)) + 10, 2.1 * type.pixelSize());

    double places = 0;
    for (const PathId word : board().words)
        places += frame.scheme->path(word).length + 1.5;
    m_placeWidth =
        std::clamp((viewport()->width() - 8) / std::max(places, 1.0), m_placeWidth, 2 * m_placeWidth);
    m_lefts = {m_placeWidth / 4};
    for (const PathId word : board().words)
        m_lefts.push_back(m_lefts.back() + (frame.scheme->path(word).length + 1.5) * m_placeWidth);

    const auto rows = static_cast<Count>(std::max(viewport()->height() / m_rowHeight - headerRows, 1.0));
    horizontalScrollBar()->setRange(0,
                                    std::max(static_cast<int>(m_lefts.back()) +
                                                 (board().wordsLeftOut > 0 ? 200 : 0) - viewport()->width(),
                                             0));
    horizontalScrollBar()->setPageStep(viewport()->width());
    horizontalScrollBar()->setSingleStep(qRound(m_placeWidth));
    verticalScrollBar()->setRange(
        1, frame.counters.active <= rows ? 1 : static_cast<int>(frame.rowCount - rows + 1));
    verticalScrollBar()->setPageStep(static_cast<int>(rows));
    m_controller.want(&Wants::boardRows, rows + 1);
    viewport()->update();
}

void BoardView::scrollContentsBy(int /*dx*/, int /*dy*/)
{
    m_controller.want(&Wants::firstBoardRow, cosetNumber(verticalScrollBar()->value()));
    viewport()->update();
}

QRectF BoardView::rectOf(const Place &place) const
{
    return {m_lefts[place.word] + m_placeWidth * static_cast<double>(place.position) -
                horizontalScrollBar()->value(),
            m_rowHeight * (headerRows + static_cast<double>(place.row)), m_placeWidth, m_rowHeight};
}

std::optional<BoardView::Place> BoardView::placeAt(QPointF point) const
{
    const double x = point.x() + horizontalScrollBar()->value();
    const double row = point.y() / m_rowHeight - headerRows;
    const auto after =
        static_cast<std::size_t>(std::upper_bound(m_lefts.begin(), m_lefts.end(), x) - m_lefts.begin());
    if (row < 0 || row >= static_cast<double>(board().rows.size()) || after == 0 ||
        after > board().words.size())
        return std::nullopt;
    const Place place{static_cast<std::size_t>(row), after - 1,
                      static_cast<std::size_t>((x - m_lefts[after - 1]) / m_placeWidth)};
    const std::optional<BoardLine> &line = board().rows[place.row].lines[place.word];
    return line && place.position < line->trace.cosets.size() ? std::optional(place) : std::nullopt;
}

std::optional<Cell> BoardView::cellToDefine(const Place &place) const
{
    return board().rows[place.row].lines[place.word]->trace.cellTowards(*m_controller.frame().scheme,
                                                                        place.position);
}

void BoardView::mousePressEvent(QMouseEvent *event)
{
    const std::optional<Place> place = placeAt(event->position());
    if (!place || event->button() != Qt::LeftButton)
        return;
    const BoardRow &row = board().rows[place->row];
    const CycleTrace &trace = row.lines[place->word]->trace;
    if (cellToDefine(*place))
        m_controller.follow(planToReach({board().words[place->word], row.coset}, place->position));
    else if (place->position < trace.gapBegin)
        m_controller.reveal({trace.cosets[place->position], trace.letters[place->position]});
    else
        m_controller.reveal({trace.cosets[place->position]});
}

void BoardView::mouseMoveEvent(QMouseEvent *event)
{
    const std::optional<Place> place = placeAt(event->position());
    const std::optional<Cell> cell = place ? cellToDefine(*place) : std::nullopt;
    viewport()->setCursor(cell ? Qt::PointingHandCursor : Qt::ArrowCursor);
    m_controller.want(&Wants::preview, cell);
}

void BoardView::contextMenuEvent(QContextMenuEvent *event)
{
    const std::optional<Place> place = placeAt(event->pos());
    if (!place)
        return;
    const Cycle cycle{board().words[place->word], board().rows[place->row].coset};
    const CycleTrace &trace = board().rows[place->row].lines[place->word]->trace;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(withoutMnemonics("Close " + qs(describe(*m_controller.frame().scheme, cycle))), this,
                    [this, cycle] { m_controller.follow(planToClose(cycle)); })
        ->setEnabled(trace.gapBegin != trace.gapEnd);
    menu->popup(event->globalPos());
}

void BoardView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(viewport());
    painter.fillRect(rect(), theme::paper());
    if (m_lefts.size() != board().words.size() + 1)
        return;
    for (std::size_t word = 0; word < board().words.size(); ++word) {
        if (rectOf({0, word + 1, 0}).left() < 0 || rectOf({0, word, 0}).left() > width())
            continue;
        paintHeader(painter, word);
        for (std::size_t row = 0; row < board().rows.size(); ++row) {
            if (const std::optional<BoardLine> &line = board().rows[row].lines[word])
                paintLine(painter, {row, word, 0}, *line);
        }
    }
    painter.setPen(theme::faintText());
    if (board().wordsLeftOut > 0)
        painter.drawText(rectOf({0, board().words.size(), 0}).topLeft(),
                         "no room for " + qs(counted(board().wordsLeftOut, "more word")));
    else if (board().words.empty())
        painter.drawText(viewport()->rect(), Qt::AlignCenter, "There is no word to trace.");
}

void BoardView::paintHeader(QPainter &painter, std::size_t word) const
{
    const Scheme &scheme = *m_controller.frame().scheme;
    const Path &path = scheme.path(board().words[word]);
    const WordRef source = scheme.source(path.id).word;
    const QRectF top = rectOf({0, word, 0}).united(rectOf({0, word, path.length}));
    const QString title = (source.kind == WordRef::Kind::Relator ? "" : "H: ") +
                          qs(formatWord(scheme.word(source), scheme.presentation().generators));
    painter.fillRect(QRectF(top.left(), 0, top.width(), top.top()),
                     theme::mix(theme::paper(), theme::text(), 0.04));
    painter.setPen(theme::faintText());
    painter.drawText(QRectF(top.left(), 0, top.width(), m_rowHeight * 0.9), Qt::AlignCenter,
                     painter.fontMetrics().elidedText(title, Qt::ElideRight, qRound(top.width())));
    painter.setPen(theme::text());
    for (std::size_t letter = 0; letter < path.length; ++letter) {
        const QRectF before = rectOf({0, word, letter});
        painter.drawText(before.translated(m_placeWidth / 2, -m_rowHeight), Qt::AlignCenter,
                         painter.fontMetrics().elidedText(qs(scheme.columnName(path.forward[letter])),
                                                          Qt::ElideMiddle, qRound(m_placeWidth)));
    }
    painter.fillRect(QRectF(top.left(), top.top() - 1, top.width(), 1), theme::faintText());
}

void BoardView::paintLine(QPainter &painter, Place place, const BoardLine &line) const
{
    const CycleTrace &trace = line.trace;
    const Selection &selection = m_controller.selection();
    const Scheme &scheme = *m_controller.frame().scheme;
    const auto isSelected = [&](std::size_t letter) {
        return letter < trace.letters.size() &&
               (selection == Selection{trace.cosets[letter], trace.letters[letter]} ||
                selection == Selection{trace.cosets[letter + 1], scheme.inverse(trace.letters[letter])});
    };
    for (; place.position < trace.cosets.size(); ++place.position) {
        const QRectF rect = rectOf(place);
        const Coset coset = trace.cosets[place.position];
        painter.fillRect(rect, m_controller.highlightOf(coset));
        painter.setPen(theme::rule());
        painter.drawRect(rect);
        if (trace.rival != Coset::None && place.position == trace.gapBegin) {
            paintMark(painter, rect.adjusted(1, 1, -1, -1), Topic::Coincidence, countText(coset));
        } else if (coset != Coset::None) {
            painter.setPen(theme::text());
            painter.drawText(rect, Qt::AlignCenter, countText(coset));
        } else if (trace.gapEnd == trace.gapBegin + 2) {
            paintMark(painter, rect, Topic::Gap);
        }
    }
    for (place.position = 0; place.position < trace.letters.size(); ++place.position) {
        const QRectF edge = rectOf(place).adjusted(m_placeWidth * 0.2, 0, m_placeWidth * 0.8, 0);
        if (std::find(line.closings.begin(), line.closings.end(), place.position) != line.closings.end())
            painter.fillRect(QRectF(edge.left(), edge.bottom() - 3, edge.width(), 2),
                             theme::ink(Topic::Deduction));
        painter.setPen(QPen(theme::accent(), 1.5));
        if (isSelected(place.position))
            painter.drawRect(edge.adjusted(0, 1, 0, -1));
    }
}

} // namespace cosetscope::ui
