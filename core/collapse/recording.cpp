#include "core/collapse/recording.h"

#include "core/history/detail/choices.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <cmath>

namespace cosetscope {

Recording Recording::of(const Timeline &timeline)
{
    constexpr std::size_t samples = 4000;
    std::optional<MapMoment> end = MapMoment::of(timeline);
    if (!end || timeline.lineage()->end() < timeline.frontier())
        throw std::runtime_error("the memory limit has no room for a map of this run");
    end->isFinished = end->knowsSurvivors;
    return {detail::choicesOf(timeline.startOptions(), timeline.moves(), timeline.frontier()).description,
            std::move(*end), timeline.curve().thinned(samples)};
}

Recording Recording::of(const SharedScheme &scheme, const Options &options,
                        const std::vector<TimedMove> &moves, const Deadline &deadline)
{
    Timeline timeline(scheme, options, moves);
    timeline.keepNoCheckpoints();
    timeline.keepLineage();
    timeline.advance(Step::Never, Timeline::Detail::Counts, {}, deadline);
    deadline.check();
    return of(timeline);
}

MapMoment Recording::at(Step step) const
{
    const auto later = std::partition_point(curve.begin(), curve.end(),
                                            [&](const Sample &sample) { return sample.step <= step; });
    const Sample now = later == curve.begin() ? Sample() : later[-1];
    // The collapse began when the total last grew.
    const auto began = std::partition_point(curve.begin(), curve.end(),
                                            [&](const Sample &sample) { return sample.total < now.total; });
    const Count before = began == curve.end() || began->total != now.total
                             ? now.active
                             : std::max(began->active, began->high.active);
    // The samples do not say how far a compaction has got, so such a run has no numbers until its end.
    return {end.scheme,
            end.lineage,
            end.lineage.tallyAt(now.total, now.total - now.active),
            std::min(before - now.active, now.total - now.active),
            end.knowsSurvivors,
            end.isFinished && later == curve.end(),
            now.step < lastStep() && end.lineage.end().compactions > 0};
}

std::string Recording::countsAt(Step step) const
{
    return countsOf(at(step)) + (step < lastStep() || end.isFinished ? "" : "; not finished");
}

std::string countsOf(const MapMoment &moment)
{
    return fmt::format("{} alive, of {} defined{}", grouped(moment.now.total - moment.now.deaths),
                       grouped(moment.now.total), moment.isFinished ? "; finished" : "");
}

int diameterOnOneScale(int largest, Count total, Count otherTotal)
{
    constexpr int smallest = 8;
    const double share = static_cast<double>(total) / static_cast<double>(std::max(total, otherTotal));
    return std::max(static_cast<int>(largest * std::sqrt(share)), smallest);
}

} // namespace cosetscope
