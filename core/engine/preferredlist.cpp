#include "core/engine/preferredlist.h"

#include "core/engine/scan.h"

namespace cosetscope {

PreferredList::PreferredList(const Options &options, std::size_t relators)
    : m_lanes(options.preferred == Preferred::RoundRobin ? std::max<std::size_t>(relators, 1) : 1),
      m_length(options.preferred == Preferred::ShortestGap ? 1 : options.listLength),
      m_isStack(options.preferred == Preferred::StackDropEarliest ||
                options.preferred == Preferred::StackDropLatest),
      m_dropsLatest(options.preferred == Preferred::QueueDropLatest ||
                    options.preferred == Preferred::StackDropLatest),
      m_keepsShortest(options.usesPreferredList() && options.preferred == Preferred::ShortestGap),
      m_longestWanted(options.usesPreferredList() ? gapOfLengthOne : 0)
{
    clear();
}

std::vector<NotedGap> PreferredList::entries(std::size_t atMost) const
{
    std::vector<NotedGap> gaps;
    for (std::size_t depth = 0; gaps.size() < std::min(atMost, size()); ++depth) {
        for (std::size_t lane = 0; lane < m_lanes.size() && gaps.size() < atMost; ++lane) {
            const Ring<NotedGap> &ring = m_lanes[(m_turn + lane) % m_lanes.size()];
            if (depth < ring.size())
                gaps.push_back(ring[m_isStack ? ring.size() - 1 - depth : depth]);
        }
    }
    return gaps;
}

void PreferredList::clear()
{
    for (Ring<NotedGap> &lane : m_lanes)
        lane.clear();
    m_size = 0;
    if (m_keepsShortest)
        m_longestWanted = UINT32_MAX - 1;
}

} // namespace cosetscope
