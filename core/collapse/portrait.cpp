#include "core/collapse/portrait.h"

namespace cosetscope {

std::optional<MapMoment> portraitOf(const Presentation &presentation, const Options &options,
                                    const Deadline &deadline)
{
    Timeline run(makeScheme(presentation, options.order), options);
    run.keepNoCheckpoints();
    run.keepLineage();
    if (run.advance(Step::Never, Timeline::Detail::Counts, {}, deadline) == Timeline::Stop::Deadline)
        return std::nullopt;
    std::optional<MapMoment> end = MapMoment::of(run);
    const std::vector<Collapse> &collapses = run.curve().collapses();
    return end && !collapses.empty() ? end->within(collapses.front(), collapses.front().deaths / 4) : end;
}

} // namespace cosetscope
