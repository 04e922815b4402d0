#include "core/driver/definitionlist.h"

namespace cosetscope::driver {

std::optional<std::vector<DefinitionView>> latestDefinitions(const Moment &now)
{
    constexpr std::size_t listed = 2000;
    const Genealogy &genealogy = now.records.genealogy;
    if (!genealogy.isKept())
        return std::nullopt;
    const std::size_t skipped =
        genealogy.definitions().size() - std::min(genealogy.definitions().size(), listed);
    std::vector<DefinitionView> views;
    for (std::size_t index = skipped; index < genealogy.definitions().size(); ++index)
        views.push_back({static_cast<Serial>(index + 2), genealogy.definitions()[index]});
    if (now.enumerator.state().cursor.phase == Phase::Compacting)
        return views;
    for (Count row = 2; row <= now.enumerator.table().rowCount(); ++row) {
        if (const std::size_t index = number(genealogy.serialOf(cosetNumber(row))) - 2; index >= skipped) {
            views[index - skipped].row = cosetNumber(row);
            views[index - skipped].survivor = now.enumerator.survivor(cosetNumber(row));
        }
    }
    return views;
}

} // namespace cosetscope::driver
