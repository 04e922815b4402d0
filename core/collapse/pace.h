#pragma once

#include "core/engine/deadline.h"
#include "core/engine/types.h"

namespace cosetscope {

/// The timing of a replay. The first deaths come one at a time and the next ever faster, so that the ignition
/// can be seen. The bulk then passes at an even rate, and the whole takes about fifteen seconds at most.
class Pace {
public:
    explicit Pace(Count deaths);

    Seconds duration() const { return timeOf(m_deaths); }
    /// How many have died by then.
    Count deathsAt(Seconds time) const;
    /// When so many have died.
    Seconds timeOf(Count deaths) const;

private:
    Count m_deaths;
    /// The deaths a second in the bulk.
    double m_topRate;
    /// While they speed up, the deaths grow by a factor of e so many times a second, up to this count.
    double m_growth;
    double m_lastAccelerating;
};

} // namespace cosetscope
