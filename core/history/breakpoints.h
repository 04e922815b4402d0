#pragma once

namespace cosetscope {

/// Events to stop at.
struct Breakpoints {
    bool definition = false;
    bool coincidence = false;
};

} // namespace cosetscope
