#pragma once

#include "core/collapse/mapscene.h"

namespace cosetscope {

/// The moment that shows best what a run is like: a quarter of the way through its largest collapse, or its
/// end if no coset dies. Nothing if the deadline comes first, or the memory limit has no room for a map.
std::optional<MapMoment> portraitOf(const Presentation &presentation, const Options &options,
                                    const Deadline &deadline = {});

} // namespace cosetscope
