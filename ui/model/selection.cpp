#include "ui/model/selection.h"

#include "ui/kit/listview.h"

namespace cosetscope::ui {

SelectionModel::SelectionModel(Run &run) : m_run(run)
{
    connect(&run, &Run::loaded, this, [this] {
        select({});
        pointAt(std::nullopt);
    });
}

void SelectionModel::select(const Selection &selection)
{
    if (std::exchange(m_emphasis.selection, selection) != selection)
        emit changed();
}

void SelectionModel::reveal(const Selection &selection)
{
    scrollTo(
        selection.coset); // First, so that views which hear of the selection know that a scroll is coming.
    select(selection);
}

void SelectionModel::scrollTo(Coset coset)
{
    Viewport viewport = m_run.viewport();
    const Count row = number(coset);
    const Count first = number(viewport.firstRow);
    const Viewport &shown = m_run.frame().viewport;
    if (row == 0 || (shown.folded.empty() ? viewport : shown).lineOf(coset) < viewport.rows)
        return;
    viewport.follow = false;
    const Count above = row + 1 == first               ? 0
                        : row == first + viewport.rows ? viewport.rows - 1
                                                       : viewport.rows / 2;
    viewport.firstRow = cosetNumber(row - std::min(above, row - 1));
    m_run.setViewport(viewport);
}

void SelectionModel::pointAt(std::optional<Cell> cell)
{
    m_run.request(PreviewRequest{cell.value_or(Cell())}, cell.has_value());
}

void SelectionModel::setPath(std::set<Cell> path)
{
    if (path == m_emphasis.path)
        return;
    m_emphasis.path = std::move(path);
    emit changed();
}

void SelectionModel::toggleMark(Coset coset)
{
    if (coset != Coset::None && m_emphasis.marked.erase(coset) == 0)
        m_emphasis.marked.insert(coset);
    emit marksChanged();
    emit changed();
}

void SelectionModel::setMarked(std::set<Coset> marked)
{
    m_emphasis.marked = std::move(marked);
}

void SelectionModel::setPencilled(std::map<Cell, Coset> entries, std::map<Coset, Coset> merges)
{
    if (entries == m_emphasis.pencilled && merges == m_emphasis.pencilledMerges)
        return;
    m_emphasis.pencilled = std::move(entries);
    m_emphasis.pencilledMerges = std::move(merges);
    emit changed();
}

void SelectionModel::share(ListView &list)
{
    connect(&list, &ListView::rowChosen, this,
            [this, &list](std::size_t row) { reveal(list.rows()[row].subject); });
    list.setBackground([this](Coset coset) { return m_emphasis.backgroundOf(coset); });
    connect(this, &SelectionModel::changed, list.viewport(), qOverload<>(&QWidget::update));
}

} // namespace cosetscope::ui
