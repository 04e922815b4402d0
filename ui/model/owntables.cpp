#include "ui/model/owntables.h"

#include "core/driver/viewport.h"

namespace cosetscope::ui {

void OwnTables::show(Frame whole, const Pointing &pointing)
{
    const bool hasGrown = whole.rowCount == m_frame.rowCount + 1;
    whole.viewport = m_frame.viewport;
    m_frame = std::move(whole);
    m_rows = m_frame.rows;
    m_pointing = pointing;
    const bool wasShown = std::exchange(m_isShown, true);
    scrollTo(pointing.row    ? pointing.row->start
             : pointing.cell ? pointing.cell->coset
             : hasGrown      ? m_rows.back().coset
                             : m_frame.viewport.firstRow);
    cutToViewport();
    if (!wasShown)
        emit shownChanged();
}

void OwnTables::hide()
{
    if (!std::exchange(m_isShown, false))
        return;
    emit changed();
    emit shownChanged();
}

void OwnTables::setViewport(const Viewport &viewport)
{
    Viewport &shown = m_frame.viewport;
    if (viewport.firstRow == shown.firstRow && viewport.rows == shown.rows)
        return;
    shown.firstRow = viewport.firstRow;
    shown.rows = viewport.rows;
    cutToViewport();
}

void OwnTables::scrollTo(Coset coset)
{
    if (coset != Coset::None)
        setViewport(placed(m_frame.viewport, {{coset}, {}}, m_frame.rowCount));
}

void OwnTables::cutToViewport()
{
    m_frame.viewport = placed(m_frame.viewport, {}, m_frame.rowCount);
    m_frame.rows.clear();
    for (const Coset coset : m_frame.viewport.rowsAmong(m_frame.rowCount))
        m_frame.rows.push_back(m_rows[number(coset) - 1]);
    emit changed();
}

} // namespace cosetscope::ui
