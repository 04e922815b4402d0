// A program of someone else's, which uses the installed library.

#include "core/engine/enumerator.h"
#include "core/notations/reading.h"

#include <iostream>

int main()
try {
    using namespace cosetscope;
    const Options options;
    Enumerator run(makeScheme(readPresentation("<a, b | a^5, b^2, (ab)^3>").presentation, options.order),
                   options);
    run.run(Step::Never);
    std::cout << run.counters().active << '\n';
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
