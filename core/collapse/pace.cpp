#include "core/collapse/pace.h"

#include <algorithm>
#include <cmath>

namespace cosetscope {
namespace {

constexpr double singleDeaths = 5;
constexpr double firstRate = 2;
constexpr double secondsAccelerating = 8;
constexpr double secondsOfBulk = 6;
constexpr double slowestGrowth = 0.6;

} // namespace

Pace::Pace(Count deaths)
    : m_deaths(deaths), m_topRate(std::max(static_cast<double>(deaths) / secondsOfBulk, firstRate)),
      m_growth(std::max(std::log(m_topRate) / secondsAccelerating, slowestGrowth)),
      m_lastAccelerating(std::max(m_topRate / m_growth, singleDeaths))
{
}

Seconds Pace::timeOf(Count deaths) const
{
    const auto count = static_cast<double>(deaths);
    return Seconds(std::min(count, singleDeaths) / firstRate +
                   std::log(std::clamp(count, singleDeaths, m_lastAccelerating) / singleDeaths) / m_growth +
                   std::max(count - m_lastAccelerating, 0.0) / m_topRate);
}

Count Pace::deathsAt(Seconds time) const
{
    Count low = 0;
    for (Count high = m_deaths; low < high;) {
        const Count middle = high - (high - low) / 2;
        if (timeOf(middle) <= time)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

} // namespace cosetscope
