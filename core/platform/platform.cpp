#include "core/platform/platform.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <new>

#if defined(__linux__) && !defined(COSETSCOPE_PORTABLE)
#define COSETSCOPE_LINUX
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace cosetscope::platform {
namespace {

void *growOnHeap(void *block, std::size_t oldBytes, std::size_t newBytes)
{
    auto *grown = static_cast<char *>(std::realloc(block, newBytes));
    if (grown == nullptr)
        throw std::bad_alloc();
    std::memset(grown + oldBytes, 0, newBytes - oldBytes);
    return grown;
}

} // namespace

#ifdef COSETSCOPE_LINUX

namespace {

constexpr std::size_t hugePage = std::size_t{2} << 20;
constexpr std::size_t smallestMapped = hugePage / 8;

std::size_t mappedSize(std::size_t bytes)
{
    return (bytes + hugePage - 1) / hugePage * hugePage;
}

/// A mapping that starts on a huge page, so that remapping can move huge pages without splitting them.
void *mapAligned(std::size_t bytes)
{
    void *mapping =
        mmap(nullptr, bytes + hugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapping == MAP_FAILED) // NOLINT(performance-no-int-to-ptr)
        throw std::bad_alloc();
    const auto address = reinterpret_cast<std::uintptr_t>(mapping);
    const std::size_t lead = mappedSize(address) - address;
    char *aligned = static_cast<char *>(mapping) + lead;
    if (lead > 0)
        munmap(mapping, lead);
    munmap(aligned + bytes, hugePage - lead);
    return aligned;
}

} // namespace

void *growZeroed(void *block, std::size_t oldBytes, std::size_t newBytes)
{
    if (newBytes < smallestMapped)
        return growOnHeap(block, oldBytes, newBytes);
    const std::size_t size = mappedSize(newBytes);
    const bool wasMapped = oldBytes >= smallestMapped;
    if (wasMapped && mappedSize(oldBytes) == size)
        return block;

    void *grown = mapAligned(size);
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    if (wasMapped &&
        mremap(block, mappedSize(oldBytes), size, MREMAP_MAYMOVE | MREMAP_FIXED, grown) == MAP_FAILED) {
        munmap(grown, size);
        throw std::bad_alloc();
    }
    madvise(grown, size, MADV_HUGEPAGE);
    if (!wasMapped && block != nullptr) {
        std::memcpy(grown, block, oldBytes);
        std::free(block);
    }
    return grown;
}

void release(void *block, std::size_t bytes)
{
    if (bytes < smallestMapped)
        std::free(block);
    else
        munmap(block, mappedSize(bytes));
}

std::uint64_t availableMemory()
{
    const auto physical = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
    std::uint64_t container = 0;
    std::ifstream("/sys/fs/cgroup/memory.max") >> container;
    return container > 0 ? std::min(container, physical) : physical;
}

bool isTerminal(std::FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

bool syncToDisk(std::FILE *file)
{
    return fsync(fileno(file)) == 0;
}

#else

void *growZeroed(void *block, std::size_t oldBytes, std::size_t newBytes)
{
    return growOnHeap(block, oldBytes, newBytes);
}

void release(void *block, std::size_t /*bytes*/)
{
    std::free(block);
}

std::uint64_t availableMemory()
{
    return std::uint64_t{4} << 30;
}

bool isTerminal(std::FILE * /*stream*/)
{
    return false;
}

bool syncToDisk(std::FILE * /*file*/)
{
    return true;
}

#endif

} // namespace cosetscope::platform
