// Any bytes are either refused with an InputError, or give a lesson with a page.

#include "core/teaching/lesson.h"
#include "core/words/inputerror.h"

#include <cstdlib>

using namespace cosetscope;

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    try {
        if (readLesson({data, size}).pages.empty())
            std::abort();
    } catch (const InputError &) {
        return 0;
    }
    return 0;
}
