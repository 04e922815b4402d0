#pragma once

#include "core/collapse/needs.h"

// The anatomy of a collapse in sentences. All of it is plain text.
namespace cosetscope {

struct ListedCause {
    Cause cause;
    /// Its place among the coincidences of the collapse, from 0.
    std::size_t place = 0;
    /// "(ab)² at 3"
    std::string scan;
    /// What it showed: "a² = b", or over a subgroup "a²b⁻¹ ∈ H".
    std::string equation;
};

struct SpreadText {
    /// Introduces the equation of the coincidence that killed the most.
    std::string lead;
    /// What set the collapse off.
    std::string spark;
    std::string spread;
    /// The spark and the deadliest few hundred causes, the deadliest first. The rest are only counted.
    std::vector<ListedCause> listed;
    Count unlisted = 0;
    Count unlistedDeaths = 0;
};

SpreadText spreadText(const CollapseOfRun &run, const Spread &spread);
/// Says which cosets the map lights.
std::string neededText(const CollapseOfRun &run, const NeededCosets &needed);

} // namespace cosetscope
