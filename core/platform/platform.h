#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>

// Every call that belongs to one operating system is in linux.cpp or windows.cpp, and standard.cpp has the
// rest.
namespace cosetscope::platform {

/// Call it once, first in main. It gives the arguments in UTF-8, and has the console take that too.
const char *const *useUtf8(int argc, const char *const *argv);

/// Grows a block (or makes one from nullptr), keeping its contents and filling the rest with zeros.
/// On Linux a large block is remapped and not copied, so growth never needs the memory twice, and it
/// lies on huge pages. Throws std::bad_alloc and leaves the old block whole.
void *growZeroed(void *block, std::size_t oldBytes, std::size_t newBytes);
void release(void *block, std::size_t bytes);

/// The memory that this process could hope to use: the machine's, or less if a control group or a resource
/// limit says so.
std::uint64_t availableMemory();
/// The cores that the calling thread may run on, or fewer if a control group rations their time.
unsigned availableCores();
/// Lets other threads go before the calling one, for the rest of its life, where the system allows that.
void lowerThreadPriority();
bool isTerminal(std::FILE *stream);
/// Waits until a flushed file is on the disk.
bool syncToDisk(std::FILE *file);

} // namespace cosetscope::platform
