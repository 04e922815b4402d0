#pragma once

// The algorithm. Include this only where an Enumerator is run with an observer of your own.

#include "core/engine/machine/coincidences.h"
#include "core/engine/machine/entries.h"
#include "core/engine/machine/felsch.h"
#include "core/engine/machine/hlt.h"
#include "core/engine/machine/lookahead.h"
#include "core/engine/machine/loop.h"
#include "core/engine/machine/reclaim.h"

namespace cosetscope {

template <std::derived_from<SilentObserver> Observer>
void Enumerator::run(Observer &observer, Step until)
{
    Machine<Observer>(*this, observer, until).run();
}

template <class Observer>
void Enumerator::setLimits(Observer &observer, std::optional<Count> maxCosets, std::uint64_t maxMemory)
{
    Machine<Observer>(*this, observer, Step::Never).setLimits(maxCosets, maxMemory);
}

} // namespace cosetscope
