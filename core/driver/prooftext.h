#pragma once

#include "core/driver/frame.h"

namespace cosetscope::driver {

/// The two halves of the argument that a complete table gives the index.
struct ProofText {
    std::string headline;
    std::string atMost;
    std::string atLeast;
};

ProofText proofTextOf(const Frame &frame);

} // namespace cosetscope::driver
