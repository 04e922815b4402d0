#pragma once

#include <cstddef>
#include <functional>

namespace cosetscope {

unsigned coreCount();

/// Calls job(0) … job(count - 1), handing them out in order to so many threads, this one included.
/// If a job throws, no more are started and the exception is thrown again here.
void parallelFor(std::size_t count, unsigned threads, const std::function<void(std::size_t)> &job);

} // namespace cosetscope
