#pragma once

// The algorithm. Include this only where an Enumerator is run with an observer of your own.

#include "core/engine/machine/coincidences.h"
#include "core/engine/machine/entries.h"
#include "core/engine/machine/felsch.h"
#include "core/engine/machine/hand.h"
#include "core/engine/machine/hlt.h"
#include "core/engine/machine/lookahead.h"
#include "core/engine/machine/loop.h"
#include "core/engine/machine/mixed.h"
#include "core/engine/machine/reclaim.h"
#include "core/engine/machine/textbook.h"
#include "core/engine/machine/translate.h"
#include "core/engine/machine/waves.h"

namespace cosetscope {

template <std::derived_from<SilentObserver> Observer>
void Enumerator::run(Observer &observer, Step until)
{
    Machine<Observer>(*this, observer, until).run();
}

template <class Observer>
void Enumerator::make(Observer &observer, const Move &move)
{
    check(move);
    const SharedScheme before = m_scheme;
    if (SharedScheme question = questionOf(move))
        m_scheme = std::move(question);
    Machine<Observer> machine(*this, observer, Step::Never);
    if (const auto *change = std::get_if<move::SetOptions>(&move)) {
        machine.setOptions(change->options, before->presentation());
    } else if (const auto *definition = std::get_if<move::Define>(&move)) {
        machine.defineByHand(definition->cell);
    } else {
        const auto isMeant = [&](const HeldPair &pair) {
            return mergeOf(pair) == std::get<move::Merge>(move);
        };
        machine.release(std::find_if(m_state.held.begin(), m_state.held.end(), isMeant) -
                        m_state.held.begin());
    }
}

} // namespace cosetscope
