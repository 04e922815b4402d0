// Any bytes are either refused with an ExperimentError, or replay, and can then be saved and read again.

#include "core/history/experimentfile.h"

using namespace cosetscope;

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    Experiment experiment;
    try {
        looksLikeExperiment({data, size});
        experiment = readExperiment({data, size});
        if (!replayAndCheck(experiment, Deadline::in(Seconds(0.02))))
            return 0;
    } catch (const ExperimentError &) {
        return 0;
    }
    readExperiment(writeExperiment(experiment));
    return 0;
}
