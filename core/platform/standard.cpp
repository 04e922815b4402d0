// What a system does not do in its own way is done here, in standard C++ or with the few calls of POSIX that
// macOS and the BSDs share.

#include "core/platform/detail/streams.h"
#include "core/platform/detail/system.h"
#include "core/platform/platform.h"

#include <algorithm>
#include <cerrno>
#include <string>
#include <thread>

#ifdef COSETSCOPE_POSIX
#include <unistd.h>
#endif

namespace cosetscope::platform {

#ifndef COSETSCOPE_WINDOWS

const char *const *useUtf8(int /*argc*/, const char *const *argv)
{
    return argv;
}

std::FILE *detail::openFile(const std::filesystem::path &path, std::string_view mode)
{
    return std::fopen(path.string().c_str(), std::string(mode).c_str());
}

#endif
#ifndef COSETSCOPE_LINUX

void *growZeroed(void *block, std::size_t oldBytes, std::size_t newBytes)
{
    return detail::growOnHeap(block, oldBytes, newBytes);
}

void release(void *block, std::size_t /*bytes*/)
{
    std::free(block);
}

std::optional<int> detail::descriptorAt(const std::filesystem::path & /*path*/)
{
    return std::nullopt;
}

std::FILE *detail::openDescriptor(int /*descriptor*/)
{
    errno = EBADF;
    return nullptr;
}

void detail::copyAccess(const std::filesystem::path &from, const std::filesystem::path &to)
{
    std::error_code error;
    if (const std::filesystem::file_status old = status(from, error); !error)
        permissions(to, old.permissions(), error);
}

#endif
#if !defined(COSETSCOPE_LINUX) && !defined(COSETSCOPE_WINDOWS)

unsigned availableCores()
{
    return std::max(std::thread::hardware_concurrency(), 1U);
}

void lowerThreadPriority() {}

std::FILE *detail::createFile(const std::filesystem::path &path, bool isPrivate)
{
    std::FILE *file = std::fopen(path.string().c_str(), "wbx");
    if (std::error_code ignored; file != nullptr && isPrivate)
        permissions(path, std::filesystem::perms::owner_read | std::filesystem::perms::owner_write, ignored);
    return file;
}

#ifdef COSETSCOPE_POSIX

std::uint64_t availableMemory()
{
    const long pages = sysconf(_SC_PHYS_PAGES);
    return pages > 0 ? static_cast<std::uint64_t>(pages) * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE))
                     : detail::assumedMemory;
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

std::uint64_t availableMemory()
{
    return detail::assumedMemory;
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
#endif

} // namespace cosetscope::platform
