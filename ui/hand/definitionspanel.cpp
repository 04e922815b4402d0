#include "ui/hand/definitionspanel.h"

#include "ui/lists/listview.h"

#include <QScrollBar>
#include <QVBoxLayout>

namespace cosetscope::ui {
namespace {

QString fateOf(const DefinitionView &view)
{
    if (view.row == Coset::None)
        return "reclaimed";
    if (view.survivor != view.row)
        return "dead → " + countText(view.survivor);
    return number(view.row) == number(view.serial) ? "alive" : "row " + countText(view.row);
}

} // namespace

DefinitionsPanel::DefinitionsPanel(Controller &controller)
    : FramePanel(controller),
      m_list(new ListView("definitionList", "Definitions", {"Coset", "Defined as", "Now"}))
{
    m_list->shareSelection(controller);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->addWidget(m_list);
}

void DefinitionsPanel::refresh(const Frame &frame)
{
    std::vector<ListRow> rows;
    for (const DefinitionView &view : frame.insights.definitions.value_or(std::vector<DefinitionView>())) {
        const bool alive = view.row != Coset::None && view.survivor == view.row;
        rows.push_back({{countText(number(view.serial)),
                         qs(describe(*frame.scheme,
                                     Cell{static_cast<Coset>(view.definition.from), view.definition.column})),
                         fateOf(view)},
                        alive ? Topic::Definition : Topic::Dead,
                        !alive,
                        {},
                        {view.row}});
    }
    const bool followsEnd = m_list->verticalScrollBar()->value() == m_list->verticalScrollBar()->maximum() &&
                            rows.size() != m_list->rows().size();
    m_list->setPlaceholder(frame.counters.total > Genealogy::defaultCapacity
                               ? "There are too many definitions to list."
                               : "Coset 1 is the subgroup; no other is defined yet.");
    m_list->setRows(std::move(rows));
    if (followsEnd)
        m_list->scrollToBottom();
}

} // namespace cosetscope::ui
