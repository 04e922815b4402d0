#include "core/driver/request.h"

#include <algorithm>

namespace cosetscope::driver {

bool Requests::needDerivation(const Timeline &timeline) const
{
    return std::any_of(m_requests.begin(), m_requests.end(),
                       [&](const auto &entry) { return entry.second->needsDerivation(timeline); });
}

Answers Requests::answer(const Timeline &timeline, const Frame &frame, const Derivation *derivation,
                         bool isDerivationTooLarge, Memory &memory) const
{
    Answers answers;
    for (const auto &[type, request] : m_requests)
        answers.m_answers[type] =
            request->answer({timeline, frame, derivation, isDerivationTooLarge, memory[type]});
    return answers;
}

} // namespace cosetscope::driver
