#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

namespace cosetscope::platform::detail {

/// The tightest limits that Linux's control groups, of either version, put on this process.
struct CgroupLimits {
    std::optional<std::uint64_t> memory;
    /// A quota of processor time, rounded up to whole cores.
    std::optional<std::uint64_t> cores;
};

/// Reads the process's own group and every group above it. `root` holds "proc" and the mount points.
CgroupLimits cgroupLimits(const std::filesystem::path &root = "/");

} // namespace cosetscope::platform::detail
