#include "ui/views/proof/prooftext.h"

#include "ui/kit/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace cosetscope::ui {

ProofText::ProofText()
{
    setObjectName("proofText");
    setAccessibleName("The proof");
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A bar that came and went would change the width, and so the height, that called for it.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
}

void ProofText::setProof(std::shared_ptr<const ProofSetter> proof)
{
    m_current = nullptr;
    m_proof = std::move(proof);
    setAccessibleDescription({});
    verticalScrollBar()->setValue(0);
    fitScrollBar();
}

void ProofText::setCurrent(std::size_t substitution)
{
    m_current = &m_proof->substitutions().at(substitution);
    setAccessibleDescription(m_proof->textOf(m_current->row));
    if (substitution == 0)
        verticalScrollBar()->setValue(0);
    reveal();
    viewport()->update();
}

/// The line before the current one has the piece that is replaced, and the line after may have the result.
void ProofText::reveal()
{
    if (m_current == nullptr)
        return;
    const std::size_t before = m_current->row - 1;
    const std::size_t after = std::min(m_current->row + 2, m_proof->rowCount() - 1);
    const QRectF last = rectOf(after);
    if (rectOf(before).isEmpty() || last.isEmpty() || last.bottom() > viewport()->height())
        verticalScrollBar()->setValue(
            static_cast<int>(std::min(before, topFor(after, 0.6 * viewport()->height()))));
}

ProofSetter::Format ProofText::format() const
{
    const int usual = fontInfo().pixelSize();
    const int pixels = std::clamp(viewport()->width() / 41, usual, 2 * usual);
    return {mathematicalType(pixels), viewport()->width() - 2.0 * pixels, 160};
}

std::vector<ProofText::Placed> ProofText::rowsInSight() const
{
    std::vector<Placed> rows;
    const ProofSetter::Format type = format();
    double top = type.leading() / 2;
    for (auto index = static_cast<std::size_t>(verticalScrollBar()->value());
         m_proof != nullptr && index < m_proof->rowCount() && top < viewport()->height(); ++index) {
        const bool hasPiece = m_current != nullptr && index + 1 == m_current->row;
        ProofSetter::Row row = m_proof->set(index, type, hasPiece ? theme::trail() : QColor());
        const QRectF box(0, top + row.spaceAbove, viewport()->width(), row.lineCount() * type.leading());
        rows.push_back({index, std::move(row), box});
        top = box.bottom();
    }
    return rows;
}

QRectF ProofText::rectOf(std::size_t row) const
{
    const std::vector<Placed> rows = rowsInSight();
    const auto found = std::ranges::find(rows, row, &Placed::index);
    return found == rows.end() ? QRectF() : found->box;
}

std::size_t ProofText::topFor(std::size_t lastRow, double height) const
{
    const ProofSetter::Format type = format();
    height -= type.leading();
    for (std::size_t index = lastRow + 1; index-- > 0;) {
        const ProofSetter::Row row = m_proof->set(index, type);
        if ((height -= row.spaceAbove + row.lineCount() * type.leading()) < 0)
            return std::min(index + 1, lastRow);
    }
    return 0;
}

void ProofText::fitScrollBar()
{
    const std::size_t last = m_proof == nullptr ? 0 : topFor(m_proof->rowCount() - 1, viewport()->height());
    verticalScrollBar()->setRange(0, static_cast<int>(last));
    verticalScrollBar()->setPageStep(std::max(1, qRound(0.7 * viewport()->height() / format().leading())));
    viewport()->update();
}

void ProofText::resizeEvent(QResizeEvent * /*event*/)
{
    fitScrollBar();
    reveal();
}

void ProofText::changeEvent(QEvent *event)
{
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        fitScrollBar();
}

void ProofText::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(viewport());
    const ProofSetter::Format type = format();
    const double em = type.font.pixelSize();
    painter.setPen(theme::text());
    for (const auto &[index, row, box] : rowsInSight()) {
        const bool isCurrent = m_current != nullptr && index == m_current->row;
        if (isCurrent) {
            painter.fillRect(box, theme::mix(theme::paper(), theme::accent(), 0.12));
            painter.fillRect(QRectF(box.topLeft(), QSizeF(em / 4, box.height())), theme::accent());
        }
        for (int line = 0; line < row.lineCount(); ++line)
            row.draw(painter, line, {em, box.top() + line * type.leading() + 1.07 * em},
                     isCurrent ? theme::text() : theme::faintText());
    }
}

/// The first line of a chain goes with its first substitution, and its result goes with the last.
void ProofText::mousePressEvent(QMouseEvent *event)
{
    for (const Placed &placed : rowsInSight()) {
        if (!placed.box.contains(event->position()))
            continue;
        const std::vector<ProofSetter::Substitution> &all = m_proof->substitutions();
        auto found = std::ranges::lower_bound(all, placed.index, {}, &ProofSetter::Substitution::row);
        const bool isInChain = found != all.end() && placed.index + found->link >= found->row;
        if (isInChain || (found != all.begin() && (--found)->row + 1 == placed.index))
            emit chosen(static_cast<std::size_t>(found - all.begin()));
        return;
    }
}

} // namespace cosetscope::ui
