#include "core/collapse/mapscene.h"

namespace cosetscope {

std::optional<MapMoment> MapMoment::of(const Timeline &timeline)
{
    const LineageKeeper *keeper = timeline.lineage();
    if (keeper == nullptr)
        return std::nullopt;
    const Enumerator &run = timeline.enumerator();
    return MapMoment{run.sharedScheme(),
                     keeper->lineage(),
                     Tally::of(run.counters()),
                     timeline.now().records.collapse.deaths,
                     timeline.statusAtFrontier() == Status::Complete && keeper->end() == timeline.frontier(),
                     run.status() == Status::Complete,
                     run.state().cursor.phase == Phase::Compacting};
}

std::optional<MapMoment> MapMoment::within(const Collapse &collapse, Count deaths) const
{
    const Count before = collapse.total - collapse.active;
    if (collapse.total > lineage.end().total || before + collapse.deaths > lineage.end().deaths)
        return std::nullopt;
    return MapMoment{scheme, lineage, lineage.tallyAt(collapse.total, before + deaths), deaths,
                     knowsSurvivors};
}

} // namespace cosetscope
