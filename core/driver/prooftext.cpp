#include "core/driver/prooftext.h"

#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope::driver {

ProofText proofTextOf(const Frame &frame)
{
    const Scheme &scheme = *frame.scheme;
    const std::string index = grouped(frame.counters.active);
    bool hasInvolution = false;
    for (std::size_t column = 0; column < scheme.columnCount(); ++column)
        hasInvolution = hasInvolution || scheme.inverse(columnNumber(column)) == columnNumber(column);
    return {"Why this proves " + describeIndex(scheme.presentation(), frame.counters.active),
            fmt::format("At most {}: each row stands for a coset of H, and each entry was defined or forced, "
                        "so it is true. No "
                        "live row has a hole, so no word leads from H to any other coset.",
                        index),
            fmt::format("At least {}: each column permutes the live rows, and every relator closes at every "
                        "row{}. So G acts on "
                        "them and H fixes row 1, and words that lead from there to different rows lie in "
                        "different cosets.",
                        index,
                        hasInvolution ? " (a relator x² needs no table, as x and x⁻¹ share a column)" : "")};
}

} // namespace cosetscope::driver
