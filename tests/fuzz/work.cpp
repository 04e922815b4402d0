// Any bytes get at least one mark, and nothing is thrown.

#include "core/notations/reading.h"
#include "core/teaching/detail/marking.h"

#include <cstdlib>

using namespace cosetscope;

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    static const detail::Marker marker({readPresentation("<a, b | a^4, ab^-1>, H = <a^2b>").presentation},
                                       {});
    if (marker.mark("file", {data, size}).empty())
        std::abort();
    return 0;
}
