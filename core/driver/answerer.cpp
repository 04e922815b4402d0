#include "core/driver/answerer.h"

namespace cosetscope::driver {

const Derivation *Answerer::currentDerivation(const Timeline &timeline) const
{
    const bool current = m_derivation && m_derivation->enumerator().step() == timeline.step() &&
                         m_derivation->leadsTo(timeline.moves(), timeline.step());
    return current ? &*m_derivation : nullptr;
}

bool Answerer::isBehind(const Requests &requests, const Timeline &timeline) const
{
    return timeline.step() < m_tooLargeFrom && requests.needDerivation(timeline) &&
           currentDerivation(timeline) == nullptr;
}

void Answerer::catchUp(const Requests &requests, const Timeline &timeline, const Deadline &deadline)
{
    if (!isBehind(requests, timeline))
        return;
    if (!m_derivation || !m_derivation->leadsTo(timeline.moves(), timeline.step()))
        m_derivation.emplace(originOf(timeline.enumerator().sharedScheme()), timeline.startOptions());
    m_derivation->advance(timeline.moves(), timeline.step(), deadline);
    constexpr std::uint64_t alwaysAllowed = 64 << 20;
    if (m_derivation->bytes() + timeline.now().bytes() + timeline.historyBytes() >
        std::max(timeline.enumerator().options().maxMemory, alwaysAllowed)) {
        m_tooLargeFrom = m_derivation->enumerator().step();
        m_derivation.reset();
    }
}

Answers Answerer::answer(const Requests &requests, const Timeline &timeline, const Frame &frame)
{
    return requests.answer(timeline, frame, currentDerivation(timeline), timeline.step() >= m_tooLargeFrom,
                           m_memory);
}

} // namespace cosetscope::driver
