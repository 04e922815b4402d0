#pragma once

namespace cosetscope::detail {

/// What setWaveThreads() allows.
unsigned allowedWaveThreads();

/// Each run that works beside others holds one of these, and waves leave those runs their cores.
class BusyCore {
public:
    BusyCore();
    BusyCore(const BusyCore &) = delete;
    BusyCore &operator=(const BusyCore &) = delete;
    ~BusyCore();
};

} // namespace cosetscope::detail
