#pragma once

#include "core/engine/enumerator.h"

namespace cosetscope {

enum class Digest : std::uint64_t {};

/// A fingerprint of a step of a run: its counts, and the entries of its first and last 1,024 rows, so that
/// it costs the same for any table. Saved experiments hold it, so it must never change.
Digest digestOf(const Enumerator &enumerator);

} // namespace cosetscope
