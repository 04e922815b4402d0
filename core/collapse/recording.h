#pragma once

#include "core/collapse/mapscene.h"

namespace cosetscope {

/// All that it takes to draw a run's map and curve at any step, without its table.
struct Recording {
    /// The choices that made the run, as in "HLT".
    std::string name;
    MapMoment end;
    /// Each is the exact state at its step. There are a few thousand at most.
    std::vector<Sample> curve;

    /// The run as far as its frontier. Throws std::runtime_error if the memory limit had no room for its map.
    static Recording of(const Timeline &timeline);
    /// Runs to the end, or to the options' limit. Throws Stopped too.
    static Recording of(const SharedScheme &scheme, const Options &options,
                        const std::vector<TimedMove> &moves, const Deadline &deadline);

    Step lastStep() const { return curve.back().step; }
    /// The last sampled moment that is not after the step.
    MapMoment at(Step step) const;
    /// Its counts, and whether it has stopped unfinished.
    std::string countsAt(Step step) const;
};

/// "1,204 alive, of 5,310 defined", and whether the run is finished.
std::string countsOf(const MapMoment &moment);
/// The diameter at which a map gives each coset the area that it has in the map of the larger run.
int diameterOnOneScale(int largest, Count total, Count otherTotal);

} // namespace cosetscope
