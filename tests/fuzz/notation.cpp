// Any bytes are either refused with an InputError, or give a presentation that survives being written.
// The variable NOTATION chooses the reader.

#include "core/notations/writing.h"
#include "core/results/infinite.h"
#include "core/words/sourcetext.h"

#include <cstdlib>

using namespace cosetscope;

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    static const char *const key = std::getenv("NOTATION");
    static const Notation chosen = valueOf(notationNames, key != nullptr ? key : "pres").value();
    const std::string_view bytes(data, size);
    Reading reading;
    try {
        notationOf(bytes);
        reading = readPresentation(bytes, chosen);
    } catch (const InputError &error) {
        for (const Fix &fix : error.fixes())
            withFix(bytes, fix);
        return 0;
    }
    const Presentation &presentation = reading.presentation;
    std::size_t letters = presentation.generators.size();
    for (const std::vector<SpelledWord> *words : {&presentation.relators, &presentation.subgroup}) {
        for (const SpelledWord &word : *words)
            letters += word.letters.size();
    }
    if (letters > 2000) // the rest would only slow the search down
        return 0;
    warningOfInfiniteIndex(reading);
    const Notation notation = writtenNotations[size % writtenNotations.size()].value;
    if (readPresentation(writePresentation(presentation, notation)).presentation != presentation)
        std::abort();
    return 0;
}
