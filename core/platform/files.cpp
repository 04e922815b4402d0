#include "core/platform/files.h"

#include "core/platform/platform.h"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <fstream>
#include <memory>
#include <random>

namespace cosetscope {
namespace {

namespace fs = std::filesystem;
using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE *)>;

OpenFile openFile(const fs::path &path, const char *mode)
{
    return {std::fopen(path.string().c_str(), mode), &std::fclose};
}

[[noreturn]] void fail(std::string_view verb, const fs::path &path, int error)
{
    throw FileError(fmt::format("cannot {} {}: {}", verb, path.string(),
                                std::generic_category().message(error != 0 ? error : EIO)));
}

bool writeDirectly(const fs::path &path, const std::function<void(std::ostream &)> &write)
{
    errno = 0;
    std::ofstream stream(path, std::ios::binary);
    if (stream)
        write(stream);
    stream.close();
    return !stream.fail();
}

struct ScratchFile {
    fs::path path;

    ~ScratchFile()
    {
        std::error_code ignored;
        fs::remove(path, ignored);
    }
};

} // namespace

std::string readFile(const fs::path &path, std::size_t maxBytes)
{
    const OpenFile file = path == "-" ? OpenFile(stdin, [](std::FILE *) { return 0; }) : openFile(path, "rb");
    if (!file)
        fail("read", path, errno);
    std::string contents;
    std::array<char, 65536> block{};
    while (std::feof(file.get()) == 0) {
        const std::size_t count = std::fread(block.data(), 1, block.size(), file.get());
        if (std::ferror(file.get()) != 0)
            fail("read", path, errno);
        contents.append(block.data(), count);
        if (contents.size() > maxBytes)
            throw FileError(fmt::format("cannot read {}: it is larger than the limit of {} MiB",
                                        path.string(), maxBytes >> 20));
    }
    return contents;
}

void writeFile(const fs::path &path, const std::function<void(std::ostream &)> &write)
{
    std::error_code error;
    const fs::file_status old = fs::status(path, error);
    if (fs::exists(old) && !fs::is_regular_file(old)) {
        if (!writeDirectly(path, write))
            fail("write", path, errno);
        return;
    }
    // Renaming would replace a read-only file, and a link in place of the file that it points to.
    if (fs::exists(old) && !openFile(path, "r+b"))
        fail("write", path, errno);
    const fs::path target = fs::exists(old) ? fs::canonical(path, error) : path;

    const ScratchFile scratch{target.parent_path() /
                              fmt::format(".cosetscope-{:08x}.tmp", std::random_device()())};
    if (!writeDirectly(scratch.path, write))
        fail("write", path, errno);
    if (const OpenFile file = openFile(scratch.path, "r+b"); !file || !platform::syncToDisk(file.get()))
        fail("write", path, errno);
    if (fs::exists(old))
        fs::permissions(scratch.path, old.permissions(), error);
    fs::rename(scratch.path, target, error);
    if (error)
        fail("write", path, error.value());
}

void writeFile(const fs::path &path, std::string_view contents)
{
    writeFile(path, [&](std::ostream &stream) { stream << contents; });
}

} // namespace cosetscope
