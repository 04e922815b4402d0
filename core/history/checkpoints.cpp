#include "core/history/checkpoints.h"

#include <algorithm>

namespace cosetscope {
namespace {

constexpr std::size_t mostCheckpoints = 24;
constexpr Count closestSpacing = 50'000;
constexpr std::size_t bytesCopiedPerStep = 8;
constexpr std::size_t bytesCopiedAtOnce = 2 << 20;

} // namespace

bool Checkpoints::offer(const Moment &now, const Deadline &deadline)
{
    if (m_unfinishedStep != now.step())
        m_unfinished.reset();
    const std::uint64_t limit = now.enumerator.options().maxMemory;
    const std::uint64_t budget = limit - std::min<std::uint64_t>(limit, now.bytes());
    const Step last = m_moments.empty() ? Step::Start : m_moments.back().step();
    const Count spacing = std::max<Count>(closestSpacing, now.bytes() / bytesCopiedPerStep);
    const bool due = stepsBetween(last, now.step()) >= spacing && now.bytes() <= budget;

    while (!m_moments.empty() &&
           (bytes() + (due ? now.bytes() : 0) > budget || (due && count() == mostCheckpoints)))
        dropLeastUseful(now.step());
    if (!due)
        return true;
    try {
        if (!m_unfinished)
            m_unfinished.emplace(now.enumerator.table().columnCount());
        m_unfinishedStep = now.step();
        while (!m_unfinished->copyMoreOf(now.enumerator.table(), bytesCopiedAtOnce)) {
            if (deadline.hasPassed())
                return false;
        }
        m_moments.push_back({Enumerator(now.enumerator, std::move(*m_unfinished)), now.records});
    } catch (const std::bad_alloc &) {
        m_moments.clear(); // they only save time, and the run needs the memory more
    }
    m_unfinished.reset();
    return true;
}

/// Drops the one whose neighbours are closest together.
void Checkpoints::dropLeastUseful(Step now)
{
    auto worst = m_moments.begin();
    Count narrowest = number(Step::Never);
    for (auto moment = m_moments.begin(); moment != m_moments.end(); ++moment) {
        const Step before = moment == m_moments.begin() ? Step::Start : std::prev(moment)->step();
        const Step after =
            std::next(moment) == m_moments.end() ? std::max(now, moment->step()) : std::next(moment)->step();
        if (stepsBetween(before, after) < narrowest) {
            narrowest = stepsBetween(before, after);
            worst = moment;
        }
    }
    m_moments.erase(worst);
}

const Moment *Checkpoints::lastUpTo(Step step) const
{
    const auto found = std::find_if(m_moments.rbegin(), m_moments.rend(),
                                    [&](const Moment &moment) { return moment.step() <= step; });
    return found == m_moments.rend() ? nullptr : &*found;
}

void Checkpoints::forgetAfter(Step step)
{
    m_unfinished.reset();
    std::erase_if(m_moments, [&](const Moment &moment) { return moment.step() > step; });
}

void Checkpoints::shrinkTo(std::size_t mostBytes, Step now)
{
    m_unfinished.reset();
    while (bytes() > mostBytes)
        dropLeastUseful(now);
}

std::size_t Checkpoints::bytes() const
{
    std::size_t sum = 0;
    for (const Moment &moment : m_moments)
        sum += moment.bytes();
    return sum;
}

} // namespace cosetscope
