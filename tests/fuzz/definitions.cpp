// Any bytes are either refused with an InputError, or play as a sequence that can be saved and played again.

#include "core/history/definitions.h"
#include "core/examples/examples.h"
#include "core/words/inputerror.h"

#include <cstdlib>

using namespace cosetscope;

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    static const SharedScheme scheme = makeScheme(example("f27-cyclic").presentation, WordOrder::Length);
    Enumerator run = startByHand(scheme);
    Sequence sequence;
    try {
        sequence = playDefs({data, size}, run);
    } catch (const InputError &) {
        return 0;
    }
    Enumerator again = startByHand(scheme);
    if (playDefs(writeDefs(sequence, *scheme), again) != sequence)
        std::abort();
    return 0;
}
