// How the table takes a number that is typed into it.

#include "ui/kit/text.h"
#include "ui/views/table/celleditor.h"
#include "ui/views/table/tableview.h"

namespace cosetscope::ui {

bool TableView::isEmpty(const Spot &spot) const
{
    if (const RelatorLine *line = lineAt(spot))
        return line->trace.cosets[spot.place->position] == Coset::None;
    return cellToDefine(spot).has_value();
}

bool TableView::takesNumber(const Spot &spot) const
{
    const RowView *row = latestFrame().row(spot.selection.coset);
    if (row == nullptr || !row->alive)
        return false;
    const RelatorLine *line = lineAt(spot);
    if (m_model.ownTables.isShown())
        return latestFrame().status != Status::Complete && (!spot.place || isEmpty(spot));
    return isEmpty(spot) && (line == nullptr || spot.place->position == line->trace.gapBegin + 1 ||
                             spot.place->position + 1 == line->trace.gapEnd);
}

void TableView::startTyping(const Spot &spot, const QString &start)
{
    if (!takesNumber(spot))
        return;
    m_editor->open(rectOfSpot(spot), m_geometry.font, start,
                   [this, spot, scheme = latestFrame().scheme](Coset coset) {
                       if (scheme == latestFrame().scheme && takesNumber(spot))
                           enter(spot, coset);
                   });
}

void TableView::enter(const Spot &spot, Coset coset)
{
    const Frame &frame = latestFrame();
    if (m_model.ownTables.isShown() && spot.place) {
        emit placeTyped({frame.answers.to<RelatorRequest>().words[spot.place->word], spot.selection.coset},
                        spot.place->position, coset);
        if (const Spot next = spotAt(spot.selection.coset, columnOf(spot) + 1);
            !isEmpty(spot) && isEmpty(next))
            moveTo(next);
        return;
    }
    const std::optional<Cell> cell = cellToDefine(spot);
    if (frame.isPractising)
        emit claimTyped(cell ? Claim{cell->coset, cell->column, coset}
                             : Claim{spot.selection.coset, spot.selection.column, coset});
    else if (number(coset) == frame.rowCount + 1)
        m_model.run.send(&Runner::define, cell.value());
    else
        m_model.messages.showError(
            Messages::Subject::Run,
            QString("A definition gives %1 the next new number, which is %2.")
                .arg(qs(cosetscope::describe(*frame.scheme, cell.value())), countText(frame.rowCount + 1)));
}

} // namespace cosetscope::ui
